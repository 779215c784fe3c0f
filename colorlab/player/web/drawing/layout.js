/** What Python works out for a fixed view (`drawing/plans.py`), and how its shapes get onto the canvas. */
/** @import {Projection} from "./picture.js" */

/**
 * Owner i has the paths from `firsts[i]` up to the next. Path p has the points from `starts[p]` on.
 * @typedef {{points: Float32Array, starts: Int32Array, firsts: Int32Array}} Paths
 *
 * @typedef {object} Layout Centered and scaled to a longer side of 1, with y pointing down.
 * @property {string} view
 * @property {Float32Array} points
 * @property {number} gap The usual distance between nearest vertices.
 * @property {number[]} extent The width and height.
 * @property {boolean} isFull Whether those hold all that is drawn, so that no margin is needed.
 * @property {Float32Array} [halves] For each vertex, half the width and height of the room for its text.
 * @property {Float32Array} [bounds] For each vertex, the left, top, right and bottom of its shape.
 * @property {Atlas} [atlas]
 * @property {Hubs} [hubs]
 *
 * @typedef {object} Atlas The shapes of a map.
 * @property {Paths} regions
 * @property {Float32Array} sizes Each region's width.
 * @property {Paths} borders For each edge.
 * @property {Float32Array} crossings A point on each border.
 * @property {Float32Array} insets Left, top, right and bottom of each.
 *
 * @typedef {object} Hubs The vertices of a graph whose edges are colored.
 * @property {Float32Array} points
 * @property {string[]} labels
 * @property {Int32Array} ends Two hubs for each edge.
 * @property {Float32Array} bends The control point of each edge's curve.
 */

/**
 * Where one of a layout's points is on the canvas.
 * @param {Projection} projection
 * @param {Float32Array} points
 * @param {number} index
 * @returns {[number, number]}
 */
export const placed = ({ center: [x, y], scale }, points, index) => [
  x + scale * points[2 * index],
  y + scale * points[2 * index + 1],
];

/**
 * Make an owner's paths the path to fill or stroke.
 * @param {CanvasRenderingContext2D} context
 * @param {Projection} projection
 * @param {Paths} paths
 * @param {number} owner
 */
export function traced(context, { center: [x, y], scale }, { points, starts, firsts }, owner) {
  context.beginPath();
  for (let path = firsts[owner]; path < firsts[owner + 1]; path++) {
    let at = 2 * starts[path];
    context.moveTo(x + scale * points[at], y + scale * points[at + 1]);
    for (at += 2; at < 2 * starts[path + 1]; at += 2)
      context.lineTo(x + scale * points[at], y + scale * points[at + 1]);
  }
  return context;
}
