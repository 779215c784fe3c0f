/** @import {Picture} from "./paint.js" */
import { colorName } from "../scene.js";

const MIN_FONT = 10;
const MAX_FONT = 18;
const OUTSIDE_FONT = 14;
const MAX_INSIDE = 600;
const MAX_OUTSIDE = 150;
const MAX_CHARACTERS = 24;
// Labels as short as this go inside their vertices or nowhere.
const SHORT = 5;

/**
 * Black or white, whichever can be read on a color.
 * @param {string} hex
 */
export function inkOn(hex) {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue > 140 ? "#111" : "#fff";
}

/** The vertices' names, drawn where they fit. */
export class Labels {
  /** @param {string[]} names */
  constructor(names) {
    this.texts = names.map((name) =>
      name.length > MAX_CHARACTERS ? `${[...name].slice(0, MAX_CHARACTERS - 1).join("")}…` : name,
    );
    this.longest = this.texts.reduce((longest, text) => (text.length > longest.length ? text : longest), "");
    this.goOutside = this.longest.length > SHORT;
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Picture} picture
   */
  paint(context, picture) {
    context.textAlign = "center";
    context.textBaseline = "middle";
    const { scene, colors, marks } = picture;
    if (marks.numbers) {
      const top = colors.reduce((high, color) => Math.max(high, color), 0);
      const longest = String(Math.max(colorName(scene, top), scene.pinnedColors.at(-1) ?? 0));
      this.#paintInside(context, picture, (vertex) => String(colorName(scene, colors[vertex])), longest);
    } else if (!this.goOutside) {
      this.#paintInside(context, picture, (vertex) => this.texts[vertex], this.longest);
    }
    if (this.goOutside) this.#paintBelow(context, picture);
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Picture} picture
   * @param {(vertex: number) => string} textOf
   * @param {string} longest
   */
  #paintInside(context, { visible, points, radius, fillOf, theme }, textOf, longest) {
    context.font = `600 100px ${theme.font}`;
    const fitting = (160 * radius) / context.measureText(longest).width;
    const size = Math.floor(Math.min(fitting, radius, MAX_FONT * theme.scale));
    if (size < MIN_FONT || visible.length > MAX_INSIDE) return;
    context.font = `600 ${size}px ${theme.font}`;
    for (const vertex of visible) {
      context.fillStyle = inkOn(fillOf(vertex));
      context.fillText(textOf(vertex), points[2 * vertex], points[2 * vertex + 1] + 0.5, 1.8 * radius);
    }
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Picture} picture
   */
  #paintBelow(context, { visible, points, radius, theme, width: room }) {
    if (visible.length > MAX_OUTSIDE) return;
    context.font = `600 ${OUTSIDE_FONT * theme.scale}px ${theme.font}`;
    context.fillStyle = theme.text;
    context.strokeStyle = theme.background;
    context.lineWidth = 4;
    context.lineJoin = "round";
    const taken = visible.map((v) => ({ x: points[2 * v], y: points[2 * v + 1], width: radius, height: radius }));
    for (const vertex of visible) {
      const text = this.texts[vertex];
      const [width, height] = [context.measureText(text).width / 2 + 2, (OUTSIDE_FONT * theme.scale) / 2];
      const x = Math.min(Math.max(points[2 * vertex], width), room - width);
      const y = points[2 * vertex + 1] + 1.2 * radius + height + 3;
      if (taken.some((box) => Math.abs(box.x - x) < box.width + width && Math.abs(box.y - y) < box.height + height)) {
        continue;
      }
      taken.push({ x, y, width, height });
      context.strokeText(text, x, y);
      context.fillText(text, x, y);
    }
  }
}
