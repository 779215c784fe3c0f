/** Painting by pixels, where shapes would be too many for a frame. A pixel is its four channels in one number. */
/** @import {Picture} from "./picture.js" */
import { channelsOf } from "./look.js";

const MOST_LIVE_PIXELS = 1e6;

/** @type {Map<string, number>} */
const packed = new Map();
/** @type {WeakMap<CanvasRenderingContext2D, HTMLCanvasElement>} */
const sheets = new WeakMap();

/** @param {string} paint */
export function pixelOf(paint) {
  let pixel = packed.get(paint);
  if (pixel === undefined) {
    [pixel] = new Int32Array(Uint8Array.of(...channelsOf(paint), 255).buffer);
    packed.set(paint, pixel);
  }
  return pixel;
}

/** @type {(one: number, other: number) => number} The mean of two pixels, channel by channel. */
export const blend = (one, other) => ((one | other) - (((one ^ other) >>> 1) & 0x7f7f7f7f)) | 0;

/**
 * Pixels to one of the picture. A sharp screen has more than a frame has time for. A saved picture gets them all.
 * @param {CanvasRenderingContext2D} context
 * @param {Picture} picture
 */
export function densityOf(context, { width, height }) {
  const scale = context.getTransform().a;
  const isCoarse = context.canvas?.isConnected && width * height * scale ** 2 > MOST_LIVE_PIXELS;
  return isCoarse ? scale / Math.ceil(scale) : scale;
}

/**
 * Stretch an image over the picture.
 * @param {CanvasRenderingContext2D} context
 * @param {Picture} picture
 * @param {{pixels: Int32Array<ArrayBuffer>, width: number, height: number}} image
 */
export function paintPixels(context, picture, { pixels, width, height }) {
  const sheet = sheets.get(context) ?? document.createElement("canvas");
  sheets.set(context, sheet);
  if (sheet.width !== width || sheet.height !== height) Object.assign(sheet, { width, height });
  sheet.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), width, height), 0, 0);
  context.imageSmoothingEnabled = false;
  context.drawImage(sheet, 0, 0, picture.width, picture.height);
}
