/** @import {Reply, Request} from "./types.js" */
import { Deck, openingRequest } from "./deck.js";
import { part } from "./dom.js";
import { RUN_MARKUP } from "./markup.js";
import { showReadout } from "./readout.js";
import { Timeline } from "./timeline.js";
import { TruthButtons } from "./truth.js";

/**
 * The player of one run.
 * @extends {Deck<Timeline>}
 */
export class Player extends Deck {
  /** @param {Reply} reply */
  static canOpen = (reply) => Boolean(reply.opening);
  #truth = new TruthButtons(this.root, this.redraw);

  /**
   * @param {Reply} first
   * @param {(request: Request) => void} [send] Without it, the first message must hold the whole run.
   */
  constructor(first, send) {
    if (!first.opening) throw new Error("The player's first message has no opening.");
    super(RUN_MARKUP, new Timeline(first.opening, first), send);
    for (const ending of ["png", "svg"]) {
      part(this.root, ending).addEventListener("click", () => {
        this.stages[0].save(this.playback.timeline, this.theme, ending);
      });
    }
    this.addLayouts(first.layouts);
  }

  /** @param {Reply} reply */
  receive(reply) {
    const isAwaited = this.link.settle(reply);
    const { timeline } = this.playback;
    if (reply.run === timeline.run) {
      timeline.add(reply);
      if (isAwaited) this.playback.showProgress(reply.window);
    } else if (reply.opening) {
      this.switchTo(new Timeline(reply.opening, reply));
    } else {
      this.link.ask(openingRequest(reply.run));
      return;
    }
    this.addLayouts(reply.layouts);
  }

  /** @param {number} seconds */
  draw(seconds) {
    const { timeline, playing, rate } = this.playback;
    const { subject, group } = this.#truth.update(timeline);
    this.stages[0].marks.group = group;
    const isFinal = this.stages[0].draw(subject ?? timeline, this.theme, seconds);
    this.curves.draw(timeline, [{ timeline }], this.theme);
    showReadout(this.root, timeline, playing ? rate : 0);
    return isFinal;
  }
}
