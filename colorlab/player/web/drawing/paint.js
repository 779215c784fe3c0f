/** Vertices, conflicts and pins. Python's are in `drawing/marks.py`, and a test compares the two. */
/** @import {Layer, Picture} from "./picture.js" */
import { colorName } from "../scene.js";
import { clamped } from "./look.js";
import { paintTiles } from "./tiles.js";

/** @type {Layer} */
export const paintGroupDiscs = (context, { discs, palette, theme, scene }) => {
  const look = scene.look.group;
  context.font = `400 ${look.font}px ${theme.font}`;
  discs.forEach(({ x, y, radius }, color) => {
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
  // A few bad edges go over the good vertices, where they can be followed. Many would bury them.
  const areFew = picture.badEdgeCount <= picture.scene.look.badEdge.few;
  const under = areFew ? [paintGoodVertices, paintBadEdges] : [paintBadEdges, paintGoodVertices];
  const layers = picture.isTiled
    ? [paintTiles, paintBadEdges, paintLastConflicts]
    : [...under, paintBadVertices, paintPins];
  for (const layer of layers) layer(context, picture);
};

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
  const mayBow = radius > look.bowsPastRadius && picture.discs.length === 0 && count <= look.many;
  const thickest = count > look.few ? look.thickest : look.thickestOfFew;
  context.strokeStyle = scene.look.conflict;
  context.globalAlpha = clamped(look.ink / Math.sqrt(count + 1), look.faintest, 1);
  context.lineWidth =
    count > look.many ? look.widthOfMany : clamped(look.widthPerRadius * radius, look.thinnest, thickest);
  if (picture.isTiled) Object.assign(context, { globalAlpha: 1, lineWidth: scene.look.tile.badEdgeWidth });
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
const paintGoodVertices = (context, { visible, clashes, fillOf, points, radius, theme, marks, scene: { look } }) => {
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
const paintBadVertices = (context, { visible, clashes, fillOf, points, radius, scene }) => {
  const look = scene.look.diamond;
  const rim = clamped(look.rimPerRadius * radius, look.thinnestRim, look.thickestRim);
  /** @type {(x: number, y: number, reach: number, paint: string) => void} */
  const diamond = (x, y, reach, paint) => {
    context.fillStyle = paint;
    polygon(context, [x, y - reach, x + reach, y, x, y + reach, x - reach, y]).fill();
  };
  for (const vertex of visible) {
    if (clashes[vertex] === 0) continue;
    const [x, y] = [points[2 * vertex], points[2 * vertex + 1]];
    diamond(x, y, look.reach * radius + look.rimOut * rim, scene.look.conflict);
    diamond(x, y, look.reach * radius - look.rimIn * rim, fillOf(vertex));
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
