/** What only the player draws: the last moves, the vertex under the pointer, and a spotlight. */
/** @import {Layer, Picture} from "./picture.js" */
import { neighborsOf } from "../scene.js";
import { inConflict } from "./conflicts.js";
import { strokeEach } from "./edge_layer.js";
import { clamped } from "./look.js";
import { areTiles, thinned } from "./picture.js";

const MOST_RINGS = 300;
const MOST_LIT_EDGES = 5000;
const SMALLEST_LIT_RADIUS = 3;

/**
 * The vertices that just moved, and the one under the pointer if nothing else picks it out.
 * @param {Picture} picture
 * @param {boolean} ringsHovered
 */
export function ringedVertices({ moves, hovered }, ringsHovered) {
  const ringed = ringsHovered && hovered >= 0 ? [hovered] : [];
  for (let move = 0; move < Math.min(moves.length, 3 * MOST_RINGS); move += 3) ringed.push(moves[move]);
  return ringed;
}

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
 * @param {boolean} drawsEdges
 * @returns {Picture | null} The picture with only those vertices, to draw on top.
 */
export function spotlight(context, picture, drawsEdges) {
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
  context.globalAlpha = 1;

  const edges = (focus === undefined ? group : [focus]).flatMap((u) =>
    neighborsOf(scene, u)
      .filter((v) => u === focus || (u < v && vertices.has(v)))
      .map((v) => [u, v]),
  );
  if (drawsEdges) strokeEdges(context, picture, edges.flat(), clamped(5 / vertices.size ** 0.75, 0.2, 0.8), 1.5);
  const bad = edges.filter(([u, v]) => scene.conflictRule !== "different" && inConflict(scene, u, v, colors));
  const visible = Int32Array.from(vertices).sort();
  return {
    ...picture,
    visible,
    isLit: true,
    isTiled: areTiles(visible.length, picture, scene.look),
    radius: Math.max(picture.radius, SMALLEST_LIT_RADIUS),
    badEdges: thinned(bad.flat(), scene.look.badEdge.most),
    badEdgeCount: bad.length,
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
