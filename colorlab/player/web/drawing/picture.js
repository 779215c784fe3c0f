/** All that one picture of the graph is made from. Python's is `drawing/picture.py`. */
/** @import {Clashes} from "./clashes.js" */
/** @import {Labels} from "./labels.js" */
/** @import {Home, Placement, Room} from "./placement.js" */
/** @import {Layout, Scene, Theme} from "../types.js" */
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
 * @property {Home[]} homes
 * @property {Float32Array} halves For each box or region, half the width and height of the room for its text.
 * @property {Layout} [layout] That of a fixed view.
 * @property {number[]} center Where the layout's middle is.
 * @property {number} scale Pixels to a unit of the layout.
 * @property {Int32Array} visible The vertices that are on the canvas.
 * @property {boolean} isTiled Whether those are too many for a shape each. A map keeps its shapes.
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
 * @property {boolean} [isRough] Whether it is one frame of a quick motion, and may have coarser tiles.
 * @property {boolean} [isLit] Whether it has only the vertices in a spotlight, to go on top of the whole.
 */

/**
 * @typedef {object} Conflicts
 * @property {Int32Array} clashes How many bad edges each vertex has.
 * @property {number[]} badEdges Those to draw, as two vertices each.
 * @property {number} badEdgeCount How many there are, of those that touch the canvas if they are many.
 */

/** @typedef {Projection & Coloring & Conflicts & {fillOf: (vertex: number) => string}} Picture */
/** @typedef {(context: CanvasRenderingContext2D, picture: Picture) => void} Layer */
/** @typedef {{x: number, y: number}} Point */

/**
 * The kind of shape that stands for a vertex: a dot, a region, a card, a cell or a strand.
 * @typedef {object} Body
 * @property {Layer} paint The visible vertices, with their conflicts, pins and names.
 * @property {(context: CanvasRenderingContext2D, picture: Picture, vertices: number[]) => void} ring
 * @property {(projection: Projection, pointer: Point, look: Scene["look"]) => number} at The vertex there, or −1.
 * @property {boolean} [isRingedBeneath] Whether a ring would hide the shape, and so goes under it.
 * @property {boolean} [hidesEdges] Whether the shapes themselves show which are neighbors.
 */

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

  const { points: placed, layout } = placement;
  const [scale, bounds] = [(placement.scale ?? 1) * zoom, layout?.bounds];
  const halves = placement.halves?.map((half) => half * zoom) ?? new Float32Array();
  const overhang = Math.max(radius, halves[0] ?? 0, halves[1] ?? 0);
  const points = new Float32Array(placed.length);
  const vertices = new Int32Array(placed.length / 2);
  let count = 0;
  for (let vertex = 0; vertex < vertices.length; vertex++) {
    const left = centerX + placed[2 * vertex] * zoom;
    const top = centerY + placed[2 * vertex + 1] * zoom;
    points[2 * vertex] = left;
    points[2 * vertex + 1] = top;
    const isVisible = bounds
      ? centerX + scale * bounds[4 * vertex] <= width &&
        centerY + scale * bounds[4 * vertex + 1] <= height &&
        centerX + scale * bounds[4 * vertex + 2] >= 0 &&
        centerY + scale * bounds[4 * vertex + 3] >= 0
      : left >= -overhang && left <= width + overhang && top >= -overhang && top <= height + overhang;
    if (isVisible) vertices[count++] = vertex;
  }
  const homes = placement.homes.map((home) => ({
    color: home.color,
    x: centerX + home.x * zoom,
    y: centerY + home.y * zoom,
    width: home.width * zoom,
    height: home.height * zoom,
  }));
  const shapes = { homes, halves, layout, center: [centerX, centerY], scale };
  const visible = vertices.subarray(0, count);
  return {
    ...shapes,
    points,
    width,
    height,
    zoom,
    radius,
    gap,
    reach,
    visible,
    isTiled: areTiles(count, shapes, look),
  };
}

/**
 * Whether so many vertices are too many for a shape each.
 * @param {number} count
 * @param {Pick<Projection, "halves" | "layout">} shapes
 * @param {Scene["look"]} look
 */
export const areTiles = (count, { halves, layout }, { tile }) =>
  !layout?.atlas && count > (halves.length || layout?.hubs ? tile.pastShapes : tile.pastVertices);

/**
 * @param {Projection} projection
 * @param {Coloring} coloring
 * @param {Clashes} clashes Of the same scene. They are brought up to date.
 * @returns {Picture}
 */
export function composed(projection, coloring, clashes) {
  const { scene, palette, colors, marks } = coloring;
  const fillOf = marks.heat ?? ((/** @type {number} */ vertex) => palette[colors[vertex]] ?? scene.look.noColor);
  const picture = { ...projection, ...coloring, fillOf, clashes: clashes.none, badEdges: [], badEdgeCount: 0 };
  if (marks.heat) return { ...picture, moves: new Int32Array() };
  // A cut edge is no fault of its ends, and in a fixed view it lies under them already.
  const areCuts = scene.conflictRule === "different";
  if (areCuts && projection.layout) return picture;
  const { total, counts } = clashes.update(colors);
  const { region, box, badEdge } = scene.look;
  const areBoxes = projection.halves.length > 0 && !projection.isTiled;
  const most = projection.layout?.atlas ? region.mostBadBorders : areBoxes ? box.mostLinks : badEdge.most;
  // Among tiles, a sample of many would only be specks.
  const areHidden = total > most && projection.isTiled;
  const ends = areHidden
    ? []
    : clashes.edges(total > most || projection.layout?.atlas ? projection.visible : undefined);
  return {
    ...picture,
    clashes: areCuts ? clashes.none : counts,
    badEdges: thinned(ends, most),
    badEdgeCount: areHidden ? total : ends.length / 2,
  };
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
 * @param {Point} pointer
 * @param {number} reach
 */
export function vertexAt({ points, visible }, { x, y }, reach) {
  let found = -1;
  let nearest = reach ** 2;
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
