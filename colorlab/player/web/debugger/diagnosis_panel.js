/** @import {Timeline} from "../timeline.js" */
/** @import {Host, View} from "./debugger.js" */
import { element, formatted } from "../dom.js";
import { aside, section } from "./pieces.js";

/** Why the run stands where it does, the evidence, and one thing to try. */
export class DiagnosisPanel {
  title = "Diagnosis";
  needs = { server: true, diagnosis: true };
  root = element("div", { className: "scroll diagnosis" });
  #host;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
  }

  get state() {
    return String(this.#host.playback.playing);
  }

  /**
   * @param {Timeline} timeline
   * @returns {View}
   */
  show({ bestKnown, last, iteration: playhead }) {
    const { playback, questions } = this.#host;
    const iteration = playback.isOver ? last : playhead;
    const canTell = !playback.playing && (iteration > 0 || playback.isOver);
    const answer = canTell ? questions.ask({ kind: "diagnosis", at: iteration, number: bestKnown?.lower }) : null;
    if (!answer?.isCurrent) {
      const hint = iteration ? "Pause, or let the run end, to have it diagnosed." : "Play for a while first.";
      this.root.replaceChildren(aside(answer ? "Measuring, and trying other bases from here…" : hint));
      return {};
    }
    const { cause, explanation, evidence, advice, shared, isSameRun } = answer.value;
    const button = element("button", { className: "primary", hidden: !this.#host.canChange && !isSameRun }, advice);
    button.addEventListener("click", () =>
      isSameRun ? playback.play() : this.#host.change({ kind: "advice" }, shared, true),
    );
    this.root.replaceChildren(
      element("h2", {}, cause),
      element("p", {}, explanation),
      button,
      section(
        `Evidence, at iteration ${formatted(iteration)}`,
        element("ul", {}, ...evidence.map((/** @type {string} */ fact) => element("li", {}, fact))),
      ),
    );
    return {};
  }
}
