/** Small elements that the debugger's panels share. */
/** @import {Timeline} from "../timeline.js" */
import { element } from "../dom.js";
import { inkOn } from "../drawing/labels.js";
import { colorName } from "../scene.js";

/**
 * @param {Timeline} timeline
 * @param {number} color
 */
export function swatch({ palette, opening }, color) {
  const disc = element("span", { className: "swatch" }, String(colorName(opening.scene, color)));
  if (palette[color]) Object.assign(disc.style, { background: palette[color], color: inkOn(palette[color]) });
  return disc;
}

/**
 * @param {number} share
 * @param {string} text
 */
export function bar(share, text) {
  const fill = element("i");
  fill.style.width = `${100 * share}%`;
  return element("span", { className: "bar" }, element("b", {}, text), element("span", {}, fill));
}

/**
 * @param {() => void} onClick
 * @param {(Node | string)[]} content
 */
export function chip(onClick, ...content) {
  const button = element("button", { className: "chip" }, ...content);
  button.addEventListener("click", onClick);
  return button;
}

/**
 * @param {string} title
 * @param {(Node | string)[]} content
 */
export const section = (title, ...content) => element("section", {}, element("h3", {}, title), ...content);

/** @param {string} text */
export const aside = (text) => element("p", { className: "aside" }, text);

/** @param {[string, HTMLElement][]} rows */
export function barTable(rows) {
  const lines = rows.map(([name, figure]) => element("tr", {}, element("th", {}, name), element("td", {}, figure)));
  return element("table", { className: "bars" }, ...lines);
}
