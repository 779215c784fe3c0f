/** @import {Timeline} from "../timeline.js" */
/** @import {Host, View} from "./debugger.js" */
import { element } from "../dom.js";
import { conflict } from "../drawing/conflicts.js";
import { Surface } from "../drawing/surface.js";
import { aside } from "./pieces.js";

const STRIP = 8;

/** The adjacency matrix with its vertices sorted by color, so that bad edges fall in the diagonal blocks. */
export class MatrixPanel {
  title = "Matrix";
  needs = { drawing: true };
  state = "";
  #host;
  #surface;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
    const canvas = element("canvas", { role: "img", ariaLabel: "The adjacency matrix, sorted by color" });
    this.#surface = new Surface(canvas, () => {
      this.state = `${this.#surface.width} ${this.#surface.height}`;
      host.redraw();
    });
    const key = aside("Rows and columns are the vertices, sorted by color. An edge inside a diagonal block is bad.");
    this.root = element("div", { className: "column" }, element("div", { className: "canvas" }, canvas), key);
  }

  dispose() {
    this.#surface.dispose();
  }

  /**
   * @param {Timeline} timeline
   * @returns {View}
   */
  show({ colors, palette, figures, opening }) {
    const { theme } = this.#host;
    const context = this.#surface.clear();
    const side = Math.min(this.#surface.width, this.#surface.height) - STRIP - 2;
    const cell = side / colors.length;
    const starts = new Int32Array(figures.maxColor + 1);
    for (const color of colors) starts[color + 1]++;
    for (let color = 0; color < figures.maxColor; color++) starts[color + 1] += starts[color];
    const next = starts.slice();
    const places = Float32Array.from(colors, (color) => STRIP + 2 + cell * next[color]++);

    for (let color = 0; color < figures.maxColor; color++) {
      const [from, size] = [STRIP + 2 + cell * starts[color], cell * (starts[color + 1] - starts[color])];
      context.fillStyle = palette[color];
      context.globalAlpha = 1;
      context.fillRect(from, 0, size, STRIP);
      context.fillRect(0, from, STRIP, size);
      context.globalAlpha = 0.3;
      context.fillRect(from, from, size, size);
    }
    const { edges } = opening.scene;
    for (const isBad of [false, true]) {
      const size = isBad ? Math.max(cell, 3) : cell > 4 ? cell - 1 : cell;
      context.fillStyle = isBad ? theme.conflict : theme.text;
      context.globalAlpha = isBad ? 1 : cell < 1 ? 0.9 : 0.4;
      for (let end = 0; end < edges.length; end++) {
        const [u, v] = [edges[end], edges[end ^ 1]];
        if (conflict(colors[u], colors[v]) !== isBad) continue;
        context.fillRect(places[u] + (cell - size) / 2, places[v] + (cell - size) / 2, size, size);
      }
    }
    return {};
  }
}
