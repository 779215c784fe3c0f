const MIN_ZOOM = 0.5;
const MAX_ZOOM = 200;

/** Zoom and pan, applied on top of the drawing as fitted to its canvas. */
export class Camera {
  zoom = 1;
  /** The drawing's offset from the canvas's center, in pixels. */
  x = 0;
  y = 0;
  #onChange;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {() => void} onChange
   * @param {AbortSignal} signal Ends the listening.
   */
  constructor(canvas, onChange, signal) {
    this.#onChange = onChange;
    canvas.addEventListener(
      "wheel",
      (event) => {
        event.preventDefault();
        const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
        const [x, y] = [event.offsetX - canvas.clientWidth / 2, event.offsetY - canvas.clientHeight / 2];
        this.zoomBy(Math.exp(-pixels / 400), x, y);
      },
      { passive: false, signal },
    );
    let grip = { x: 0, y: 0 };
    canvas.addEventListener(
      "pointerdown",
      (event) => {
        canvas.setPointerCapture(event.pointerId);
        grip = { x: event.clientX - this.x, y: event.clientY - this.y };
      },
      { signal },
    );
    canvas.addEventListener(
      "pointermove",
      (event) => {
        if (!canvas.hasPointerCapture(event.pointerId)) return;
        this.#set(this.zoom, event.clientX - grip.x, event.clientY - grip.y);
      },
      { signal },
    );
    canvas.addEventListener("dblclick", () => this.reset(), { signal });
  }

  /**
   * Zoom, keeping one point where it is.
   * @param {number} factor
   */
  zoomBy(factor, x = 0, y = 0) {
    const zoom = Math.min(Math.max(this.zoom * factor, MIN_ZOOM), MAX_ZOOM);
    this.#set(zoom, x + ((this.x - x) * zoom) / this.zoom, y + ((this.y - y) * zoom) / this.zoom);
  }

  reset() {
    this.#set(1, 0, 0);
  }

  /**
   * @param {number} zoom
   * @param {number} x
   * @param {number} y
   */
  #set(zoom, x, y) {
    Object.assign(this, { zoom, x, y });
    this.#onChange();
  }
}
