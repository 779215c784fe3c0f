/** @import {Subject} from "./drawing/stage.js" */
/** @import {Status} from "./readout.js" */
/** @import {Timeline} from "./timeline.js" */
import { part, setText } from "./dom.js";
import { voiceOf } from "./words.js";

/** Shows what the search for the best found: its coloring in place of the run's, and why no fewer colors will do. */
export class BestKnownButtons {
  #group;
  #witness;
  #coloring;
  /** Where the playhead stood when the coloring was asked for. */
  #shownAt = "";

  /**
   * @param {HTMLElement} root
   * @param {() => void} onPress
   */
  constructor(root, onPress) {
    this.#group = part(root, "bestKnown");
    this.#witness = part(root, "showWitness");
    this.#coloring = part(root, "showBestKnown");
    for (const button of [this.#witness, this.#coloring]) {
      button.addEventListener("click", () => {
        button.ariaPressed = String(button.ariaPressed !== "true");
        this.#shownAt = "";
        onPress();
      });
    }
  }

  get isShown() {
    return this.#coloring.ariaPressed === "true";
  }

  showColoring() {
    this.#coloring.ariaPressed = "true";
    this.#shownAt = "";
  }

  showRun() {
    this.#coloring.ariaPressed = this.#witness.ariaPressed = "false";
  }

  /**
   * What to draw, which vertices should stand out, and what to say of it.
   * @param {Timeline} timeline
   * @returns {{subject?: Subject, group?: number[], status?: Status}}
   */
  update({ bestKnown, opening, iteration, run, ending, isSeenToEnd }) {
    // Moving the playhead is asking for the run again.
    if (this.#shownAt && this.#shownAt !== `${run} ${iteration}`) this.showRun();
    this.#shownAt = `${run} ${iteration}`;
    this.#group.hidden = !bestKnown?.colors;
    if (!bestKnown?.colors) return {};
    const { witness = new Int32Array(), isClique, colors, palette = [], lower, title, headline, details } = bestKnown;
    const { say, counted } = voiceOf(opening.scene);
    this.#witness.hidden = witness.length === 0;
    setText(this.#witness, isClique ? `Clique of ${witness.length}` : `Why not ${lower - 1}?`);
    setText(this.#coloring, title);

    /** @type {ReturnType<BestKnownButtons["update"]>} */
    const view = {};
    if (this.isShown) {
      const figures = { maxColor: palette.length };
      view.subject = { opening, iteration, colors, palette, moves: new Int32Array(), figures };
      const ofRun = ending && isSeenToEnd ? `As for the run: ${ending.summary}` : "Step or play to go back to the run.";
      view.status = { headline, sentence: details || ofRun, tone: bestKnown.isProper ? "result" : "fault" };
    }
    if (this.#witness.ariaPressed === "true" && witness.length) {
      view.group = [...witness];
      const vertices = counted(witness.length, "vertex", "vertices");
      const pins = opening.scene.pinned.length && !isClique ? ", given the pins" : "";
      const headline = `No fewer than ${counted(lower, "color")} will do for the ${vertices} in the light${pins}.`;
      const sentence = isClique ? say`No two of them can have the same color.` : "So the whole needs at least as many.";
      view.status = { headline, sentence, tone: "result" };
    }
    return view;
  }
}
