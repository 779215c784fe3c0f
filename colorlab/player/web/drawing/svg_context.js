const NAMESPACE = "http://www.w3.org/2000/svg";

/** @param {number[]} values */
const numbers = (...values) => values.map((value) => Number(value.toFixed(2))).join(" ");

/** The part of a canvas's context that the drawing uses, writing SVG. So both come from the same code. */
export class SvgContext {
  fillStyle = "";
  strokeStyle = "";
  globalAlpha = 1;
  lineWidth = 1;
  font = "";
  #path = "";
  #root = document.createElementNS(NAMESPACE, "svg");
  #ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

  /**
   * @param {number} width
   * @param {number} height
   */
  constructor(width, height) {
    const attributes = { width, height, viewBox: numbers(0, 0, width, height), "text-anchor": "middle" };
    for (const [name, value] of Object.entries(attributes)) this.#root.setAttribute(name, String(value));
  }

  get blob() {
    return new Blob([new XMLSerializer().serializeToString(this.#root)], { type: "image/svg+xml" });
  }

  beginPath() {
    this.#path = "";
  }

  /** @param {number[]} point */
  moveTo(...point) {
    this.#path += `M${numbers(...point)}`;
  }

  /** @param {number[]} point */
  lineTo(...point) {
    this.#path += `L${numbers(...point)}`;
  }

  /** @param {number[]} points */
  quadraticCurveTo(...points) {
    this.#path += `Q${numbers(...points)}`;
  }

  /** @param {number[]} circle Always a whole one. */
  arc(...[x, y, radius]) {
    const half = `a${numbers(radius, radius)} 0 1 0`;
    this.#path += `M${numbers(x - radius, y)}${half} ${numbers(2 * radius)} 0${half} ${numbers(-2 * radius)} 0z`;
  }

  fill() {
    this.#add("path", { d: this.#path, fill: this.fillStyle });
  }

  stroke() {
    this.#add("path", { d: this.#path, ...this.#outline });
  }

  /** @param {number[]} box */
  fillRect(...[x, y, width, height]) {
    this.#add("path", {
      d: `M${numbers(x, y)}h${numbers(width)}v${numbers(height)}h${numbers(-width)}z`,
      fill: this.fillStyle,
    });
  }

  /** @param {string} text */
  measureText(text) {
    this.#ruler.font = this.font;
    return this.#ruler.measureText(text);
  }

  /** @param {[string, number, number]} label */
  fillText(...label) {
    this.#addText(label, { fill: this.fillStyle });
  }

  /** @param {[string, number, number]} label */
  strokeText(...label) {
    this.#addText(label, { ...this.#outline, "stroke-linejoin": "round" });
  }

  get #outline() {
    return { fill: "none", stroke: this.strokeStyle, "stroke-width": numbers(this.lineWidth) };
  }

  /**
   * @param {[string, number, number]} label
   * @param {Record<string, string>} paint
   */
  #addText([text, x, y], paint) {
    const element = this.#add("text", {
      x: numbers(x),
      y: numbers(y),
      dy: "0.35em",
      style: `font: ${this.font}`,
      ...paint,
    });
    element.textContent = text.replace(/[\p{Cc}\p{Cs}]/gu, " "); // XML cannot hold these.
  }

  /**
   * @param {string} tag
   * @param {Record<string, string>} attributes
   */
  #add(tag, attributes) {
    const element = this.#root.appendChild(document.createElementNS(NAMESPACE, tag));
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    if (this.globalAlpha < 1) element.setAttribute("opacity", this.globalAlpha.toFixed(3));
    return element;
  }
}
