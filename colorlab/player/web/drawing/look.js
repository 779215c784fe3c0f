/** The sizes, marks and colors of the drawing come with each scene, from the table that Python reads too. */

/** @typedef {typeof import("../../../drawing/look.json")} Look */

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export const clamped = (value, least, most) => Math.min(Math.max(value, least), most);

/**
 * Red, green and blue, from 0 to 255.
 * @param {string} paint As `#rrggbb`, or as the `rgb(…)` of a computed style.
 */
export function channelsOf(paint) {
  if (paint.startsWith("#")) return [1, 3, 5].map((at) => Number.parseInt(paint.slice(at, at + 2), 16));
  return (paint.match(/[\d.]+/g) ?? []).slice(0, 3).map(Number);
}

/** @param {string} paint */
export function isLight(paint) {
  const [red, green, blue] = channelsOf(paint);
  return 0.299 * red + 0.587 * green + 0.114 * blue > 140;
}
