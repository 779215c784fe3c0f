/** @import {Layout, Scene} from "../types.js" */
import { counted, element, setText } from "../dom.js";
import { inkOn } from "../drawing/labels.js";
import { fitted } from "../drawing/placement.js";
import { shape, sketch, spotOf } from "../sketch.js";

/** @typedef {{run: string, puzzles: {scene: Scene, layout: Layout}[], palette: string[]}} Puzzles */

const [WIDTH, HEIGHT] = [820, 440];

/** Color it yourself. */
export class Painter {
  static canOpen = () => true;

  #puzzles;
  #palette;
  /** @type {(number | null)[][]} */
  #colorings;
  #brush = 0;
  #svg = shape("svg", { class: "sketch", viewBox: `${-WIDTH / 2} ${-HEIGHT / 2} ${WIDTH} ${HEIGHT}` });
  #choice = element("select", { ariaLabel: "Graph to color" });
  #brushes;
  #status = element("output");

  /** @param {Puzzles} first */
  constructor({ puzzles, palette }) {
    this.#puzzles = puzzles;
    this.#palette = palette;
    this.#colorings = puzzles.map(({ scene }) => scene.labels.map(() => null));
    this.#choice.append(...puzzles.map(({ scene }) => new Option(scene.name)));
    this.#choice.addEventListener("change", () => this.#show());
    this.#brushes = palette.map((fill, color) => {
      const button = element("button", { className: "brush", ariaLabel: `Color ${color}` }, String(color));
      Object.assign(button.style, { background: fill, color: inkOn(fill) });
      button.addEventListener("click", () => {
        this.#brush = color;
        this.#show();
      });
      return button;
    });
    const clear = element("button", {}, "Clear");
    clear.addEventListener("click", () => {
      this.#colorings[this.#choice.selectedIndex].fill(null);
      this.#show();
    });
    this.#svg.addEventListener("click", (event) => this.#paint(event));
    this.#svg.addEventListener("keydown", (event) => event.key === "Enter" && this.#paint(event));
    const controls = element("div", { className: "row" }, this.#choice, ...this.#brushes, clear, this.#status);
    this.root = element(
      "div",
      { className: "player figure" },
      controls,
      element("div", { className: "board" }, this.#svg),
    );
    this.#show();
  }

  receive() {}

  readTheme() {}

  /** @param {Event} event */
  #paint(event) {
    const { vertex } = spotOf(event);
    if (vertex === undefined) return;
    const colors = this.#colorings[this.#choice.selectedIndex];
    colors[vertex] = colors[vertex] === this.#brush ? null : this.#brush;
    this.#show();
  }

  #show() {
    const { scene, layout } = this.#puzzles[this.#choice.selectedIndex];
    const colors = this.#colorings[this.#choice.selectedIndex];
    const { points, gap } = fitted(layout, WIDTH, HEIGHT, 6);
    const dots = scene.labels.map((label, v) => ({
      label,
      x: points[2 * v],
      y: points[2 * v + 1],
      fill: this.#palette[colors[v] ?? -1] ?? null,
    }));
    const edges = Array.from({ length: scene.edgeCount }, (_, edge) => [
      ...scene.edges.subarray(2 * edge, 2 * edge + 2),
    ]);
    const bad = sketch(this.#svg, dots, edges, Math.min(0.37 * gap, 16));
    const left = colors.filter((color) => color === null).length;
    const used = counted(new Set(colors.filter((color) => color !== null)).size, "color");
    const progress = `${used}, ${counted(bad, "bad edge")}, ${left} to go`;
    const status =
      left === colors.length ? "Pick a color, and click vertices." : left || bad ? progress : `Proper, with ${used}!`;
    setText(this.#status, status);
    for (const [color, brush] of this.#brushes.entries()) brush.ariaPressed = String(color === this.#brush);
  }
}
