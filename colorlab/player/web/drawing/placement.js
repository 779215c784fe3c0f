/** Where the vertices go in the room that a picture has. Python's is `drawing/placement.py`. */
/** @import {Look} from "./look.js" */
/** @import {Layout, Scene} from "../types.js" */

/** @typedef {{width: number, height: number, look: Look, namesGoOutside: boolean}} Room */
/**
 * Where the vertices of a color gather: a disc around the point, or a column that starts at it.
 * A column that rises has a height below 0.
 * @typedef {{color: number, x: number, y: number, width: number, height: number}} Home
 */
/** @typedef {(scene: Scene, colors: Int32Array, paletteSize: number, room: Room) => Placement} Arrangement */

/**
 * Where the vertices are at zoom 1, in pixels from the canvas's center.
 * @typedef {object} Placement
 * @property {Float32Array} points
 * @property {number[]} size The width and height that they take up.
 * @property {number} gap The usual distance between nearest vertices.
 * @property {number} reach How far from its vertex a tile may extend.
 * @property {Home[]} homes
 * @property {Float32Array} [halves] For each box or region, half the width and height of the room for its text.
 * @property {Layout} [layout] That of a fixed view.
 * @property {number} [scale] Pixels to a unit of the layout.
 */

const OUT_OF_SIGHT = -1e6;

/**
 * @param {Layout} layout
 * @param {Room} room
 * @returns {Placement}
 */
export function fitted(layout, { width, height, look, namesGoOutside }) {
  const { points, gap, extent, isFull } = layout;
  const spacing = Math.sqrt((extent[0] * extent[1]) / Math.max(points.length / 2, 1));
  const { least, perGap, most, forNames, forTiles } = look.margin;
  const extra = (namesGoOutside ? forNames : 0) + (points.length / 2 > look.tile.pastVertices ? forTiles : 0);
  const margin = isFull ? least : Math.min(least + perGap * gap * Math.min(width, height), most) + extra;
  const scale = Math.min((width - 2 * margin) / extent[0], (height - 2 * margin) / extent[1], look.fit.largestScale);
  const reach = look.tile.reach * gap + look.tile.reachIntoVoids * Math.max(spacing - gap, 0);
  const size = extent.map((side) => side * scale);
  const [scaled, halves] = [points.map((value) => value * scale), layout.halves?.map((value) => value * scale)];
  return { points: scaled, size, gap: gap * scale, reach: reach * scale, homes: [], halves, layout, scale };
}

/**
 * A vertex without a color has no place among the colors, and is put out of sight.
 * @type {(arrange: Arrangement) => Arrangement}
 */
export const ofColored = (arrange) => (scene, colors, paletteSize, room) => {
  if (!colors.includes(-1)) return arrange(scene, colors, paletteSize, room);
  const placement = arrange(
    scene,
    colors.filter((color) => color >= 0),
    paletteSize,
    room,
  );
  const points = new Float32Array(2 * colors.length).fill(OUT_OF_SIGHT);
  let next = 0;
  colors.forEach((color, vertex) => {
    if (color >= 0) points.set(placement.points.subarray(2 * next++, 2 * next), 2 * vertex);
  });
  return { ...placement, points };
};

/**
 * How many vertices have each color.
 * @param {Int32Array} colors
 * @param {number} paletteSize
 */
export function sizesOf(colors, paletteSize) {
  const sizes = new Int32Array(paletteSize);
  for (let vertex = 0; vertex < colors.length; vertex++) sizes[colors[vertex]]++;
  return sizes;
}

/** @type {Arrangement} A disc for each color of the palette, holding the vertices that have it now. */
export function groupedByColor(scene, colors, wholePaletteSize, room) {
  const sizes = sizesOf(colors, wholePaletteSize);
  // Groups die out, and their colors never come back.
  const shown = [...sizes.keys()].filter((color) => sizes[color] > 0 || scene.conflictRule !== "different");
  const paletteSize = shown.length;
  const look = room.look.group;
  const [width, height] = [room.width - 2 * look.margin, room.height - 2 * look.margin];
  /** @param {number} count */
  const cellWith = (count) => Math.min(width / count, height / Math.ceil(paletteSize / count));
  let columns = 1;
  for (let count = 2; count <= paletteSize; count++) if (cellWith(count) > cellWith(columns)) columns = count;
  const cell = cellWith(columns);
  const rows = Math.ceil(paletteSize / columns);
  const pitch = Math.min(width / columns, look.widestPitch * cell);
  const radius = look.radius * cell;
  const homes = shown.map((color, place) => ({
    color,
    x: ((place % columns) - (columns - 1) / 2) * pitch,
    y: (Math.floor(place / columns) - (rows - 1) / 2) * cell,
    width: 2 * radius,
    height: 2 * radius,
  }));
  /** @type {Home[]} */
  const discs = [];
  for (const home of homes) discs[home.color] = home;

  // Vertices are sized for a usual class, and crowd together in a larger one.
  const usualSize = Math.max((look.usualSize * colors.length) / paletteSize, 4);
  /** @param {number} size */
  const gapFor = (size) => radius / (Math.sqrt((Math.max(size, usualSize) + 1) / Math.PI) + 0.55);
  const gaps = Float64Array.from(sizes, gapFor);
  const spiral = spiralOf(colors.length);
  const ranks = new Int32Array(wholePaletteSize);
  const points = new Float32Array(2 * colors.length);
  for (let vertex = 0; vertex < colors.length; vertex++) {
    const color = colors[vertex];
    const rank = ranks[color]++;
    points[2 * vertex] = discs[color].x + gaps[color] * spiral[2 * rank];
    points[2 * vertex + 1] = discs[color].y + gaps[color] * spiral[2 * rank + 1];
  }
  const gap = gapFor(usualSize);
  return { points, size: [columns * pitch, rows * cell], gap, reach: room.look.tile.reach * gap, homes };
}

let longestSpiral = new Float32Array();

/**
 * Points a unit apart along a spiral, so that when one vertex leaves, the others shift by only a place.
 * @param {number} count At least this many.
 */
function spiralOf(count) {
  if (longestSpiral.length >= 2 * count) return longestSpiral;
  longestSpiral = new Float32Array(2 * count);
  for (let rank = 1; rank < count; rank++) {
    const turns = Math.sqrt((rank + 2.1) / Math.PI);
    longestSpiral[2 * rank] = turns * Math.cos(2 * Math.PI * turns);
    longestSpiral[2 * rank + 1] = turns * Math.sin(2 * Math.PI * turns);
  }
  return longestSpiral;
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
  const halves = to.halves?.map((value, index) => mix(from.halves?.[index] ?? value, value));
  const olds = new Map(from.homes.map((home) => [home.color, home]));
  const homes = to.homes.map(({ color, x, y, width, height }) => {
    const old = olds.get(color) ?? { x, y, width: 0, height };
    return { color, x: mix(old.x, x), y: mix(old.y, y), width: mix(old.width, width), height: mix(old.height, height) };
  });
  return furthest < 0.5 ? to : { ...to, points, halves, homes, gap: mix(from.gap, to.gap) };
}
