/** Small helpers for the page. Text always goes in as text, never as markup. */

/** @param {number} value */
export const formatted = (value) => value.toLocaleString("en-US");

/**
 * @param {number} count
 * @param {string} one
 * @param {string} [many]
 */
export const counted = (count, one, many = `${one}s`) => `${formatted(count)} ${count === 1 ? one : many}`;

/**
 * @template {Element} [Kind=HTMLElement]
 * @param {ParentNode} root
 * @param {string} name
 * @returns {Kind}
 */
export function part(root, name) {
  const found = root.querySelector(`[data-part="${name}"]`);
  if (!found) throw new Error(`The player has no part "${name}".`);
  return /** @type {Kind} */ (found);
}

/**
 * Writing the same text again would cost a layout.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** A canvas that is drawn on in CSS pixels, and stays sharp at any size. */
export class Surface {
  width = 0;
  height = 0;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {() => void} onResize
   */
  constructor(canvas, onResize) {
    this.canvas = canvas;
    this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    new ResizeObserver(([{ contentRect }]) => {
      if (!contentRect.width || !contentRect.height) return;
      this.width = contentRect.width;
      this.height = contentRect.height;
      onResize();
    }).observe(canvas);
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

/**
 * To three significant digits, without needless zeros.
 * @param {number} value
 */
export function short(value) {
  const isExtreme = value !== 0 && (value < 1e-4 || value >= 1e7);
  return isExtreme ? value.toExponential(1) : value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

/**
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name
 * @param {Partial<HTMLElementTagNameMap[Name]>} [properties]
 * @param {(Node | string)[]} children
 */
export function element(name, properties = {}, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return /** @type {HTMLElementTagNameMap[Name]} */ (made);
}
