/** @import {Track} from "./playback.js" */
/** @import {Layout, Request, Scene, Theme} from "./types.js" */
import { Curves } from "./curves.js";
import { part, setText } from "./dom.js";
import { Stage } from "./drawing/stage.js";
import { showHeader } from "./header.js";
import { Keys } from "./keys.js";
import { Link } from "./link.js";
import { Playback } from "./playback.js";
import { isPresenting, present } from "./presentation.js";
import { Transport } from "./transport.js";

// A hidden tab gets no frames, and must not leap ahead when it is shown again.
const LONGEST_FRAME_SECONDS = 0.25;
const STALLED = "Waiting for the server. The run goes on from here when it is back.";

/** @param {string} run */
export const openingRequest = (run) => ({ run, start: 0, length: 0, scene: true });

/**
 * What a run's player and a race share: the parts, and a frame whenever something has changed.
 * It knows nothing of Streamlit.
 * @template {Track} Kind
 */
export class Deck {
  /** @type {Theme} */
  theme = { text: "", background: "", accent: "", conflict: "", font: "", scale: 1 };
  #transport;
  #needsDrawing = true;
  #shownState = "";
  #lastFrameAt = 0;

  redraw = () => {
    this.#needsDrawing = true;
  };

  /**
   * @param {string} markup
   * @param {Kind} track
   * @param {(request: Request) => void} [send] Without it, the track must hold the whole run.
   */
  constructor(markup, track, send) {
    const root = Object.assign(document.createElement("div"), { className: "player", tabIndex: -1, innerHTML: markup });
    this.root = root;
    this.link = new Link(send ?? (() => {}));
    this.isLive = Boolean(send);
    this.keys = new Keys(root);
    this.playback = new Playback(track);
    this.stages = [...root.querySelectorAll(".drawing")].map((drawing) => new Stage(root, drawing, this.redraw));
    this.curves = new Curves(root, this.redraw, (iteration) => this.playback.jumpTo(iteration));
    this.#transport = new Transport(root, this.playback, this.keys, () => this.ask({ newSeed: true }));
    this.#bindViewKeys();
    new ResizeObserver(() => this.root.isConnected && this.readTheme()).observe(root);
    this.#setScene(track.opening.scene);
    document.fonts.addEventListener("loadingdone", this.redraw);
    requestAnimationFrame((time) => this.#frame(time));
  }

  /**
   * Go over to another run. On the same graph, the view stays and play goes on.
   * @param {Kind} track
   */
  switchTo(track) {
    const isNewGraph = track.opening.graph !== this.playback.timeline.opening.graph;
    if (isNewGraph) this.#setScene(track.opening.scene);
    this.playback.switchTo(track, !isNewGraph);
  }

  /** @param {Layout[]} layouts */
  addLayouts(layouts) {
    for (const layout of layouts) for (const stage of this.stages) stage.addLayout(layout);
    this.redraw();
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
      scale: Number.parseFloat(style.fontSize) / 16,
    };
    if (JSON.stringify(theme) === JSON.stringify(this.theme)) return;
    this.theme = theme;
    for (const stage of this.stages) stage.invalidate();
  }

  /** @param {Partial<Request>} request */
  ask(request) {
    const { run, solverAt, held } = this.playback.timeline;
    this.link.ask({ run, start: solverAt, length: 0, ...held, ...request });
  }

  /**
   * Returns whether the picture is final, or needs another frame.
   * @abstract
   * @param {number} _seconds Since the last frame.
   */
  draw(_seconds) {
    return true;
  }

  /**
   * What else to ask the server for, if anything.
   * @returns {Partial<Request> | null}
   */
  get furtherRequest() {
    return null;
  }

  #bindViewKeys() {
    const actions = {
      numbers: () => this.#showNumbers(!this.stages[0].marks.numbers),
      keys: () => this.keys.toggleList(),
      present: () => {
        present(!isPresenting());
        this.keys.toggleList(isPresenting());
      },
    };
    for (const [name, action] of Object.entries(actions)) part(this.root, name).addEventListener("click", action);
    const nextView = () => {
      const buttons = [...part(this.root, "views").querySelectorAll("button")];
      buttons[(buttons.findIndex(({ ariaPressed }) => ariaPressed === "true") + 1) % buttons.length]?.click();
    };
    this.keys.bind(
      ["V", "The next view", { v: nextView }],
      ["C", "Color numbers on the vertices", { c: actions.numbers }],
      ["P", "Present; Esc leaves", { p: actions.present, Escape: () => present(false) }],
      ["?", "This list", { "?": actions.keys }],
    );
  }

  /** @param {boolean} show */
  #showNumbers(show) {
    for (const stage of this.stages) stage.marks.numbers = show;
    part(this.root, "numbers").ariaPressed = String(show);
    this.redraw();
  }

  /** @param {Scene} scene */
  #setScene(scene) {
    for (const stage of this.stages) stage.setScene(scene);
    this.#showNumbers(scene.pinned.length > 0);
    showHeader(this.root, scene, (view) => {
      for (const stage of this.stages) stage.setView(view);
    });
  }

  /** @param {number} time */
  #frame(time) {
    requestAnimationFrame((next) => this.#frame(next));
    const seconds = Math.min((time - this.#lastFrameAt) / 1000, LONGEST_FRAME_SECONDS);
    this.#lastFrameAt = time;
    if (!this.root.isConnected) return;
    this.playback.tick(seconds);
    this.#fetchWhatIsMissing();

    const { timeline, playing, waiting, target } = this.playback;
    const state = [timeline.iteration, timeline.horizon, target, playing, waiting, this.link.stalled].join();
    if (!this.#needsDrawing && state === this.#shownState) return;
    this.#shownState = state;
    this.#needsDrawing = !this.draw(seconds);
    this.#transport.update();
    if (this.link.stalled) setText(part(this.root, "sentence"), STALLED);
    Object.assign(this.root.dataset, { run: timeline.run, iteration: timeline.iteration, playing });
    const isFetching = Boolean(this.stages[0].missingLayout || this.furtherRequest);
    this.root.ariaBusy = String(playing || waiting || this.#needsDrawing || isFetching);
  }

  #fetchWhatIsMissing() {
    this.link.retryIfDue();
    if (!this.link.idle) return;
    const { wanted } = this.playback;
    const layout = this.stages[0].missingLayout;
    const further = this.furtherRequest;
    if (wanted || layout || further) this.ask({ ...wanted, ...further, layout });
  }
}
