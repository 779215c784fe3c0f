/** @import {TimeAxis} from "./axes.js" */
/** @import {Track} from "./playback.js" */
/** @import {Theme} from "./types.js" */
import { formatted } from "./dom.js";
import { translated } from "./words.js";

/** @typedef {{base: number, height: number}} Box The y of zero, and the room above it. */

const LEFT = 42;
const RIGHT = 12;
const PHASE_STRIP = 22;
const TICK_STRIP = 22;
const TITLE = 30;
const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });
/** @param {number} value */
const tickText = (value) => (value < 10_000 ? formatted(value) : compact.format(value));

/** What the curves are drawn on: a box for each, one above another on one time axis. */
export class Plot {
  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Theme} theme
   * @param {TimeAxis} axis
   * @param {{width: number, height: number}} size In CSS pixels.
   */
  constructor(context, theme, axis, size) {
    this.context = context;
    this.theme = theme;
    this.axis = axis;
    this.width = size.width / theme.scale - LEFT - RIGHT;
    this.bottom = size.height / theme.scale - TICK_STRIP;
    context.font = `13px ${theme.font}`;
    context.textBaseline = "middle";
    context.lineJoin = "bevel";
  }

  /** @param {number} iteration */
  x(iteration) {
    return LEFT + this.axis.share(iteration) * this.width;
  }

  /** @param {number} offset In CSS pixels from the canvas's left. */
  iterationAt(offset) {
    return this.axis.iterationAt((offset / this.theme.scale - LEFT) / this.width);
  }

  /**
   * @param {number} count
   * @returns {Box[]}
   */
  boxes(count) {
    const each = (this.bottom - PHASE_STRIP) / count;
    return Array.from({ length: count }, (_, place) => ({
      base: PHASE_STRIP + (place + 1) * each - 2,
      height: each - TITLE - 4,
    }));
  }

  /**
   * @param {Track} track
   */
  drawPhases({ stageNames, opening }) {
    const { context, theme } = this;
    const border = this.x(this.axis.linearUntil);
    const logarithmic = this.axis.logSpan > 1 ? " (log time)" : "";
    const phases = [
      { from: LEFT, to: border, names: ["Phase I: add colors until proper", "Phase I", "I"], tint: 0.12 },
      { from: border, to: LEFT + this.width, names: [stageNames[0] + logarithmic, ...stageNames], tint: 0.05 },
    ];
    context.fillStyle = theme.text;
    context.textAlign = "center";
    for (const { from, to, names, tint } of phases) {
      context.globalAlpha = tint;
      context.fillRect(from, 0, to - from, PHASE_STRIP - 2);
      context.globalAlpha = 1;
      const worded = names.map((text) => translated(opening.scene.words, text));
      const name = worded.find((text) => context.measureText(text).width + 8 < to - from);
      if (name) context.fillText(name, (from + to) / 2, PHASE_STRIP / 2);
    }
  }

  drawTimeTicks() {
    const { context, theme, bottom: y } = this;
    context.fillStyle = theme.text;
    context.globalAlpha = 0.75;
    /** @type {number[]} */
    const taken = [];
    for (const tick of this.axis.ticks) {
      const x = this.x(tick);
      if (taken.some((other) => Math.abs(other - x) < 46)) continue;
      taken.push(x);
      const text = tickText(tick);
      context.fillRect(x - 0.5, y - 2, 1, 5);
      context.fillText(text, Math.min(x, LEFT + this.width + RIGHT - context.measureText(text).width / 2), y + 13);
    }
  }

  /**
   * @param {number[]} ticks
   * @param {(value: number) => number} y
   * @param {Box} box
   */
  drawTicks(ticks, y, { base, height }) {
    const { context, theme } = this;
    context.fillStyle = theme.text;
    context.globalAlpha = 0.06;
    context.fillRect(LEFT, base - height, this.x(this.axis.linearUntil) - LEFT, height);
    context.textAlign = "right";
    for (const tick of ticks) {
      context.globalAlpha = tick ? 0.12 : 0.4;
      context.fillRect(LEFT, Math.round(y(tick)), this.width, 1);
      context.globalAlpha = 0.75;
      context.fillText(tickText(tick), LEFT - 6, y(tick));
    }
    context.globalAlpha = 1;
  }

  /**
   * @param {number} y
   */
  drawGoal(y) {
    const { context, theme } = this;
    context.fillStyle = theme.text;
    context.globalAlpha = 0.8;
    for (let x = 0; x < this.width - 4; x += 9) context.fillRect(LEFT + x, Math.round(y), 5, 1);
    context.globalAlpha = 1;
  }

  /**
   * The playhead, and a dotted line at each intervention.
   * @param {Track} track
   * @param {Box} box
   */
  drawMoments({ iteration, opening, extent }, { base, height }) {
    const { context, theme } = this;
    context.fillStyle = theme.text;
    for (const at of opening.interventions.filter((each) => each <= extent)) {
      for (let top = base - height; top < base; top += 6) context.fillRect(this.x(at) - 0.5, top, 1, 2);
    }
    context.globalAlpha = 0.55;
    context.fillRect(this.x(iteration) - 0.5, base - height, 1, height);
    context.globalAlpha = 1;
  }

  /**
   * @param {number} iteration
   * @param {number} y
   * @param {number} radius
   * @param {string} fill
   * @param {string} outline
   */
  drawDot(iteration, y, radius, fill, outline) {
    const { context } = this;
    context.beginPath();
    context.arc(this.x(iteration), y, radius, 0, 2 * Math.PI);
    context.fillStyle = fill;
    context.strokeStyle = outline;
    context.lineWidth = 1.5;
    context.fill();
    context.stroke();
  }
}
