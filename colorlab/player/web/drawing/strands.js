/**
 * An edge coloring on the graph's own drawing. Python's is `drawing/strands.py`.
 * Each vertex of the line graph is a strand between two hubs, which are the vertices of the user's graph.
 */
/** @import {Hubs} from "./layout.js" */
/** @import {Body, Layer, Picture, Projection} from "./picture.js" */
import { Labels, paintNames } from "./labels.js";
import { placed } from "./layout.js";
import { paintBadge, paintBadVertices, paintGoodVertices, pen } from "./paint.js";

const PIECES_OF_A_CURVE = 8;
const TOUCHING_PIXELS = 7;

/** @type {WeakMap<Hubs, Labels>} */
const hubLabels = new WeakMap();

/** @param {Projection} projection */
const hubsOf = ({ layout }) => /** @type {Hubs} */ (layout?.hubs);

/**
 * A strand's start, control point and end.
 * @param {Projection} projection
 * @param {number} strand
 * @param {number} [side] Which of its two hubs it starts from.
 */
function curveOf(projection, strand, side = 0) {
  const { points, ends, bends } = hubsOf(projection);
  const [start, end] = [ends[2 * strand + side], ends[2 * strand + 1 - side]];
  return [placed(projection, points, start), placed(projection, bends, strand), placed(projection, points, end)];
}

/** @type {(from: number[], to: number[], share: number) => [number, number]} */
const toward = ([x, y], [toX, toY], share) => [x + share * (toX - x), y + share * (toY - y)];

/** @type {(curve: number[][], share: number) => [number, number]} */
const along = ([start, bend, end], share) => toward(toward(start, bend, share), toward(bend, end, share), share);

/** @type {(context: CanvasRenderingContext2D, curve: number[][], share?: number) => void} */
const strokeCurve = (context, curve, share = 1) => {
  context.beginPath();
  context.moveTo(curve[0][0], curve[0][1]);
  context.quadraticCurveTo(...toward(curve[0], curve[1], share), ...along(curve, share));
  context.stroke();
};

/**
 * Thinner the more of the drawing they would cover.
 * @param {Picture} picture
 */
function widthOfStrands(picture) {
  const { scene, scale, zoom, radius, width, height } = picture;
  const [look, { points, ends }] = [scene.look.strand, hubsOf(picture)];
  let length = 1;
  for (let end = 0; end < ends.length; end += 2) {
    const [u, v] = [2 * ends[end], 2 * ends[end + 1]];
    length += scale * Math.hypot(points[u] - points[v], points[u + 1] - points[v + 1]);
  }
  return Math.max(
    Math.min(look.widthPerRadius * radius, (look.ink * width * height * zoom ** 2) / length),
    look.thinnest,
  );
}

/** @type {Layer} Strands that clash have a red sleeve at the hub where they meet, and that hub is a diamond. */
const paintStrands = (context, picture) => {
  const { scene, visible, colors, palette, clashes, marks, fillOf } = picture;
  const [look, { ends }, width] = [scene.look.strand, hubsOf(picture), widthOfStrands(picture)];
  /** @param {number} end */
  const keyOf = (end) => ends[end] * palette.length + colors[end >> 1];
  // A strand clashes at a hub if another there has its color.
  const counts = new Map();
  for (let end = 0; end < ends.length; end++) {
    if (clashes[end >> 1] > 0) counts.set(keyOf(end), (counts.get(keyOf(end)) ?? 0) + 1);
  }
  const badEnds = [...visible]
    .flatMap((strand) => [2 * strand, 2 * strand + 1])
    .filter((end) => counts.get(keyOf(end)) > 1);
  /** @param {boolean} areBad */
  const strokeWhole = (areBad) => {
    for (const strand of visible) {
      if (clashes[strand] > 0 === areBad) strokeCurve(pen(context, fillOf(strand), width), curveOf(picture, strand));
    }
  };
  if (marks.heat) {
    pen(context, scene.look.heat.outline, width + 1);
    for (const strand of visible) strokeCurve(context, curveOf(picture, strand));
  }
  strokeWhole(false);
  pen(context, scene.look.conflict, width * (1 + look.casingPerWidth) + 1);
  for (const end of badEnds) strokeCurve(context, curveOf(picture, end >> 1, end & 1), look.stub);
  strokeWhole(true);

  paintHubs(
    context,
    picture,
    badEnds.map((end) => ends[end]),
  );
  const areNumbered = marks.numbers && visible.length <= scene.look.name.mostOutside;
  const pinned = new Set(scene.pinned);
  for (const strand of visible) if (areNumbered || pinned.has(strand)) paintBadge(context, picture, strand);
};

/** @type {(context: CanvasRenderingContext2D, picture: Picture, bad: number[]) => void} */
const paintHubs = (context, picture, bad) => {
  const { scene, theme, visible, isLit } = picture;
  const hubs = hubsOf(picture);
  const labels = hubLabels.get(hubs) ?? new Labels({ labels: hubs.labels, captions: [], look: scene.look });
  hubLabels.set(hubs, labels);
  const points = hubs.points.map((value, index) => picture.center[index & 1] + picture.scale * value);
  const touched = new Set([...visible].flatMap((strand) => [hubs.ends[2 * strand], hubs.ends[2 * strand + 1]]));
  const isWhole = picture.zoom <= 1 && !isLit;
  const clashes = new Int32Array(hubs.labels.length);
  for (const hub of bad) clashes[hub] = 1;
  const plain = {
    ...picture,
    points,
    labels,
    clashes,
    visible: Int32Array.from(clashes.keys()).filter((hub) => isWhole || touched.has(hub)),
    radius: scene.look.strand.hub * picture.radius,
    marks: { numbers: false },
    fillOf: () => theme.text,
  };
  for (const layer of [paintGoodVertices, paintBadVertices, paintNames]) layer(context, plain);
};

/** @type {Body} */
export const STRANDS = {
  hidesEdges: true,
  paint: paintStrands,

  isRingedBeneath: true,

  ring(context, picture, strands) {
    if (strands.length) pen(context, picture.theme.text, widthOfStrands(picture) + 5);
    for (const strand of strands) strokeCurve(context, curveOf(picture, strand));
  },

  at(projection, { x, y }) {
    let [found, nearest] = [-1, TOUCHING_PIXELS];
    for (const strand of projection.visible) {
      const curve = curveOf(projection, strand);
      for (let piece = 0; piece < PIECES_OF_A_CURVE; piece++) {
        const [from, to] = [along(curve, piece / PIECES_OF_A_CURVE), along(curve, (piece + 1) / PIECES_OF_A_CURVE)];
        const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
        const share = Math.min(Math.max(((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy), 0), 1);
        const distance = Math.hypot(from[0] + share * dx - x, from[1] + share * dy - y);
        if (distance < nearest) [found, nearest] = [strand, distance];
      }
    }
    return found;
  },
};
