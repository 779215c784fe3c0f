/** @import {Scene, Theme} from "../types.js" */
import { colorName } from "../scene.js";

/**
 * What the viewer has asked to see besides the coloring.
 * @typedef {object} Marks
 * @property {number} [focus] A vertex to stand out with its neighbors.
 * @property {(vertex: number) => string} [heat] Paint for each vertex, in place of its color.
 * @property {number[]} [group] Vertices to stand out, with the edges between them. The rest fade.
 * @property {boolean} numbers Whether vertices show their color's number in place of their name.
 */

/**
 * All that one picture of the graph is made from. Lengths are in screen pixels.
 * @typedef {object} Picture
 * @property {Scene} scene
 * @property {Theme} theme
 * @property {Marks} marks
 * @property {(vertex: number) => string} fillOf
 * @property {string[]} palette
 * @property {Int32Array} colors
 * @property {Int32Array} moves
 * @property {Float32Array} points
 * @property {number} width Of the canvas, as is the height.
 * @property {number} height
 * @property {number} radius
 * @property {{x: number, y: number, radius: number}[]} discs
 * @property {number[]} visible The vertices that are on the canvas.
 * @property {number[]} badEdges Places in `scene.edges`.
 * @property {Int32Array} clashes How many bad edges each vertex has.
 * @property {number} hovered A vertex, or −1.
 */

export const MAX_BAD_EDGES = 1000;
// Past this many vertices on the canvas, circles and outlines cost more than a frame.
const MAX_ROUND_VERTICES = 2000;
const MAX_MARKED_MOVES = 300;
const FULL_TURN = 2 * Math.PI;

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Picture} picture
 */
export function paint(context, picture) {
  context.lineJoin = "miter";
  paintDiscs(context, picture);
  paintHoveredEdges(context, picture);
  // A few bad edges go over the good vertices, where they can be followed. Many would bury them.
  const areFew = picture.badEdges.length <= 60;
  if (!areFew) paintBadEdges(context, picture);
  paintVertices(context, picture, false);
  if (areFew) paintBadEdges(context, picture);
  paintVertices(context, picture, true);
  paintPins(context, picture);
  paintRings(context, picture);
}

/** @typedef {(context: CanvasRenderingContext2D, picture: Picture) => void} Painter */

/** @type {Painter} */
const paintDiscs = (context, { discs, palette, theme, scene }) => {
  context.font = `13px ${theme.font}`;
  context.textAlign = "center";
  context.textBaseline = "middle";
  discs.forEach(({ x, y, radius }, color) => {
    context.fillStyle = palette[color] ?? theme.text;
    context.globalAlpha = 0.13;
    context.beginPath();
    context.arc(x, y, radius, 0, FULL_TURN);
    context.fill();
    if (radius < 30) return;
    context.fillStyle = theme.text;
    context.globalAlpha = 0.75;
    context.fillText(String(colorName(scene, color)), x - 0.71 * radius - 8, y - 0.71 * radius - 6);
  });
  context.globalAlpha = 1;
};

/** @type {Painter} */
const paintHoveredEdges = (context, { scene: { edges }, points, hovered, theme }) => {
  if (hovered < 0) return;
  context.strokeStyle = theme.text;
  context.globalAlpha = 0.7;
  context.lineWidth = 1;
  context.beginPath();
  for (let edge = 0; edge < edges.length; edge += 2) {
    if (edges[edge] !== hovered && edges[edge + 1] !== hovered) continue;
    context.moveTo(points[2 * edges[edge]], points[2 * edges[edge] + 1]);
    context.lineTo(points[2 * edges[edge + 1]], points[2 * edges[edge + 1] + 1]);
  }
  context.stroke();
  context.globalAlpha = 1;
};

/** @type {Painter} */
const paintBadEdges = (context, picture) => {
  const { points, badEdges, radius, theme } = picture;
  const { edges } = picture.scene;
  const mayBow = radius > 6 && picture.discs.length === 0 && badEdges.length <= 150;
  const count = Math.min(badEdges.length, MAX_BAD_EDGES);
  context.strokeStyle = theme.conflict;
  context.globalAlpha = Math.min(Math.max(12 / Math.sqrt(count + 1), 0.4), 1);
  context.lineWidth = count > 150 ? 1 : Math.min(Math.max(radius / 4.5, 1.5), count > 60 ? 2 : 4);
  for (let index = 0; index < count; index++) {
    const edge = badEdges[Math.floor((index * badEdges.length) / count)];
    const [u, v] = [2 * edges[edge], 2 * edges[edge + 1]];
    context.beginPath();
    context.moveTo(points[u], points[u + 1]);
    if (mayBow && runsThroughVertex(picture, u, v)) {
      const [dx, dy] = [points[v] - points[u], points[v + 1] - points[u + 1]];
      const bow = (2.7 * radius) / Math.hypot(dx, dy);
      const [x, y] = [points[u] + dx / 2 + bow * dy, points[u + 1] + dy / 2 - bow * dx];
      context.quadraticCurveTo(x, y, points[v], points[v + 1]);
    } else {
      context.lineTo(points[v], points[v + 1]);
    }
    context.stroke();
  }
  context.globalAlpha = 1;
};

/**
 * On a board, a straight edge would seem to join every vertex along its row.
 * @param {Picture} picture
 * @param {number} u A place in `points`, as is `v`.
 * @param {number} v
 */
function runsThroughVertex({ points, visible }, u, v) {
  const [dx, dy] = [points[v] - points[u], points[v + 1] - points[u + 1]];
  const length = Math.hypot(dx, dy);
  return visible.some((vertex) => {
    const [x, y] = [points[2 * vertex] - points[u], points[2 * vertex + 1] - points[u + 1]];
    const along = (x * dx + y * dy) / length;
    return along > 1 && along < length - 1 && Math.abs(x * dy - y * dx) / length < 0.1;
  });
}

/**
 * Good vertices are round. Bad ones are diamonds with a rim in the conflict color.
 * @param {CanvasRenderingContext2D} context
 * @param {Picture} picture
 * @param {boolean} bad
 */
function paintVertices(context, { visible, clashes, fillOf, points, radius, theme, marks }, bad) {
  const vertices = visible.filter((vertex) => clashes[vertex] > 0 === bad);
  const isPlain = visible.length > MAX_ROUND_VERTICES;
  const rim = Math.min(Math.max(radius / 4, 1.2), 4);
  context.strokeStyle = marks.heat ? "#8a94a0" : theme.background;
  context.lineWidth = 1;
  for (const vertex of vertices) {
    const x = points[2 * vertex];
    const y = points[2 * vertex + 1];
    if (bad) {
      context.fillStyle = theme.conflict;
      if (isPlain) cross(context, x, y, radius);
      else diamond(context, x, y, 1.08 * radius + 1.1 * rim);
    }
    context.fillStyle = fillOf(vertex);
    if (isPlain) {
      const half = radius * (bad ? 0.7 : 1.05);
      context.fillRect(x - half, y - half, 2 * half, 2 * half);
    } else if (bad) {
      diamond(context, x, y, 1.08 * radius - 0.3 * rim);
    } else {
      context.beginPath();
      context.arc(x, y, radius, 0, FULL_TURN);
      context.fill();
      if (radius > 4 && visible.length < 400) context.stroke();
    }
  }
}

/** @typedef {(context: CanvasRenderingContext2D, x: number, y: number, reach: number) => void} Shape */

/** @type {Shape} */
const diamond = (context, x, y, reach) => {
  context.beginPath();
  context.moveTo(x, y - reach);
  context.lineTo(x + reach, y);
  context.lineTo(x, y + reach);
  context.lineTo(x - reach, y);
  context.fill();
};

/** @type {Shape} */
const cross = (context, x, y, reach) => {
  context.fillRect(x - 1.6 * reach, y - 0.35 * reach, 3.2 * reach, 0.7 * reach);
  context.fillRect(x - 0.35 * reach, y - 1.6 * reach, 0.7 * reach, 3.2 * reach);
};

/** @type {Painter} */
const paintRings = (context, { moves, points, radius, theme }) => {
  context.strokeStyle = theme.text;
  context.lineWidth = radius > 6 ? 2.5 : 1.5;
  for (let move = 0; move < Math.min(moves.length, 3 * MAX_MARKED_MOVES); move += 3) {
    context.beginPath();
    context.arc(points[2 * moves[move]], points[2 * moves[move] + 1], 1.25 * radius + 3, 0, FULL_TURN);
    context.stroke();
  }
};

/** @type {Painter} */
const paintPins = (context, { scene, points, radius, theme, visible }) => {
  const shown = new Set(scene.pinned.length ? visible : []);
  const [reach, line] = [1.12 * radius, radius > 6 ? 2 : 1];
  context.fillStyle = theme.text;
  for (const vertex of scene.pinned.filter((each) => shown.has(each))) {
    const [left, top] = [points[2 * vertex] - reach, points[2 * vertex + 1] - reach];
    for (const far of [0, 2 * reach - line]) {
      context.fillRect(left + far, top, line, 2 * reach);
      context.fillRect(left, top + far, 2 * reach, line);
    }
  }
};

/**
 * Fade all but some vertices, and draw those again with the edges that `joins` picks.
 * @param {CanvasRenderingContext2D} context
 * @param {Picture} picture
 * @param {Set<number>} vertices
 * @param {(u: number, v: number) => boolean} joins
 * @returns {Picture} The picture with only those vertices.
 */
export function spotlight(context, picture, vertices, joins) {
  const {
    scene: { edges },
    points,
    theme,
    colors,
  } = picture;
  context.fillStyle = theme.background;
  context.globalAlpha = 0.72;
  context.fillRect(0, 0, picture.width, picture.height);
  context.strokeStyle = theme.text;
  context.globalAlpha = Math.max(Math.min(5 / Math.sqrt(vertices.size ** 1.5), 0.8), 0.2);
  context.lineWidth = 1.5;
  context.beginPath();
  const badEdges = [];
  for (let edge = 0; edge < edges.length; edge += 2) {
    const [u, v] = [edges[edge], edges[edge + 1]];
    if (!joins(u, v)) continue;
    if (colors[u] === colors[v]) badEdges.push(edge);
    context.moveTo(points[2 * u], points[2 * u + 1]);
    context.lineTo(points[2 * v], points[2 * v + 1]);
  }
  context.stroke();
  context.globalAlpha = 1;
  const lit = { ...picture, visible: picture.visible.filter((vertex) => vertices.has(vertex)), badEdges };
  const { focus } = picture.marks;
  paint(context, { ...lit, discs: [], hovered: -1, moves: focus === undefined ? lit.moves : Int32Array.of(focus) });
  return lit;
}
