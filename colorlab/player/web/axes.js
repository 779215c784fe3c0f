/** @import {Track} from "./playback.js" */

const MIN_SPAN = 20;
const MIN_PHASE_ONE_SHARE = 0.25;

/**
 * Iterations to a share of the width. Phase I is linear and keeps a quarter at least. What follows turns
 * logarithmic, since the first colors come off in a rush and the last takes nearly all of the run.
 */
export class TimeAxis {
  /**
   * @param {number} end
   * @param {number} linearUntil
   * @param {number} knee Iterations after `linearUntil` for which the scale is still roughly linear.
   */
  constructor(end, linearUntil, knee) {
    this.end = Math.max(end, 1);
    this.linearUntil = Math.min(linearUntil, this.end);
    this.knee = Math.max(knee, MIN_SPAN);
    this.logSpan = Math.log1p((this.end - this.linearUntil) / this.knee);
    const natural = this.linearUntil / (this.linearUntil + this.knee * this.logSpan);
    this.linearShare = natural && Math.max(natural, MIN_PHASE_ONE_SHARE);
  }

  /** @param {Track} track */
  static forCurves({ extent, phaseOneEnd, opening, ending }) {
    const end = extent === ending?.iteration ? extent : Math.max(extent, MIN_SPAN);
    const linearUntil = phaseOneEnd ?? end;
    return new TimeAxis(end, linearUntil, (linearUntil || opening.scene.vertexCount) / 4);
  }

  /** @param {Track} track */
  static forSlider({ horizon, opening, ending }) {
    const end = horizon === ending?.iteration ? horizon : opening.budget;
    return new TimeAxis(end, 0, opening.scene.vertexCount / 2);
  }

  /** @param {number} iteration */
  share(iteration) {
    if (iteration <= this.linearUntil) return iteration && (this.linearShare * iteration) / this.linearUntil;
    const beyond = Math.log1p((iteration - this.linearUntil) / this.knee) / this.logSpan;
    return this.linearShare + (1 - this.linearShare) * beyond;
  }

  /** @param {number} share */
  iterationAt(share) {
    if (share <= 0) return 0;
    if (share >= 1) return this.end;
    if (share <= this.linearShare) return Math.round((share / this.linearShare) * this.linearUntil);
    const beyond = (share - this.linearShare) / (1 - this.linearShare);
    return Math.round(this.linearUntil + this.knee * Math.expm1(beyond * this.logSpan));
  }

  /** Round numbers, the most wanted first. */
  get ticks() {
    const ticks = [0, this.linearUntil < this.end ? this.linearUntil : 0];
    for (const digit of [1, 5, 2]) {
      for (let power = Math.floor(Math.log10(this.end)); power >= 0; power--) ticks.push(digit * 10 ** power);
    }
    return ticks.filter((tick) => tick <= this.end);
  }
}

/**
 * Values to a share of the height: logarithmic when Phase I's peak would flatten everything after it.
 * @param {number} highest
 */
export function valueAxis(highest) {
  if (highest > 60) {
    const ticks = [0];
    for (let tick = 10; tick <= highest; tick *= highest > 3e4 ? 100 : 10) ticks.push(tick);
    return { ticks, isLogarithmic: true, share: (/** @type {number} */ v) => Math.log1p(v) / Math.log1p(highest) };
  }
  const top = Math.max(highest, 2) * 1.06;
  const magnitude = 10 ** Math.floor(Math.log10(top / 3));
  const step = Math.max([1, 2, 5, 10].map((digit) => digit * magnitude).find((size) => top / size < 4) ?? 1, 1);
  const ticks = Array.from({ length: Math.floor(top / step) + 1 }, (_, index) => index * step);
  return { ticks, isLogarithmic: false, share: (/** @type {number} */ v) => v / top };
}
