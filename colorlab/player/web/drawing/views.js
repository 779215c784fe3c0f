/** The ways to show a graph, by the names in `drawing/views.py`. */
/** @import {Body, Layer, Picture, Projection} from "./picture.js" */
/** @import {Arrangement} from "./placement.js" */
import { CARDS, CELLS, paintChessboard } from "./boxes.js";
import { inColumns, paintColumnGrounds, paintColumnHeads } from "./columns.js";
import { paintHoveredEdges, ringedVertices, spotlight } from "./emphasis.js";
import { paintNames } from "./labels.js";
import { circle, paintGroupDiscs, paintVerticesAndConflicts, pen } from "./paint.js";
import { vertexAt } from "./picture.js";
import { groupedByColor, ofColored } from "./placement.js";
import { paintInsetFrames, REGIONS } from "./regions.js";
import { STRANDS } from "./strands.js";

/**
 * @typedef {object} View
 * @property {string} title In the terms of coloring.
 * @property {boolean} isFixed Whether its positions come from Python, and hold for a whole run.
 * @property {Arrangement} [arrange] If they do not.
 * @property {boolean} [showsEdges] Whether all edges lie under the rest.
 * @property {Layer} [ground] What is drawn under the vertices.
 * @property {Body} [body] What they are drawn as, if not as dots.
 * @property {Layer} [top] What is drawn over them.
 */

/** @type {Body} Or tiles, if they are many. */
const DOTS = {
  paint(context, picture) {
    // The hovered edges go under discs, but tiles would hide them.
    const layers = [paintHoveredEdges, paintVerticesAndConflicts];
    for (const layer of [...(picture.isTiled ? layers.reverse() : layers), paintNames]) layer(context, picture);
  },

  ring(context, { points, radius, theme }, vertices) {
    pen(context, theme.text, radius > 6 ? 2.5 : 1.5);
    for (const vertex of vertices)
      circle(context, points[2 * vertex], points[2 * vertex + 1], 1.25 * radius + 3).stroke();
  },

  at: (projection, pointer) => vertexAt(projection, pointer, projection.radius + 5),
};

const NETWORK = { isFixed: true, showsEdges: true };
const COLUMNS = { isFixed: false, ground: paintColumnGrounds, body: CARDS, top: paintColumnHeads };

/** @type {Record<string, View>} */
export const VIEWS = {
  map: { title: "Map", isFixed: true, ground: paintInsetFrames, body: REGIONS },
  board: { title: "Board", ...COLUMNS, arrange: inColumns({ rises: false }) },
  sudoku: { title: "Grid", isFixed: true, body: CELLS },
  edges: { title: "Drawing", isFixed: true, body: STRANDS },
  chessboard: { title: "Chessboard", isFixed: true, ground: paintChessboard },
  own: { title: "Own layout", ...NETWORK },
  parts: { title: "Planted parts", ...NETWORK },
  forces: { title: "Forces", ...NETWORK },
  spectrum: { title: "Spectrum", ...COLUMNS, arrange: ofColored(inColumns({ rises: true })) },
  groups: { title: "By color", isFixed: false, arrange: ofColored(groupedByColor), ground: paintGroupDiscs },
};

/**
 * @param {View} view
 * @param {Projection} projection
 */
export const bodyOf = ({ body = DOTS }, { isTiled }) => (isTiled ? DOTS : body);

/**
 * A view's vertices, and again those that are to stand out.
 * @param {CanvasRenderingContext2D} context
 * @param {View} view
 * @param {Picture} picture
 */
export function paintView(context, view, picture) {
  /** @param {Picture} some */
  const paintVertices = (some) => {
    const body = bodyOf(view, some);
    const ringed = ringedVertices(some, body !== DOTS || some.isTiled);
    if (body.isRingedBeneath) body.ring(context, some, ringed);
    body.paint(context, some);
    if (!body.isRingedBeneath) body.ring(context, some, ringed);
  };
  Object.assign(context, { textAlign: "center", textBaseline: "middle" });
  view.ground?.(context, picture);
  paintVertices(picture);
  const lit = spotlight(context, picture, !view.body?.hidesEdges);
  if (lit) paintVertices(lit);
  view.top?.(context, picture);
}
