/** @import {Keys} from "./keys.js" */
/** @import {Playback} from "./playback.js" */
import { TimeAxis } from "./axes.js";
import { formatted, part, setText } from "./dom.js";
import { SPEEDS } from "./playback.js";

const SLIDER_STEPS = 1000;

/** The buttons and the slider that move the playhead, and their keys. */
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
   * @param {Keys} keys
   * @param {{play: () => void, newSeed: () => void}} figuresActions
   */
  constructor(root, playback, keys, figuresActions) {
    this.#root = root;
    this.#playback = playback;
    this.#slider = part(root, "slider");
    this.#counter = part(root, "iteration");
    const jumpToBest = () => playback.jumpTo(playback.timeline.bestSeen ?? playback.target);
    const actions = {
      ...figuresActions,
      restart: () => playback.restart(),
      back: () => playback.step(-1),
      forward: () => playback.step(1),
      end: () => playback.runToEnd(),
      jumpToBest,
      showBest: () => playback.showOutcome(),
      showLast: () => playback.jumpTo(playback.timeline.last),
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

    /** @type {(direction: number) => (event: KeyboardEvent) => void} */
    const step = (direction) => (event) => playback.step(direction * (event.shiftKey ? 10 : 1));
    /** @param {number} change */
    const shift = (change) => () => {
      speed.selectedIndex = Math.min(Math.max(speed.selectedIndex + change, 0), speed.length - 1);
      playback.setSpeed(speed.value);
    };
    const faster = shift(1);
    keys.bind(
      ["Space", "Play or pause", { " ": actions.play }],
      ["← →", "Step; ten with Shift", { ArrowLeft: step(-1), ArrowRight: step(1) }],
      ["− +", "Speed", { "-": shift(-1), "+": faster, "=": faster }],
      ["R", "Restart", { r: actions.restart }],
      ["E", "Run to the end", { e: actions.end }],
      ["B", "Jump to the best coloring", { b: jumpToBest }, part(root, "jumpToBest")],
      ["N", "New seed", { n: actions.newSeed }, part(root, "newSeed")],
    );
  }

  update() {
    const { timeline, playing, target, showsOutcome } = this.#playback;
    const play = part(this.#root, "play");
    play.classList.toggle("playing", playing);
    setText(part(play, "playLabel"), playing ? "Pause" : "Play");
    const isAtLast = timeline.atEnd && !showsOutcome;
    const disabled = {
      back: target === 0,
      forward: isAtLast,
      end: isAtLast,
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
    counter.addEventListener("keydown", (event) => event.key === "Enter" && this.#root.focus({ preventScroll: true }));
    counter.addEventListener("blur", () => {
      this.#isTyping = false;
      this.update();
    });
  }
}
