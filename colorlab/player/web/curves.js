/** @import {Track} from "./playback.js" */
/** @import {Box} from "./plot.js" */
/** @import {Timeline} from "./timeline.js" */
/** @import {Theme} from "./types.js" */
import { TimeAxis, valueAxis } from "./axes.js";
import { part, setText } from "./dom.js";
import { Surface } from "./drawing/surface.js";
import { Plot } from "./plot.js";

/**
 * One run's curves. With an ink of its own, it is one among several.
 * @typedef {{timeline: Timeline, ink?: string, dash?: number[]}} Series
 * @typedef {Series & {columns: number[][]}} Traced
 */

const GHOST = "#8a94a099";
// Without a GPU the curves cost as much as the drawing, and in play they only creep.
const PLAYING_GAP_MS = 60;

/** Top to bottom. `column` is where a bucket has the curve's low, with the high after it. */
const CURVES = /** @type {const} */ ([
  { figure: "badVertices", column: 1, ink: "conflict" },
  { figure: "maxColor", column: 3, ink: "accent" },
  { figure: "energy", column: 5, ink: "text" },
]);

/** The three curves, and the temperature if it varies. Their titles and values lie over the canvas as text. */
export class Curves {
  #root;
  #surface;
  /** @type {Plot | null} */
  #plot = null;
  #drawnAt = 0;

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
    const scrub = (event) => this.#plot && onScrub(this.#plot.iterationAt(event.offsetX));
    canvas.addEventListener("pointerdown", (event) => {
      canvas.setPointerCapture(event.pointerId);
      scrub(event);
    });
    canvas.addEventListener("pointermove", (event) => canvas.hasPointerCapture(event.pointerId) && scrub(event));
  }

  dispose() {
    this.#surface.dispose();
  }

  /**
   * Returns whether they are up to date, or need another frame.
   * @param {{timeline: Track, playing: boolean}} playback
   * @param {Series[]} series
   * @param {Theme} theme
   */
  draw({ timeline: track, playing }, series, theme) {
    if (!this.#surface.width) return true;
    if (playing && performance.now() < this.#drawnAt + PLAYING_GAP_MS) return false;
    this.#drawnAt = performance.now();
    const plot = new Plot(this.#surface.clear(theme.scale), theme, TimeAxis.forCurves(track), this.#surface);
    this.#plot = plot;
    const baseVaries = series.some(({ timeline }) => timeline.opening.stages.length > 1);
    const traced = series.map((each) => ({ ...each, columns: pixelColumns(plot, each.timeline) }));
    const ghost = "ghost" in track && track.ghost && pixelColumns(plot, { ...track.ghost, horizon: track.extent });
    const all = ghost ? [{ ...traced[0], columns: ghost, ink: GHOST, dash: [4, 3] }, ...traced] : traced;
    part(this.#root, "temperatureTitle").hidden = !baseVaries;
    part(this.#root, "ghostKey").hidden = !ghost;
    setText(part(this.#root, "goal"), track.goal.label);
    plot.drawPhases(track);
    plot.drawTimeTicks();

    const boxes = plot.boxes(CURVES.length + Number(baseVaries));
    CURVES.forEach((curve, place) => {
      const { figure, column } = curve;
      const goal = figure === "maxColor" ? track.goal.colors : null;
      const highs = all.map(({ columns, timeline }) =>
        columns.reduce((most, each) => Math.max(most, each[column + 1]), timeline.figures[figure]),
      );
      const axis = valueAxis(Math.max(...highs, goal === null ? 0 : goal + 1));
      /** @param {number} value */
      const y = (value) => boxes[place].base - axis.share(value) * boxes[place].height;
      setText(part(this.#root, `${figure}Scale`), axis.isLogarithmic ? "log scale" : "");
      plot.drawTicks(axis.ticks, y, boxes[place]);
      if (goal !== null) plot.drawGoal(y(goal));
      for (const each of all) drawLine(plot, curve, each, y);
      plot.drawMoments(track, boxes[place]);
      for (const { timeline, ink = theme[curve.ink] } of traced) {
        plot.drawDot(timeline.iteration, y(timeline.figures[figure]), 4.5, ink, theme.background);
      }
    });
    if (baseVaries) drawTemperatures(plot, series, boxes[CURVES.length]);
    return true;
  }
}

/**
 * The buckets that the viewer has seen, merged to one a pixel, each with its x in place of its iteration.
 * @param {Plot} plot
 * @param {{buckets: number[][], horizon: number}} run
 */
function pixelColumns(plot, { buckets, horizon }) {
  /** @type {number[][]} */
  const columns = [];
  for (const bucket of buckets) {
    if (bucket[0] > horizon) break;
    const x = plot.x(bucket[0]);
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
 * Where a pixel holds many iterations, a band shows their range and the line runs through its middle.
 * @param {Plot} plot
 * @param {(typeof CURVES)[number]} curve
 * @param {Traced} traced
 * @param {(value: number) => number} y
 */
function drawLine(plot, { figure, column, ink: usualInk }, { columns, timeline, ink, dash = [] }, y) {
  const { context, theme } = plot;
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
  if (isPalette && ink !== GHOST) drawSaved(plot, timeline, ink ?? theme.accent, y);
}

/**
 * @param {Plot} plot
 * @param {Timeline} timeline
 * @param {string} ink
 * @param {(value: number) => number} y
 */
function drawSaved(plot, { saved, horizon }, ink, y) {
  let lastX = Number.POSITIVE_INFINITY;
  let lastY = 0;
  for (const [iteration, maxColor] of saved.toReversed()) {
    const x = plot.x(iteration);
    if (iteration > horizon || Math.hypot(x - lastX, y(maxColor) - lastY) < 3) continue;
    [lastX, lastY] = [x, y(maxColor)];
    plot.drawDot(iteration, lastY, saved.length > 20 ? 2.5 : 3.5, plot.theme.background, ink);
  }
}

/**
 * @param {Plot} plot
 * @param {Series[]} series
 * @param {Box} box
 */
function drawTemperatures(plot, series, box) {
  const { context, theme } = plot;
  const lines = series.map(({ timeline: { opening, horizon } }) =>
    opening.stages.filter(([start]) => start <= horizon).map(([start, base]) => [start, 1 / Math.log(base)]),
  );
  const hottest = Math.max(...lines.flat().map(([, temperature]) => Math.min(temperature, 10)), 0.1);
  const step = [0.1, 0.2, 0.5, 1, 2, 5].find((size) => hottest / size < 3) ?? 5;
  const top = Math.ceil(hottest / step) * step;
  /** @param {number} temperature */
  const y = (temperature) => box.base - Math.min(temperature / top, 1) * box.height;
  plot.drawTicks([0, top], y, box);
  series.forEach(({ timeline, ink = theme.text, dash = [] }, place) => {
    context.strokeStyle = ink;
    context.lineWidth = 2;
    context.setLineDash(dash);
    context.beginPath();
    lines[place].forEach(([start, temperature], index) => {
      context.lineTo(plot.x(start), y(temperature));
      context.lineTo(plot.x(lines[place][index + 1]?.[0] ?? timeline.horizon), y(temperature));
    });
    context.stroke();
    context.setLineDash([]);
    const base = timeline.baseAfter(timeline.iteration);
    if (base) plot.drawDot(timeline.iteration, y(1 / Math.log(base)), 4.5, ink, theme.background);
  });
}
