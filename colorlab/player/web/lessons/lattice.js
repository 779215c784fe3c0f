/** @import {Keys} from "../keys.js" */
/** @import {Request} from "../types.js" */
import { element, setText } from "../dom.js";
import { conflict } from "../drawing/conflicts.js";
import { Surface } from "../drawing/surface.js";
import { FrameLoop } from "../frame_loop.js";
import { Requester } from "../requester.js";

/**
 * @typedef {object} LatticeReply From `player/lattice_feed.py`.
 * @property {string} run
 * @property {number} request
 * @property {number} width
 * @property {number} height
 * @property {number[]} range Of the temperature.
 * @property {string[]} palette
 * @property {Int32Array} frames A color a site, one frame after another.
 */

const FRAME_SECONDS = 0.045;
const TEMPERATURE_STEP = 0.1;
const FRAMES_AHEAD = 5;

/** A live Ising lattice, with a slider for its temperature. */
export class Lattice {
  static canOpen = () => true;

  #requester;
  #loop = new FrameLoop((seconds) => this.#tick(seconds));
  #secondsShown = 0;
  #shape;
  #surface;
  /** @type {Int32Array[]} */
  #frames = [];
  /** @type {Int32Array} */
  #frame = new Int32Array();
  #play = element("button", { className: "primary" });
  #slider = element("input", { type: "range", step: "0.01", ariaLabel: "Temperature" });
  #figures = element("output");
  #isPlaying = !matchMedia("(prefers-reduced-motion: reduce)").matches;

  /**
   * @param {LatticeReply} first
   * @param {Keys} keys
   * @param {(request: Request) => void} [send]
   */
  constructor(first, keys, send = () => {}) {
    this.#requester = new Requester(send, () => this.#loop.wake());
    this.#shape = first;
    const [min, max] = first.range.map(String);
    Object.assign(this.#slider, { min, max, value: max });
    const canvas = element("canvas", { role: "img", ariaLabel: "A grid of sites in two colors, with its bad edges" });
    this.#surface = new Surface(canvas, () => this.refresh());
    const holder = element("div", { className: "canvas" }, canvas);
    holder.style.aspectRatio = `${first.width} / ${first.height}`;
    const controls = element("div", { className: "row" }, this.#play, "Cold", this.#slider, "Hot", this.#figures);
    this.root = element("div", { className: "player figure lattice" }, holder, controls);
    const toggle = () => {
      this.#isPlaying = !this.#isPlaying;
      this.refresh();
    };
    /** @param {number} change */
    const heat = (change) => () => {
      this.#slider.valueAsNumber += change;
      this.#frames = [];
      this.#draw();
    };
    this.#play.addEventListener("click", toggle);
    this.#slider.addEventListener("input", heat(0));
    keys.bind(
      ["Space", "Play or pause", { " ": toggle }],
      ["← →", "Colder, hotter", { ArrowLeft: heat(-TEMPERATURE_STEP), ArrowRight: heat(TEMPERATURE_STEP) }],
    );
    this.receive(first);
    this.#frame = this.#frames[0];
  }

  /** @param {LatticeReply} reply */
  receive(reply) {
    this.#requester.settle(reply);
    const size = reply.width * reply.height;
    this.#frames = this.#frames.slice(0, FRAMES_AHEAD);
    for (let at = 0; at < reply.frames.length; at += size) this.#frames.push(reply.frames.subarray(at, at + size));
  }

  refresh() {
    if (!this.#isPlaying) this.#draw();
    this.#loop.wake();
  }

  dispose() {
    this.#loop.dispose();
    this.#requester.stopWaiting();
    this.#surface.dispose();
  }

  /** @param {number} seconds */
  #tick(seconds) {
    if (!this.#isPlaying || !this.root.isConnected) return false;
    this.#secondsShown += seconds;
    if (this.#secondsShown < FRAME_SECONDS) return true;
    this.#secondsShown = 0;
    this.#requester.retryIfDue();
    if (this.#requester.idle && this.#frames.length <= FRAMES_AHEAD) {
      this.#requester.ask({ run: this.#shape.run, start: 0, length: 0, temperature: this.#slider.valueAsNumber });
    }
    this.#frame = this.#frames.shift() ?? this.#frame;
    this.#draw();
    return true;
  }

  #draw() {
    const { width, height, palette } = this.#shape;
    const context = this.#surface.clear();
    const cell = Math.floor(Math.min(this.#surface.width / width, this.#surface.height / height));
    const left = Math.floor((this.#surface.width - cell * width) / 2);
    const frame = this.#frame;
    let bad = 0;
    context.strokeStyle = getComputedStyle(this.root).getPropertyValue("--conflict");
    context.lineWidth = Math.max(cell / 4, 1.5);
    const badEdges = new Path2D();
    frame.forEach((color, site) => {
      const [x, y] = [left + cell * ((site % width) + 0.5), cell * (Math.floor(site / width) + 0.5)];
      context.fillStyle = palette[color];
      context.beginPath();
      context.arc(x, y, 0.36 * cell, 0, 2 * Math.PI);
      context.fill();
      for (const [across, down] of [
        [1, 0],
        [0, 1],
      ]) {
        if ((site % width) + across === width || !conflict(color, frame[site + across + down * width])) continue;
        badEdges.moveTo(x, y);
        badEdges.lineTo(x + across * cell, y + down * cell);
        bad++;
      }
    });
    context.stroke(badEdges);
    const share = Math.round((100 * bad) / (2 * width * height - width - height));
    const temperature = this.#slider.valueAsNumber;
    setText(
      this.#figures,
      `Temperature ${temperature.toFixed(2)} (base ${Math.exp(1 / temperature).toFixed(1)}) · ${share}% of edges bad`,
    );
    setText(this.#play, this.#isPlaying ? "Pause" : "Play");
    this.root.dataset.bad = String(share);
  }
}
