/** A detailed map as a mosaic, on the screen only: a frame has no time to fill thousands of outlines. */
/** @import {Atlas} from "./layout.js" */
/** @import {Picture} from "./picture.js" */
/** @import {Grid, Tiling} from "./tiles.js" */
import { paintMosaic, pixelOf } from "./tiles.js";

// The mosaic is finer than the screen, and shrinking it smooths the outlines.
const FINENESS = 2;
const MOST_PIXELS = 1.3e6;

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Picture} picture
 * @param {Atlas} atlas
 * @param {() => Int32Array} inOrder The visible regions, from the bottom up.
 */
export function paintRegionTiles(context, picture, atlas, inOrder) {
  /** @type {Tiling} */
  const tiling = {
    claim(_, grid) {
      const turns = new Uint8Array(grid.owners.length);
      for (const region of inOrder()) fill(picture, atlas, region, grid, turns);
      markOutlines(grid);
    },
    mark({ visible, scene: { look }, marks }, paints) {
      const ink = (pixelOf(marks.heat ? look.heat.outline : look.region.outline) >>> 1) & 0x7f7f7f7f;
      // Half of each channel from the fill, and half from the ink.
      for (const region of visible) paints[2 * region + 3] = ((paints[2 * region + 2] >>> 1) & 0x7f7f7f7f) + ink;
    },
  };
  const most = Math.sqrt(MOST_PIXELS / (picture.width * picture.height));
  context.imageSmoothingEnabled = true;
  paintMosaic(context, picture, tiling, Math.max(Math.min(FINENESS, most), 1));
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
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let ring = firsts[region]; ring < firsts[region + 1]; ring++) {
    for (let at = 2 * starts[ring]; at < 2 * starts[ring + 1] - 2; at += 2) {
      const y = originY + size * points[at + 1];
      const nextY = originY + size * points[at + 3];
      const end = Math.min(Math.ceil(Math.max(y, nextY)), height);
      for (let row = Math.max(Math.ceil(Math.min(y, nextY)), 0); row < end; row++) {
        const x = originX + size * (points[at] + ((points[at + 2] - points[at]) * (row - y)) / (nextY - y));
        const column = Math.min(Math.max(Math.ceil(x), 0), width - 1) | 0;
        turns[(row | 0) * width + column] ^= 1;
        left = Math.min(left, column);
        right = Math.max(right, column);
        top = Math.min(top, row | 0);
        bottom = Math.max(bottom, row | 0);
      }
    }
  }
  for (let row = top; row <= bottom; row++) {
    let isInside = 0;
    for (let pixel = row * width + left; pixel <= row * width + right; pixel++) {
      isInside ^= turns[pixel];
      turns[pixel] = 0;
      if (isInside) owners[pixel] = 2 * region + 2;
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
