/** @import {Answer, Question} from "../types.js" */

/** The debugger's questions to the server: one at a time, each sent again until it is answered. */
export class Questions {
  /** @type {(Question & {key: string}) | null} */
  pending = null;
  /** The iteration that the server has come to. */
  reached = 0;
  /** @type {Map<string, {key: string, value: any}>} The last answer of each kind. */
  #answers = new Map();
  #asked = 0;

  /**
   * The last answer of this kind, and whether it is to this very question. If not, that is asked in its turn.
   * @param {Question} question
   */
  ask(question) {
    const key = JSON.stringify(question);
    const last = this.#answers.get(question.kind);
    if (last?.key !== key) this.pending ??= { ...question, key };
    return { value: last?.value, isCurrent: last?.key === key };
  }

  /**
   * Ask at once, and anew.
   * @param {Question} question
   */
  insist(question) {
    this.reached = question.at;
    this.pending = { ...question, key: String(this.#asked++) };
  }

  /** @param {Answer} answer */
  receive({ key, done, reached, value }) {
    if (key !== this.pending?.key) return null;
    this.reached = reached ?? this.reached;
    if (!done) return null;
    const { kind } = this.pending;
    this.#answers.set(kind, { key, value });
    this.pending = null;
    return { kind, value };
  }

  forget() {
    this.pending = null;
    this.#answers.clear();
  }
}
