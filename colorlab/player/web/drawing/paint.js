/** Vertices, conflicts and pins. Python's are in `drawing/marks.py`, and a test compares the two. */
/** @import {Layer, Picture} from "./picture.js" */
import { colorName } from "../scene.js";
import { strokeEach } from "./edge_layer.js";
import { inkOn } from "./labels.js";
import { clamped } from "./look.js";
import { paintTiles } from "./tiles.js";

/** @type {Layer} */
export const paintGroupDiscs = (context, { homes, palette, theme, scene }) => {
  const look = scene.look.group;
  context.font = `400 ${look.font}px ${theme.font}`;
  homes.forEach(({ color, x, y, width }) => {
    const radius = width / 2;
    context.fillStyle = palette[color] ?? theme.text;
    context.globalAlpha = look.opacity;
    circle(context, x, y, radius).fill();
    context.globalAlpha = 1;
    if (radius <= look.namedPastRadius) return;
    const corner = Math.SQRT1_2 * radius + look.font / 2;
    context.fillStyle = theme.text;
    context.fillText(String(colorName(scene, color)), x - corner, y - corner);
  });
};

/** @type {Layer} */
export const paintVerticesAndConflicts = (context, picture) => {
  const areCuts = picture.scene.conflictRule === "different";
  if (areCuts && !picture.isTiled) paintKeptEdges(context, picture);
  // A few bad edges go over the good vertices, where they can be followed. Many would bury them.
  const areFew = picture.badEdgeCount <= picture.scene.look.badEdge.few && !areCuts;
  const under = areFew ? [paintGoodVertices, paintBadEdges] : [paintBadEdges, paintGoodVertices];
  const layers = picture.isTiled
    ? [paintTiles, paintBadEdges, paintLastConflicts]
    : [...under, paintBadVertices, paintPins];
  for (const layer of layers) layer(context, picture);
};

/** @type {Layer} An edge within a group takes its color, so the gray ones are those that are cut. */
const paintKeptEdges = (context, { scene: { edges, look }, homes, colors, points, fillOf, marks, isLit }) => {
  if (homes.length || marks.heat || isLit || edges.length / 2 > look.cutEdge.mostKept) return;
  context.lineWidth = look.edge.sparseWidth;
  for (let end = 0; end < edges.length; end += 2) {
    const [u, v] = [edges[end], edges[end + 1]];
    if (colors[u] !== colors[v]) continue;
    Object.assign(context, { strokeStyle: fillOf(u), globalAlpha: look.cutEdge.keptOpacity });
    strokeEach(context, [u, v], points);
  }
};

/** @param {Picture} picture */
export const badEdgeOpacity = ({ badEdges, scene: { look } }) =>
  clamped(look.badEdge.ink / Math.sqrt(badEdges.length / 2 + 1), look.badEdge.faintest, 1);

/** @type {Layer} They would be lost among the tiles. */
const paintLastConflicts = (context, picture) => {
  const { badEdge, tile } = picture.scene.look;
  if (picture.badEdgeCount > badEdge.many) return;
  const visible = Int32Array.from(new Set(picture.badEdges)).sort();
  paintBadVertices(context, { ...picture, visible, radius: Math.max(picture.radius, tile.badRadius) });
};

/** @type {Layer} */
const paintBadEdges = (context, picture) => {
  const { points, badEdges, radius, scene } = picture;
  const look = scene.look.badEdge;
  const count = badEdges.length / 2;
  const mayBow = radius > look.bowsPastRadius && picture.homes.length === 0 && count <= look.many;
  const thickest = count > look.few ? look.thickest : look.thickestOfFew;
  context.strokeStyle = scene.look.conflict;
  context.globalAlpha = badEdgeOpacity(picture);
  context.lineWidth =
    count > look.many ? look.widthOfMany : clamped(look.widthPerRadius * radius, look.thinnest, thickest);
  if (scene.conflictRule === "different")
    Object.assign(context, { strokeStyle: scene.look.cutEdge.color, lineWidth: scene.look.edge.width });
  else if (picture.isTiled) Object.assign(context, { globalAlpha: 1, lineWidth: scene.look.tile.badEdgeWidth });
  for (let end = 0; end < badEdges.length; end += 2) {
    const [u, v] = [2 * badEdges[end], 2 * badEdges[end + 1]];
    context.beginPath();
    context.moveTo(points[u], points[u + 1]);
    if (mayBow && runsThroughVertex(picture, u, v)) {
      const [dx, dy] = [points[v] - points[u], points[v + 1] - points[u + 1]];
      const bow = (look.bow * radius) / Math.hypot(dx, dy);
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

/** @type {Layer} */
export const paintGoodVertices = (
  context,
  { visible, clashes, fillOf, points, radius, theme, marks, scene: { look } },
) => {
  const isOutlined = radius > look.vertex.outlinedPastRadius && visible.length <= look.vertex.mostOutlined;
  context.strokeStyle = marks.heat ? look.heat.outline : theme.background;
  context.lineWidth = 1;
  for (const vertex of visible) {
    if (clashes[vertex] > 0) continue;
    context.fillStyle = fillOf(vertex);
    circle(context, points[2 * vertex], points[2 * vertex + 1], radius).fill();
    if (isOutlined) context.stroke();
  }
};

/** @type {Layer} Diamonds with a rim in the conflict color. */
export const paintBadVertices = (context, { visible, clashes, fillOf, points, radius, scene }) => {
  const look = scene.look.diamond;
  const rim = clamped(look.rimPerRadius * radius, look.thinnestRim, look.thickestRim);
  for (const vertex of visible) {
    if (clashes[vertex] === 0) continue;
    const [x, y] = [points[2 * vertex], points[2 * vertex + 1]];
    paintDiamond(context, x, y, look.reach * radius + look.rimOut * rim, scene.look.conflict);
    paintDiamond(context, x, y, look.reach * radius - look.rimIn * rim, fillOf(vertex));
  }
};

/** @type {Layer} A square frame, with the color's number at its corner. */
const paintPins = (context, { scene, points, colors, radius, theme, visible, marks }) => {
  const look = scene.look.pin;
  const shown = new Set(scene.pinned.length ? visible : []);
  const reach = look.reach * radius;
  context.strokeStyle = theme.text;
  context.lineWidth = clamped(look.widthPerRadius * radius, look.thinnest, look.thickest);
  context.font = `600 ${look.font}px ${theme.font}`;
  for (const vertex of scene.pinned.filter((each) => shown.has(each))) {
    const [x, y] = [points[2 * vertex], points[2 * vertex + 1]];
    const [left, top, right, bottom] = [x - reach, y - reach, x + reach, y + reach];
    polygon(context, [left, top, right, top, right, bottom, left, bottom]).stroke();
    if (radius <= look.badgePastRadius || marks.numbers) continue;
    const number = String(colorName(scene, colors[vertex]));
    context.fillStyle = theme.text;
    circle(context, right, top, look.badge * Math.max(number.length / 2, 1)).fill();
    context.fillStyle = theme.background;
    context.fillText(number, right, top);
  }
};

/** @type {(context: CanvasRenderingContext2D, x: number, y: number, reach: number, paint: string) => void} */
export const paintDiamond = (context, x, y, reach, paint) => {
  context.fillStyle = paint;
  polygon(context, [x, y - reach, x + reach, y, x, y + reach, x - reach, y]).fill();
};

/**
 * A color's number on a shape that has no room for it: in a dark square if pinned, else on that color.
 * @param {CanvasRenderingContext2D} context
 * @param {Picture} picture
 * @param {number} vertex
 * @param {number} [rise] How far above the vertex's point.
 */
export function paintBadge(context, { scene, theme, colors, points, fillOf }, vertex, rise = 0) {
  const [x, y, number] = [points[2 * vertex], points[2 * vertex + 1] - rise, String(colorName(scene, colors[vertex]))];
  const reach = scene.look.pin.badge * Math.max(number.length / 2, 1);
  const isPin = scene.pinned.includes(vertex);
  const paint = isPin ? theme.text : fillOf(vertex);
  for (const side of [2 * reach + 2, 2 * reach]) {
    context.fillStyle = side > 2 * reach ? theme.background : paint;
    box(context, x, y, side, side, isPin ? 0 : side / 2).fill();
  }
  Object.assign(context, { fillStyle: inkOn(paint), font: `600 ${scene.look.pin.font}px ${theme.font}` });
  context.fillText(number, x, y);
}

/**
 * Make a box around a point the path to fill or stroke.
 * @param {CanvasRenderingContext2D} context
 * @param {number[]} measures x, y, width, height, and the radius of its corners.
 */
export function box(context, ...[x, y, width, height, corner = 0]) {
  context.beginPath();
  if (corner) context.roundRect(x - width / 2, y - height / 2, width, height, corner);
  else context.rect(x - width / 2, y - height / 2, width, height);
  return context;
}

/**
 * Set the paint and the width of lines.
 * @param {CanvasRenderingContext2D} context
 * @param {string} strokeStyle
 * @param {number} lineWidth
 */
export const pen = (context, strokeStyle, lineWidth, globalAlpha = 1) =>
  Object.assign(context, { strokeStyle, lineWidth, globalAlpha });

/**
 * Draw with round ends and joints.
 * @param {CanvasRenderingContext2D} context
 * @param {() => void} draw
 */
export function roundly(context, draw) {
  Object.assign(context, { lineCap: "round", lineJoin: "round" });
  draw();
  Object.assign(context, { lineCap: "butt", lineJoin: "miter", globalAlpha: 1 });
}

/**
 * Make a circle the path to fill or stroke.
 * @param {CanvasRenderingContext2D} context
 * @param {number} x
 * @param {number} y
 * @param {number} radius
 */
export function circle(context, x, y, radius) {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  return context;
}

/**
 * Make a polygon the path to fill or stroke.
 * @param {CanvasRenderingContext2D} context
 * @param {number[]} corners x and y of each.
 */
function polygon(context, corners) {
  context.beginPath();
  context.moveTo(corners[0], corners[1]);
  for (let at = 2; at < corners.length; at += 2) context.lineTo(corners[at], corners[at + 1]);
  context.closePath();
  return context;
}
