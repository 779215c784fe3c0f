/** @import {Request} from "./types.js" */

const RETRY_MS = 2500;
const RETRIES_BEFORE_WORRY = 2;

/** @param {string} run */
export const openingRequest = (run) => ({ run, start: 0, length: 0, scene: true });

/** Asks the feed one thing at a time, and again if no reply comes: a host can lose a request or its reply. */
export class Requester {
  #send;
  #onOverdue;
  /** @type {Request | null} */
  #waitingFor = null;
  #nextId = Date.now();
  #firstId = 0;
  #isOverdue = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /**
   * @param {(request: Request) => void} send
   * @param {() => void} onOverdue The owner calls `retryIfDue` in its next frame, so a hidden figure asks nothing.
   */
  constructor(send, onOverdue) {
    this.#send = send;
    this.#onOverdue = onOverdue;
  }

  get idle() {
    return this.#waitingFor === null;
  }

  get stalled() {
    return this.#waitingFor !== null && this.#waitingFor.id - this.#firstId >= RETRIES_BEFORE_WORRY;
  }

  /** @param {Omit<Request, "id">} request */
  ask(request) {
    this.#firstId = this.#nextId;
    this.#transmit(request);
  }

  retryIfDue() {
    if (this.#waitingFor && this.#isOverdue) this.#transmit(this.#waitingFor);
  }

  /**
   * Whether this is the awaited reply. A reply about another run ends the wait too.
   * @param {{run: string, request: number}} reply
   */
  settle(reply) {
    const answers = !this.idle && reply.request >= this.#firstId;
    if (answers || reply.run !== this.#waitingFor?.run) this.stopWaiting();
    return answers;
  }

  stopWaiting() {
    this.#waitingFor = null;
    clearTimeout(this.#timer);
  }

  /** @param {Omit<Request, "id">} request */
  #transmit(request) {
    this.#waitingFor = { ...request, id: this.#nextId++ };
    this.#isOverdue = false;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#isOverdue = true;
      this.#onOverdue();
    }, RETRY_MS);
    this.#send(this.#waitingFor);
  }
}
