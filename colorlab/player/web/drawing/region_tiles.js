/** A detailed map as a mosaic, on the screen only: a frame has no time to fill thousands of outlines. */
/** @import {Atlas} from "./layout.js" */
/** @import {Picture} from "./picture.js" */
import { neighborsOf } from "../scene.js";
import { clamped } from "./look.js";
import { blend, densityOf, paintPixels, pixelOf } from "./pixels.js";

/**
 * For each pixel 0, or twice its region's number from 1, plus one if it is on that region's outline.
 * @typedef {{owners: Int32Array, width: number, height: number, density: number}} Grid
 * @typedef {{rows: number[], width: number}} BadBorders
 */

const MOST_SMOOTHED_PIXELS = 6e5;
const MOST_PATCHES = 200;

/**
 * Finding each pixel's region is the slow part, and holds for as long as the camera stays put. A frame then
 * repaints only around the regions that have changed. The grid is finer than the image, which smooths the outlines.
 */
class RegionMosaic {
  /** @type {Int32Array | null} */
  #visible = null;
  /** @type {Grid} */
  #grid = { owners: new Int32Array(), width: 0, height: 0, density: 1 };
  #turns = new Uint8Array();
  #fine = new Int32Array();
  #image = { pixels: new Int32Array(), width: 0, height: 0 };
  /** For each region, the paint of its inside and that of its outline. */
  #paints = new Int32Array();
  #borderWidth = 0;

  /**
   * @param {Picture} picture
   * @param {Atlas} atlas
   * @param {() => Int32Array} inOrder
   * @param {BadBorders} bad
   * @param {number} density
   */
  render(picture, atlas, inOrder, bad, density) {
    const [width, height] = [Math.round(picture.width * density) | 0, Math.round(picture.height * density) | 0];
    const fineness = density < 2 && width * height <= MOST_SMOOTHED_PIXELS ? 2 : 1;
    if (width !== this.#image.width || height !== this.#image.height || density * fineness !== this.#grid.density) {
      const size = fineness ** 2 * width * height;
      this.#grid = {
        owners: new Int32Array(size),
        width: fineness * width,
        height: fineness * height,
        density: fineness * density,
      };
      [this.#turns, this.#fine, this.#visible] = [new Uint8Array(size), new Int32Array(size), null];
      this.#image = { pixels: fineness > 1 ? new Int32Array(width * height) : this.#fine, width, height };
    }
    const [grid, hasMoved] = [this.#grid, this.#visible !== picture.visible];
    if (hasMoved) {
      grid.owners.fill(0);
      for (const region of inOrder()) fill(picture, atlas, region, grid, this.#turns);
      markOutlines(grid);
    }
    const changed = this.#takePaints(picture);
    const borderWidth = bad.rows.length && Math.round(bad.width * grid.density);
    const isWhole = hasMoved || borderWidth !== this.#borderWidth || changed.length > MOST_PATCHES;
    [this.#visible, this.#borderWidth] = [picture.visible, borderWidth];
    const patches = isWhole
      ? [[0, 0, width, height]]
      : changed.map((each) => this.#patchAround(picture, each, density));
    for (const patch of patches) this.#repaint(patch.map((side) => fineness * side));
    if (patches.length) for (const row of bad.rows) stamp(picture, atlas, row, borderWidth, grid, this.#fine);
    if (fineness > 1) for (const patch of patches) this.#shrink(patch);
    return this.#image;
  }

  /**
   * Returns the regions whose paint is new.
   * @param {Picture} picture
   */
  #takePaints({ scene: { look }, colors, visible, marks, fillOf }) {
    if (this.#paints.length !== 2 * colors.length + 2) this.#paints = new Int32Array(2 * colors.length + 2);
    const [paints, ink] = [this.#paints, pixelOf(marks.heat ? look.heat.outline : look.region.outline)];
    const changed = [];
    for (const region of visible) {
      const paint = pixelOf(fillOf(region));
      if (paints[2 * region + 2] === paint) continue;
      paints[2 * region + 2] = paint;
      paints[2 * region + 3] = blend(paint, ink);
      changed.push(region);
    }
    return changed;
  }

  /**
   * Left, top, right and bottom in the image, of a box that holds a region and all of its borders.
   * @param {Picture} picture
   * @param {number} region
   * @param {number} density
   */
  #patchAround({ scene, layout, center, scale }, region, density) {
    const regions = [region, ...neighborsOf(scene, region)];
    return [0, 1, 2, 3].map((side) => {
      const places = regions.map(
        (each) => density * (center[side & 1] + scale * (layout?.bounds?.[4 * each + side] ?? 0)),
      );
      const place =
        side < 2 ? Math.min(...places) - this.#borderWidth - 1 : Math.max(...places) + this.#borderWidth + 2;
      return clamped(place, 0, side & 1 ? this.#image.height : this.#image.width) | 0;
    });
  }

  /** @param {number[]} patch In the grid. */
  #repaint([left, top, right, bottom]) {
    const [{ owners, width }, fine, paints] = [this.#grid, this.#fine, this.#paints];
    for (let row = top; row < bottom; row++) {
      for (let at = row * width + left, end = row * width + right; at < end; at++) fine[at] = paints[owners[at]];
    }
  }

  /** @param {number[]} patch In the image. */
  #shrink([left, top, right, bottom]) {
    const [{ pixels, width }, fine] = [this.#image, this.#fine];
    for (let row = top; row < bottom; row++) {
      for (let column = left, at = 4 * row * width + 2 * left; column < right; column++, at += 2) {
        const below = at + 2 * width;
        pixels[row * width + column] = blend(blend(fine[at], fine[at + 1]), blend(fine[below], fine[below + 1]));
      }
    }
  }
}

/** @type {WeakMap<CanvasRenderingContext2D, RegionMosaic>} */
const mosaics = new WeakMap();

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Picture} picture
 * @param {Atlas} atlas
 * @param {() => Int32Array} inOrder The visible regions, from the bottom up.
 * @param {BadBorders} bad
 */
export function paintRegionTiles(context, picture, atlas, inOrder, bad) {
  const mosaic = mosaics.get(context) ?? new RegionMosaic();
  mosaics.set(context, mosaic);
  paintPixels(context, picture, mosaic.render(picture, atlas, inOrder, bad, densityOf(context, picture)));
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
