/** What only the player draws: the last moves, the vertex under the pointer, and a spotlight. */
/** @import {Layer, Picture} from "./picture.js" */
import { neighborsOf } from "../scene.js";
import { inConflict } from "./conflicts.js";
import { strokeEach } from "./edge_layer.js";
import { clamped } from "./look.js";
import { circle } from "./paint.js";
import { thinned } from "./picture.js";

const MOST_RINGS = 300;
const MOST_LIT_EDGES = 5000;
const SMALLEST_LIT_RADIUS = 3;

/** @type {Layer} */
export const paintRings = (context, { moves, points, radius, theme, hovered, isTiled }) => {
  const ringed = isTiled && hovered >= 0 ? [hovered] : [];
  for (let move = 0; move < Math.min(moves.length, 3 * MOST_RINGS); move += 3) ringed.push(moves[move]);
  context.strokeStyle = theme.text;
  context.lineWidth = radius > 6 ? 2.5 : 1.5;
  for (const vertex of ringed) circle(context, points[2 * vertex], points[2 * vertex + 1], 1.25 * radius + 3).stroke();
};

/** @type {Layer} */
export const paintHoveredEdges = (context, picture) => {
  const { scene, hovered } = picture;
  if (hovered >= 0)
    strokeEdges(
      context,
      picture,
      neighborsOf(scene, hovered).flatMap((other) => [hovered, other]),
      0.7,
      1,
    );
};

/**
 * Fade the picture, if its marks pick out some vertices, and draw the edges that go with those.
 * @param {CanvasRenderingContext2D} context
 * @param {Picture} picture
 * @returns {Picture | null} The picture with only those vertices, to draw on top.
 */
export function spotlight(context, picture) {
  const {
    scene,
    theme,
    colors,
    marks: { focus, group = [] },
  } = picture;
  const vertices = new Set(focus === undefined ? group : [focus, ...neighborsOf(scene, focus)]);
  if (vertices.size === 0) return null;
  context.fillStyle = theme.background;
  context.globalAlpha = 0.72;
  context.fillRect(0, 0, picture.width, picture.height);

  const edges = (focus === undefined ? group : [focus]).flatMap((u) =>
    neighborsOf(scene, u)
      .filter((v) => u === focus || (u < v && vertices.has(v)))
      .map((v) => [u, v]),
  );
  strokeEdges(context, picture, edges.flat(), clamped(5 / vertices.size ** 0.75, 0.2, 0.8), 1.5);
  const bad = edges.filter(([u, v]) => inConflict(scene, u, v, colors));
  const visible = Int32Array.from(vertices).sort();
  return {
    ...picture,
    visible,
    isTiled: visible.length > scene.look.tile.pastVertices,
    radius: Math.max(picture.radius, SMALLEST_LIT_RADIUS),
    badEdges: thinned(bad.flat(), scene.look.badEdge.most),
    badEdgeCount: bad.length,
    discs: [],
    hovered: -1,
    moves: focus === undefined ? picture.moves : Int32Array.of(focus),
  };
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Picture} picture
 * @param {number[]} edges Two vertices each.
 * @param {number} opacity
 * @param {number} width
 */
function strokeEdges(context, { points, theme }, edges, opacity, width) {
  Object.assign(context, { strokeStyle: theme.text, globalAlpha: opacity, lineWidth: width });
  strokeEach(context, thinned(edges, MOST_LIT_EDGES), points);
}
