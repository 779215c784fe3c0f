/** A problem's own words (`problems/words.py`). The player's sentences are written for coloring, and translated. */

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
    `${count.toLocaleString("en-US")} ${translated(words, count === 1 ? one : many)}`;
  return { say, counted };
}
