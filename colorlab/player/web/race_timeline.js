/** @import {Opening, RaceReply, Window} from "./types.js" */
import { endOf, Timeline } from "./timeline.js";

/** Several runs abreast, moved as one timeline. A run that has ended waits at its last iteration. */
export class RaceTimeline {
  iteration = 0;
  horizon = 0;
  /** The runs' phases differ, so the time axis shows none. */
  phaseOneEnd = 0;
  stageNames = ["Iterations"];

  /** @param {RaceReply} reply Its lanes must have openings. */
  constructor({ run, lanes, names, inks }) {
    const openings = lanes.map((lane) => /** @type {Opening} */ (lane.opening));
    const { scene } = openings[0];
    this.run = run;
    this.names = names;
    this.inks = inks;
    this.lanes = lanes.map((lane, place) => new Timeline({ ...openings[place], scene }, lane));
    this.opening = { ...openings[0], budget: Math.max(...openings.map(({ budget }) => budget)) };
  }

  /** @param {RaceReply} reply */
  add(reply) {
    for (const [place, lane] of this.lanes.entries()) lane.add(reply.lanes[place]);
  }

  get last() {
    return Math.max(...this.lanes.map((lane) => lane.last));
  }

  get ending() {
    return this.lanes.every((lane) => lane.ending) ? { iteration: this.last } : null;
  }

  get atEnd() {
    return this.iteration === this.ending?.iteration;
  }

  /** Each run has a best coloring of its own, which is drawn with the playhead at the end. */
  get outcomeAt() {
    return this.last;
  }

  get isFull() {
    return this.lanes.some((lane) => lane.isFull);
  }

  get extent() {
    return this.horizon;
  }

  get goal() {
    return this.lanes[0].goal;
  }

  get held() {
    return { lanes: this.lanes.map((lane) => lane.held) };
  }

  get solverAt() {
    return Math.max(...this.lanes.map((lane) => lane.solverAt));
  }

  get bufferedUntil() {
    const unfinished = this.lanes.filter((lane) => lane.bufferedUntil < lane.last);
    return Math.min(this.last, ...unfinished.map((lane) => lane.bufferedUntil));
  }

  /**
   * The runs that have been proper by an iteration: fewest colors first, then soonest.
   * @param {number} iteration
   */
  standingsAt(iteration) {
    const bests = this.lanes.flatMap((lane, place) => {
      const best = lane.bestUpTo(iteration);
      return best ? [{ ...best, place }] : [];
    });
    return bests.sort((a, b) => a.colors - b.colors || a.iteration - b.iteration);
  }

  get bestSeen() {
    return this.standingsAt(this.horizon)[0]?.iteration ?? null;
  }

  rewind() {
    for (const lane of this.lanes) lane.rewind();
    this.iteration = this.horizon = 0;
  }

  /** @param {number} iteration */
  seek(iteration) {
    const windows = this.lanes.map((lane) => {
      const hasEnded = iteration >= lane.last && lane.solverAt === lane.last;
      return lane.holding(Math.min(iteration, lane.last)) ?? (hasEnded ? lane.newestWindow : undefined);
    });
    if (!windows.every((window) => window !== undefined)) return false;
    this.#moveWithin(windows, iteration);
    return true;
  }

  /**
   * @param {Window} _newest The leader's. The others' newest came with it.
   * @param {number} iteration
   */
  seekWithin(_newest, iteration) {
    this.#moveWithin(
      this.lanes.map((lane) => lane.newestWindow),
      iteration,
    );
  }

  /**
   * @param {Window[]} windows
   * @param {number} iteration
   */
  #moveWithin(windows, iteration) {
    for (const [place, window] of windows.entries()) {
      this.lanes[place].seekWithin(window, Math.min(iteration, endOf(window)));
    }
    this.iteration = iteration;
    this.horizon = Math.max(this.horizon, iteration);
  }
}
