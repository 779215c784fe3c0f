/** A large graph as a mosaic: each pixel takes the paint of the nearest vertex. Python's is `drawing/tiles.py`. */
/** @import {Layer, Picture} from "./picture.js" */
import { densityOf, paintPixels, pixelOf } from "./pixels.js";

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
    return { width, height, pixels };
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
    const fills = Int32Array.from(palette, pixelOf);
    const bad = pixelOf(scene.look.conflict);
    for (let index = 0; index < visible.length; index++) {
      const vertex = visible[index];
      const fill = heat ? pixelOf(heat(vertex)) : (fills[colors[vertex]] ?? pixelOf(scene.look.noColor));
      paints[2 * vertex + 2] = fill;
      paints[2 * vertex + 3] = clashes[vertex] > 0 ? bad : fill;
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
  paintPixels(context, picture, mosaic.render(picture, densityOf(context, picture)));
};
