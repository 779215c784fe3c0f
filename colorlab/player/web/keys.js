/** A figure's keys: one table gives both the actions and the list that ? shows. */
import { element } from "./dom.js";

/**
 * @typedef {Record<string, (event: KeyboardEvent) => void>} Actions
 * @typedef {[shown: string, meaning: string, actions: Actions, button?: HTMLElement]} Binding
 *   A key that stands for a button is not offered where the figure has hidden that button.
 */

export class Keys {
  /** @type {string[] | null} While it is set, all other keys wait. */
  only = null;
  /** @type {(meaning: string) => string} */
  worded = (meaning) => meaning;
  /** @type {HTMLElement | null} */
  #root = null;
  /** @type {Binding[]} */
  #bindings = [];
  #list = element("div", { className: "key-list", hidden: true, role: "dialog", ariaLabel: "Keys" });

  /**
   * Act on keys that are pressed while the focus is in the figure.
   * @param {HTMLElement} root
   */
  listenIn(root) {
    this.#root = root;
    root.tabIndex = -1;
    root.append(this.#list);
    this.#list.addEventListener("click", () => this.toggleList());
    root.addEventListener("keydown", (event) => isForItsControl(event) || this.#act(event));
    // A clicked button must not keep the focus, or Space would press it again.
    root.addEventListener("mousedown", (event) => {
      if (!(event.target instanceof Element) || !event.target.closest("button")) return;
      event.preventDefault();
      /** @type {HTMLElement} */ (event.target.closest("[tabindex]")).focus({ preventScroll: true });
    });
  }

  /** @param {Binding[]} bindings */
  bind(...bindings) {
    this.#bindings.push(...bindings);
  }

  /** @param {boolean} [show] */
  toggleList(show = Boolean(this.#list.hidden)) {
    this.#list.hidden = !show;
    if (!show) return;
    const rows = this.#offered.map(([key, does]) => [element("kbd", {}, key), element("span", {}, this.worded(does))]);
    this.#list.replaceChildren(...rows.flat());
  }

  /**
   * Act on a key that was pressed elsewhere in the page, and take the focus. Returns whether it had a meaning.
   * @param {KeyboardEvent} event
   */
  borrow(event) {
    const root = this.#root;
    if (!root || event.composedPath().includes(root) || !this.#actionFor(event)) return false;
    root.focus({ preventScroll: true });
    this.#act(event);
    return true;
  }

  get #offered() {
    return this.#bindings.filter(([, , , button]) => !button || getComputedStyle(button).display !== "none");
  }

  /** @param {KeyboardEvent} event */
  #actionFor({ key, ctrlKey, metaKey, altKey }) {
    const name = key.length === 1 ? key.toLowerCase() : key;
    if (ctrlKey || metaKey || altKey || (this.only && !this.only.includes(name))) return undefined;
    return this.#offered.find(([, , actions]) => name in actions)?.[2][name];
  }

  /** @param {KeyboardEvent} event */
  #act(event) {
    const action = this.#actionFor(event);
    if (!action) return;
    // Escape goes on to the page as well. In a notebook it is the way out of the figure.
    if (event.key !== "Escape") {
      event.preventDefault();
      event.stopPropagation();
    }
    if (event.key !== "?") this.toggleList(false);
    if (!event.repeat || event.key.startsWith("Arrow")) action(event);
  }
}

/**
 * Fields keep all their keys. A button or a list keeps those that work it, for whoever came by Tab.
 * @param {KeyboardEvent} event
 */
function isForItsControl({ target, key }) {
  if (!(target instanceof Element)) return false;
  if (target.matches("button")) return key === " ";
  return target.matches("input:not([type=range])");
}
