/** Reading a scene: names and neighbors. */
/** @import {Scene} from "./types.js" */
import { voiceOf } from "./words.js";

/**
 * The number by which the user knows a color of the run (`graphs/numbering.py`).
 * @param {Scene} scene
 * @param {number} color
 */
export function colorName({ pinnedColors, firstNumber = 0 }, color) {
  if (color < pinnedColors.length) return pinnedColors[color];
  return pinnedColors.reduce(
    (name, taken) => name + Number(firstNumber <= taken && taken <= name),
    firstNumber + color - pinnedColors.length,
  );
}

/**
 * For the start of a sentence.
 * @param {Scene} scene
 * @param {number} vertex
 */
export function vertexName(scene, vertex) {
  const name = scene.captions[vertex] || scene.labels[vertex];
  return /^\d/.test(name) ? voiceOf(scene).say`Vertex ${name}` : name;
}

/** @type {WeakMap<Int32Array, {offsets: Int32Array, neighbors: Int32Array, rows: Int32Array}>} */
const adjacencies = new WeakMap();

/**
 * Vertex v's neighbors, ascending, are from `offsets[v]` up to `offsets[v + 1]`, and `rows` has the edge to each.
 * It is made on first use.
 * @param {Scene} scene
 */
export function adjacencyOf({ edges, vertexCount }) {
  const known = adjacencies.get(edges);
  if (known) return known;
  const offsets = new Int32Array(vertexCount + 1);
  for (let end = 0; end < edges.length; end++) offsets[edges[end] + 1]++;
  for (let vertex = 0; vertex < vertexCount; vertex++) offsets[vertex + 1] += offsets[vertex];
  const next = offsets.slice();
  const adjacency = { offsets, neighbors: new Int32Array(edges.length), rows: new Int32Array(edges.length) };
  for (let end = 0; end < edges.length; end++) {
    const place = next[edges[end]]++;
    adjacency.neighbors[place] = edges[end ^ 1];
    adjacency.rows[place] = end >> 1;
  }
  adjacencies.set(edges, adjacency);
  return adjacency;
}

/**
 * The row in `edges` of two neighbors.
 * @param {Scene} scene
 * @param {number} u
 * @param {number} v
 */
export function rowOf(scene, u, v) {
  const { offsets, neighbors, rows } = adjacencyOf(scene);
  return rows[neighbors.indexOf(v, offsets[u])];
}

/**
 * @param {Scene} scene
 * @param {number} vertex
 */
export function neighborsOf(scene, vertex) {
  const { offsets, neighbors } = adjacencyOf(scene);
  return [...neighbors.subarray(offsets[vertex], offsets[vertex + 1])];
}
