/** @import {Timeline} from "../timeline.js" */
/** @import {Scene} from "../types.js" */
/** @import {Host, View} from "./debugger.js" */
import { element, formatted } from "../dom.js";
import { inConflict } from "../drawing/conflicts.js";
import { colorName, neighborsOf, vertexName } from "../scene.js";
import { voiceOf } from "../words.js";
import { countsFor, drawTable, weighingBase } from "./draws.js";
import { aside, chip, section, swatch } from "./pieces.js";

const MAX_NEIGHBORS = 60;
const MAX_MATCHES = 12;

/** One vertex: its neighbors, what it would draw now, and its history. */
export class VertexPanel {
  title = "Vertex";
  needs = { drawing: true };
  #host;
  #search = element("input", { type: "search", placeholder: "Find a vertex by name", ariaLabel: "Find a vertex" });
  #body = element("div", { className: "scroll" });

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
    this.#search.addEventListener("input", host.redraw);
    this.#search.addEventListener("keydown", ({ key }) => {
      const [first] = key === "Enter" ? this.#matches(host.playback.timeline.opening.scene) : [];
      if (first !== undefined) this.#select(first);
    });
    this.root = element("div", { className: "column" }, this.#search, this.#body);
  }

  get state() {
    return this.#search.value;
  }

  focusSearch() {
    this.#search.focus();
  }

  /**
   * @param {Timeline} timeline
   * @returns {View}
   */
  show(timeline) {
    const { scene } = timeline.opening;
    const { say, counted } = voiceOf(scene);
    const vertex = this.#host.selected;
    if (this.#search.value.trim()) {
      const matches = this.#matches(scene);
      this.#body.replaceChildren(
        matches.length ? this.#chips(timeline, matches) : aside(say`No vertex has that name.`),
      );
      return { group: matches };
    }
    if (vertex < 0) {
      this.#body.replaceChildren(aside(say`Click a vertex in the drawing, or type its name.`));
      return {};
    }
    const { colors } = timeline;
    const neighbors = neighborsOf(scene, vertex);
    const clashing = neighbors.filter((other) => inConflict(scene, vertex, other, colors));
    const others = neighbors
      .filter((other) => !inConflict(scene, vertex, other, colors))
      .sort((a, b) => colors[a] - colors[b]);
    const shown = this.#chips(timeline, [...clashing, ...others].slice(0, MAX_NEIGHBORS));
    for (const each of [...shown.children].slice(0, clashing.length)) each.classList.add("clash");
    if (neighbors.length > MAX_NEIGHBORS)
      shown.append(aside(`and ${formatted(neighbors.length - MAX_NEIGHBORS)} more`));
    const facts = `${counted(neighbors.length, "neighbor")}, ${counted(clashing.length, "bad edge")}`;
    const heading = element("h3", {}, swatch(timeline, colors[vertex]), ` ${vertexName(scene, vertex)}: ${facts}`);
    this.#body.replaceChildren(
      element(
        "section",
        {},
        element("div", { className: "row spread" }, heading, ...this.#pinButton(timeline, vertex)),
        shown,
      ),
      this.#nextDraw(timeline, vertex),
      ...(this.#host.isLive ? [this.#history(timeline, vertex)] : []),
    );
    return { focus: vertex };
  }

  /**
   * @param {Timeline} timeline
   * @param {number} vertex
   */
  #pinButton({ opening: { scene }, colors }, vertex) {
    if (!this.#host.canPin) return [];
    const { say } = voiceOf(scene);
    const isPinned = scene.pinned.includes(vertex);
    const text = isPinned ? "Unpin" : say`Pin to color ${colorName(scene, colors[vertex])}`;
    const onclick = () => this.#host.pin(vertex, isPinned ? null : colors[vertex]);
    return [element("button", { onclick, title: say`Or click the vertex with Shift` }, text)];
  }

  /**
   * @param {Timeline} timeline
   * @param {number} vertex
   */
  #nextDraw(timeline, vertex) {
    const { opening, colors, figures, iteration } = timeline;
    if (opening.scene.pinned.includes(vertex)) return aside("It is pinned, and never moves.");
    const choices = figures.maxColor + Number(opening.k === null && figures.phase === 1 && figures.energy > 0);
    const base = weighingBase(timeline, iteration);
    /** @param {number} color */
    const give = (color) => this.#host.change({ kind: "recolor", at: iteration, vertex, color }, iteration + 1, false);
    const recolor = { title: "Give it color", act: give };
    const pin = { title: "Pin it to color", act: (/** @type {number} */ color) => this.#host.pin(vertex, color) };
    const table = drawTable(timeline, {
      counts: countsFor(opening.scene, colors, vertex, choices),
      base,
      own: colors[vertex],
      palette: figures.maxColor,
      offers: { ...(this.#host.canBranch && { Recolor: recolor }), ...(this.#host.canPin && { Pin: pin }) },
    });
    return section(base === null ? "Its moves now" : "If it drew now", table);
  }

  /**
   * @param {Timeline} timeline
   * @param {number} vertex
   */
  #history(timeline, vertex) {
    const { iteration, horizon, opening } = timeline;
    const { say, counted } = voiceOf(opening.scene);
    const { value, isCurrent } = this.#host.questions.ask({
      kind: "history",
      at: iteration,
      number: vertex,
      until: horizon,
    });
    if (!isCurrent && value?.vertex !== vertex) return section("History", aside("Looking…"));
    const chips = value.changes.toReversed().map((/** @type {number[]} */ [at, from, to]) => {
      const jump = chip(
        () => this.#host.playback.jumpTo(at),
        formatted(at),
        swatch(timeline, from),
        "→",
        swatch(timeline, to),
      );
      return Object.assign(jump, { ariaPressed: String(at === iteration), title: `Go to iteration ${formatted(at)}` });
    });
    const span = `in iterations ${formatted(value.start)} to ${formatted(value.end)}`;
    const rest = chips.length < value.count ? ` These are the ${chips.length} nearest.` : "";
    const summary = aside(
      value.count || value.start
        ? say`It changed color ${counted(value.count, "time")} ${span}.${rest}`
        : say`It has not changed color.`,
    );
    return section("History", summary, element("div", { className: "chips" }, ...chips));
  }

  /**
   * @param {Timeline} timeline
   * @param {number[]} vertices
   */
  #chips(timeline, vertices) {
    const { labels } = timeline.opening.scene;
    const chips = vertices.map((each) =>
      chip(() => this.#select(each), swatch(timeline, timeline.colors[each]), labels[each]),
    );
    return element("div", { className: "chips" }, ...chips);
  }

  /**
   * Whole names first.
   * @param {Scene} scene
   */
  #matches({ labels, captions }) {
    const wanted = this.#search.value.trim().toLowerCase();
    /** @param {(name: string) => boolean} fits */
    const where = (fits) =>
      [...labels.keys()].filter((v) => [labels[v], captions[v] ?? ""].some((n) => fits(n.toLowerCase())));
    const found = new Set([...where((name) => name === wanted), ...where((name) => name.includes(wanted))]);
    return wanted ? [...found].slice(0, MAX_MATCHES) : [];
  }

  /** @param {number} vertex */
  #select(vertex) {
    this.#search.value = "";
    this.#host.root.focus({ preventScroll: true });
    this.#host.select(vertex);
  }
}
