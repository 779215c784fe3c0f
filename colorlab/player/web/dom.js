/** Small helpers for the page. Text always goes in as text, never as markup. */

// Made once, as `toLocaleString` would make one for every figure of every frame.
const NUMBERS = new Intl.NumberFormat("en-US");
const SHORT_NUMBERS = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });

/** @param {number} value */
export const formatted = (value) => NUMBERS.format(value);

/**
 * @param {number} count
 * @param {string} one
 * @param {string} [many]
 */
export const counted = (count, one, many = `${one}s`) => `${formatted(count)} ${count === 1 ? one : many}`;

/**
 * @template {Element} [Kind=HTMLElement]
 * @param {ParentNode} root
 * @param {string} name
 * @returns {Kind}
 */
export function part(root, name) {
  const found = root.querySelector(`[data-part="${name}"]`);
  if (!found) throw new Error(`The player has no part "${name}".`);
  return /** @type {Kind} */ (found);
}

/**
 * Writing the same text again would cost a layout.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * To three significant digits, without needless zeros.
 * @param {number} value
 */
export function short(value) {
  const isExtreme = value !== 0 && (value < 1e-4 || value >= 1e7);
  return isExtreme ? value.toExponential(1) : SHORT_NUMBERS.format(value);
}

/**
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name
 * @param {Partial<HTMLElementTagNameMap[Name]>} [properties]
 * @param {(Node | string)[]} children
 */
export function element(name, properties = {}, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return /** @type {HTMLElementTagNameMap[Name]} */ (made);
}
