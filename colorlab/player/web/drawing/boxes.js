/** Vertices as cards or as a Sudoku's cells, and a chessboard. Python's are in `drawing/boxes.py`. */
/** @import {Body, Layer, Picture} from "./picture.js" */
import { colorName } from "../scene.js";
import { paintHoveredEdges } from "./emphasis.js";
import { inkOn } from "./labels.js";
import { clamped, isLight } from "./look.js";
import { badEdgeOpacity, box, circle, pen, roundly } from "./paint.js";

/** @type {Layer} */
const paintCards = (context, picture) => {
  const { scene, theme, visible, points, halves, clashes, fillOf } = picture;
  const [across, down] = halves;
  const corner = Math.floor(scene.look.card.corner * Math.min(across, down));
  paintHoveredEdges(context, picture);
  for (const vertex of visible) {
    context.fillStyle = fillOf(vertex);
    box(context, points[2 * vertex], points[2 * vertex + 1], 2 * across, 2 * down, corner).fill();
    if (picture.marks.heat) pen(context, scene.look.heat.outline, 0.5).stroke();
  }
  const pinned = new Set(scene.pinned);
  paintFrames(context, picture, (vertex) => pinned.has(vertex), theme.text, corner);
  paintFrames(context, picture, (vertex) => clashes[vertex] > 0, scene.look.conflict, corner);
  paintLinks(context, picture);
  paintCardNames(context, picture);
};

/** @type {Layer} A column's head has the number already. */
const paintCardNames = (context, { scene, theme, visible, points, halves: [across, down], labels, fillOf }) => {
  const {
    card: look,
    name: { smallestFont },
  } = scene.look;
  const tallest = Math.min(2 * look.fontPerHeight * down, look.largestFont * theme.scale);
  if (tallest < smallestFont) return;
  const room = 2 * across - look.padding;
  /** @param {string} text */
  const widthOf = (text) => labels.widthOf(context, theme.font, text);
  // All have one size, but for a long name, which shrinks, wraps and at last is cut.
  const usual = Math.min(widthOf(labels.longestFull), look.usualName);
  for (const vertex of visible) {
    const text = labels.full[vertex];
    const size = Math.floor(Math.max(Math.min(tallest, room / Math.max(widthOf(text), usual)), smallestFont));
    const fits = (/** @type {string} */ line) => widthOf(line) <= room / size + 1e-6;
    const lines = linesOf(text, fits, look.fewestLetters, down >= look.linePitch * size);
    Object.assign(context, { font: `600 ${size}px ${theme.font}`, fillStyle: inkOn(fillOf(vertex)) });
    lines.forEach((line, row) => {
      const lower = look.linePitch * size * (row - (lines.length - 1) / 2);
      context.fillText(line, points[2 * vertex], points[2 * vertex + 1] + lower);
    });
  }
};

/**
 * A name in one line or two, cut short if it must be.
 * @param {string} text
 * @param {(line: string) => boolean} fits
 * @param {number} fewestLetters
 * @param {boolean} mayWrap
 * @returns {string[]}
 */
function linesOf(text, fits, fewestLetters, mayWrap) {
  if (fits(text)) return [text];
  const letters = [...text].slice(0, -1);
  while (letters.length && !fits(`${letters.join("")}…`)) letters.pop();
  if (letters.length < fewestLetters) return [];
  const start = letters.join("");
  if (!mayWrap) return [`${start}…`];
  const space = text.lastIndexOf(" ", start.length);
  const [first, rest] =
    space > 0 ? [text.slice(0, space), text.slice(space + 1)] : [`${start}-`, text.slice(start.length)];
  return [first, ...linesOf(rest, fits, fewestLetters, false)];
}

/** @type {Layer} A clue is bold on its full color. A color that is no digit is a token on a hatched cell. */
const paintCells = (context, picture) => {
  const { scene, theme, visible, points, gap, colors, clashes, labels, marks, fillOf } = picture;
  const [look, side, clues] = [scene.look.cell, Math.sqrt(colors.length), new Set(scene.pinned)];
  /** @param {number} cell */
  const isDigit = (cell) => colorName(scene, colors[cell]) <= side;
  /** @param {number} cell */
  const isSolid = (cell) => clues.has(cell) || !isDigit(cell) || Boolean(marks.heat);
  for (const cell of visible) {
    const [x, y] = [points[2 * cell], points[2 * cell + 1]];
    context.fillStyle = fillOf(cell);
    if (isDigit(cell) || marks.heat) {
      context.globalAlpha = isSolid(cell) ? 1 : look.tint;
      box(context, x, y, gap, gap).fill();
    } else {
      paintHatching(context, picture, x - gap / 2, y - gap / 2);
      circle(context, x, y, look.token * gap).fill();
    }
  }
  paintGrid(context, picture, side);
  paintFrames(context, picture, (cell) => clashes[cell] > 0, scene.look.conflict, gap / 8);
  if (picture.badEdgeCount <= look.mostLinks) paintLinks(context, picture);
  for (const cell of visible) {
    const size = Math.floor(gap * (isDigit(cell) && marks.numbers ? look.font : look.token));
    if (size < look.smallestFont) continue;
    context.font = `${isSolid(cell) ? 600 : 400} ${size}px ${theme.font}`;
    context.fillStyle = isSolid(cell) ? inkOn(fillOf(cell)) : theme.text;
    const text = marks.numbers ? String(colorName(scene, colors[cell])) : labels.texts[cell];
    context.fillText(text, points[2 * cell], points[2 * cell + 1]);
  }
};

/** @type {Layer} */
export const paintChessboard = (context, { scene, theme, points, gap }) => {
  const look = scene.look.chess;
  context.globalAlpha = isLight(theme.background) ? 1 : look.opacityOnDark;
  for (let at = 0; at < points.length; at += 2) {
    const steps = Math.round((points[at] - points[0] + points[at + 1] - points[1]) / gap);
    context.fillStyle = steps % 2 ? look.dark : look.light;
    box(context, points[at], points[at + 1], gap, gap).fill();
  }
  context.globalAlpha = 1;
};

/**
 * @param {CanvasRenderingContext2D} context
 * @param {number[][]} lines x and y of both ends of each.
 */
function strokeLines(context, lines) {
  context.beginPath();
  for (const [x, y, endX, endY] of lines) {
    context.moveTo(x, y);
    context.lineTo(endX, endY);
  }
  roundly(context, () => context.stroke());
}

/** @type {(context: CanvasRenderingContext2D, picture: Picture, left: number, top: number) => void} */
const paintHatching = (context, { scene, theme, gap }, left, top) => {
  const { hatching, hatchOpacity } = scene.look.cell;
  const lines = Array.from({ length: 2 * hatching - 1 }, (_, line) => {
    const shift = (gap * (line + 1 - hatching)) / hatching;
    const [near, far] = [Math.max(shift, 0), gap + Math.min(shift, 0)];
    return [left + near, top + far, left + far, top + near];
  });
  strokeLines(pen(context, theme.text, 1, hatchOpacity), lines);
};

/** @type {(context: CanvasRenderingContext2D, picture: Picture, side: number) => void} */
const paintGrid = (context, { scene, theme, points, gap }, side) => {
  const [look, left, top] = [scene.look.cell, points[0] - gap / 2, points[1] - gap / 2];
  /** @param {number} every */
  const lines = (every) =>
    Array.from({ length: side / every + 1 }, (_, line) => line * every * gap).flatMap((along) => [
      [left + along, top, left + along, top + side * gap],
      [left, top + along, left + side * gap, top + along],
    ]);
  strokeLines(pen(context, theme.text, 1, look.lineOpacity), lines(1));
  strokeLines(pen(context, theme.text, look.boxLinePerGap * gap + 1), lines(Math.sqrt(side)));
};

/**
 * A line of paper keeps a frame apart from the fill, for those who cannot tell it by its color.
 * @param {CanvasRenderingContext2D} context
 * @param {Picture} picture
 * @param {(vertex: number) => boolean} isFramed
 * @param {string} paint
 * @param {number} corner
 */
function paintFrames(
  context,
  { scene, theme, visible, points, halves: [across, down], homes },
  isFramed,
  paint,
  corner,
) {
  const look = scene.look.box;
  const width = clamped(look.framePerHalf * Math.min(across, down), look.thinnestFrame, look.thickestFrame);
  const inset = homes.length ? 0 : 3 * width;
  for (const vertex of visible.filter(isFramed)) {
    box(context, points[2 * vertex], points[2 * vertex + 1], 2 * across - inset, 2 * down - inset, corner);
    if (width > look.thinnestFrame) pen(context, theme.background, width + 2).stroke();
    pen(context, paint, width).stroke();
  }
}

/** @type {Layer} From box to box. Within a column, they go round by its side, and between columns they arch. */
const paintLinks = (context, picture) => {
  const {
    scene,
    points,
    badEdges,
    colors,
    homes,
    halves: [across, down],
  } = picture;
  const { box: look, badEdge, conflict } = scene.look;
  const width = badEdges.length / 2 > look.fewLinks ? badEdge.widthOfMany : look.linkWidth;
  pen(context, conflict, width, badEdgeOpacity(picture));
  for (let end = 0; end < badEdges.length; end += 2) {
    const [u, v] = [badEdges[end], badEdges[end + 1]];
    const [x, y] = [points[2 * u], points[2 * u + 1]];
    const [dx, dy] = [points[2 * v] - x, points[2 * v + 1] - y];
    context.beginPath();
    if (homes.length && colors[u] === colors[v]) {
      const bow = Math.min(
        0.3 * across + look.bowPerLength * Math.abs(dy),
        0.4 * across + 2 * scene.look.column.margin,
      );
      context.moveTo(x + across, y);
      context.quadraticCurveTo(x + dx / 2 + across + bow, y + dy / 2, x + dx + across, y + dy);
    } else if (homes.length) {
      const [rise, top] = [look.linkFrom * down, y + Math.min(dy, 0) - 1.3 * down - 0.3 * Math.abs(dx)];
      context.moveTo(x, y - rise);
      context.quadraticCurveTo(x + dx / 2, top, x + dx, y + dy - rise);
    } else {
      const trim = look.linkFrom / Math.max(Math.abs(dx / across), Math.abs(dy / down));
      context.moveTo(x + trim * dx, y + trim * dy);
      context.lineTo(x + (1 - trim) * dx, y + (1 - trim) * dy);
    }
    context.stroke();
  }
  context.globalAlpha = 1;
};

/** @type {Pick<Body, "ring" | "at">} */
const BOXES = {
  ring(context, { theme, points, halves: [across, down], homes }, vertices) {
    const beyond = homes.length ? Math.min(down, 6) : 0;
    pen(context, theme.text, down > 6 ? 3 : 1.5);
    for (const vertex of vertices) {
      box(context, points[2 * vertex], points[2 * vertex + 1], 2 * across + beyond, 2 * down + beyond, beyond).stroke();
    }
  },

  at({ visible, points, halves: [across, down], homes }, { x, y }, { card }) {
    // The gaps between cards count, so that a thin one can be hit.
    const [width, height] = homes.length ? [across / card.width, down / card.height] : [across, down];
    return visible.find((v) => Math.abs(points[2 * v] - x) <= width && Math.abs(points[2 * v + 1] - y) <= height) ?? -1;
  },
};

/** @type {Body} */
export const CARDS = { ...BOXES, paint: paintCards };
/** @type {Body} */
export const CELLS = { ...BOXES, paint: paintCells, hidesEdges: true };
