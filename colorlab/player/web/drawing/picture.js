/** All that one picture of the graph is made from. Python's is `drawing/picture.py`. */
/** @import {Clashes} from "./clashes.js" */
/** @import {Labels} from "./labels.js" */
/** @import {Disc, Placement, Room} from "./placement.js" */
/** @import {Scene, Theme} from "../types.js" */
import { clamped } from "./look.js";

/**
 * What the viewer has asked to see besides the coloring.
 * @typedef {object} Marks
 * @property {number} [focus] A vertex to stand out with its neighbors.
 * @property {(vertex: number) => string} [heat] Paint for each vertex, in place of its color.
 * @property {number[]} [group] Vertices to stand out, with the edges between them. The rest fade.
 * @property {boolean} numbers Whether vertices show their color's number in place of their name.
 */

/**
 * A placement as the camera sees it. Lengths are in screen pixels.
 * @typedef {object} Projection
 * @property {Float32Array} points
 * @property {number} width Of the canvas, as is the height.
 * @property {number} height
 * @property {number} zoom
 * @property {number} radius Of a vertex.
 * @property {number} gap The usual distance between nearest vertices.
 * @property {number} reach How far from its vertex a tile may extend.
 * @property {Disc[]} discs
 * @property {Int32Array} visible The vertices that are on the canvas.
 * @property {boolean} isTiled Whether those are too many for a disc each.
 */

/**
 * @typedef {object} Coloring
 * @property {Scene} scene
 * @property {Theme} theme
 * @property {Marks} marks
 * @property {Labels} labels
 * @property {string[]} palette
 * @property {Int32Array} colors
 * @property {Int32Array} moves
 * @property {number} hovered A vertex, or −1.
 */

/**
 * @typedef {object} Conflicts
 * @property {Int32Array} clashes How many bad edges each vertex has.
 * @property {number[]} badEdges Those to draw, as two vertices each.
 * @property {number} badEdgeCount How many there are, of those that touch the canvas if they are many.
 */

/** @typedef {Projection & Coloring & Conflicts & {fillOf: (vertex: number) => string}} Picture */
/** @typedef {(context: CanvasRenderingContext2D, picture: Picture) => void} Layer */

/**
 * @param {Placement} placement
 * @param {Room} room
 * @param {{zoom: number, x: number, y: number}} camera
 * @returns {Projection}
 */
export function projected(placement, { width, height, look, namesGoOutside }, { zoom, x, y }) {
  const [centerX, centerY] = [width / 2 + x, height / 2 + y];
  const [gap, reach] = [placement.gap * zoom, placement.reach * zoom];
  const { radiusPerGap, smallest, largest, largestBesideName, growsPastHeight } = look.vertex;
  const most = (namesGoOutside ? largestBesideName : largest) * Math.max(height / growsPastHeight, 1);
  const radius = clamped(radiusPerGap * gap, smallest, most);

  const placed = placement.points;
  const points = new Float32Array(placed.length);
  const vertices = new Int32Array(placed.length / 2);
  let count = 0;
  for (let vertex = 0; vertex < vertices.length; vertex++) {
    const left = centerX + placed[2 * vertex] * zoom;
    const top = centerY + placed[2 * vertex + 1] * zoom;
    points[2 * vertex] = left;
    points[2 * vertex + 1] = top;
    if (left >= -radius && left <= width + radius && top >= -radius && top <= height + radius)
      vertices[count++] = vertex;
  }
  const discs = placement.discs.map((disc) => ({
    x: centerX + disc.x * zoom,
    y: centerY + disc.y * zoom,
    radius: disc.radius * zoom,
  }));
  const isTiled = count > look.tile.pastVertices;
  return { points, width, height, zoom, radius, gap, reach, discs, visible: vertices.subarray(0, count), isTiled };
}

/**
 * @param {Projection} projection
 * @param {Coloring} coloring
 * @param {Clashes} clashes Of the same scene. They are brought up to date.
 * @returns {Picture}
 */
export function composed(projection, coloring, clashes) {
  const { scene, palette, colors, marks } = coloring;
  if (marks.heat) {
    const calm = { clashes: new Int32Array(colors.length), badEdges: [], badEdgeCount: 0, moves: new Int32Array() };
    return { ...projection, ...coloring, ...calm, fillOf: marks.heat };
  }
  const { total, counts } = clashes.update(colors);
  const { most } = scene.look.badEdge;
  // Among tiles, a sample of many would only be specks.
  const areHidden = total > most && projection.isTiled;
  const ends = areHidden ? [] : clashes.edges(total > most ? projection.visible : undefined);
  const conflicts = {
    clashes: counts,
    badEdges: thinned(ends, most),
    badEdgeCount: areHidden ? total : ends.length / 2,
  };
  return { ...projection, ...coloring, ...conflicts, fillOf: (vertex) => palette[colors[vertex]] };
}

/**
 * An even spread over some edges.
 * @param {ArrayLike<number>} ends Two vertices an edge.
 * @param {number} most
 */
export function thinned(ends, most) {
  const count = Math.min(ends.length / 2, most);
  const kept = [];
  for (let index = 0; index < count; index++) {
    const end = 2 * Math.floor((index * ends.length) / 2 / count);
    kept.push(ends[end], ends[end + 1]);
  }
  return kept;
}

/**
 * The nearest vertex within reach, or −1.
 * @param {Projection} projection
 * @param {{x: number, y: number}} pointer
 */
export function vertexAt({ points, visible, radius }, { x, y }) {
  let found = -1;
  let nearest = (radius + 5) ** 2;
  for (let index = 0; index < visible.length; index++) {
    const vertex = visible[index];
    const dx = points[2 * vertex] - x;
    const dy = points[2 * vertex + 1] - y;
    if (dx * dx + dy * dy >= nearest) continue;
    found = vertex;
    nearest = dx * dx + dy * dy;
  }
  return found;
}
