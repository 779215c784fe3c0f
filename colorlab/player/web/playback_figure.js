/** @import {Keys} from "./keys.js" */
/** @import {Track} from "./playback.js" */
/** @import {Status} from "./readout.js" */
/** @import {Layout, Request, Scene, Theme} from "./types.js" */
import { Curves } from "./curves.js";
import { element, part } from "./dom.js";
import { Stage } from "./drawing/stage.js";
import { FrameLoop } from "./frame_loop.js";
import { showHeader } from "./header.js";
import { Playback } from "./playback.js";
import { showStatus } from "./readout.js";
import { Requester } from "./requester.js";
import { Transport } from "./transport.js";
import { FixedLabels, translated } from "./words.js";

const STALLED = { sentence: "Waiting for the server. The run goes on from here when it is back." };

/**
 * What a run's player and a race share: a playhead, drawings, curves, and a frame whenever something has changed.
 * @template {Track} Kind
 */
export class PlaybackFigure {
  /** @type {Theme} */
  theme = { text: "", background: "", accent: "", conflict: "", font: "", scale: 1 };
  labels = new FixedLabels();
  /** Called after each frame that changed something. */
  onShown = () => {};
  #transport;
  #frames = new FrameLoop((seconds) => this.#frame(seconds));
  #resizes = new ResizeObserver(() => this.refresh());
  #needsDrawing = true;
  #shownState = "";

  redraw = () => {
    this.#needsDrawing = true;
    this.#frames.wake();
  };

  /**
   * @param {string} markup
   * @param {Kind} track
   * @param {Keys} keys
   * @param {(request: Request) => void} [send] Without it, the track must hold the whole run.
   */
  constructor(markup, track, keys, send) {
    const root = element("div", { className: "player", innerHTML: markup });
    this.root = root;
    this.labels.add(root);
    this.requester = new Requester(send ?? (() => {}), this.redraw);
    this.isLive = Boolean(send);
    this.keys = keys;
    this.playback = new Playback(track, this.redraw);
    this.stages = [...root.querySelectorAll(".drawing")].map((drawing) => new Stage(root, drawing, this.redraw));
    this.curves = new Curves(root, this.redraw, (iteration) => this.playback.jumpTo(iteration));
    this.#transport = new Transport(root, this.playback, keys, {
      play: () => this.togglePlay(),
      newSeed: () => this.ask({ change: { kind: "seed" } }),
    });
    this.#bindViewKeys();
    this.#resizes.observe(root);
    this.#setScene(track.opening.scene);
    document.fonts.addEventListener("loadingdone", this.redraw);
  }

  dispose() {
    this.#frames.dispose();
    this.#resizes.disconnect();
    this.requester.stopWaiting();
    for (const each of [...this.stages, this.curves]) each.dispose();
    document.fonts.removeEventListener("loadingdone", this.redraw);
  }

  togglePlay() {
    if (this.playback.playing) this.playback.pause();
    else this.playback.play();
  }

  /**
   * Go over to another run. On the same graph, whatever its pins, the view stays and play goes on.
   * @param {Kind} track
   */
  switchTo(track) {
    const [old, { shape, graph, scene }] = [this.playback.timeline.opening, track.opening];
    if (shape !== old.shape) this.#setScene(scene);
    else if (graph !== old.graph) for (const stage of this.stages) stage.setScene(scene);
    this.playback.switchTo(track, shape === old.shape);
  }

  /** @param {Layout[]} layouts */
  addLayouts(layouts) {
    for (const layout of layouts) for (const stage of this.stages) stage.addLayout(layout);
    this.redraw();
  }

  /** Take up the page's colors, and go on with whatever waited while the figure was out of the page. */
  refresh() {
    if (!this.root.isConnected) return;
    this.#frames.wake();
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
    this.requester.ask({ run, start: solverAt, length: 0, ...held, ...request });
  }

  /**
   * Returns whether the picture is final or needs another frame, and what to say under it.
   * @abstract
   * @param {number} _seconds Since the last frame.
   * @returns {{isFinal: boolean, status: Status}}
   */
  draw(_seconds) {
    throw new Error("Each kind of figure draws itself.");
  }

  /**
   * What else to ask the server for, if anything.
   * @returns {Partial<Request> | null}
   */
  get furtherRequest() {
    return null;
  }

  #bindViewKeys() {
    const toggleNumbers = () => this.#showNumbers(!this.stages[0].marks.numbers);
    part(this.root, "numbers").addEventListener("click", toggleNumbers);
    const nextView = () => {
      const buttons = [...part(this.root, "views").querySelectorAll("button")];
      buttons[(buttons.findIndex(({ ariaPressed }) => ariaPressed === "true") + 1) % buttons.length]?.click();
    };
    this.keys.bind(["V", "The next view", { v: nextView }], ["C", "The number of each color", { c: toggleNumbers }]);
  }

  /** @param {boolean} show */
  #showNumbers(show) {
    for (const stage of this.stages) stage.marks.numbers = show;
    part(this.root, "numbers").ariaPressed = String(show);
    this.redraw();
  }

  /** @param {Scene} scene */
  #setScene(scene) {
    this.labels.putIn(scene.words);
    this.keys.worded = (meaning) => translated(scene.words, meaning);
    for (const stage of this.stages) stage.setScene(scene);
    this.#showNumbers(scene.showsNumbers);
    showHeader(this.root, scene, (view) => {
      for (const stage of this.stages) stage.setView(view);
    });
  }

  /**
   * Returns whether it needs another. A reply wakes it, so waiting for one takes no frames.
   * @param {number} seconds
   */
  #frame(seconds) {
    if (!this.root.isConnected) return false;
    this.playback.tick(seconds);
    this.requester.retryIfDue();
    const { timeline, playing, waiting, target } = this.playback;
    const state = [timeline.iteration, timeline.horizon, target, playing, waiting].join();
    if (this.#needsDrawing || state !== this.#shownState) {
      [this.#needsDrawing, this.#shownState] = [false, state];
      const { isFinal, status } = this.draw(seconds);
      this.#needsDrawing ||= !isFinal;
      this.#transport.update();
      showStatus(this.root, this.requester.stalled ? STALLED : status);
      Object.assign(this.root.dataset, { run: timeline.run, iteration: timeline.iteration, playing });
      const isFetching = Boolean(this.stages[0].missingLayout || this.furtherRequest);
      this.root.ariaBusy = String(playing || waiting || this.#needsDrawing || isFetching);
      this.onShown();
    }
    this.#fetchWhatIsMissing();
    return playing || this.#needsDrawing;
  }

  #fetchWhatIsMissing() {
    if (!this.isLive || !this.requester.idle) return;
    const { wanted } = this.playback;
    const layout = this.stages[0].missingLayout;
    const further = this.furtherRequest;
    if (wanted || layout || further) this.ask({ ...wanted, ...further, layout });
  }
}
