/** @import {Timeline} from "../timeline.js" */
/** @import {Host, View} from "./debugger.js" */
import { counted, element, formatted, short } from "../dom.js";
import { isLight } from "../drawing/look.js";
import { aside, bar, barTable, chip, section } from "./pieces.js";

const WINDOWS = [100, 1000, 10_000, 100_000];
const HOTTEST = 8;

/** Where the last stretch of the run had its trouble, which way its moves went, and where its time went. */
export class HeatPanel {
  title = "Heat";
  needs = { server: true };
  #host;
  #measure = element(
    "select",
    { ariaLabel: "Heat of" },
    new Option("Time as a bad vertex", "bad"),
    new Option("Times moved", "moved"),
  );
  #window = element(
    "select",
    { ariaLabel: "Window" },
    ...WINDOWS.map((n) => new Option(`last ${formatted(n)} iterations`, `${n}`)),
  );
  #body = element("div", { className: "scroll" });

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
    this.#window.value = "1000";
    for (const select of [this.#measure, this.#window]) select.addEventListener("change", host.redraw);
    this.root = element(
      "div",
      { className: "column" },
      element("div", { className: "row" }, this.#measure, this.#window),
      this.#body,
    );
  }

  get state() {
    return `${this.#measure.value} ${this.#window.value}`;
  }

  /**
   * @param {Timeline} timeline
   * @returns {View}
   */
  show(timeline) {
    // A run that is over rests on its best coloring, but its trouble was at its end.
    const at = this.#host.playback.isOver ? timeline.last : timeline.iteration;
    const { value } = this.#host.questions.ask({
      kind: "activity",
      at,
      number: Number(this.#window.value),
    });
    if (!value || value.end === value.start) {
      const hint = this.#host.playback.isOver ? "The run ended before its first iteration." : "Play for a while first.";
      this.#body.replaceChildren(aside(at ? "Counting…" : hint));
      return {};
    }
    /** @type {Int32Array} */
    const counts = value[this.#measure.value];
    const most = counts.reduce((high, count) => Math.max(high, count), 1);
    /** @param {number} count */
    const text = (count) =>
      this.#measure.value === "bad" ? `${short((100 * count) / (value.end - value.start))}%` : formatted(count);
    const { labels, look } = timeline.opening.scene;
    // The hotter a vertex, the more it stands out from the page.
    const ramp = isLight(this.#host.theme.background) ? look.heat.onLight : look.heat.onDark;
    const scale = element("i", { className: "ramp" });
    scale.style.background = `linear-gradient(to right, ${ramp})`;
    const chips = hottestOf(counts).map((v) =>
      chip(() => this.#host.select(v), labels[v], element("small", {}, text(counts[v]))),
    );
    const heat = section(
      `Iterations ${formatted(value.start + 1)} to ${formatted(value.end)}`,
      element("div", { className: "row" }, "0", scale, text(most)),
      element("div", { className: "chips" }, ...chips),
    );
    const times = timeline.opening.removesColors ? [timeAtEachK(timeline, at)] : [];
    this.#body.replaceChildren(...(labels.length ? [heat] : []), directions(value.directions), ...times);
    return { heat: (vertex) => ramp[Math.ceil((counts[vertex] / most) * (ramp.length - 1))] };
  }
}

/**
 * The vertices with the highest counts, without sorting them all.
 * @param {Int32Array} counts
 */
function hottestOf(counts) {
  /** @type {number[]} */
  let hottest = [];
  for (let vertex = 0; vertex < counts.length; vertex++) {
    if (counts[vertex] <= (hottest.length < HOTTEST ? 0 : counts[hottest[HOTTEST - 1]])) continue;
    hottest = [...hottest, vertex].sort((a, b) => counts[b] - counts[a]).slice(0, HOTTEST);
  }
  return hottest;
}

/** @param {Record<string, number>} counts */
function directions(counts) {
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  /** @type {[string, HTMLElement][]} */
  const rows = Object.entries(counts).map(([name, count]) => [
    name,
    bar(count / total || 0, `${short((100 * count) / total || 0)}%`),
  ]);
  return section(`Where their ${counted(total, "move")} went`, barTable(rows));
}

/**
 * A palette's time runs from the proper coloring before it to its own, or to an iteration.
 * @param {Timeline} timeline
 * @param {number} iteration
 */
function timeAtEachK({ saved, opening, figures, iteration: playhead }, iteration) {
  const ends = opening.k === null ? saved.filter(([at]) => at <= iteration) : [];
  /** @type {[string, number][]} */
  const spans = ends.map(([at, palette], place) => [
    place ? `k = ${palette}` : "Phase I",
    at - (ends[place - 1]?.[0] ?? 0),
  ]);
  const rest = iteration - (ends.at(-1)?.[0] ?? 0);
  // Past the playhead, the palette is one below that of the last proper coloring.
  const k = iteration > playhead && ends.length ? ends[ends.length - 1][1] - 1 : figures.maxColor;
  if (rest) spans.push([`${ends.length || opening.k !== null ? `k = ${k}` : "Phase I"}, so far`, rest]);
  /** @type {[string, HTMLElement][]} */
  const rows = spans.reverse().map(([name, count]) => [name, bar(count / iteration, formatted(count))]);
  return section("Iterations spent at each k", barTable(rows));
}
