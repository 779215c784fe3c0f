/** @import {Playback} from "./playback.js" */
import { TimeAxis } from "./axes.js";
import { formatted, part, setText } from "./dom.js";
import { SPEEDS } from "./playback.js";

const SLIDER_STEPS = 1000;

/** The buttons, the slider and the keys. */
export class Transport {
  #root;
  #playback;
  /** @type {HTMLInputElement} */
  #slider;
  /** @type {HTMLInputElement} */
  #counter;
  #isTyping = false;

  /**
   * @param {HTMLElement} root
   * @param {Playback} playback
   * @param {() => void} onNewSeed
   */
  constructor(root, playback, onNewSeed) {
    this.#root = root;
    this.#playback = playback;
    this.#slider = part(root, "slider");
    this.#counter = part(root, "iteration");
    const jumpToBest = () => playback.jumpTo(playback.timeline.bestSeen ?? playback.target);
    const actions = {
      play: () => this.#toggle(),
      restart: () => playback.restart(),
      back: () => playback.step(-1),
      forward: () => playback.step(1),
      end: () => playback.runToEnd(),
      jumpToBest,
      showBest: jumpToBest,
      newSeed: onNewSeed,
    };
    for (const [name, action] of Object.entries(actions)) part(root, name).addEventListener("click", action);

    /** @type {HTMLSelectElement} */
    const speed = part(root, "speed");
    const steady = SPEEDS.map((rate) => new Option(`${formatted(rate)} / s`, String(rate)));
    speed.append(new Option("Auto speed", "auto"), ...steady, new Option("Full speed", "max"));
    speed.addEventListener("change", () => playback.setSpeed(speed.value));
    this.#slider.max = String(SLIDER_STEPS);
    this.#slider.addEventListener("input", () => {
      playback.jumpTo(TimeAxis.forSlider(playback.timeline).iterationAt(this.#slider.valueAsNumber / SLIDER_STEPS));
    });
    this.#listenToCounter();

    // A clicked button must not keep the focus, or Space would press it again.
    root.addEventListener("mousedown", (event) => {
      if (!(event.target instanceof Element) || !event.target.closest("button")) return;
      event.preventDefault();
      root.focus({ preventScroll: true });
    });
    window.addEventListener("keydown", (event) => root.isConnected && this.#onKey(event));
  }

  update() {
    const { timeline, playing, target } = this.#playback;
    const play = part(this.#root, "play");
    play.classList.toggle("playing", playing);
    setText(part(play, "playLabel"), playing ? "Pause" : "Play");
    const disabled = {
      back: target === 0,
      forward: timeline.atEnd,
      end: timeline.atEnd,
      jumpToBest: timeline.bestSeen === null,
    };
    for (const [name, is] of Object.entries(disabled)) part(this.#root, name).toggleAttribute("disabled", is);
    const axis = TimeAxis.forSlider(timeline);
    this.#slider.value = String(axis.share(Math.min(target, axis.end)) * SLIDER_STEPS);
    this.#slider.ariaValueText = `Iteration ${formatted(timeline.iteration)}`;
    if (!this.#isTyping) this.#counter.value = formatted(timeline.iteration);
    setText(part(this.#root, "budget"), `(budget ${formatted(timeline.opening.budget)})`);
  }

  #listenToCounter() {
    const counter = this.#counter;
    counter.addEventListener("focus", () => {
      this.#playback.pause();
      this.#isTyping = true;
      counter.select();
    });
    counter.addEventListener("change", () => {
      const digits = counter.value.replace(/[\s,]/g, "");
      if (/^\d+$/.test(digits)) this.#playback.jumpTo(Number(digits));
    });
    counter.addEventListener("keydown", (event) => event.key === "Enter" && this.#root.focus());
    counter.addEventListener("blur", () => {
      this.#isTyping = false;
      this.update();
    });
  }

  #toggle() {
    if (this.#playback.playing) this.#playback.pause();
    else this.#playback.play();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const [target] = event.composedPath();
    if (event.ctrlKey || event.metaKey || event.altKey || !(target instanceof Element)) return;
    // Other controls keep their keys, as does a button of the player's that was reached by Tab.
    const isOurs = this.#root.contains(target);
    const controls = "input, textarea, select, button, summary, [role=option], [role=menuitem], [contenteditable]";
    if (isOurs ? target === this.#counter : target.closest(controls)) return;
    if (event.key === " " && !target.matches("button")) {
      if (!event.repeat) this.#toggle();
    } else if (event.key === "ArrowRight" || event.key === "ArrowLeft") {
      this.#playback.step((event.key === "ArrowRight" ? 1 : -1) * (event.shiftKey ? 10 : 1));
    } else {
      return;
    }
    event.preventDefault();
  }
}
