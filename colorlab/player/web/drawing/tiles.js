/** A large graph as a mosaic: each pixel takes the paint of the nearest vertex. Python's is `drawing/tiles.py`. */
/** @import {Layer, Picture} from "./picture.js" */
import { densityOf, paintPixels, pixelOf } from "./pixels.js";

/** @param {Picture} picture */
const ownerBits = ({ colors }) => 32 - Math.clz32(2 * colors.length + 1);

/**
 * Finding each pixel's vertex is the slow part, and holds for as long as the vertices and the camera stay put.
 * A frame then costs one look-up a pixel, however many vertices have changed.
 */
class Mosaic {
  /** @type {Int32Array | null} */
  #visible = null;
  /**
   * A pixel's low bits are 0, or twice its vertex's number from 1, plus one if it is within that vertex's mark.
   * Its high bits are the distance to that vertex, so the nearest claim is the least, and is found with no branch.
   */
  #claims = new Int32Array();
  #paints = new Int32Array();
  #pixels = new Int32Array();

  /**
   * A bad or pinned vertex has a diamond in its tile, or all of the tile if that is small.
   * @param {Picture} picture
   * @param {number} density Pixels of the mosaic to one of the picture.
   */
  render(picture, density) {
    const [width, height] = [Math.round(picture.width * density), Math.round(picture.height * density)];
    if (this.#claims.length !== width * height) {
      this.#claims = new Int32Array(width * height);
      this.#pixels = new Int32Array(width * height);
      this.#visible = null;
    }
    if (this.#visible !== picture.visible) this.#claim(picture, density, width, height);
    this.#visible = picture.visible;
    const [claims, paints, pixels] = [this.#claims, this.#paintsFor(picture), this.#pixels];
    const mask = (1 << ownerBits(picture)) - 1;
    for (let pixel = 0; pixel < pixels.length; pixel++) pixels[pixel] = paints[claims[pixel] & mask];
    return { width, height, pixels };
  }

  /**
   * @param {Picture} picture
   * @param {number} density
   * @param {number} width
   * @param {number} height
   */
  #claim(picture, density, width, height) {
    const { points, visible, gap, reach: wanted, scene } = picture;
    const { mark: markShare, markedPastGap } = scene.look.tile;
    // Vertices along a line leave most of the room empty, and must not each claim a share of it.
    const share = Math.min(density * wanted, Math.sqrt((2 * width * height) / visible.length));
    // Each reaches the pixel that it lies in, at least.
    const reach = Math.max(share, 0.75);
    const span = picture.isRough ? Math.max(share, 0.5) : reach;
    const mark = gap > markedPastGap ? markShare * Math.sqrt(density * gap * reach) : 2 * reach;
    const bits = ownerBits(picture);
    // The corners of a vertex's square are at twice its reach squared, which must fit too.
    const levels = (1 << (30 - bits)) - 1;
    const levelsPerArea = levels / reach ** 2;
    const claims = this.#claims.fill(levels << bits);
    for (let index = 0; index < visible.length; index++) {
      const vertex = visible[index];
      const x = density * points[2 * vertex] - 0.5;
      const y = density * points[2 * vertex + 1] - 0.5;
      const left = Math.max(Math.ceil(x - span) | 0, 0);
      const right = Math.min(Math.floor(x + span) | 0, width - 1);
      const bottom = Math.min(Math.floor(y + span) | 0, height - 1);
      for (let row = Math.max(Math.ceil(y - span) | 0, 0); row <= bottom; row++) {
        const dy = Math.abs(row - y);
        for (let column = left, pixel = row * width + left; column <= right; column++, pixel++) {
          const dx = Math.abs(column - x);
          const claim = (((dx * dx + dy * dy) * levelsPerArea) << bits) | (2 * vertex + 2) | +(dx + dy <= mark);
          const gain = (claim - claims[pixel]) | 0;
          claims[pixel] += gain & (gain >> 31);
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
    const fills = Int32Array.from(palette, pixelOf);
    const [bad, none] = [pixelOf(scene.look.conflict), pixelOf(scene.look.noColor)];
    for (let index = 0; index < visible.length; index++) {
      const vertex = visible[index];
      const color = colors[vertex];
      const fill = heat ? pixelOf(heat(vertex)) : color >= 0 && color < fills.length ? fills[color] : none;
      paints[2 * vertex + 2] = fill;
      // With half of the vertices bad, a branch here would be guessed wrong half of the time.
      paints[2 * vertex + 3] = fill ^ ((fill ^ bad) & (-clashes[vertex] >> 31));
    }
    const pin = pixelOf(theme.text);
    for (const vertex of scene.pinned) if (clashes[vertex] === 0) paints[2 * vertex + 3] = pin;
    return paints;
  }
}

/** @type {WeakMap<CanvasRenderingContext2D, Mosaic>} */
const mosaics = new WeakMap();

/** @type {Layer} */
export const paintTiles = (context, picture) => {
  const mosaic = mosaics.get(context) ?? new Mosaic();
  mosaics.set(context, mosaic);
  paintPixels(context, picture, mosaic.render(picture, densityOf(context, picture) / (picture.isRough ? 2 : 1)));
};
