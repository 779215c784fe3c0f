/** @import {Layout} from "../types.js" */

/**
 * Where the vertices are at zoom 1, in pixels from the canvas's center.
 * @typedef {object} Placement
 * @property {Float32Array} points
 * @property {number} gap The usual distance between nearest vertices.
 * @property {{x: number, y: number, radius: number}[]} discs In the grouped view, one for each color.
 */

const MAX_MARGIN = 36;

/**
 * @param {Layout} layout
 * @param {number} width
 * @param {number} height
 * @param {number} labelRoom Extra margin, for labels that stand outside their vertices.
 * @returns {Placement}
 */
export function fitted({ points, gap }, width, height, labelRoom) {
  const extent = [1e-6, 1e-6];
  points.forEach((value, index) => {
    extent[index % 2] = Math.max(extent[index % 2], 2 * Math.abs(value));
  });
  // Random points crowd in places, and must not all shrink to suit their closest pairs.
  const roomy = Math.max(gap, 0.55 * Math.sqrt((extent[0] * extent[1]) / Math.max(points.length / 2, 1)));
  const margin = Math.min(10 + 0.6 * roomy * Math.min(width, height), MAX_MARGIN) + labelRoom;
  const scale = Math.min((width - 2 * margin) / extent[0], (height - 2 * margin) / extent[1], 2000);
  return { points: points.map((value) => value * scale), gap: roomy * scale, discs: [] };
}

/**
 * A disc for each color of the palette, holding the vertices that have it now.
 * @param {Int32Array} colors
 * @param {number} paletteSize
 * @param {number} width
 * @param {number} height
 * @returns {Placement}
 */
export function groupedByColor(colors, paletteSize, width, height) {
  /** @param {number} count */
  const cellWith = (count) => Math.min((width - 12) / count, (height - 12) / Math.ceil(paletteSize / count));
  let columns = 1;
  for (let count = 2; count <= paletteSize; count++) if (cellWith(count) > cellWith(columns)) columns = count;
  const cell = cellWith(columns);
  const rows = Math.ceil(paletteSize / columns);
  const pitch = Math.min((width - 12) / columns, 1.25 * cell);
  const radius = 0.47 * cell;
  const discs = Array.from({ length: paletteSize }, (_, color) => ({
    x: ((color % columns) - (columns - 1) / 2) * pitch,
    y: (Math.floor(color / columns) - (rows - 1) / 2) * cell,
    radius,
  }));

  const sizes = new Int32Array(paletteSize);
  const ranks = colors.map((color) => sizes[color]++);
  /** @param {number} size */
  const gapFor = (size) => radius / (Math.sqrt((size + 1) / Math.PI) + 0.55);
  // Vertices are sized for a usual class, and crowd together in a larger one.
  const usualSize = Math.max((1.25 * colors.length) / paletteSize, 4);
  const points = new Float32Array(2 * colors.length);
  ranks.forEach((rank, vertex) => {
    // Along a spiral, so that when one vertex leaves, the others shift by only a place.
    const turns = rank && Math.sqrt((rank + 2.1) / Math.PI);
    const reach = turns * gapFor(Math.max(sizes[colors[vertex]], usualSize));
    const { x, y } = discs[colors[vertex]];
    points[2 * vertex] = x + reach * Math.cos(2 * Math.PI * turns);
    points[2 * vertex + 1] = y + reach * Math.sin(2 * Math.PI * turns);
  });
  return { points, gap: gapFor(usualSize), discs };
}

/**
 * Part of the way from one placement to the next; the next itself once they are close.
 * @param {Placement} from
 * @param {Placement} to
 * @param {number} share
 * @returns {Placement}
 */
export function between(from, to, share) {
  let furthest = Math.abs(to.gap - from.gap);
  /** @type {(a: number, b: number) => number} */
  const mix = (a, b) => {
    furthest = Math.max(furthest, Math.abs(b - a));
    return a + (b - a) * share;
  };
  const points = from.points.map((value, index) => mix(value, to.points[index]));
  const discs = to.discs.map((disc, color) => {
    const old = from.discs[color] ?? { ...disc, radius: 0 };
    return { x: mix(old.x, disc.x), y: mix(old.y, disc.y), radius: mix(old.radius, disc.radius) };
  });
  return furthest < 0.5 ? to : { points, discs, gap: mix(from.gap, to.gap) };
}
