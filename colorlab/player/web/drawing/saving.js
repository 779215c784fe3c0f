import { SvgContext } from "./svg_context.js";

const PNG_SCALE = 3;

/**
 * Download a picture.
 * @param {string} fileName It ends in .png or .svg.
 * @param {{width: number, height: number}} size
 * @param {(context: CanvasRenderingContext2D) => void} draw
 */
export async function savePicture(fileName, { width, height }, draw) {
  const canvas = document.createElement("canvas");
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  let blob;
  if (fileName.endsWith(".svg")) {
    const svg = new SvgContext({ width, height }, context);
    draw(/** @type {CanvasRenderingContext2D} */ (/** @type {unknown} */ (svg)));
    blob = new Blob([String(svg)], { type: "image/svg+xml" });
  } else {
    Object.assign(canvas, { width: width * PNG_SCALE, height: height * PNG_SCALE });
    context.scale(PNG_SCALE, PNG_SCALE);
    draw(context);
    blob = await new Promise((done) => canvas.toBlob(done));
  }
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: fileName });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
