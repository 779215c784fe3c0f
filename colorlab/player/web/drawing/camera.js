import { clamped } from "./look.js";

const MIN_ZOOM = 0.5;
const MAX_ZOOM = 200;

/** Zoom and pan by wheel, drag and pinch, on top of the drawing as fitted to its frame. */
export class Camera {
  zoom = 1;
  /** The drawing's offset from the frame's center, in pixels. */
  x = 0;
  y = 0;
  /** The drawing's width and height at zoom 1. Panning never leaves it. */
  subjectSize = [Infinity, Infinity];
  #frame;
  #onChange;
  /** @type {Map<number, {x: number, y: number}>} Where each finger, or the pressed mouse, is from the center. */
  #grips = new Map();

  /**
   * @param {HTMLElement} frame
   * @param {() => void} onChange
   * @param {AbortSignal} signal Ends the listening.
   */
  constructor(frame, onChange, signal) {
    this.#frame = frame;
    this.#onChange = onChange;
    /** @type {<Type extends keyof HTMLElementEventMap>(type: Type, act: (event: HTMLElementEventMap[Type]) => void) => void} */
    const on = (type, act) => frame.addEventListener(type, act, { passive: false, signal });
    on("wheel", (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      this.zoomBy(Math.exp(-pixels / 400), this.#placeOf(event));
    });
    on("pointerdown", (event) => {
      if (event.button !== 0) return;
      /** @type {Element} */ (event.target).setPointerCapture(event.pointerId);
      this.#grips.set(event.pointerId, this.#placeOf(event));
    });
    on("pointermove", (event) => this.#drag(event));
    on("pointerup", ({ pointerId }) => this.#grips.delete(pointerId));
    on("pointercancel", ({ pointerId }) => this.#grips.delete(pointerId));
    // Or the browser would take two fingers that drift together for a scroll.
    on("touchmove", (event) => event.targetTouches.length > 1 && event.cancelable && event.preventDefault());
    on("dblclick", () => this.reset());
  }

  /**
   * Zoom, and bring the drawing's point at `from` to `to`.
   * @param {number} factor
   */
  zoomBy(factor, from = { x: 0, y: 0 }, to = from) {
    const zoom = clamped(this.zoom * factor, MIN_ZOOM, MAX_ZOOM);
    const growth = zoom / this.zoom;
    this.#set(zoom, to.x + (this.x - from.x) * growth, to.y + (this.y - from.y) * growth);
  }

  reset() {
    this.#set(1, 0, 0);
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    if (!this.#grips.has(event.pointerId)) return;
    const before = this.#hand;
    this.#grips.set(event.pointerId, this.#placeOf(event));
    const after = this.#hand;
    this.zoomBy(before.spread && after.spread ? after.spread / before.spread : 1, before, after);
  }

  /** The middle of the first two fingers, and how far apart they are. */
  get #hand() {
    const [one, other = one] = this.#grips.values();
    return { x: (one.x + other.x) / 2, y: (one.y + other.y) / 2, spread: Math.hypot(one.x - other.x, one.y - other.y) };
  }

  /** @param {MouseEvent} event */
  #placeOf({ clientX, clientY }) {
    const { left, top, width, height } = this.#frame.getBoundingClientRect();
    return { x: clientX - left - width / 2, y: clientY - top - height / 2 };
  }

  /**
   * @param {number} zoom
   * @param {number} x
   * @param {number} y
   */
  #set(zoom, x, y) {
    const [across, down] = [this.#frame.clientWidth, this.#frame.clientHeight].map(
      (side, axis) => Math.min(Math.max(zoom - 1, 0) * side, zoom * this.subjectSize[axis]) / 2,
    );
    const next = { zoom, x: clamped(x, -across, across), y: clamped(y, -down, down) };
    // With the whole drawing in view there is nothing to pan to, so a swipe scrolls the page.
    this.#frame.style.touchAction = zoom > 1 ? "none" : "pan-y";
    Object.assign(this, next);
    this.#onChange();
  }
}
