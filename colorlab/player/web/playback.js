/** @import {RaceTimeline} from "./race_timeline.js" */
/** @import {Timeline} from "./timeline.js" */
/** @import {Window} from "./types.js" */
import { endOf } from "./timeline.js";

/** @typedef {Timeline | RaceTimeline} Track What a playhead moves along: one run, or several abreast. */

/** Iterations a second. */
export const SPEEDS = [1, 3, 10, 30, 100, 300, 1000, 10_000, 100_000];
// Enough to ride out a server that a whole class asks at once. It is fetched while paused too, to start at once.
const SECONDS_AHEAD = 3;
// Fetched on either side of a jump, so that stepping from there needs no request.
const MARGIN = 256;
// On "auto" the iteration count grows e-fold in this time, which is a steady pace along the curves.
const AUTO_SECONDS = 3;

/**
 * Moves the playhead, and says which window it needs next.
 * @template {Track} [Kind=Track]
 */
export class Playback {
  playing = false;
  /** Whether the run has been played to its end, and its best coloring is shown in place of its last. */
  showsOutcome = false;
  /** "auto", "max", or a number of iterations a second. */
  speed = "auto";
  /**
   * An iteration to jump to as soon as its window is here.
   * @type {number | null}
   */
  #goal = null;
  #isRushing = false;
  #owed = 0;
  #onChange;

  /**
   * @param {Kind} timeline
   * @param {() => void} onChange Called when it is told to do something, which `tick` then carries on with.
   */
  constructor(timeline, onChange) {
    this.timeline = timeline;
    this.#onChange = onChange;
  }

  /** Whether there is nothing more to play. */
  get isOver() {
    return this.showsOutcome || (this.timeline.atEnd && this.#goal === null);
  }

  get waiting() {
    return this.#goal !== null;
  }

  /** Where the playhead is, or is about to be. */
  get target() {
    return this.#isRushing || this.#goal === null ? this.timeline.iteration : this.#goal;
  }

  /**
   * @param {Kind} timeline
   * @param {boolean} keepPlaying
   */
  switchTo(timeline, keepPlaying) {
    this.timeline = timeline;
    this.playing &&= keepPlaying;
    this.#goal = null;
    this.#isRushing = this.showsOutcome = false;
    this.#onChange();
  }

  play() {
    if (this.isOver) this.restart();
    this.playing = true;
    this.#owed = 1;
    this.#onChange();
  }

  pause() {
    if (this.#isRushing) this.#goal = this.timeline.iteration;
    this.playing = this.#isRushing = false;
    this.#onChange();
  }

  /** @param {string} speed */
  setSpeed(speed) {
    const wasPlaying = this.playing;
    this.pause();
    this.speed = speed;
    this.playing = wasPlaying;
  }

  /** @param {number} iteration */
  jumpTo(iteration) {
    this.pause();
    this.showsOutcome = false;
    this.#goal = Math.max(0, Math.round(iteration));
    this.#reachGoal();
  }

  /**
   * @param {number} iteration
   * @param {boolean} play
   */
  resume(iteration, play) {
    this.jumpTo(iteration);
    this.playing = play;
  }

  /** @param {number} iterations */
  step(iterations) {
    const { last } = this.timeline;
    this.jumpTo(this.showsOutcome && iterations > 0 ? last : Math.min(this.target, last) + iterations);
  }

  showOutcome() {
    this.jumpTo(this.timeline.outcomeAt);
    this.showsOutcome = true;
  }

  restart() {
    this.timeline.rewind();
    this.jumpTo(0);
  }

  runToEnd() {
    if (this.showsOutcome) return this.step(1);
    this.#goal = this.timeline.last;
    this.playing = this.#isRushing = true;
    this.#onChange();
  }

  /** @param {number} seconds Since the last frame. */
  tick(seconds) {
    if (this.playing && this.speed === "max" && this.#goal === null) this.runToEnd();
    if (this.#goal !== null) {
      this.#reachGoal();
    } else if (this.playing) {
      this.#owed += this.rate * seconds;
      const due = Math.floor(this.#owed);
      this.#owed -= due;
      this.timeline.seek(Math.min(this.timeline.iteration + due, this.timeline.bufferedUntil));
    }
    if (this.playing && this.isOver) this.showOutcome();
  }

  /**
   * On the way to a distant goal, show how far the solver has come.
   * @param {Window} window
   */
  showProgress(window) {
    if (this.#goal === null || this.#reachGoal()) return;
    const nearest = Math.min(Math.max(this.#goal, window.start), endOf(window));
    const { iteration } = this.timeline;
    const isOnTheWay = (nearest - iteration) * (this.#goal - nearest) > 0;
    if (isOnTheWay && nearest <= Math.max(this.#goal, this.timeline.horizon)) {
      this.timeline.seekWithin(window, nearest);
    }
  }

  /** @returns {{start: number, length: number} | null} */
  get wanted() {
    const { timeline } = this;
    if (this.#goal !== null) {
      // Going on from where the solver stands spares it a rewind.
      const nearby = timeline.solverAt < this.#goal ? timeline.solverAt : 0;
      const start = Math.max(this.#goal - MARGIN, nearby);
      return { start, length: this.#goal - start + MARGIN };
    }
    const ahead = Math.max(Math.ceil(this.rate * SECONDS_AHEAD), 16);
    const start = timeline.bufferedUntil;
    const isShort = start < timeline.last && start - timeline.iteration < ahead;
    return isShort && !timeline.isFull ? { start, length: ahead } : null;
  }

  /** Iterations a second, just now. */
  get rate() {
    const fastest = SPEEDS[SPEEDS.length - 1];
    if (this.speed !== "auto") return Number(this.speed) || fastest;
    const { iteration, opening } = this.timeline;
    return Math.min(Math.max(2, opening.scene.vertexCount / 7, iteration / AUTO_SECONDS), fastest);
  }

  #reachGoal() {
    if (this.#goal === null) return true;
    this.#goal = Math.min(this.#goal, this.timeline.last);
    if (!this.timeline.seek(this.#goal)) return false;
    this.#goal = null;
    return true;
  }
}
