/** A large graph as a mosaic: each pixel takes the paint of the nearest vertex. Python's is `drawing/tiles.py`. */
/** @import {Layer, Picture} from "./picture.js" */
import { channelsOf } from "./look.js";

const MOST_LIVE_PIXELS = 1.4e6;

/**
 * For each pixel 0, or twice its vertex's number from 1, plus one if it is within that vertex's mark.
 * @typedef {{owners: Int32Array, width: number, height: number, density: number}} Grid
 *
 * @typedef {object} Tiling
 * @property {(picture: Picture, grid: Grid) => void} claim Fills in the owners, which are all 0.
 * @property {(picture: Picture, paints: Int32Array) => void} mark Changes the marks' paints from those of their tiles.
 * @property {boolean} [isSmoothed] Whether it is worked out twice as finely as it is shown.
 * @property {(pixels: Int32Array, grid: Grid) => void} [overlay] Draws on the finished pixels.
 */

/**
 * Finding each pixel's vertex is the slow part, and holds for as long as the vertices and the camera stay put.
 * A frame then costs one look-up a pixel, however many vertices have changed.
 */
class Mosaic {
  /** @type {Int32Array | null} */
  #visible = null;
  #owners = new Int32Array();
  #paints = new Int32Array();
  #pixels = new Int32Array();
  #sheet = document.createElement("canvas");

  /**
   * @param {Picture} picture
   * @param {Tiling} tiling
   * @param {number} sharpness Pixels of the sheet to one of the picture.
   */
  render(picture, tiling, sharpness) {
    const [sheet, fineness] = [this.#sheet, tiling.isSmoothed ? 2 : 1];
    const [across, down] = [Math.round(picture.width * sharpness) | 0, Math.round(picture.height * sharpness) | 0];
    const [width, height, density] = [fineness * across, fineness * down, fineness * sharpness];
    if (sheet.width !== across || sheet.height !== down || this.#owners.length !== width * height) {
      Object.assign(sheet, { width: across, height: down });
      this.#owners = new Int32Array(width * height);
      this.#pixels = new Int32Array(width * height);
      this.#visible = null;
    }
    const grid = { owners: this.#owners, width, height, density };
    if (this.#visible !== picture.visible) tiling.claim(picture, { ...grid, owners: this.#owners.fill(0) });
    this.#visible = picture.visible;
    const [owners, paints, pixels] = [this.#owners, this.#paintsFor(picture), this.#pixels];
    tiling.mark(picture, paints);
    for (let pixel = 0; pixel < pixels.length; pixel++) pixels[pixel] = paints[owners[pixel]];
    tiling.overlay?.(pixels, grid);
    if (tiling.isSmoothed) halve(pixels, across, down);
    const image = new ImageData(new Uint8ClampedArray(pixels.buffer, 0, 4 * across * down), across, down);
    sheet.getContext("2d")?.putImageData(image, 0, 0);
    return sheet;
  }

  /**
   * For each vertex, the paint of its tile and that of its mark.
   * @param {Picture} picture
   */
  #paintsFor({ colors, palette, visible, marks: { heat } }) {
    if (this.#paints.length !== 2 * colors.length + 2) this.#paints = new Int32Array(2 * colors.length + 2);
    const [paints, fills] = [this.#paints, Int32Array.from(palette, pixelOf)];
    for (let index = 0; index < visible.length; index++) {
      const vertex = visible[index];
      paints[2 * vertex + 2] = paints[2 * vertex + 3] = heat ? pixelOf(heat(vertex)) : fills[colors[vertex]];
    }
    return paints;
  }
}

/**
 * The mean of two pixels, channel by channel.
 * @type {(one: number, other: number) => number}
 */
export const blend = (one, other) => ((one | other) - (((one ^ other) >>> 1) & 0x7f7f7f7f)) | 0;

/**
 * Shrink an image to half its width and height, in place. Without a GPU, a canvas takes longer to.
 * @type {(pixels: Int32Array, across: number, down: number) => void}
 */
const halve = (pixels, across, down) => {
  for (let row = 0, to = 0; row < down; row++) {
    for (let from = 4 * row * across, end = to + across; to < end; from += 2) {
      const below = from + 2 * across;
      pixels[to++] = blend(blend(pixels[from], pixels[from + 1]), blend(pixels[below], pixels[below + 1]));
    }
  }
};

/** @type {Map<string, number>} */
const packed = new Map();

/** @param {string} paint */
export function pixelOf(paint) {
  let pixel = packed.get(paint);
  if (pixel === undefined) {
    [pixel] = new Int32Array(Uint8Array.of(...channelsOf(paint), 255).buffer);
    packed.set(paint, pixel);
  }
  return pixel;
}

/** @type {WeakMap<Int32Array, Float32Array>} Kept with their owners, since a zoom needs them at every frame. */
const distanceMaps = new WeakMap();

/** @type {Tiling} A bad or pinned vertex has a diamond in its tile, or all of the tile if that is small. */
const NEAREST_VERTEX = {
  claim({ points, visible, gap, reach: wanted, scene }, { owners, width, height, density }) {
    const { mark: markShare, markedPastGap } = scene.look.tile;
    // Vertices along a line leave most of the room empty, and must not each claim a share of it.
    const reach = Math.max(Math.min(density * wanted, Math.sqrt((2 * width * height) / visible.length)), 0.75);
    const mark = gap > markedPastGap ? markShare * Math.sqrt(density * gap * reach) : 2 * reach;
    const distances = (distanceMaps.get(owners) ?? new Float32Array(owners.length)).fill(reach * reach);
    distanceMaps.set(owners, distances);
    for (let index = 0; index < visible.length; index++) {
      const vertex = visible[index];
      const x = density * points[2 * vertex] - 0.5;
      const y = density * points[2 * vertex + 1] - 0.5;
      const left = Math.max(Math.ceil(x - reach) | 0, 0);
      const right = Math.min(Math.floor(x + reach) | 0, width - 1);
      const bottom = Math.min(Math.floor(y + reach) | 0, height - 1);
      for (let row = Math.max(Math.ceil(y - reach) | 0, 0); row <= bottom; row++) {
        const dy = Math.abs(row - y);
        for (let column = left, pixel = row * width + left; column <= right; column++, pixel++) {
          const dx = Math.abs(column - x);
          const distance = Math.fround(dx * dx + dy * dy);
          if (distance >= distances[pixel]) continue;
          distances[pixel] = distance;
          owners[pixel] = 2 * vertex + 2 + Number(dx + dy <= mark);
        }
      }
    }
  },

  mark({ scene, theme, clashes, visible }, paints) {
    const [bad, pin] = [pixelOf(scene.look.conflict), pixelOf(theme.text)];
    for (const vertex of scene.pinned) paints[2 * vertex + 3] = pin;
    for (let index = 0; index < visible.length; index++) {
      if (clashes[visible[index]] > 0) paints[2 * visible[index] + 3] = bad;
    }
  },
};

/** @type {WeakMap<CanvasRenderingContext2D, Mosaic>} */
const mosaics = new WeakMap();

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Picture} picture
 * @param {Tiling} tiling
 */
export function paintMosaic(context, picture, tiling) {
  const mosaic = mosaics.get(context) ?? new Mosaic();
  mosaics.set(context, mosaic);
  const scale = context.getTransform().a;
  // A sharp screen has more pixels than a frame has time for. A saved picture gets them all.
  const isCoarse = context.canvas?.isConnected && picture.width * picture.height * scale ** 2 > MOST_LIVE_PIXELS;
  const sheet = mosaic.render(picture, tiling, isCoarse ? scale / Math.ceil(scale) : scale);
  context.imageSmoothingEnabled = false;
  context.drawImage(sheet, 0, 0, picture.width, picture.height);
}

/** @type {Layer} */
export const paintTiles = (context, picture) => paintMosaic(context, picture, NEAREST_VERTEX);
