/** A large graph as a mosaic: each pixel takes the paint of the nearest vertex. Python's is `drawing/tiles.py`. */
/** @import {Layer, Picture} from "./picture.js" */
import { channelsOf } from "./look.js";

const MOST_LIVE_PIXELS = 1e6;

/**
 * Finding each pixel's vertex is the slow part, and holds for as long as the vertices and the camera stay put.
 * A frame then costs one look-up a pixel, however many vertices have changed.
 */
class Mosaic {
  /** @type {Int32Array | null} */
  #visible = null;
  /** For each pixel 0, or twice its vertex's number from 1, plus one if it is within that vertex's mark. */
  #owners = new Int32Array();
  #distances = new Float32Array();
  #paints = new Int32Array();
  #pixels = new Int32Array();
  /** @type {Map<string, number>} */
  #packed = new Map();

  /**
   * A bad or pinned vertex has a diamond in its tile, or all of the tile if that is small.
   * @param {Picture} picture
   * @param {number} density Pixels of the mosaic to one of the picture.
   */
  render(picture, density) {
    const [width, height] = [Math.round(picture.width * density), Math.round(picture.height * density)];
    if (this.#owners.length !== width * height) {
      this.#owners = new Int32Array(width * height);
      this.#distances = new Float32Array(width * height);
      this.#pixels = new Int32Array(width * height);
      this.#visible = null;
    }
    if (this.#visible !== picture.visible) this.#claim(picture, density, width, height);
    this.#visible = picture.visible;
    const [owners, paints, pixels] = [this.#owners, this.#paintsFor(picture), this.#pixels];
    for (let pixel = 0; pixel < pixels.length; pixel++) pixels[pixel] = paints[owners[pixel]];
    return { width, height, data: new Uint8ClampedArray(pixels.buffer) };
  }

  /**
   * @param {Picture} picture
   * @param {number} density
   * @param {number} width
   * @param {number} height
   */
  #claim({ points, visible, gap, reach: wanted, scene }, density, width, height) {
    const { mark: markShare, markedPastGap } = scene.look.tile;
    // Vertices along a line leave most of the room empty, and must not each claim a share of it.
    const reach = Math.max(Math.min(density * wanted, Math.sqrt((2 * width * height) / visible.length)), 0.75);
    const mark = gap > markedPastGap ? markShare * Math.sqrt(density * gap * reach) : 2 * reach;
    const owners = this.#owners.fill(0);
    const distances = this.#distances.fill(reach * reach);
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
  }

  /**
   * For each vertex, the paint of its tile and that of its mark.
   * @param {Picture} picture
   */
  #paintsFor({ scene, theme, colors, palette, clashes, visible, marks: { heat } }) {
    if (this.#paints.length !== 2 * colors.length + 2) this.#paints = new Int32Array(2 * colors.length + 2);
    const paints = this.#paints;
    const fills = Int32Array.from(palette, (paint) => this.#pixelOf(paint));
    const bad = this.#pixelOf(scene.look.conflict);
    for (let index = 0; index < visible.length; index++) {
      const vertex = visible[index];
      const fill = heat ? this.#pixelOf(heat(vertex)) : fills[colors[vertex]];
      paints[2 * vertex + 2] = fill;
      paints[2 * vertex + 3] = clashes[vertex] > 0 ? bad : fill;
    }
    const pin = this.#pixelOf(theme.text);
    for (const vertex of scene.pinned) if (clashes[vertex] === 0) paints[2 * vertex + 3] = pin;
    return paints;
  }

  /** @param {string} paint */
  #pixelOf(paint) {
    let pixel = this.#packed.get(paint);
    if (pixel === undefined) {
      [pixel] = new Int32Array(Uint8Array.of(...channelsOf(paint), 255).buffer);
      this.#packed.set(paint, pixel);
    }
    return pixel;
  }
}

/** @type {WeakMap<CanvasRenderingContext2D, {mosaic: Mosaic, sheet?: HTMLCanvasElement}>} */
const kits = new WeakMap();

/** @type {Layer} */
export const paintTiles = (context, picture) => {
  const kit = kits.get(context) ?? { mosaic: new Mosaic() };
  kits.set(context, kit);
  const scale = context.getTransform().a;
  // A sharp screen has more pixels than a frame has time for. A saved picture gets them all.
  const isCoarse = context.canvas?.isConnected && picture.width * picture.height * scale ** 2 > MOST_LIVE_PIXELS;
  const { width, height, data } = kit.mosaic.render(picture, isCoarse ? scale / Math.ceil(scale) : scale);
  kit.sheet ??= document.createElement("canvas");
  if (kit.sheet.width !== width || kit.sheet.height !== height) Object.assign(kit.sheet, { width, height });
  kit.sheet.getContext("2d")?.putImageData(new ImageData(data, width, height), 0, 0);
  context.imageSmoothingEnabled = false;
  context.drawImage(kit.sheet, 0, 0, picture.width, picture.height);
};
