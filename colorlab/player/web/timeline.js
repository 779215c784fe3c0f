/** @import {Ending, Opening, Reply, Rows, BestKnown, Window} from "./types.js" */
import { voiceOf } from "./words.js";

const ROW = 6;
const MOVES_SO_FAR = 5;
// Older windows are dropped, and asked for again if the viewer goes back to them.
const MAX_BUFFERED_BYTES = 24e6;
const MAX_WINDOWS = 200;

/** @param {Window} window */
export const endOf = (window) => window.start + window.rows.length / ROW - 1;

/** @param {Window} window */
const bytesOf = (window) => window.rows.byteLength + window.moves.byteLength + window.colors.byteLength;

/**
 * @param {number[][]} held
 * @param {Rows} sent
 */
const joined = (held, { first, rows }) => (first <= held.length ? held.concat(rows.slice(held.length - first)) : held);

/** What is known of one run, and its state at the playhead. It replays moves and never makes any. */
export class Timeline {
  /** @type {Window[]} */
  #windows = [];
  /** @type {Window} */
  #window;
  /** @type {Window} Always kept, so that a restart is immediate. */
  #first;
  iteration = 0;
  /** The furthest iteration that the viewer has seen. The curves give away nothing beyond it. */
  horizon = 0;
  /** @type {number[][]} */
  buckets = [];
  /** @type {number[][]} */
  saved = [];
  /** @type {string[]} */
  palette = [];
  /** @type {Ending | null} */
  ending = null;
  /** @type {BestKnown | null} */
  bestKnown = null;
  /** @type {Int32Array | null} For a race, the run's best coloring, once it has ended. */
  bestColors = null;
  /** @type {{buckets: number[][], reached: number, horizon: number} | null} The branch that was left. */
  ghost = null;

  /**
   * @param {Opening} opening
   * @param {Reply} reply
   */
  constructor(opening, reply) {
    this.opening = opening;
    this.run = reply.run;
    this.#window = this.#first = reply.window;
    /** @type {Int32Array} */
    this.colors = reply.window.colors.slice();
    this.add(reply);
  }

  /** @param {Reply} reply */
  add(reply) {
    this.buckets = joined(this.buckets, reply.buckets);
    this.saved = joined(this.saved, reply.saved);
    if (reply.ghost) {
      const buckets = joined(this.ghost?.buckets ?? [], reply.ghost.buckets);
      this.ghost = { buckets, reached: reply.ghost.reached, horizon: this.ghost?.horizon ?? 0 };
    }
    if (reply.palette && reply.palette.length > this.palette.length) this.palette = reply.palette;
    this.ending = reply.ending ?? this.ending;
    this.bestKnown = reply.bestKnown ?? this.bestKnown;
    this.bestColors = reply.bestColors ?? this.bestColors;
    this.#windows.push(reply.window);
    let bytes = this.#windows.reduce((sum, window) => sum + bytesOf(window), 0);
    while (this.#windows.length > MAX_WINDOWS || (bytes > MAX_BUFFERED_BYTES && this.#windows.length > 4)) {
      bytes -= bytesOf(/** @type {Window} */ (this.#windows.shift()));
    }
  }

  /**
   * Take over from a run that is the same up to an iteration, so that nothing on screen has to be fetched again.
   * @param {Timeline} old
   * @param {number} shared
   */
  branchFrom(old, shared) {
    if (this.ghost) this.ghost.horizon = Math.max(old.horizon, old.ghost?.horizon ?? 0);
    const window = old.holding(shared);
    if (!window || !shared) return;
    for (const name of /** @type {const} */ (["buckets", "saved"])) {
      // The bucket that ended the old run may have been closed early.
      const rows = old[name].filter(([at]) => at < shared || (at === shared && name === "saved"));
      if (rows.length > this[name].length) this[name] = rows;
    }
    if (old.palette.length > this.palette.length) this.palette = old.palette;
    this.#windows.push({ ...window, rows: window.rows.subarray(0, (shared - window.start + 1) * ROW) });
    this.seekWithin(this.newestWindow, shared);
  }

  /** How far the curves go. */
  get extent() {
    return Math.max(this.horizon, Math.min(this.ghost?.horizon ?? 0, this.ghost?.buckets.at(-1)?.[0] ?? 0));
  }

  /** The last iteration, as far as is known. */
  get last() {
    return this.ending?.iteration ?? this.opening.budget;
  }

  get atEnd() {
    return this.iteration === this.ending?.iteration;
  }

  get isSeenToEnd() {
    return this.horizon === this.ending?.iteration;
  }

  /** Where a finished run comes to rest: at its best coloring, or where its rule failed. */
  get outcomeAt() {
    return this.ending && !this.ending.failure ? this.ending.best : this.last;
  }

  /** Whether it adds colors until it is proper, and then removes them. */
  get hasPhases() {
    return this.opening.k === null && this.opening.removesColors;
  }

  /** Null while the viewer has not seen it end. */
  get phaseOneEnd() {
    if (!this.hasPhases) return 0;
    return this.saved[0]?.[0] <= this.horizon ? this.saved[0][0] : null;
  }

  /** For what follows Phase I, the longest first. */
  get stageNames() {
    if (this.hasPhases) return ["Phase II: remove colors", "Phase II", "II"];
    return [this.opening.removesColors ? `Fixed k = ${this.opening.k}` : "Iterations"];
  }

  get newestWindow() {
    return this.#windows[this.#windows.length - 1];
  }

  /** How much it has of each list that the server only ever adds to. */
  get held() {
    const { buckets, saved, palette, bestKnown, ghost } = this;
    const ofGhost = { ghostBuckets: ghost?.buckets.length, ghostUntil: ghost?.horizon };
    return {
      buckets: buckets.length,
      saved: saved.length,
      palette: palette.length,
      bestKnown: bestKnown?.key,
      bestColors: this.bestColors !== null,
      ...ofGhost,
    };
  }

  /** Where the newest window stops, which is where the solver stands. */
  get solverAt() {
    return endOf(this.newestWindow);
  }

  /** How far play can go on from the playhead without asking for more. */
  get bufferedUntil() {
    let end = Math.max(this.iteration, endOf(this.#window));
    for (let next = this.holding(end + 1); next; next = this.holding(end + 1)) end = endOf(next);
    return end;
  }

  /** Whether fetching further ahead could push out windows that are yet to be played. */
  get isFull() {
    const until = this.bufferedUntil;
    const ahead = this.#windows.filter((window) => window.start > this.iteration && window.start < until);
    const bytes = ahead.reduce((sum, window) => sum + bytesOf(window), 0);
    return bytes > MAX_BUFFERED_BYTES / 3 || ahead.length > MAX_WINDOWS / 3;
  }

  get figures() {
    return this.#figuresAt(this.iteration);
  }

  /** The figures of one iteration earlier, if `moves` are at hand. */
  get figuresBefore() {
    return this.#figuresAt(Math.max(this.iteration - 1, this.#window.start));
  }

  /** Whether the iteration at the playhead removed a color. */
  get isReduction() {
    return this.opening.removesColors && this.figures.maxColor < this.figuresBefore.maxColor;
  }

  /**
   * The base of the iteration that follows this many. Tabu search has none.
   * @param {number} iteration
   */
  baseAfter(iteration) {
    return this.opening.stages.findLast(([start]) => start <= iteration)?.[1] ?? null;
  }

  /** The fewest colors that could do, if that is the aim, and what to call that number. */
  get goal() {
    const { scene, lowerBound } = this.opening;
    if (!scene.words.seeksProper) return { colors: null, label: "" };
    const known = this.bestKnown?.boundsTheRun ? this.bestKnown : null;
    const lower = Math.max(known?.lower ?? 0, lowerBound);
    const chi =
      scene.pinnedColors.length || !scene.words.isColoring ? null : lower === known?.upper ? lower : scene.chi;
    const { say } = voiceOf(scene);
    return chi === null ? { colors: lower, label: `lower bound ${lower}` } : { colors: chi, label: say`χ = ${chi}` };
  }

  /** @param {number} iteration */
  #figuresAt(iteration) {
    const row = (iteration - this.#window.start) * ROW;
    const [phase, badVertices, energy, maxColor, colorsUsed] = this.#window.rows.subarray(row, row + ROW);
    return { phase, badVertices, energy, maxColor, colorsUsed };
  }

  /** The draws that led to the playhead: vertex, old color, new color. */
  get moves() {
    const first = this.#movesUpTo(Math.max(this.iteration - 1, this.#window.start));
    return this.#window.moves.subarray(3 * first, 3 * this.#movesUpTo(this.iteration));
  }

  /**
   * The first of the proper colorings with fewest colors, up to an iteration.
   * @param {number} iteration
   */
  bestUpTo(iteration) {
    let best = null;
    for (const [at, , colors] of this.saved) {
      if (at <= iteration && (!best || colors < best.colors)) best = { iteration: at, colors };
    }
    return best;
  }

  /** Where "jump to best" leads, or null while there is nothing to jump to. */
  get bestSeen() {
    if (this.ending && this.isSeenToEnd) return this.ending.best;
    return this.bestUpTo(this.horizon)?.iteration ?? null;
  }

  /** Back to the start, with the curves hidden again. */
  rewind() {
    this.seekWithin(this.#first, 0);
    this.horizon = 0;
    if (this.ghost) this.ghost.horizon = 0;
  }

  /**
   * Move the playhead, if the moves that lead there are at hand.
   * @param {number} iteration
   */
  seek(iteration) {
    const window = this.holding(iteration);
    if (window) this.seekWithin(window, iteration);
    return Boolean(window);
  }

  /**
   * @param {Window} window
   * @param {number} iteration
   */
  seekWithin(window, iteration) {
    if (window !== this.#window) {
      this.#window = window;
      this.iteration = window.start;
      this.colors.set(window.colors);
    }
    const { moves } = window;
    if (moves.length) {
      const from = 3 * this.#movesUpTo(this.iteration);
      const to = 3 * this.#movesUpTo(iteration);
      for (let move = from; move < to; move += 3) this.colors[moves[move]] = moves[move + 2];
      for (let move = from - 3; move >= to; move -= 3) this.colors[moves[move]] = moves[move + 1];
    }
    this.iteration = iteration;
    this.horizon = Math.max(this.horizon, iteration);
  }

  /**
   * A window with the moves that lead to an iteration, if one is at hand.
   * @param {number} iteration
   */
  holding(iteration) {
    /** @param {Window} window */
    const holds = (window) => (window.start < iteration || window.start === 0) && iteration <= endOf(window);
    return holds(this.#window) ? this.#window : this.#windows.findLast(holds);
  }

  /** @param {number} iteration */
  #movesUpTo(iteration) {
    return this.#window.rows[(iteration - this.#window.start) * ROW + MOVES_SO_FAR];
  }
}
