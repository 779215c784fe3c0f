// A hidden tab gets no frames, and must not leap ahead when it is shown again.
const LONGEST_FRAME_SECONDS = 0.25;
const USUAL_FRAME_SECONDS = 1 / 60;

/** Asks the browser for frames only while there is something to do in them. */
export class FrameLoop {
  #onFrame;
  #request = 0;
  /** @type {number | null} Null after a rest. */
  #lastFrameAt = null;
  #isDisposed = false;

  /** @param {(seconds: number) => boolean} onFrame Given the time since the last frame. True asks for another. */
  constructor(onFrame) {
    this.#onFrame = onFrame;
  }

  wake() {
    if (!this.#request && !this.#isDisposed) this.#request = requestAnimationFrame((time) => this.#frame(time));
  }

  dispose() {
    this.#isDisposed = true;
    cancelAnimationFrame(this.#request);
  }

  /** @param {number} time */
  #frame(time) {
    this.#request = 0;
    const seconds = this.#lastFrameAt === null ? USUAL_FRAME_SECONDS : (time - this.#lastFrameAt) / 1000;
    if (this.#onFrame(Math.min(seconds, LONGEST_FRAME_SECONDS))) this.wake();
    this.#lastFrameAt = this.#request ? time : null;
  }
}
