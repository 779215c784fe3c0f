/** @import {Dot, Spot} from "./sketch.js" */
/** @import {Picture} from "./drawing/picture.js" */
import { counted, element, setText } from "./dom.js";
import { shape, sketch, spotOf } from "./sketch.js";

/** @typedef {{dots: (Dot & {old: number | null})[], edges: number[][]}} Draft */

const HINT = "Click two vertices to join or part them. Click a gap to add a vertex, and drag to move one.";
const FIRST_HINT = "Click anywhere to add a vertex.";
const DRAG_PIXELS = 4;
const FIRST_RADIUS = 16;

/** Adding, moving and deleting vertices and edges, with undo. Nothing changes until the result is run. */
export class Editor {
  #svg = /** @type {SVGSVGElement} */ (shape("svg", { class: "sketch", "aria-label": "The graph being edited" }));
  #hint = element("p", { className: "aside" });
  /** @type {Draft[]} */
  #history;
  /** @type {Spot} */
  #chosen = {};
  #radius;
  /** A new vertex with one of these names would inherit its pin. */
  #pinnedLabels;
  #undo;
  #delete;
  #clear;
  #run;

  /**
   * @param {Picture} picture
   * @param {{run: (play: boolean) => void, cancel: () => void}} ends
   */
  constructor({ scene, points, colors, palette, radius, width, height }, { run, cancel }) {
    const dots = scene.labels.map((label, old) => ({
      label,
      old,
      x: points[2 * old],
      y: points[2 * old + 1],
      fill: palette[colors[old]],
    }));
    const edges = Array.from({ length: scene.edgeCount }, (_, edge) => [
      scene.edges[2 * edge],
      scene.edges[2 * edge + 1],
    ]);
    this.#history = [{ dots, edges }];
    this.#pinnedLabels = [...scene.pinned].map((vertex) => scene.labels[vertex]);
    this.#radius = dots.length ? Math.max(radius, 8) : FIRST_RADIUS;
    this.#svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    /** @type {(text: string, action: () => void, className?: string) => HTMLButtonElement} */
    const button = (text, action, className = "") => element("button", { onclick: action, className }, text);
    this.#undo = button("Undo", () => this.#takeBack());
    this.#delete = button("Delete", () => this.#deleteChosen());
    this.#clear = button("Clear", () => this.#commit({ dots: [], edges: [] }));
    this.#run = button("Run this graph", () => run(false), "primary");
    const buttons = [this.#undo, this.#delete, this.#clear, button("Cancel", cancel), this.#run];
    this.root = element(
      "div",
      { className: "editor", tabIndex: -1 },
      element("div", { className: "row" }, ...buttons),
      this.#hint,
      this.#svg,
    );
    this.#svg.addEventListener("pointerdown", (event) => this.#grab(event));
    this.root.addEventListener("keydown", (event) => this.#onKey(event));
    this.root.addEventListener(
      "click",
      () => this.root.matches(":focus-within") || this.root.focus({ preventScroll: true }),
    );
    this.#show();
  }

  get isEmpty() {
    return this.#sketch.dots.length === 0;
  }

  get isChanged() {
    return this.#history.length > 1;
  }

  /** The graph as `player/changes.py` reads it. */
  get draft() {
    const { dots, edges } = this.#sketch;
    return { vertices: dots.map(({ old, label, x, y }) => [old, label, x, y]), edges };
  }

  get #sketch() {
    return this.#history[this.#history.length - 1];
  }

  /** @param {PointerEvent} down */
  #grab(down) {
    const spot = spotOf(down);
    const before = this.#sketch;
    const listening = new AbortController();
    let isDragging = false;
    this.#svg.setPointerCapture(down.pointerId);
    /** @param {PointerEvent} event */
    const drag = (event) => {
      if (!isDragging && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < DRAG_PIXELS) return;
      if (spot.vertex !== undefined) {
        if (isDragging) this.#history.pop();
        this.#commit({ dots: before.dots.with(spot.vertex, { ...before.dots[spot.vertex], ...this.#placeOf(event) }) });
      }
      isDragging = true;
    };
    this.#svg.addEventListener("pointermove", drag, listening);
    this.#svg.addEventListener("pointerup", () => isDragging || this.#click(spot, this.#placeOf(down)), listening);
    this.#svg.addEventListener("lostpointercapture", () => listening.abort(), listening);
  }

  /**
   * @param {Spot} spot
   * @param {{x: number, y: number}} place
   */
  #click(spot, place) {
    const { dots, edges } = this.#sketch;
    const [u, v] = [this.#chosen.vertex, spot.vertex];
    if (u !== undefined && v !== undefined && u !== v) {
      const others = edges.filter((edge) => !(edge.includes(u) && edge.includes(v)));
      this.#commit({ edges: others.length < edges.length ? others : [...edges, [u, v]] });
    } else if (v === undefined && spot.edge === undefined && u === undefined && this.#chosen.edge === undefined) {
      const taken = new Set([...dots.map(({ label }) => label), ...this.#pinnedLabels]);
      let number = 1;
      while (taken.has(String(number))) number++;
      this.#commit({ dots: [...dots, { label: String(number), old: null, fill: null, ...place }] });
    } else {
      this.#chosen = u === v && spot.edge === this.#chosen.edge ? {} : spot;
      this.#show();
    }
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const spot = spotOf(event);
    if (event.key === "Delete" || event.key === "Backspace") this.#deleteChosen();
    else if (event.key === "z" && (event.ctrlKey || event.metaKey)) this.#takeBack();
    else if (event.key === "Enter" && spot.vertex !== undefined) this.#click(spot, { x: 0, y: 0 });
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  #deleteChosen() {
    const { dots, edges } = this.#sketch;
    const { vertex, edge } = this.#chosen;
    if (edge !== undefined) this.#commit({ edges: edges.toSpliced(edge, 1) });
    if (vertex === undefined) return;
    const kept = edges.filter((ends) => !ends.includes(vertex));
    this.#commit({
      dots: dots.toSpliced(vertex, 1),
      edges: kept.map((ends) => ends.map((end) => end - Number(end > vertex))),
    });
  }

  #takeBack() {
    if (this.#history.length > 1) this.#history.pop();
    this.#chosen = {};
    this.#show();
  }

  /** @param {Partial<Draft>} change */
  #commit(change) {
    this.#history.push({ ...this.#sketch, ...change });
    this.#chosen = {};
    this.#show();
  }

  /** @param {PointerEvent} event */
  #placeOf({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.#svg.getScreenCTM()?.inverse());
    return { x, y };
  }

  #show() {
    const { dots, edges } = this.#sketch;
    const bad = sketch(this.#svg, dots, edges, this.#radius, this.#chosen);
    const size = `${counted(dots.length, "vertex", "vertices")}, ${counted(edges.length, "edge")}, ${bad} bad.`;
    setText(this.#hint, this.isEmpty ? FIRST_HINT : `${size} ${HINT}`);
    this.#undo.disabled = !this.isChanged;
    this.#clear.disabled = this.#run.disabled = this.isEmpty;
    this.#delete.disabled = Object.keys(this.#chosen).length === 0;
    if (this.root?.isConnected && !this.root.matches(":focus-within")) this.root.focus({ preventScroll: true });
  }
}
