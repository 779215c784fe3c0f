/** A detailed map as a mosaic, on the screen only: a frame has no time to fill thousands of outlines. */
/** @import {Atlas} from "./layout.js" */
/** @import {Picture} from "./picture.js" */
/** @import {Grid, Tiling} from "./tiles.js" */
import { blend, paintMosaic, pixelOf } from "./tiles.js";

const MOST_SMOOTHED_PIXELS = 4e5;

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Picture} picture
 * @param {Atlas} atlas
 * @param {() => Int32Array} inOrder The visible regions, from the bottom up.
 * @param {{rows: number[], width: number}} bad The borders to draw in the conflict color.
 */
export function paintRegionTiles(context, picture, atlas, inOrder, bad) {
  /** @type {Tiling} */
  const tiling = {
    isSmoothed: picture.width * picture.height * context.getTransform().a ** 2 <= MOST_SMOOTHED_PIXELS,
    claim(_, grid) {
      const turns = new Uint8Array(grid.owners.length);
      for (const region of inOrder()) fill(picture, atlas, region, grid, turns);
      markOutlines(grid);
    },
    mark({ visible, scene: { look }, marks }, paints) {
      const ink = pixelOf(marks.heat ? look.heat.outline : look.region.outline);
      for (const region of visible) paints[2 * region + 3] = blend(paints[2 * region + 2], ink);
    },
    overlay(pixels, grid) {
      for (const row of bad.rows) stamp(picture, atlas, row, Math.round(bad.width * grid.density), grid, pixels);
    },
  };
  paintMosaic(context, picture, tiling);
}

/**
 * Each row turns from outside to inside, or back, wherever an outline crosses it.
 * @param {Picture} picture
 * @param {Atlas} atlas
 * @param {number} region
 * @param {Grid} grid
 * @param {Uint8Array} turns All 0, before and after.
 */
function fill({ center, scale }, { regions }, region, { owners, width, height, density }, turns) {
  const { points, starts, firsts } = regions;
  const [size, originX, originY] = [density * scale, density * center[0] - 0.5, density * center[1] - 0.5];
  let left = width;
  let right = -1;
  let top = height;
  let bottom = -1;
  for (let ring = firsts[region]; ring < firsts[region + 1]; ring++) {
    for (let at = 2 * starts[ring]; at < 2 * starts[ring + 1] - 2; at += 2) {
      const y = originY + size * points[at + 1];
      const nextY = originY + size * points[at + 3];
      const first = Math.max(Math.ceil(Math.min(y, nextY)) | 0, 0);
      const end = Math.min(Math.ceil(Math.max(y, nextY)) | 0, height);
      if (first >= end) continue;
      if (first < top) top = first;
      if (end > bottom) bottom = end;
      const slope = (size * (points[at + 2] - points[at])) / (nextY - y);
      let x = originX + size * points[at] + slope * (first - y) + 1;
      for (let row = first; row < end; row++, x += slope) {
        const column = x < 0 ? 0 : x >= width ? width - 1 : x | 0;
        turns[row * width + column] ^= 1;
        if (column < left) left = column;
        if (column > right) right = column;
      }
    }
  }
  const owner = 2 * region + 2;
  for (let row = top; row < bottom; row++) {
    for (let pixel = row * width + left, last = row * width + right, isInside = 0; pixel <= last; pixel++) {
      isInside ^= turns[pixel];
      turns[pixel] = 0;
      if (isInside) owners[pixel] = owner;
    }
  }
}

/**
 * Draw a border in the conflict color, as a square at each pixel along it.
 * @param {Picture} picture
 * @param {Atlas} atlas
 * @param {number} row
 * @param {number} side Of that square.
 * @param {Grid} grid
 * @param {Int32Array} pixels
 */
function stamp({ center, scale, scene }, { borders }, row, side, { width, height, density }, pixels) {
  const { points, starts, firsts } = borders;
  const [size, paint] = [density * scale, pixelOf(scene.look.conflict)];
  const [originX, originY] = [density * center[0] - (side - 1) / 2, density * center[1] - (side - 1) / 2];
  for (let path = firsts[row]; path < firsts[row + 1]; path++) {
    for (let at = 2 * starts[path]; at < 2 * starts[path + 1] - 2; at += 2) {
      const dx = size * (points[at + 2] - points[at]);
      const dy = size * (points[at + 3] - points[at + 1]);
      const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)));
      for (let step = 0; step < steps; step++) {
        const left = (originX + size * points[at] + (dx * step) / steps) | 0;
        const top = (originY + size * points[at + 1] + (dy * step) / steps) | 0;
        if (left < 0 || top < 0 || left + side > width || top + side > height) continue;
        for (let down = 0, first = top * width + left; down < side; down++, first += width) {
          for (let across = 0; across < side; across++) pixels[first + across] = paint;
        }
      }
    }
  }
}

/**
 * A border is marked in the region to its left or above it, and a coast on all sides.
 * @param {Grid} grid
 */
function markOutlines({ owners, width }) {
  for (let pixel = width; pixel < owners.length - width; pixel++) {
    const owner = owners[pixel];
    if (owner === 0) continue;
    const isBorder = owner !== owners[pixel + 1] || owner !== owners[pixel + width];
    if (isBorder || owners[pixel - 1] === 0 || owners[pixel - width] === 0) owners[pixel] = owner + 1;
  }
}
