/** The vertices' names, written where they fit. Python's are in `drawing/names.py`. */
/** @import {Layer, Picture} from "./picture.js" */
/** @import {Scene} from "../types.js" */
import { colorName } from "../scene.js";
import { clamped, isLight } from "./look.js";

const SIDES = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
];

/**
 * Black or white, whichever can be read on a color.
 * @param {string} paint
 */
export const inkOn = (paint) => (isLight(paint) ? "#111111" : "#ffffff");

/** @param {string[]} texts */
export const longestOf = (texts) =>
  texts.reduce((longest, text) => (text.length > longest.length ? text : longest), "");

/** A scene's names, as they are written. */
export class Labels {
  /** @type {Map<string, number>} */
  #widths = new Map();
  #font = "";

  /** @param {Pick<Scene, "labels" | "captions" | "look">} scene */
  constructor({ labels, captions, look: { name: look } }) {
    /** @param {string} name */
    const shortened = (name) =>
      name.length > look.longest ? `${[...name].slice(0, look.longest - 1).join("")}…` : name;
    this.texts = labels.map(shortened);
    /** For shapes with room for more than a label. */
    this.full = captions.length ? captions.map((name, vertex) => shortened(name) || this.texts[vertex]) : this.texts;
    this.longest = longestOf(this.texts);
    this.longestFull = longestOf(this.full);
    this.goOutside = [...this.longest].length > look.longestInside;
  }

  /**
   * The width of a bold text, in font sizes. It leaves the context's font changed.
   * @param {CanvasRenderingContext2D} context
   * @param {string} family
   * @param {string} text
   */
  widthOf(context, family, text) {
    if (family !== this.#font) this.#widths.clear();
    this.#font = family;
    if (!this.#widths.has(text)) {
      context.font = `600 100px ${family}`;
      this.#widths.set(text, context.measureText(text).width / 100);
    }
    return this.#widths.get(text) ?? 0;
  }
}

/** @type {Layer} */
export const paintNames = (context, picture) => {
  const { scene, colors, marks, labels, visible } = picture;
  const { mostInside, mostOutside } = scene.look.name;
  if (visible.length <= mostInside && marks.numbers) {
    const numberOf = (/** @type {number} */ vertex) =>
      colors[vertex] < 0 ? "" : String(colorName(scene, colors[vertex]));
    paintInside(context, picture, numberOf, longestOf(Array.from(visible, numberOf)));
  } else if (visible.length <= mostInside && !labels.goOutside) {
    paintInside(context, picture, (vertex) => labels.texts[vertex], labels.longest);
  }
  if (visible.length <= mostOutside && labels.goOutside) paintOutside(context, picture);
};

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Picture} picture
 * @param {(vertex: number) => string} textOf
 * @param {string} longest
 */
function paintInside(context, { scene, visible, points, radius, fillOf, theme }, textOf, longest) {
  const look = scene.look.name;
  context.font = `600 100px ${theme.font}`;
  const fitting = (100 * look.widthPerRadius * radius) / context.measureText(longest).width;
  const size = Math.floor(Math.min(fitting, radius, look.largestFont * theme.scale));
  if (size < look.smallestFont) return;
  context.font = `600 ${size}px ${theme.font}`;
  for (const vertex of visible) {
    context.fillStyle = inkOn(fillOf(vertex));
    context.fillText(textOf(vertex), points[2 * vertex], points[2 * vertex + 1], 1.8 * radius);
  }
}

/** @type {Layer} Below, above, right or left: the first place where a name covers no vertex and no other name. */
const paintOutside = (context, picture) => {
  const { scene, labels, visible, points, radius, theme } = picture;
  const look = scene.look.name;
  const size = look.outsideFont * theme.scale;
  const away = scene.look.diamond.reach * radius + look.clearance;
  context.font = `600 ${size}px ${theme.font}`;
  Object.assign(context, {
    fillStyle: theme.text,
    strokeStyle: theme.background,
    lineWidth: look.halo,
    lineJoin: "round",
  });
  // A box is its center and half of its size.
  const taken = Array.from(visible, (v) => ({ x: points[2 * v], y: points[2 * v + 1], width: radius, height: radius }));
  for (const vertex of visible) {
    const [left, top] = [points[2 * vertex], points[2 * vertex + 1]];
    if (left < -radius || left > picture.width + radius) continue; // A spotlight's vertices may be off the canvas.
    const text = labels.texts[vertex];
    const [width, height] = [(context.measureText(text).width + look.halo) / 2, size / 2];
    const place = SIDES.map(([across, down]) => ({
      x: clamped(left + across * (away + width), width, picture.width - width),
      y: top + down * (away + height),
    })).find(
      ({ x, y }) =>
        y >= height &&
        y <= picture.height - height &&
        !taken.some((box) => Math.abs(box.x - x) < box.width + width && Math.abs(box.y - y) < box.height + height),
    );
    if (!place) continue;
    taken.push({ ...place, width, height });
    context.strokeText(text, place.x, place.y);
    context.fillText(text, place.x, place.y);
  }
  context.lineJoin = "miter";
};
