/** @import {Timeline} from "../timeline.js" */
/** @import {Scene} from "../types.js" */
/** @import {Host, View} from "./debugger.js" */
import { element, setText } from "../dom.js";
import { inConflict } from "../drawing/conflicts.js";
import { channelsOf } from "../drawing/look.js";
import { Surface } from "../drawing/surface.js";
import { translated } from "../words.js";
import { aside } from "./pieces.js";

const STRIP = 8;
// Out of 255, for a pixel with the mean number of edges.
const USUAL_OPACITY = 110;
/** @type {Record<string, string>} By the rule of conflict. */
const WHERE_BAD = {
  same: "Each mark inside a diagonal block is a bad edge.",
  near: "The red marks, in or near the diagonal blocks, are bad edges.",
  different: "Each mark outside the diagonal blocks is a bad edge.",
};

/** The adjacency matrix with its vertices sorted by color, so that bad edges fall in the diagonal blocks. */
export class MatrixPanel {
  title = "Matrix";
  needs = { drawing: true };
  state = "";
  #host;
  #surface;
  #key = aside("");

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
    const canvas = element("canvas", { role: "img", ariaLabel: "The adjacency matrix, sorted by color" });
    this.#surface = new Surface(canvas, () => {
      this.state = `${this.#surface.width} ${this.#surface.height}`;
      host.redraw();
    });
    this.root = element("div", { className: "column" }, element("div", { className: "canvas" }, canvas), this.#key);
  }

  dispose() {
    this.#surface.dispose();
  }

  /**
   * @param {Timeline} timeline
   * @returns {View}
   */
  show({ colors, palette, opening: { scene } }) {
    const { theme } = this.#host;
    const key = `Rows and columns are the vertices, sorted by color. ${WHERE_BAD[scene.conflictRule]}`;
    setText(this.#key, translated(scene.words, key));
    const colorCount = 1 + colors.reduce((last, color) => Math.max(last, color), -1);
    const context = this.#surface.clear();
    const side = Math.min(this.#surface.width, this.#surface.height) - STRIP - 2;
    if (side <= 0) return {};
    const cell = side / colors.length;
    const starts = new Int32Array(colorCount + 1);
    for (const color of colors) starts[color + 1]++;
    for (let color = 0; color < colorCount; color++) starts[color + 1] += starts[color];
    const next = starts.slice();
    const places = new Float32Array(colors).map((color) => STRIP + 2 + cell * next[color]++);

    for (let color = 0; color < colorCount; color++) {
      const [from, size] = [STRIP + 2 + cell * starts[color], cell * (starts[color + 1] - starts[color])];
      context.fillStyle = palette[color];
      context.globalAlpha = 1;
      context.fillRect(from, 0, size, STRIP);
      context.fillRect(0, from, STRIP, size);
      context.globalAlpha = 0.3;
      context.fillRect(from, from, size, size);
    }
    const { edges, look } = scene;
    context.globalAlpha = 1;
    if (cell < 1) {
      paintDensity(context, { scene, colors, places }, STRIP + 2 + side, [theme.text, look.conflict]);
      return {};
    }
    for (const isBad of [false, true]) {
      const size = isBad ? Math.max(cell, 3) : cell > 4 ? cell - 1 : cell;
      context.fillStyle = isBad ? look.conflict : theme.text;
      context.globalAlpha = isBad ? 1 : 0.4;
      for (let end = 0; end < edges.length; end++) {
        const [u, v] = [edges[end], edges[end ^ 1]];
        if (inConflict(scene, u, v, colors) !== isBad) continue;
        context.fillRect(places[u] + (cell - size) / 2, places[v] + (cell - size) / 2, size, size);
      }
    }
    return {};
  }
}

/**
 * With more vertices than pixels, a pixel is darker the more edges it holds, and marked if any is bad.
 * @param {CanvasRenderingContext2D} context
 * @param {{scene: Scene, colors: Int32Array, places: Float32Array}} matrix
 * @param {number} size
 * @param {string[]} paints For good edges and for bad ones.
 */
function paintDensity(context, { scene, colors, places }, size, paints) {
  const { edges } = scene;
  const side = Math.ceil(size) + 1;
  const counts = new Int32Array(side * side);
  const hasBad = new Uint8Array(side * side);
  let filled = 0;
  for (let end = 0; end < edges.length; end++) {
    const u = edges[end];
    const v = edges[end ^ 1];
    const pixel = (places[u] | 0) * side + (places[v] | 0);
    if (counts[pixel]++ === 0) filled++;
    if (inConflict(scene, u, v, colors)) hasBad[pixel] = 1;
  }
  const image = new ImageData(side, side);
  const channels = paints.map(channelsOf);
  const opacityPerEdge = (USUAL_OPACITY * filled) / edges.length;
  for (let pixel = 0; pixel < counts.length; pixel++) {
    if (counts[pixel] === 0) continue;
    for (let channel = 0; channel < 3; channel++) image.data[4 * pixel + channel] = channels[hasBad[pixel]][channel];
    image.data[4 * pixel + 3] = hasBad[pixel] ? 255 : opacityPerEdge * counts[pixel];
  }
  const sheet = element("canvas", { width: side, height: side });
  sheet.getContext("2d")?.putImageData(image, 0, 0);
  context.drawImage(sheet, 0, 0);
}
