/** @import {Track} from "./playback.js" */
/** @import {Timeline} from "./timeline.js" */
/** @import {Theme} from "./types.js" */
import { TimeAxis, valueAxis } from "./axes.js";
import { formatted, part, Surface, setText } from "./dom.js";

/**
 * One run's curves. With an ink of its own, it is one among several.
 * @typedef {{timeline: Timeline, ink?: string, dash?: number[]}} Series
 * @typedef {Series & {columns: number[][]}} Traced
 * @typedef {{base: number, height: number}} Box The y of zero, and the room above it.
 */

const LEFT = 42;
const RIGHT = 12;
const PHASE_STRIP = 22;
const TICK_STRIP = 22;
const TITLE = 30;
const GHOST = "#8a94a099";
const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });
/** @param {number} value */
const tickText = (value) => (value < 10_000 ? formatted(value) : compact.format(value));

/** Top to bottom. `column` is where a bucket has the curve's low, with the high after it. */
const CURVES = /** @type {const} */ ([
  { figure: "badVertices", column: 1, ink: "conflict" },
  { figure: "maxColor", column: 3, ink: "accent" },
  { figure: "energy", column: 5, ink: "text" },
]);

/** The three curves, on one canvas and one time axis. Their titles and values lie over it as text. */
export class Curves {
  #root;
  #scale = 1;
  #surface;
  #axis = new TimeAxis(1, 0, 1);

  /**
   * @param {HTMLElement} root
   * @param {() => void} redraw
   * @param {(iteration: number) => void} onScrub
   */
  constructor(root, redraw, onScrub) {
    this.#root = root;
    /** @type {HTMLCanvasElement} */
    const canvas = part(root, "curves");
    this.#surface = new Surface(canvas, redraw);
    /** @param {PointerEvent} event */
    const scrub = (event) => onScrub(this.#axis.iterationAt((event.offsetX / this.#scale - LEFT) / this.#plotWidth));
    canvas.addEventListener("pointerdown", (event) => {
      canvas.setPointerCapture(event.pointerId);
      scrub(event);
    });
    canvas.addEventListener("pointermove", (event) => canvas.hasPointerCapture(event.pointerId) && scrub(event));
  }

  get #plotWidth() {
    return this.#surface.width / this.#scale - LEFT - RIGHT;
  }

  /** @param {number} iteration */
  #x(iteration) {
    return LEFT + this.#axis.share(iteration) * this.#plotWidth;
  }

  /**
   * @param {Track} track
   * @param {Series[]} series
   * @param {Theme} theme
   */
  draw(track, series, theme) {
    if (!this.#surface.width) return;
    this.#scale = theme.scale;
    const context = this.#surface.clear(theme.scale);
    this.#axis = TimeAxis.forCurves(track);
    context.font = `13px ${theme.font}`;
    context.textBaseline = "middle";
    context.lineJoin = "bevel";
    const baseVaries = series.some(({ timeline }) => timeline.opening.stages.length > 1);
    part(this.#root, "temperatureTitle").hidden = !baseVaries;
    const bottom = this.#surface.height / theme.scale - TICK_STRIP;
    const height = (bottom - PHASE_STRIP) / (CURVES.length + Number(baseVaries));
    const traced = series.map((each) => ({ ...each, columns: this.#pixelColumns(each.timeline) }));
    const ghost = "ghost" in track && track.ghost && this.#pixelColumns({ ...track.ghost, horizon: track.extent });
    part(this.#root, "ghostKey").hidden = !ghost;
    this.#drawPhases(context, track, theme);
    this.#drawTimeTicks(context, theme, bottom);
    CURVES.forEach((curve, index) => {
      const box = { base: PHASE_STRIP + (index + 1) * height - 2, height: height - TITLE - 4 };
      const all = ghost ? [{ ...traced[0], columns: ghost, ink: GHOST, dash: [4, 3] }, ...traced] : traced;
      const y = this.#drawGrid(context, track.goal, theme, curve, all, box);
      for (const each of all) this.#drawLine(context, theme, curve, each, y);
      context.fillStyle = theme.text;
      for (const at of track.opening.interventions.filter((at) => at <= track.extent)) {
        for (let top = box.base - box.height; top < box.base; top += 6) context.fillRect(this.#x(at) - 0.5, top, 1, 2);
      }
      context.globalAlpha = 0.55;
      context.fillRect(this.#x(track.iteration) - 0.5, box.base - box.height, 1, box.height);
      context.globalAlpha = 1;
      for (const { timeline, ink = theme[curve.ink] } of traced) {
        dot(context, this.#x(timeline.iteration), y(timeline.figures[curve.figure]), 4.5, ink, theme.background);
      }
    });
    if (baseVaries) this.#drawTemperatures(context, theme, series, { base: bottom - 2, height: height - TITLE - 4 });
    context.globalAlpha = 1;
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Theme} theme
   * @param {Series[]} series
   * @param {Box} box
   */
  #drawTemperatures(context, theme, series, box) {
    const lines = series.map(({ timeline: { opening, horizon } }) =>
      opening.stages.filter(([start]) => start <= horizon).map(([start, base]) => [start, 1 / Math.log(base)]),
    );
    const hottest = Math.max(...lines.flat().map(([, temperature]) => Math.min(temperature, 10)), 0.1);
    const step = [0.1, 0.2, 0.5, 1, 2, 5].find((size) => hottest / size < 3) ?? 5;
    const top = Math.ceil(hottest / step) * step;
    /** @param {number} temperature */
    const y = (temperature) => box.base - Math.min(temperature / top, 1) * box.height;
    this.#drawTicks(context, theme, [0, top], y, box);
    series.forEach(({ timeline, ink = theme.text, dash = [] }, place) => {
      context.strokeStyle = ink;
      context.lineWidth = 2;
      context.setLineDash(dash);
      context.beginPath();
      lines[place].forEach(([start, temperature], index) => {
        context.lineTo(this.#x(start), y(temperature));
        context.lineTo(this.#x(lines[place][index + 1]?.[0] ?? timeline.horizon), y(temperature));
      });
      context.stroke();
      context.setLineDash([]);
      const base = timeline.baseAfter(timeline.iteration);
      if (base) dot(context, this.#x(timeline.iteration), y(1 / Math.log(base)), 4.5, ink, theme.background);
    });
  }

  /**
   * The buckets that the viewer has seen, merged to one a pixel, each with its x in place of its iteration.
   * @param {{buckets: number[][], horizon: number}} run
   */
  #pixelColumns({ buckets, horizon }) {
    /** @type {number[][]} */
    const columns = [];
    for (const bucket of buckets) {
      if (bucket[0] > horizon) break;
      const x = this.#x(bucket[0]);
      const open = columns.at(-1);
      if (!open || x - open[0] >= 1) {
        columns.push([x, ...bucket.slice(1)]);
        continue;
      }
      for (const { column } of CURVES) {
        open[column] = Math.min(open[column], bucket[column]);
        open[column + 1] = Math.max(open[column + 1], bucket[column + 1]);
      }
    }
    return columns;
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Track} track
   * @param {Theme} theme
   */
  #drawPhases(context, { stageNames }, theme) {
    const border = this.#x(this.#axis.linearUntil);
    const logarithmic = this.#axis.logSpan > 1 ? " (log time)" : "";
    const phases = [
      { from: LEFT, to: border, names: ["Phase I: add colors until proper", "Phase I", "I"], tint: 0.12 },
      { from: border, to: LEFT + this.#plotWidth, names: [stageNames[0] + logarithmic, ...stageNames], tint: 0.05 },
    ];
    context.fillStyle = theme.text;
    context.textAlign = "center";
    for (const { from, to, names, tint } of phases) {
      context.globalAlpha = tint;
      context.fillRect(from, 0, to - from, PHASE_STRIP - 2);
      context.globalAlpha = 1;
      const name = names.find((text) => context.measureText(text).width + 8 < to - from);
      if (name) context.fillText(name, (from + to) / 2, PHASE_STRIP / 2);
    }
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Theme} theme
   * @param {number} y
   */
  #drawTimeTicks(context, theme, y) {
    context.fillStyle = theme.text;
    context.globalAlpha = 0.75;
    /** @type {number[]} */
    const taken = [];
    for (const tick of this.#axis.ticks) {
      const x = this.#x(tick);
      if (taken.some((other) => Math.abs(other - x) < 46)) continue;
      taken.push(x);
      const text = tickText(tick);
      context.fillRect(x - 0.5, y - 2, 1, 5);
      context.fillText(text, Math.min(x, LEFT + this.#plotWidth + RIGHT - context.measureText(text).width / 2), y + 13);
    }
  }

  /**
   * Returns the y of each value.
   * @param {CanvasRenderingContext2D} context
   * @param {{colors: number, label: string}} goal
   * @param {Theme} theme
   * @param {(typeof CURVES)[number]} curve
   * @param {Traced[]} traced
   * @param {Box} box
   */
  #drawGrid(context, goal, theme, { figure, column }, traced, box) {
    const isPalette = figure === "maxColor";
    const highs = traced.map(({ columns, timeline }) =>
      columns.reduce((most, each) => Math.max(most, each[column + 1]), timeline.figures[figure]),
    );
    const axis = valueAxis(Math.max(...highs, isPalette ? goal.colors + 1 : 0));
    setText(part(this.#root, `${figure}Scale`), axis.isLogarithmic ? "log scale" : "");
    /** @param {number} value */
    const y = (value) => box.base - axis.share(value) * box.height;
    this.#drawTicks(context, theme, axis.ticks, y, box);
    if (isPalette) this.#drawGoal(context, theme, goal.label, y(goal.colors));
    return y;
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Theme} theme
   * @param {number[]} ticks
   * @param {(value: number) => number} y
   * @param {Box} box
   */
  #drawTicks(context, theme, ticks, y, { base, height }) {
    context.fillStyle = theme.text;
    context.globalAlpha = 0.06;
    context.fillRect(LEFT, base - height, this.#x(this.#axis.linearUntil) - LEFT, height);
    context.textAlign = "right";
    for (const tick of ticks) {
      context.globalAlpha = tick ? 0.12 : 0.4;
      context.fillRect(LEFT, Math.round(y(tick)), this.#plotWidth, 1);
      context.globalAlpha = 0.75;
      context.fillText(tickText(tick), LEFT - 6, y(tick));
    }
    context.globalAlpha = 1;
  }

  /**
   * Where a pixel holds many iterations, a band shows their range and the line runs through its middle.
   * @param {CanvasRenderingContext2D} context
   * @param {Theme} theme
   * @param {(typeof CURVES)[number]} curve
   * @param {Traced} traced
   * @param {(value: number) => number} y
   */
  #drawLine(context, theme, { figure, column, ink: usualInk }, { columns, timeline, ink, dash = [] }, y) {
    const isPalette = figure === "maxColor";
    context.fillStyle = context.strokeStyle = ink ?? theme[usualInk];
    context.globalAlpha = ink ? 0.12 : 0.28;
    context.beginPath();
    for (const each of columns) context.lineTo(each[0], y(each[column + 1]));
    for (const each of columns.toReversed()) context.lineTo(each[0], y(each[column]));
    context.fill();
    context.globalAlpha = 1;
    context.lineWidth = isPalette ? 2 : 1.5;
    context.beginPath();
    let previous = null;
    for (const each of columns) {
      if (isPalette && previous !== null) context.lineTo(each[0], previous);
      previous = y((each[column] + each[column + 1]) / 2);
      context.lineTo(each[0], previous);
    }
    context.setLineDash(isPalette ? dash : []); // On the jagged curves, dashes would be lost.
    context.stroke();
    context.setLineDash([]);
    if (isPalette && ink !== GHOST) this.#drawSaved(context, timeline, theme.background, ink ?? theme.accent, y);
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Theme} theme
   * @param {string} label
   * @param {number} y
   */
  #drawGoal(context, theme, label, y) {
    context.fillStyle = theme.text;
    context.globalAlpha = 0.8;
    for (let x = 0; x < this.#plotWidth - 4; x += 9) context.fillRect(LEFT + x, Math.round(y), 5, 1);
    context.globalAlpha = 1;
    setText(part(this.#root, "goal"), label);
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Timeline} timeline
   * @param {string} fill
   * @param {string} ink
   * @param {(value: number) => number} y
   */
  #drawSaved(context, { saved, horizon }, fill, ink, y) {
    let lastX = Number.POSITIVE_INFINITY;
    let lastY = 0;
    for (const [iteration, maxColor] of saved.toReversed()) {
      const x = this.#x(iteration);
      if (iteration > horizon || Math.hypot(x - lastX, y(maxColor) - lastY) < 3) continue;
      [lastX, lastY] = [x, y(maxColor)];
      dot(context, lastX, lastY, saved.length > 20 ? 2.5 : 3.5, fill, ink);
    }
  }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {number} x
 * @param {number} y
 * @param {number} radius
 * @param {string} fill
 * @param {string} outline
 */
function dot(context, x, y, radius, fill, outline) {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = fill;
  context.strokeStyle = outline;
  context.lineWidth = 1.5;
  context.fill();
  context.stroke();
}
