/** What a conflict is, for all browser code. Python's is `graphs/conflicts.py`. */

/**
 * Whether two neighbors with these colors conflict. A vertex at −1 has no color yet.
 * @param {number} color
 * @param {number} other
 */
export const conflict = (color, other) => color === other && color >= 0;

/**
 * The rows of `edges` whose ends conflict.
 * @param {ArrayLike<number>} edges Two vertices a row, flat.
 * @param {ArrayLike<number>} colors
 */
export function badEdgesOf(edges, colors) {
  const bad = [];
  for (let end = 0; end < edges.length; end += 2) {
    if (conflict(colors[edges[end]], colors[edges[end + 1]])) bad.push(end / 2);
  }
  return bad;
}
