/** What a vertex weighs when it draws, worked out from the coloring alone. */
/** @import {Timeline} from "../timeline.js" */
/** @import {Scene} from "../types.js" */
import { element, formatted, short } from "../dom.js";
import { separationOf } from "../drawing/conflicts.js";
import { colorName, neighborsOf } from "../scene.js";
import { translated } from "../words.js";
import { bar, chip, swatch } from "./pieces.js";

const MAX_ROWS = 400;

/** @type {(scene: Scene) => boolean} Whether a vertex is drawn toward its neighbors' colors, and to no others. */
const joins = (scene) => scene.conflictRule === "different";

/**
 * S_i for each of the first `choices` colors: the neighbors that have it or, where edges have separations, by how
 * much it is too close to theirs. A vertex that joins its neighbors has an S_i for each color up to the last of those.
 * @param {Scene} scene
 * @param {Int32Array} colors
 * @param {number} vertex
 * @param {number} choices
 * @returns {number[]}
 */
export function countsFor(scene, colors, vertex, choices) {
  const neighbors = neighborsOf(scene, vertex);
  const size = joins(scene) ? 1 + neighbors.reduce((last, each) => Math.max(last, colors[each]), -1) : choices;
  const counts = new Array(size).fill(0);
  for (const neighbor of neighbors) {
    const [taken, apart] = [
      colors[neighbor],
      scene.conflictRule === "near" ? separationOf(scene, vertex, neighbor) : 1,
    ];
    for (let color = Math.max(taken - apart + 1, 0); color < Math.min(taken + apart, size); color++) {
      counts[color] += apart - Math.abs(color - taken);
    }
  }
  return counts;
}

/**
 * What a move does to the energy.
 * @param {Scene} scene
 * @param {number[]} counts
 * @param {number} from
 * @param {number} to
 */
export function energyChange(scene, counts, from, to) {
  const gain = (counts[to] ?? 0) - (counts[from] ?? 0);
  return joins(scene) ? 0 - gain : gain;
}

/**
 * The base by which the iteration after this many weighs its colors, or null if the rule is not known to.
 * @param {Timeline} timeline
 * @param {number} iteration
 */
export const weighingBase = (timeline, iteration) =>
  timeline.opening.rule.drawsByWeight ? timeline.baseAfter(iteration) : null;

/**
 * @typedef {object} Draw
 * @property {number[]} counts
 * @property {number | null} base Null for a rule that does not draw by weight. Changes in energy are shown instead.
 * @property {number} own The vertex's color.
 * @property {number} palette Any color from here on would be new.
 * @property {number} [drawn]
 * @property {number} [columns] How many of the columns of figures to fill in.
 * @property {Record<string, {title: string, act: (color: number) => void}>} [offers] Buttons for each other color.
 */

/**
 * @param {Timeline} timeline
 * @param {Draw} draw
 */
export function drawTable(timeline, { counts, base, own, palette, drawn, columns = 3, offers }) {
  const { scene } = timeline.opening;
  const sign = joins(scene) ? 1 : -1;
  const onOffer = [...counts.keys()].filter((color) => !joins(scene) || counts[color] > 0);
  const highest = onOffer.reduce((most, color) => Math.max(most, sign * counts[color]), -Infinity);
  // Only the differences matter, and the weights themselves can be too small for a number.
  const relative = counts.map((count) => (base ?? 1) ** (sign * count - highest));
  const total = onOffer.reduce((sum, color) => sum + relative[color], 0);
  const colors = onOffer.filter((color, place) => place < MAX_ROWS || color === drawn || color === own);
  // A run numbers the pinned colors first.
  colors.sort((a, b) => Number(colorName(scene, a)) - Number(colorName(scene, b)));
  const rows = colors.map((color) => {
    const chance = relative[color] / total;
    const change = energyChange(scene, counts, own, color);
    const figures =
      base === null
        ? [formatted(counts[color]), change > 0 ? `+${change}` : String(change).replace("-", "−")]
        : [
            formatted(counts[color]),
            weightText(base, sign * counts[color]),
            bar(relative[color], `${short(100 * chance)}%`),
          ];
    const isNew = color >= palette && !joins(scene);
    const remark = color === own ? "own" : isNew ? "new" : "";
    const name = [swatch(timeline, color), element("small", {}, remark)];
    const buttons = Object.entries(color === own || isNew ? {} : (offers ?? {})).map(([text, offer]) => {
      const label = `${translated(scene.words, offer.title)} ${colorName(scene, color)}`;
      return Object.assign(
        chip(() => offer.act(color), translated(scene.words, text)),
        { title: label, ariaLabel: label },
      );
    });
    return element(
      "tr",
      { className: color === drawn ? "drawn" : "" },
      element("th", {}, ...name),
      ...figures.map((figure, column) => element("td", {}, column < columns ? figure : "")),
      ...(Object.keys(offers ?? {}).length ? [element("td", {}, ...buttons)] : []),
    );
  });
  const s = () => ["S", element("sub", {}, "i")];
  const titles =
    base === null
      ? [["Energy change"]]
      : [[short(base), element("sup", {}, sign < 0 ? "−" : "+", ...s())], ["Probability"]];
  const first = [[translated(scene.words, "Color i")], scene.conflictRule === "near" ? ["Penalty ", ...s()] : s()];
  const head = element("tr", {}, ...[...first, ...titles].map((title) => element("th", {}, ...title)));
  const cut = colors.length < onOffer.length ? `The first ${MAX_ROWS} of ${formatted(onOffer.length)}.` : "";
  return element(
    "table",
    { className: "draw" },
    element("caption", {}, cut),
    element("thead", {}, head),
    element("tbody", {}, ...rows),
  );
}

/**
 * @param {number} base
 * @param {number} power
 */
function weightText(base, power) {
  const exponent = power * Math.log10(base);
  if (Math.abs(exponent) < 300) return short(base ** power);
  return `${(10 ** (exponent - Math.floor(exponent))).toFixed(1)}e${Math.floor(exponent)}`;
}
