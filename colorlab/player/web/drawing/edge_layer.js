/** @import {Camera} from "./camera.js" */
/** @import {Picture} from "./picture.js" */
import { clamped } from "./look.js";
import { thinned } from "./picture.js";
import { Surface } from "./surface.js";

/** @typedef {{drawn: number, of: number}} Share How many of the edges in view are drawn. */

const MOST_QUICK_EDGES = 2000;
const SETTLE_MS = 120;

/** All the edges, on a canvas of their own. They are slow to draw and never change during a run. */
export class EdgeLayer {
  /** @type {Share} */
  share = { drawn: 0, of: 0 };
  #surface;
  #drawnAt = { zoom: 1, x: 0, y: 0 };
  #isCurrent = false;
  #followsUntil = 0;
  #isSlow = false;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {() => void} redraw
   */
  constructor(canvas, redraw) {
    this.#surface = new Surface(canvas, () => {
      this.invalidate();
      redraw();
    });
  }

  get isCurrent() {
    return this.#isCurrent;
  }

  dispose() {
    this.#surface.dispose();
  }

  invalidate() {
    this.#isCurrent = false;
    this.#followsUntil = 0;
  }

  /** While the camera moves, a large graph's old picture is scaled along with it. */
  cameraMoved() {
    if (this.#isSlow && (this.#isCurrent || this.#followsUntil)) this.#followsUntil = performance.now() + SETTLE_MS;
    this.#isCurrent = false;
  }

  /**
   * @param {Picture | null} picture Null for no edges.
   * @param {Camera} camera
   */
  draw(picture, { zoom, x, y }) {
    if (this.#isCurrent) return;
    const { canvas } = this.#surface;
    if (performance.now() < this.#followsUntil) {
      const old = this.#drawnAt;
      const scale = zoom / old.zoom;
      canvas.style.transform = `translate(${x - old.x * scale}px, ${y - old.y * scale}px) scale(${scale})`;
      return;
    }
    canvas.style.transform = "";
    this.#drawnAt = { zoom, x, y };
    this.#isCurrent = true;
    this.#isSlow = (picture?.scene.edgeCount ?? 0) > MOST_QUICK_EDGES;
    const context = this.#surface.clear();
    this.share = picture ? paintEdges(context, picture) : { drawn: 0, of: 0 };
  }
}

/**
 * The edges that may cross the canvas, or an even spread over them. They are fainter the more they would cover.
 * @param {CanvasRenderingContext2D} context
 * @param {Picture} picture
 * @returns {Share}
 */
export function paintEdges(context, { scene, points, width, height, zoom, isTiled, theme }) {
  const {
    edges,
    look: { edge: look, tile },
  } = scene;
  const crossing = new Int32Array(edges.length);
  let [length, ink] = [0, 1];
  for (let end = 0; end < edges.length; end += 2) {
    const u = 2 * edges[end];
    const v = 2 * edges[end + 1];
    if (Math.max(points[u], points[v]) < 0 || Math.min(points[u], points[v]) > width) continue;
    if (Math.max(points[u + 1], points[v + 1]) < 0 || Math.min(points[u + 1], points[v + 1]) > height) continue;
    crossing[length++] = edges[end];
    crossing[length++] = edges[end + 1];
  }
  const drawn = thinned(crossing.subarray(0, length), isTiled ? tile.mostEdges : look.most);
  for (let end = 0; end < drawn.length; end += 2) {
    const [u, v] = [2 * drawn[end], 2 * drawn[end + 1]];
    ink += Math.hypot(points[u] - points[v], points[u + 1] - points[v + 1]);
  }
  // These edges lie in their share of the whole drawing, which is no smaller than the canvas.
  const coverage =
    ink / (width * height * Math.max((zoom * zoom * length) / (edges.length || 1), Math.min(zoom, 1) ** 2));
  context.strokeStyle = theme.text;
  context.globalAlpha = clamped(look.ink / coverage ** look.fading, look.faintest, look.strongest);
  context.lineWidth = coverage < look.sparseCoverage ? look.sparseWidth : look.width;
  strokeEach(context, drawn, points);
  return { drawn: drawn.length / 2, of: length / 2 };
}

/**
 * One at a time, which is faster than one long path and darkens where they cross. It leaves the context opaque.
 * @param {CanvasRenderingContext2D} context
 * @param {number[]} edges Two vertices each.
 * @param {Float32Array} points
 */
export function strokeEach(context, edges, points) {
  for (let end = 0; end < edges.length; end += 2) {
    context.beginPath();
    context.moveTo(points[2 * edges[end]], points[2 * edges[end] + 1]);
    context.lineTo(points[2 * edges[end + 1]], points[2 * edges[end + 1] + 1]);
    context.stroke();
  }
  context.globalAlpha = 1;
}
