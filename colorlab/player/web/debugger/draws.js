/** What a vertex weighs when it draws, worked out from the coloring alone. */
/** @import {Timeline} from "../timeline.js" */
/** @import {Scene} from "../types.js" */
import { element, formatted, short } from "../dom.js";
import { colorName, neighborsOf } from "../scene.js";
import { bar, chip, swatch } from "./pieces.js";

const MAX_ROWS = 400;

/**
 * S_i for each of the first `choices` colors.
 * @param {Scene} scene
 * @param {Int32Array} colors
 * @param {number} vertex
 * @param {number} choices
 */
export function countsFor(scene, colors, vertex, choices) {
  const counts = new Array(choices).fill(0);
  for (const neighbor of neighborsOf(scene, vertex)) if (colors[neighbor] < choices) counts[colors[neighbor]]++;
  return counts;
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
  const fewest = Math.min(...counts.slice(0, 70_000));
  // Only the differences matter, and the weights themselves can be too small for a number.
  const relative = counts.map((count) => (base ?? 1) ** (fewest - count));
  const total = relative.reduce((sum, weight) => sum + weight, 0);
  const colors = [...counts.keys()].filter((color) => color < MAX_ROWS || color === drawn || color === own);
  const rows = colors.map((color) => {
    const chance = relative[color] / total;
    const change = own < counts.length ? counts[color] - counts[own] : counts[color];
    const figures =
      base === null
        ? [formatted(counts[color]), change > 0 ? `+${change}` : String(change).replace("-", "−")]
        : [formatted(counts[color]), weightText(base, counts[color]), bar(relative[color], `${short(100 * chance)}%`)];
    const remark = color === own ? "own" : color >= palette ? "new" : "";
    const name = [swatch(timeline, color), element("small", {}, remark)];
    const buttons = Object.entries(color === own || color >= palette ? {} : (offers ?? {})).map(([text, offer]) => {
      const label = `${offer.title} ${colorName(timeline.opening.scene, color)}`;
      return Object.assign(
        chip(() => offer.act(color), text),
        { title: label, ariaLabel: label },
      );
    });
    return element(
      "tr",
      { className: color === drawn ? "drawn" : "" },
      element("th", {}, ...name),
      ...figures.map((figure, column) => element("td", {}, column < columns ? figure : "")),
      ...(offers ? [element("td", {}, ...buttons)] : []),
    );
  });
  const s = () => ["S", element("sub", {}, "i")];
  const titles =
    base === null ? [["Energy change"]] : [[short(base), element("sup", {}, "−", ...s())], ["Probability"]];
  const head = element("tr", {}, ...[["Color i"], s(), ...titles].map((title) => element("th", {}, ...title)));
  const cut = colors.length < counts.length ? `The first ${MAX_ROWS} of ${formatted(counts.length)} colors.` : "";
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
 * @param {number} count
 */
function weightText(base, count) {
  const exponent = -count * Math.log10(base);
  if (exponent > -300) return short(base ** -count);
  return `${(10 ** (exponent - Math.floor(exponent))).toFixed(1)}e${Math.floor(exponent)}`;
}
