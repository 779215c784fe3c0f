/** @import {Camera} from "./camera.js" */
/** @import {Theme} from "../types.js" */
import { Surface } from "./surface.js";

export const MAX_EDGES = 30_000;
const SETTLE_MS = 120;

/** All the edges, on a canvas of their own. They are slow to draw and never change during a run. */
export class EdgeLayer {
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
   * @param {Int32Array} edges
   * @param {Float32Array} points On screen.
   * @param {Camera} camera
   * @param {Theme} theme
   */
  draw(edges, points, { zoom, x, y }, theme) {
    if (this.#isCurrent) return;
    const { canvas, width, height } = this.#surface;
    if (performance.now() < this.#followsUntil) {
      const old = this.#drawnAt;
      const scale = zoom / old.zoom;
      canvas.style.transform = `translate(${x - old.x * scale}px, ${y - old.y * scale}px) scale(${scale})`;
      return;
    }
    canvas.style.transform = "";
    this.#drawnAt = { zoom, x, y };
    this.#isCurrent = true;
    this.#isSlow = edges.length > 4000;

    paintEdges(this.#surface.clear(), edges, points, width * height * zoom * zoom, theme);
  }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Int32Array} edges
 * @param {Float32Array} points
 * @param {number} area Of the whole drawing at this zoom.
 * @param {Theme} theme
 */
export function paintEdges(context, edges, points, area, theme) {
  const count = Math.min(edges.length / 2, MAX_EDGES);
  /** @param {number} index An even spread over the edges. */
  const endsOf = (index) => {
    const edge = 2 * Math.floor((index * edges.length) / 2 / count);
    return [2 * edges[edge], 2 * edges[edge + 1]];
  };
  let ink = 1;
  for (let index = 0; index < count; index++) {
    const [u, v] = endsOf(index);
    ink += Math.hypot(points[u] - points[v], points[u + 1] - points[v + 1]);
  }
  // Fainter the more of the canvas they would cover.
  const coverage = ink / area;
  context.strokeStyle = theme.text;
  context.globalAlpha = Math.min(Math.max(0.07 / coverage ** 0.75, 0.012), 0.42);
  context.lineWidth = coverage < 0.05 ? 1.5 : 1;
  for (let index = 0; index < count; index++) {
    const [u, v] = endsOf(index);
    context.beginPath();
    context.moveTo(points[u], points[u + 1]);
    context.lineTo(points[v], points[v + 1]);
    context.stroke();
  }
  context.globalAlpha = 1;
}
