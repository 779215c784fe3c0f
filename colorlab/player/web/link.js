/** @import {Request} from "./types.js" */

const RETRY_MS = 2500;
const WORRY_MS = 6000;

/** One request at a time, sent again if no reply comes: a rerun of the page can swallow either. */
export class Link {
  #send;
  /** @type {Request | null} */
  #waitingFor = null;
  #nextId = Date.now();
  #firstId = 0;
  #firstSentAt = 0;
  #lastSentAt = 0;

  /** @param {(request: Request) => void} send */
  constructor(send) {
    this.#send = send;
  }

  get idle() {
    return this.#waitingFor === null;
  }

  get stalled() {
    return !this.idle && performance.now() - this.#firstSentAt > WORRY_MS;
  }

  /** @param {Omit<Request, "id">} request */
  ask(request) {
    this.#firstId = this.#nextId;
    this.#firstSentAt = performance.now();
    this.#transmit(request);
  }

  retryIfDue() {
    if (this.#waitingFor && performance.now() - this.#lastSentAt > RETRY_MS) this.#transmit(this.#waitingFor);
  }

  /**
   * Whether this is the awaited reply. A reply about another run ends the wait too.
   * @param {{run: string, request: number}} reply
   */
  settle(reply) {
    const answers = !this.idle && reply.request >= this.#firstId;
    if (answers || reply.run !== this.#waitingFor?.run) this.#waitingFor = null;
    return answers;
  }

  /** @param {Omit<Request, "id">} request */
  #transmit(request) {
    this.#waitingFor = { ...request, id: this.#nextId++ };
    this.#lastSentAt = performance.now();
    this.#send(this.#waitingFor);
  }
}
