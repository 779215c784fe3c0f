/** @import {Subject} from "./drawing/stage.js" */
/** @import {Timeline} from "./timeline.js" */
import { part, setText } from "./dom.js";

/** Showing the clique and the coloring that the search for the best found, in place of the run's. */
export class TruthButtons {
  #group;
  #clique;
  #coloring;
  #shownAt = "";

  /**
   * @param {HTMLElement} root
   * @param {() => void} redraw
   */
  constructor(root, redraw) {
    this.#group = part(root, "truth");
    this.#clique = part(root, "showClique");
    this.#coloring = part(root, "showTruth");
    for (const button of [this.#clique, this.#coloring]) {
      button.addEventListener("click", () => {
        button.ariaPressed = String(button.ariaPressed !== "true");
        redraw();
      });
    }
  }

  /**
   * What to draw, and which vertices should stand out.
   * @param {Timeline} timeline
   * @returns {{subject?: Subject, group: number[]}}
   */
  update({ truth, opening, iteration, run }) {
    // Moving the playhead is asking for the run again.
    if (this.#shownAt !== `${run} ${iteration}`) this.#coloring.ariaPressed = "false";
    this.#shownAt = `${run} ${iteration}`;
    const { clique, colors, palette, upper } = truth ?? {};
    this.#group.hidden = !clique;
    if (!clique || !colors || !palette || !upper) return { group: [] };
    setText(this.#clique, `Clique of ${clique.length}`);
    setText(this.#coloring, `Best ${upper}-coloring`);
    const best = { opening, iteration, colors, palette, moves: new Int32Array(), figures: { maxColor: upper } };
    return {
      subject: this.#coloring.ariaPressed === "true" ? best : undefined,
      group: this.#clique.ariaPressed === "true" ? clique : [],
    };
  }
}
