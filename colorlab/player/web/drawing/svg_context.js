/** @param {number[]} values */
const numbers = (...values) => values.map((value) => value.toFixed(2)).join(" ");

/** @param {string | number} text XML cannot hold control characters, or half of a pair. */
const escaped = (text) =>
  String(text)
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ")
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** @typedef {Record<string, string | number>} Attributes */

/** @param {Attributes} attributes */
const written = (attributes) =>
  Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${escaped(value)}"`)
    .join("");

/** The part of a canvas's context that the drawing uses, writing the same elements as `drawing/svg.py`. */
export class SvgContext {
  fillStyle = "";
  strokeStyle = "";
  globalAlpha = 1;
  lineWidth = 1;
  lineCap = "butt";
  /** A weight, a size in pixels and a family. */
  font = "";
  #head;
  #ruler;
  /** @type {string[]} */
  #elements = [];
  #path = "";
  /** @type {[string, Attributes] | null} The path, if it has an element of its own. */
  #figure = null;
  /** @type {Attributes} */
  #halo = {};

  /**
   * @param {{width: number, height: number}} size
   * @param {{font: string, measureText: (text: string) => {width: number}}} ruler A canvas's context will do.
   */
  constructor({ width, height }, ruler) {
    const viewBox = numbers(0, 0, width, height);
    this.#head = written({ xmlns: "http://www.w3.org/2000/svg", width, height, viewBox, "text-anchor": "middle" });
    this.#ruler = ruler;
  }

  toString() {
    return `<svg${this.#head}>\n${this.#elements.join("\n")}\n</svg>\n`;
  }

  /** Tiles are embedded at twice the picture's size. */
  getTransform() {
    return { a: 2 };
  }

  beginPath() {
    this.#path = "";
    this.#figure = null;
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

  closePath() {
    this.#figure = ["polygon", { points: this.#path.replace(/[ML]/g, " ").trim() }];
  }

  /** @param {number[]} circle Always a whole one. */
  arc(...[x, y, radius]) {
    this.#figure = ["circle", { cx: numbers(x), cy: numbers(y), r: numbers(radius) }];
  }

  /** @param {number[]} box */
  rect(...box) {
    this.roundRect(...box, 0);
  }

  /** @param {number[]} box */
  roundRect(...[x, y, width, height, rx]) {
    const measures = Object.entries({ x, y, width, height, rx }).map(([name, value]) => [name, numbers(value)]);
    this.#figure = ["rect", Object.fromEntries(measures)];
  }

  /** @param {string} [rule] */
  fill(rule) {
    this.#addPath({ fill: this.fillStyle, ...(rule && { "fill-rule": rule }) });
  }

  stroke() {
    const isRound = this.lineCap === "round" && !this.#figure;
    const ends = isRound && { "stroke-linecap": "round", "stroke-linejoin": "round" };
    this.#addPath({ fill: "none", ...this.#outline, ...ends });
  }

  /** @param {number[]} box */
  fillRect(...[x, y, width, height]) {
    this.#add("rect", { x, y, width, height, fill: this.fillStyle });
  }

  /** @param {[HTMLCanvasElement, number, number, number, number]} placed */
  drawImage(...[canvas, x, y, width, height]) {
    this.#add("image", { x, y, width, height, href: canvas.toDataURL() });
  }

  /** @param {string} text */
  measureText(text) {
    this.#ruler.font = this.font;
    return this.#ruler.measureText(text);
  }

  /** Text is stroked only as a halo, just before it is filled. */
  strokeText() {
    this.#halo = { ...this.#outline, "stroke-linejoin": "round", "paint-order": "stroke" };
  }

  /** @param {[string, number, number]} label */
  fillText(...[text, x, y]) {
    const [, weight, size, family] = this.font.match(/(\d+) ([\d.]+)px (.*)/) ?? [];
    const font = { "font-size": size, "font-weight": weight, "font-family": family };
    const place = { x: numbers(x), y: numbers(y + 0.35 * Number(size)) };
    this.#add("text", { ...place, ...font, fill: this.fillStyle, ...this.#halo }, text);
    this.#halo = {};
  }

  get #outline() {
    return { stroke: this.strokeStyle, "stroke-width": numbers(this.lineWidth) };
  }

  /** @param {Attributes} paint */
  #addPath(paint) {
    const [tag, geometry] = this.#figure ?? ["path", { d: this.#path }];
    this.#add(tag, { ...geometry, ...paint });
  }

  /**
   * @param {string} tag
   * @param {Attributes} attributes
   */
  #add(tag, attributes, text = "") {
    const fading = this.globalAlpha < 1 ? written({ opacity: this.globalAlpha.toFixed(3) }) : "";
    this.#elements.push(`<${tag}${written(attributes)}${fading}>${escaped(text)}</${tag}>`);
  }
}
