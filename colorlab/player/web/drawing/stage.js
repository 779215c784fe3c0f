/** @import {Marks, Picture, Projection} from "./picture.js" */
/** @import {Placement, Room} from "./placement.js" */
/** @import {Timeline} from "../timeline.js" */
/** @import {Layout, Scene, Theme} from "../types.js" */

import { part, setText } from "../dom.js";
import { Camera } from "./camera.js";
import { Clashes } from "./clashes.js";
import { EdgeLayer, paintEdges } from "./edge_layer.js";
import { Labels } from "./labels.js";
import { composed, projected } from "./picture.js";
import { between, fitted } from "./placement.js";
import { omissions, showTooltip } from "./remarks.js";
import { savePicture } from "./saving.js";
import { Surface } from "./surface.js";
import { bodyOf, paintView, VIEWS } from "./views.js";

/** @typedef {Pick<Timeline, "opening" | "palette" | "colors" | "moves" | "iteration"> & {figures: {maxColor: number}}} Subject */

const GLIDE_SECONDS = 0.07;
const MAX_GLIDING_ITERATIONS = 5;
// Past this many vertices, tiles are rough for as long as they keep moving within this time.
const MOST_SMOOTH_TILES = 10_000;
const MOTION_MS = 120;

/**
 * How far the colors go. A palette may have gaps, so its size alone does not say.
 * @param {Int32Array} colors
 * @param {number} paletteSize
 */
function spanOf(colors, paletteSize) {
  let highest = Math.max(paletteSize - 1, 0);
  for (let vertex = 0; vertex < colors.length; vertex++) if (colors[vertex] > highest) highest = colors[vertex];
  return highest + 1;
}

/** The drawing of the graph, with its zoom and hover. */
export class Stage {
  /** @type {Marks} */
  marks = { numbers: false };
  /** @type {Picture | null} The last one drawn. */
  picture = null;
  /** @type {(vertex: number) => void} */
  onPick = () => {};
  #listening = new AbortController();
  #root;
  #tooltip;
  #redraw;
  #surface;
  #edgeLayer;
  #camera;
  /** @type {{labels: Labels, clashes: Clashes} | null} */
  #graph = null;
  /** @type {Map<string, Layout>} */
  #layouts = new Map();
  #view = "";
  #drawnIteration = 0;
  #movedAt = -Infinity;
  #roughUntil = 0;
  /** @type {Placement | null} */
  #placement = null;
  /** @type {Projection | null} It holds until the placement or the camera changes. */
  #projection = null;
  /** @type {{x: number, y: number} | null} */
  #pointer = null;

  /**
   * @param {HTMLElement} root It has the zoom buttons, which several drawings may share.
   * @param {Element} drawing
   * @param {() => void} redraw
   */
  constructor(root, drawing, redraw) {
    const { signal } = this.#listening;
    this.#root = root;
    this.#tooltip = part(drawing, "tooltip");
    this.#redraw = redraw;
    /** @type {HTMLCanvasElement} */
    const canvas = part(drawing, "graph");
    this.#surface = new Surface(canvas, () => this.invalidate());
    this.#edgeLayer = new EdgeLayer(part(drawing, "edges"), redraw);
    this.#camera = new Camera(/** @type {HTMLElement} */ (drawing), () => this.#followCamera(), signal);

    /** @type {(target: Element, type: string, act: (event: any) => void) => void} */
    const on = (target, type, act) => target.addEventListener(type, act, { signal });
    on(part(root, "zoomIn"), "click", () => this.#camera.zoomBy(1.5));
    on(part(root, "zoomOut"), "click", () => this.#camera.zoomBy(1 / 1.5));
    on(part(root, "fit"), "click", () => this.#camera.reset());
    let pressedAt = { x: 0, y: 0 };
    on(canvas, "pointerdown", ({ offsetX: x, offsetY: y }) => {
      pressedAt = { x, y };
    });
    on(canvas, "click", ({ offsetX: x, offsetY: y }) => {
      const wasDragged = Math.hypot(x - pressedAt.x, y - pressedAt.y) > 4;
      const { picture } = this;
      const vertex =
        picture && !wasDragged ? bodyOf(VIEWS[this.#view], picture).at(picture, { x, y }, picture.scene.look) : -1;
      if (vertex >= 0) this.onPick(vertex);
    });
    for (const type of ["pointermove", "pointerleave"]) {
      on(canvas, type, ({ offsetX: x, offsetY: y, pointerType }) => {
        this.#pointer = type === "pointermove" && pointerType !== "touch" ? { x, y } : null;
        redraw();
      });
    }
  }

  /** End all observing and listening. */
  dispose() {
    this.#listening.abort();
    this.#surface.dispose();
    this.#edgeLayer.dispose();
  }

  /** The view whose positions have yet to be fetched, if any. */
  get missingLayout() {
    return VIEWS[this.#view]?.isFixed && !this.#layouts.has(this.#view) ? this.#view : undefined;
  }

  /** @param {Scene} scene */
  setScene(scene) {
    this.#layouts.clear();
    this.#graph = { labels: new Labels(scene), clashes: new Clashes(scene) };
  }

  /** @param {string} view */
  setView(view) {
    this.#view = view;
    this.#camera.reset();
    this.invalidate();
  }

  /** @param {Layout} layout */
  addLayout(layout) {
    this.#layouts.set(layout.view, layout);
    this.invalidate();
  }

  invalidate() {
    this.#placement = this.picture = null;
    this.#edgeLayer.invalidate();
    this.#redraw();
  }

  /**
   * Returns whether the picture is final, or needs another frame.
   * @param {Subject} timeline
   * @param {Theme} theme
   * @param {number} seconds Since the last frame.
   */
  draw(timeline, theme, seconds) {
    if (!this.#view || !this.#surface.width || !this.#graph) return true;
    const {
      opening: { scene },
      palette,
      colors,
      moves,
      figures,
      iteration,
    } = timeline;
    const { labels, clashes } = this.#graph;
    const view = VIEWS[this.#view];
    const { width, height, canvas } = this.#surface;
    const room = { width, height, look: scene.look, namesGoOutside: labels.goOutside };
    const target = view.arrange?.(scene, colors, spanOf(colors, figures.maxColor), room) ?? this.#fitted(room);
    if (!target) {
      this.#surface.clear();
      this.#edgeLayer.draw(null, this.#camera);
      setText(part(this.#root, "remark"), "Laying out the graph…");
      return true;
    }
    // With many on the move at once, the vertices would never arrive.
    const isCalm = Math.abs(iteration - this.#drawnIteration) <= MAX_GLIDING_ITERATIONS && !this.picture?.isTiled;
    if (view.arrange && iteration !== this.#drawnIteration) this.#noteMotion();
    this.#drawnIteration = iteration;
    const placement = this.#approach(target, isCalm ? seconds : Infinity);
    this.#projection ??= projected(placement, room, this.#camera);

    const hovered = this.#pointer ? bodyOf(view, this.#projection).at(this.#projection, this.#pointer, scene.look) : -1;
    const isRough = colors.length > MOST_SMOOTH_TILES && performance.now() < this.#roughUntil;
    const coloring = { scene, theme, marks: this.marks, labels, palette, colors, moves, hovered, isRough };
    const picture = composed(this.#projection, coloring, clashes);
    this.picture = picture;
    canvas.style.cursor = hovered >= 0 ? "pointer" : picture.zoom > 1 ? "grab" : "default";
    this.#edgeLayer.draw(view.showsEdges ? picture : null, this.#camera);
    paintView(this.#surface.clear(), view, picture);
    showTooltip(this.#tooltip, picture, picture.layout?.bounds ? this.#pointer : null);
    setText(part(this.#root, "remark"), omissions(view, picture, this.#edgeLayer.share));
    return placement === target && this.#edgeLayer.isCurrent && !isRough;
  }

  /**
   * Download the drawing as it stands.
   * @param {string} ending "png" or "svg".
   * @param {string} [moment] What the picture shows, such as "best". It follows the graph's name in the file's.
   */
  save(ending, moment = `iteration-${this.#drawnIteration}`) {
    if (!this.picture) return;
    const picture = { ...this.picture, hovered: -1, isRough: false };
    const view = VIEWS[this.#view];
    const stem = picture.scene.name.replace(/[^\p{L}\p{N}_.]+/gu, "-").slice(0, 80);
    savePicture(`${stem}-${moment}.${ending}`, picture, (context) => {
      context.fillStyle = picture.theme.background;
      context.fillRect(0, 0, picture.width, picture.height);
      if (view.showsEdges) paintEdges(context, picture);
      paintView(context, view, picture);
    });
  }

  #noteMotion() {
    const now = performance.now();
    if (now < this.#movedAt + MOTION_MS) this.#roughUntil = now + MOTION_MS;
    this.#movedAt = now;
  }

  #followCamera() {
    this.#noteMotion();
    this.#projection = null;
    this.#edgeLayer.cameraMoved();
    this.#root.dataset.zoom = this.#camera.zoom.toFixed(3);
    this.#redraw();
  }

  /** @param {Room} room */
  #fitted(room) {
    const layout = this.#layouts.get(this.#view);
    return this.#placement ?? (layout && fitted(layout, room));
  }

  /**
   * Glide toward a placement.
   * @param {Placement} target
   * @param {number} seconds
   */
  #approach(target, seconds) {
    const from = this.#placement;
    if (from === target) return target;
    const glides = from && seconds < Infinity && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.#placement = glides ? between(from, target, 1 - Math.exp(-seconds / GLIDE_SECONDS)) : target;
    this.#projection = null;
    this.#camera.subjectSize = target.size;
    return this.#placement;
  }
}
