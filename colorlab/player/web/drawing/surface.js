/** A canvas that is drawn on in CSS pixels, and stays sharp at any size. */
export class Surface {
  width = 0;
  height = 0;
  #observer;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {() => void} onResize
   */
  constructor(canvas, onResize) {
    this.canvas = canvas;
    this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    this.#observer = new ResizeObserver(([{ contentRect }]) => {
      if (!contentRect.width || !contentRect.height) return;
      this.width = contentRect.width;
      this.height = contentRect.height;
      onResize();
    });
    this.#observer.observe(canvas);
  }

  dispose() {
    this.#observer.disconnect();
  }

  /**
   * Resizing blanks a canvas, so it waits until there is something to draw.
   * @param {number} [scale] CSS pixels to a unit of the drawing.
   */
  clear(scale = 1) {
    const { canvas, context } = this;
    const width = Math.round(this.width * devicePixelRatio);
    const height = Math.round(this.height * devicePixelRatio);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.setTransform(scale * devicePixelRatio, 0, 0, scale * devicePixelRatio, 0, 0);
    context.clearRect(0, 0, this.width / scale + 1, this.height / scale + 1);
    return context;
  }
}
