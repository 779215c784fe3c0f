/** @import {Keys} from "../keys.js" */
/** @import {Layout, Scene} from "../types.js" */
import { counted, element, setText } from "../dom.js";
import { inkOn } from "../drawing/labels.js";
import { clamped } from "../drawing/look.js";
import { fitted } from "../drawing/placement.js";
import { shape, sketch, spotOf } from "../sketch.js";

/** @typedef {{run: string, puzzles: {scene: Scene, layout: Layout}[], palette: string[]}} Puzzles */

// On a phone a vertex must still hold its name, and take a finger.
const [SMALLEST_RADIUS, LARGEST_RADIUS] = [9, 22];

/** Color it yourself. */
export class Painter {
  static canOpen = () => true;

  #puzzles;
  #palette;
  /** @type {(number | null)[][]} */
  #colorings;
  #brush = 0;
  #svg = shape("svg", { class: "sketch" });
  #board = element("div", { className: "board" }, this.#svg);
  #observer = new ResizeObserver(() => this.#show());
  #choice = element("select", { ariaLabel: "Graph to color" });
  #brushes;
  #status = element("output");

  /**
   * @param {Puzzles} first
   * @param {Keys} keys
   */
  constructor({ puzzles, palette }, keys) {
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
    const byNumber = Object.fromEntries(this.#brushes.map((brush, color) => [color, () => brush.click()]));
    keys.bind([`0 to ${palette.length - 1}`, "Pick a color", byNumber]);
    const clear = element("button", {}, "Clear");
    clear.addEventListener("click", () => {
      this.#colorings[this.#choice.selectedIndex].fill(null);
      this.#show();
    });
    this.#svg.addEventListener("click", (event) => this.#paint(event));
    this.#svg.addEventListener("keydown", (event) => event.key === "Enter" && this.#paint(event));
    const controls = element("div", { className: "row" }, this.#choice, ...this.#brushes, clear, this.#status);
    this.root = element("div", { className: "player figure" }, controls, this.#board);
    this.#observer.observe(this.#board);
  }

  dispose() {
    this.#observer.disconnect();
  }

  receive() {}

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
    const { clientWidth: width, clientHeight: height } = this.#board;
    if (!width || !height) return;
    this.#svg.setAttribute("viewBox", `${-width / 2} ${-height / 2} ${width} ${height}`);
    const { points, gap } = fitted(layout, { width, height, look: scene.look, namesGoOutside: false });
    const radius = clamped(scene.look.vertex.radiusPerGap * gap, SMALLEST_RADIUS, LARGEST_RADIUS);
    const dots = scene.labels.map((label, v) => ({
      label,
      x: points[2 * v],
      y: points[2 * v + 1],
      fill: this.#palette[colors[v] ?? -1] ?? null,
    }));
    const edges = Array.from({ length: scene.edgeCount }, (_, edge) => [
      ...scene.edges.subarray(2 * edge, 2 * edge + 2),
    ]);
    const bad = sketch(this.#svg, dots, edges, radius);
    const left = colors.filter((color) => color === null).length;
    const used = counted(new Set(colors.filter((color) => color !== null)).size, "color");
    const progress = `${used}, ${counted(bad, "bad edge")}, ${left} to go`;
    const status =
      left === colors.length ? "Pick a color, and click vertices." : left || bad ? progress : `Proper, with ${used}!`;
    setText(this.#status, status);
    for (const [color, brush] of this.#brushes.entries()) brush.ariaPressed = String(color === this.#brush);
  }
}
