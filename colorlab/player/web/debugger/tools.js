/** @import {Timeline} from "../timeline.js" */
/** @import {Host} from "./debugger.js" */
import { formatted, part, setText } from "../dom.js";
import { voiceOf } from "../words.js";

/** @type {Record<string, string>} The number that a condition starts with, if it takes one. */
const FIRST_NUMBERS = { energy: "1", stall: "1000" };

/** The row under the drawing: run until something happens, and go on at another base. */
export class Tools {
  #root;
  #host;
  /** @type {HTMLSelectElement} */
  #condition;
  /** @type {HTMLInputElement} */
  #base;
  #shownBase = "";

  /**
   * @param {HTMLElement} root
   * @param {Host} host
   */
  constructor(root, host) {
    this.#root = root;
    this.#host = host;
    this.#condition = part(root, "condition");
    this.#base = part(root, "newBase");
    /** @type {HTMLInputElement} */
    const number = part(root, "limit");
    this.#condition.addEventListener("change", () => {
      number.value = FIRST_NUMBERS[this.#condition.value] ?? "0";
      number.hidden = !(this.#condition.value in FIRST_NUMBERS);
    });
    this.#onSubmit("untilForm", () => this.#runUntil(number.valueAsNumber));
    this.#onSubmit("baseForm", () => {
      const at = host.playback.timeline.iteration;
      host.change({ kind: "base", at, base: this.#base.valueAsNumber }, at, true);
    });
    part(root, "undo").addEventListener("click", () => {
      const { iteration, opening } = host.playback.timeline;
      host.change({ kind: "undo" }, Math.min(iteration, opening.interventions.at(-1) ?? 0), false);
    });
  }

  get isSearching() {
    return this.#host.questions.pending?.kind === this.#condition.value;
  }

  /** @param {Timeline} timeline */
  update(timeline) {
    const { canChange, canBranch, questions } = this.#host;
    const base = timeline.baseAfter(timeline.iteration);
    setText(part(this.#root, "go"), this.isSearching ? `Stop (at ${formatted(questions.reached)})` : "Go");
    part(this.#root, "go").toggleAttribute("disabled", timeline.atEnd);
    const { scene } = timeline.opening;
    part(this.#root, "untilVertex").hidden = scene.views.length === 0;
    part(this.#root, "untilProper").hidden = !scene.words.seeksProper;
    part(this.#root, "untilPhase").hidden = !timeline.hasPhases;
    if (this.#condition.selectedOptions[0].hidden) {
      this.#condition.selectedIndex = [...this.#condition.options].findIndex(({ hidden }) => !hidden);
      this.#condition.dispatchEvent(new Event("change"));
    }
    part(this.#root, "baseForm").hidden = !canChange || base === null;
    part(this.#root, "branch").toggleAttribute("disabled", !canBranch);
    part(this.#root, "undo").hidden = !canChange || timeline.opening.interventions.length === 0;
    const shown = String(Number(base?.toPrecision(4)));
    if (shown !== this.#shownBase && !this.#base.matches(":focus")) this.#base.value = this.#shownBase = shown;
  }

  /** @param {{kind: string, value: any}} answer */
  receive({ kind, value }) {
    if (kind !== this.#condition.value) return;
    this.#host.playback.jumpTo(value.iteration);
    const { value: limit } = /** @type {HTMLInputElement} */ (part(this.#root, "limit"));
    const condition = this.#condition.selectedOptions[0].text.replace("…", limit);
    // A rule's failure is the more important news.
    if (!value.isMet && this.#host.playback.timeline.ending?.failure) return;
    this.#host.tell(value.isMet ? `Stopped at: ${condition}.` : `The run ended before: ${condition}.`, value.iteration);
  }

  /** @param {number} number */
  #runUntil(number) {
    const { playback, questions, selected } = this.#host;
    const kind = this.#condition.value;
    const { iteration, figures, opening } = playback.timeline;
    const { say } = voiceOf(opening.scene);
    playback.pause();
    if (this.isSearching) questions.pending = null;
    else if (kind === "vertex" && selected < 0) this.#host.tell(say`Click a vertex first.`, iteration);
    else if (kind === "phase" && figures.phase === 2) this.#host.tell("This is Phase II already.", iteration);
    else questions.insist({ kind, at: iteration, number: kind === "vertex" ? selected : number });
    this.#host.redraw();
  }

  /**
   * @param {string} name
   * @param {() => void} action
   */
  #onSubmit(name, action) {
    part(this.#root, name).addEventListener("submit", (event) => {
      event.preventDefault();
      this.#root.focus({ preventScroll: true });
      action();
    });
  }
}
