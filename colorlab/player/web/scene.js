/** Reading a scene: names and neighbors. */
/** @import {Scene} from "./types.js" */

/**
 * The number by which the user knows a color of the run (`graphs/precoloring.py`).
 * @param {Scene} scene
 * @param {number} color
 */
export function colorName({ pinnedColors }, color) {
  if (color < pinnedColors.length) return pinnedColors[color];
  return pinnedColors.reduce((name, taken) => name + Number(taken <= name), color - pinnedColors.length);
}

/**
 * For the start of a sentence.
 * @param {Scene} scene
 * @param {number} vertex
 */
export function vertexName(scene, vertex) {
  const name = scene.captions[vertex] || scene.labels[vertex];
  return /^\d/.test(name) ? `Vertex ${name}` : name;
}

/**
 * @param {Scene} scene
 * @param {number} vertex
 */
export function neighborsOf({ edges }, vertex) {
  const neighbors = [];
  for (let end = 0; end < edges.length; end++) if (edges[end] === vertex) neighbors.push(edges[end ^ 1]);
  return neighbors;
}
