/** A problem's own words (`problems/words.py`). The player's sentences are written for coloring, and translated. */
import { formatted } from "./dom.js";

/**
 * @typedef {object} Words
 * @property {Record<string, string>} terms Each term of coloring that the problem has another for.
 * @property {string} pattern It finds an article, if any, and one of those terms.
 * @property {string[] | null} curves Their titles, if those are not just their names.
 * @property {boolean} isOrdered
 * @property {boolean} isColoring
 * @property {boolean} seeksProper
 */

/**
 * Our own text in the problem's terms. Nothing of the user's may be in it.
 * @param {Words} words
 * @param {string} text
 */
export function translated({ terms, pattern }, text) {
  if (Object.keys(terms).length === 0) return text;
  return text.replace(new RegExp(pattern, "gi"), (found, article, term) => {
    const own = terms[term.toLowerCase()];
    const whole = article ? `${/^[aeiou]/.test(own) ? "an" : "a"} ${own}` : own;
    return /^[A-Z]/.test(found) ? whole.charAt(0).toUpperCase() + whole.slice(1) : whole;
  });
}

/**
 * A tag for templates, which translates our text and leaves alone what is put into it, such as a name.
 * @param {{words: Words}} scene
 */
export function voiceOf({ words }) {
  /** @type {(texts: TemplateStringsArray, ...values: unknown[]) => string} */
  const say = (texts, ...values) => String.raw({ raw: texts.map((text) => translated(words, text)) }, ...values);
  /** @type {(count: number, one: string, many?: string) => string} */
  const counted = (count, one, many = `${one}s`) =>
    `${formatted(count)} ${translated(words, count === 1 ? one : many)}`;
  return { say, counted };
}

/** Keeps the labels that never change, such as those of buttons and legends, in the words of the problem on show. */
export class FixedLabels {
  /** @type {[Node, string][]} */
  #originals = [];
  /** @type {Words | null} */
  #words = null;

  /**
   * Take in all the text under an element, before anything of the user's is put there.
   * @param {Element} root
   */
  add(root) {
    const walker = document.createTreeWalker(root);
    while (walker.nextNode()) {
      const node = walker.currentNode;
      const holders = node instanceof Element ? LABELING.map((name) => node.getAttributeNode(name)) : [node];
      for (const each of holders) if (each?.nodeValue?.trim()) this.#originals.push([each, each.nodeValue]);
    }
    if (this.#words) this.putIn(this.#words);
  }

  /** @param {Words} words */
  putIn(words) {
    this.#words = words;
    for (const [holder, text] of this.#originals) holder.nodeValue = translated(words, text);
  }
}

const LABELING = ["title", "aria-label", "placeholder"];
