/** What a conflict is, for all browser code. Python's is `graphs/conflicts.py`. */
/** @import {Scene} from "../types.js" */
import { rowOf } from "../scene.js";

/**
 * The rule of plain coloring: whether two neighbors have one color. A vertex at −1 has no color yet.
 * @param {number} color
 * @param {number} other
 */
export const conflict = (color, other) => color === other && color >= 0;

/**
 * How far apart the colors of two neighbors must be.
 * @param {Scene} scene
 * @param {number} u
 * @param {number} v
 */
export const separationOf = (scene, u, v) => scene.separations[rowOf(scene, u, v)] ?? 1;

/**
 * The scene's test of an edge, from the colors of its ends and its row in `edges`.
 * @param {Scene} scene
 * @returns {(color: number, other: number, row: number) => boolean}
 */
export function conflictTest({ conflictRule, separations }) {
  if (conflictRule === "different") return (color, other) => color !== other && color >= 0 && other >= 0;
  if (conflictRule !== "near") return conflict;
  return (color, other, row) => Math.abs(color - other) < separations[row] && color >= 0 && other >= 0;
}

/**
 * Whether the edge between two neighbors is bad.
 * @param {Scene} scene
 * @param {number} u
 * @param {number} v
 * @param {ArrayLike<number>} colors
 */
export const inConflict = (scene, u, v, colors) =>
  conflictTest(scene)(colors[u], colors[v], scene.conflictRule === "near" ? rowOf(scene, u, v) : -1);
