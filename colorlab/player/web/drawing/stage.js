/** @import {Marks, Picture} from "./paint.js" */
/** @import {Placement} from "./placement.js" */
/** @import {Timeline} from "../timeline.js" */
/** @import {Layout, Scene, Theme} from "../types.js" */

import { counted, formatted, part, setText } from "../dom.js";
import { colorName, neighborsOf } from "../scene.js";
import { Camera } from "./camera.js";
import { EdgeLayer, MAX_EDGES, paintEdges } from "./edge_layer.js";
import { Labels } from "./labels.js";
import { MAX_BAD_EDGES, paint, spotlight } from "./paint.js";
import { between, fitted, groupedByColor } from "./placement.js";
import { savePicture } from "./saving.js";
import { Surface } from "./surface.js";

/** @typedef {Pick<Timeline, "opening" | "palette" | "colors" | "moves" | "iteration"> & {figures: {maxColor: number}}} Subject */

const NO_EDGES = new Int32Array();
const GLIDE_SECONDS = 0.07;
const MAX_GLIDING_ITERATIONS = 5;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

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
  #labels = new Labels([]);
  /** @type {Map<string, Layout>} */
  #layouts = new Map();
  #view = "";
  #drawnIteration = 0;
  /** @type {Placement | null} */
  #placement = null;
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
    this.#camera = new Camera(
      canvas,
      () => {
        this.#edgeLayer.cameraMoved();
        root.dataset.zoom = this.#camera.zoom.toFixed(3);
        redraw();
      },
      signal,
    );
    part(root, "zoomIn").addEventListener("click", () => this.#camera.zoomBy(1.5), { signal });
    part(root, "zoomOut").addEventListener("click", () => this.#camera.zoomBy(1 / 1.5), { signal });
    part(root, "fit").addEventListener("click", () => this.#camera.reset(), { signal });
    let pressedAt = { x: 0, y: 0 };
    canvas.addEventListener(
      "pointerdown",
      ({ offsetX: x, offsetY: y }) => {
        pressedAt = { x, y };
      },
      { signal },
    );
    canvas.addEventListener(
      "click",
      ({ offsetX: x, offsetY: y }) => {
        const wasDragged = Math.hypot(x - pressedAt.x, y - pressedAt.y) > 4;
        const vertex = this.picture && !wasDragged ? vertexAt(this.picture, { x, y }) : -1;
        if (vertex >= 0) this.onPick(vertex);
      },
      { signal },
    );
    for (const type of /** @type {const} */ (["pointermove", "pointerleave"])) {
      canvas.addEventListener(
        type,
        (event) => {
          this.#pointer = type === "pointermove" ? { x: event.offsetX, y: event.offsetY } : null;
          redraw();
        },
        { signal },
      );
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
    return this.#view && this.#view !== "groups" && !this.#layouts.has(this.#view) ? this.#view : undefined;
  }

  /** @param {Scene} scene */
  setScene(scene) {
    this.#layouts.clear();
    this.#labels = new Labels(scene.labels);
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
    const { scene } = timeline.opening;
    if (!this.#view || !this.#surface.width) return true;
    const target = this.#place(timeline);
    if (!target) {
      this.#surface.clear();
      this.#edgeLayer.draw(NO_EDGES, new Float32Array(), this.#camera, theme);
      setText(part(this.#root, "remark"), "Laying out the graph…");
      return true;
    }
    // With many on the move at once, the vertices would never arrive.
    const isCalm = Math.abs(timeline.iteration - this.#drawnIteration) <= MAX_GLIDING_ITERATIONS;
    this.#drawnIteration = timeline.iteration;
    const glides = isCalm && this.#placement !== target && !reducedMotion.matches;
    const share = 1 - Math.exp(-seconds / GLIDE_SECONDS);
    this.#placement = glides && this.#placement ? between(this.#placement, target, share) : target;

    const picture = this.#compose(timeline, theme, this.#placement);
    this.picture = picture;
    this.#tooltip.parentElement?.classList.toggle("pointing", picture.hovered >= 0);
    this.#edgeLayer.draw(this.#view === "groups" ? NO_EDGES : scene.edges, picture.points, this.#camera, theme);
    this.#paint(this.#surface.clear(), picture);
    this.#showTooltip(picture);
    setText(part(this.#root, "remark"), this.#omissions(picture));
    return this.#placement === target && this.#edgeLayer.isCurrent;
  }

  /**
   * Download the drawing as it stands.
   * @param {string} ending "png" or "svg".
   * @param {string} [moment] What the picture shows, such as "best". It follows the graph's name in the file's.
   */
  save(ending, moment = `iteration-${this.#drawnIteration}`) {
    if (!this.picture) return;
    const picture = { ...this.picture, hovered: -1 };
    const { theme } = picture;
    const { width, height } = this.#surface;
    const { edges, name } = picture.scene;
    const stem = name.replace(/[^\p{L}\p{N}_.]+/gu, "-").slice(0, 80);
    savePicture(`${stem}-${moment}.${ending}`, this.#surface, (context) => {
      context.fillStyle = theme.background;
      context.fillRect(0, 0, width, height);
      const area = width * height * this.#camera.zoom ** 2;
      if (this.#view !== "groups") paintEdges(context, edges, picture.points, area, theme);
      this.#paint(context, picture);
    });
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Picture} picture
   */
  #paint(context, picture) {
    paint(context, picture);
    this.#labels.paint(context, picture);
    const { focus } = picture.marks;
    const group = new Set(focus === undefined ? picture.marks.group : [focus, ...neighborsOf(picture.scene, focus)]);
    if (group.size === 0) return;
    /** @type {(u: number, v: number) => boolean} */
    const joins = focus === undefined ? (u, v) => group.has(u) && group.has(v) : (u, v) => u === focus || v === focus;
    this.#labels.paint(context, spotlight(context, picture, group, joins));
  }

  /** @param {Subject} timeline */
  #place({ colors, figures }) {
    const { width, height } = this.#surface;
    if (this.#view === "groups") return groupedByColor(colors, figures.maxColor, width, height);
    const layout = this.#layouts.get(this.#view);
    return this.#placement ?? (layout && fitted(layout, width, height, this.#labels.goOutside ? 14 : 0));
  }

  /**
   * @param {Subject} timeline
   * @param {Theme} theme
   * @param {Placement} placement
   * @returns {Picture}
   */
  #compose({ opening: { scene }, palette, colors, moves }, theme, placement) {
    const { width, height } = this.#surface;
    const { zoom } = this.#camera;
    const center = [width / 2 + this.#camera.x, height / 2 + this.#camera.y];
    const points = placement.points.map((value, index) => center[index & 1] + value * zoom);
    const discs = placement.discs.map(({ x, y, radius }) => ({
      x: center[0] + x * zoom,
      y: center[1] + y * zoom,
      radius: radius * zoom,
    }));
    const largest = this.#labels.goOutside ? 14 : 22;
    const radius = Math.min(Math.max(0.37 * placement.gap * zoom, 1.2), largest * Math.max(height / 560, 1));

    const visible = [];
    for (let vertex = 0; vertex < colors.length; vertex++) {
      const [x, y] = [points[2 * vertex], points[2 * vertex + 1]];
      if (x < -radius || x > width + radius || y < -radius || y > height + radius) continue;
      visible.push(vertex);
    }

    const { edges } = scene;
    const badEdges = [];
    const clashes = new Int32Array(colors.length);
    const { heat } = this.marks;
    for (let edge = 0; edge < edges.length && !heat; edge += 2) {
      if (colors[edges[edge]] !== colors[edges[edge + 1]]) continue;
      badEdges.push(edge);
      clashes[edges[edge]]++;
      clashes[edges[edge + 1]]++;
    }
    const hovered = this.#pointer ? vertexAt({ points, visible, radius }, this.#pointer) : -1;
    const fillOf = heat ?? ((/** @type {number} */ vertex) => palette[colors[vertex]]);
    const found = { points, width, height, radius, discs, visible, badEdges, clashes, hovered, fillOf };
    return { scene, theme, palette, colors, moves: heat ? NO_EDGES : moves, marks: this.marks, ...found };
  }

  /** @param {Picture} picture */
  #showTooltip({ hovered, scene, colors, points, radius }) {
    const tooltip = this.#tooltip;
    tooltip.hidden = hovered < 0;
    if (hovered < 0) return;
    const neighbors = neighborsOf(scene, hovered);
    const clashes = neighbors.filter((other) => colors[other] === colors[hovered]).length;
    const [label, caption] = [scene.labels[hovered], scene.captions[hovered]];
    setText(tooltip.children[0], caption && caption !== label ? `${caption} (${label})` : label);
    const facts = [
      `Color ${colorName(scene, colors[hovered])}`,
      counted(neighbors.length, "neighbor"),
      counted(clashes, "bad edge"),
    ];
    setText(tooltip.children[1], facts.join(" · "));
    const [x, y] = [points[2 * hovered], points[2 * hovered + 1]];
    // Sliding by its own width as it crosses the canvas keeps it inside at both sides.
    tooltip.style.translate = `${(-100 * x) / this.#surface.width}% ${y > 90 ? "-100%" : "0"}`;
    tooltip.style.left = `${x}px`;
    tooltip.style.top = `${y + (y > 90 ? -1 : 1) * (1.3 * radius + 6)}px`;
  }

  /** @param {Picture} picture */
  #omissions({ scene, badEdges }) {
    if (badEdges.length > MAX_BAD_EDGES) {
      return `${formatted(MAX_BAD_EDGES)} of ${formatted(badEdges.length)} bad edges drawn`;
    }
    if (this.#view === "groups") return "Only bad edges are drawn";
    return scene.edgeCount > MAX_EDGES ? `${formatted(MAX_EDGES)} of ${formatted(scene.edgeCount)} edges drawn` : "";
  }
}

/**
 * The nearest vertex within reach, or −1.
 * @param {Pick<Picture, "points" | "visible" | "radius">} picture
 * @param {{x: number, y: number}} pointer
 */
function vertexAt({ points, visible, radius }, { x, y }) {
  let [found, nearest] = [-1, radius + 5];
  for (const vertex of visible) {
    const distance = Math.hypot(points[2 * vertex] - x, points[2 * vertex + 1] - y);
    if (distance < nearest) [found, nearest] = [vertex, distance];
  }
  return found;
}
