/** @import {Reply, Request, Theme} from "./types.js" */
import { Curves } from "./curves.js";
import { part, setText } from "./dom.js";
import { Link } from "./link.js";
import { MARKUP } from "./markup.js";
import { Playback } from "./playback.js";
import { showReadout } from "./readout.js";
import { Stage } from "./stage.js";
import { Timeline } from "./timeline.js";
import { Transport } from "./transport.js";

// A hidden tab gets no frames, and must not leap ahead when it is shown again.
const LONGEST_FRAME_SECONDS = 0.25;
const STALLED = "Waiting for the server. If it was restarted, reload this page.";

/** Joins the parts, and draws a frame whenever something has changed. It knows nothing of Streamlit. */
export class Player {
  root = Object.assign(document.createElement("div"), { className: "player", tabIndex: -1, innerHTML: MARKUP });
  #link;
  #playback;
  #stage;
  #curves;
  #transport;
  /** @type {Theme} */
  #theme = { text: "", background: "", accent: "", conflict: "", font: "" };
  #needsDrawing = true;
  #shownState = "";
  #lastFrameAt = 0;

  /**
   * @param {Reply} first It must have an opening.
   * @param {(request: Request) => void} [send] Without it, the first message must hold the whole run.
   */
  constructor(first, send) {
    if (!first.opening) throw new Error("The player's first message has no opening.");
    const redraw = () => {
      this.#needsDrawing = true;
    };
    this.#link = new Link(send ?? (() => {}));
    part(this.root, "newSeed").hidden = !send;
    this.#playback = new Playback(new Timeline(first.opening, first));
    this.#stage = new Stage(this.root, redraw);
    this.#curves = new Curves(this.root, redraw, (iteration) => this.#playback.jumpTo(iteration));
    this.#transport = new Transport(this.root, this.#playback, () => this.#ask({ newSeed: true }));
    for (const ending of ["png", "svg"]) {
      part(this.root, ending).addEventListener("click", () => {
        this.#stage.save(this.#playback.timeline, this.#theme, ending);
      });
    }
    this.#stage.setScene(first.opening.scene);
    this.receive(first);
    document.fonts.addEventListener("loadingdone", redraw);
    requestAnimationFrame((time) => this.#frame(time));
  }

  /** @param {Reply} reply */
  receive(reply) {
    const isAwaited = this.#link.settle(reply);
    const { timeline } = this.#playback;
    if (reply.run === timeline.run) {
      timeline.add(reply);
      if (isAwaited) this.#playback.showProgress(reply.window);
    } else if (reply.opening) {
      const isNewGraph = reply.opening.graph !== timeline.opening.graph;
      if (isNewGraph) this.#stage.setScene(reply.opening.scene);
      this.#playback.switchTo(new Timeline(reply.opening, reply), !isNewGraph);
    } else {
      this.#link.ask(openingRequest(reply.run));
      return;
    }
    for (const layout of reply.layouts) this.#stage.addLayout(layout);
    this.#needsDrawing = true;
  }

  /** Call when the page's colors may have changed. */
  readTheme() {
    const style = getComputedStyle(this.root);
    const theme = {
      text: style.color,
      background: style.backgroundColor,
      accent: style.getPropertyValue("--accent"),
      conflict: style.getPropertyValue("--conflict"),
      font: style.fontFamily,
    };
    if (JSON.stringify(theme) === JSON.stringify(this.#theme)) return;
    this.#theme = theme;
    this.#stage.invalidate();
  }

  /** @param {number} time */
  #frame(time) {
    requestAnimationFrame((next) => this.#frame(next));
    const seconds = Math.min((time - this.#lastFrameAt) / 1000, LONGEST_FRAME_SECONDS);
    this.#lastFrameAt = time;
    if (!this.root.isConnected) return;
    const playback = this.#playback;
    playback.tick(seconds);
    this.#fetchWhatIsMissing();

    const { timeline, playing, waiting, target } = playback;
    const state = [timeline.iteration, timeline.horizon, target, playing, waiting, this.#link.stalled].join();
    if (!this.#needsDrawing && state === this.#shownState) return;
    this.#shownState = state;
    this.#needsDrawing = !this.#stage.draw(timeline, this.#theme, seconds);
    this.#curves.draw(timeline, this.#theme);
    this.#transport.update();
    showReadout(this.root, timeline, playing ? playback.rate : 0);
    if (this.#link.stalled) setText(part(this.root, "sentence"), STALLED);
    Object.assign(this.root.dataset, { run: timeline.run, iteration: timeline.iteration, playing });
    this.root.ariaBusy = String(playing || waiting || this.#needsDrawing || Boolean(this.#stage.missingLayout));
  }

  #fetchWhatIsMissing() {
    this.#link.retryIfDue();
    if (!this.#link.idle) return;
    const { wanted } = this.#playback;
    const layout = this.#stage.missingLayout;
    if (wanted || layout) this.#ask({ ...wanted, layout });
  }

  /** @param {Partial<Request>} request */
  #ask(request) {
    const { run, solverAt, buckets, saved, palette } = this.#playback.timeline;
    const held = { buckets: buckets.length, saved: saved.length, palette: palette.length };
    this.#link.ask({ run, start: solverAt, length: 0, ...held, ...request });
  }
}

/** @param {string} run */
export const openingRequest = (run) => ({ run, start: 0, length: 0, buckets: 0, saved: 0, palette: 0, scene: true });
