/** The keyboard: one table gives both the actions and the list that ? shows. */
import { element } from "./dom.js";

/** @typedef {[shown: string, meaning: string, actions: Record<string, (event: KeyboardEvent) => void>]} Binding */

const CONTROLS = "input, textarea, select, button, summary, a, [role=option], [role=menuitem], [contenteditable]";

export class Keys {
  #root;
  /** @type {Binding[]} */
  #bindings = [];
  #list = element("div", { className: "key-list", hidden: true, role: "dialog", ariaLabel: "Keys" });

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#root = root;
    root.append(this.#list);
    this.#list.addEventListener("click", () => this.toggleList());
    window.addEventListener("keydown", (event) => root.isConnected && this.#onKey(event));
  }

  /** @param {Binding[]} bindings */
  bind(...bindings) {
    this.#bindings.push(...bindings);
    const rows = this.#bindings.map(([shown, meaning]) => [element("kbd", {}, shown), element("span", {}, meaning)]);
    this.#list.replaceChildren(...rows.flat());
  }

  /** @param {boolean} [show] */
  toggleList(show = Boolean(this.#list.hidden)) {
    this.#list.hidden = !show;
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const [target] = event.composedPath();
    if (event.ctrlKey || event.metaKey || event.altKey || !(target instanceof Element)) return;
    // Other controls keep their keys, as do the player's fields, and a button of its that was reached by Tab.
    const isOurs = this.#root.contains(target);
    if (isOurs ? target.matches("input:not([type=range])") : target.closest(CONTROLS)) return;
    if (isOurs && target.matches("button") && [" ", "Enter"].includes(event.key)) return;
    if (isOurs && target.matches("select") && ["ArrowUp", "ArrowDown", "Enter"].includes(event.key)) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const action = this.#bindings.find(([, , actions]) => key in actions)?.[2][key];
    if (!action) return;
    event.preventDefault();
    if (key !== "?") this.toggleList(false);
    if (!event.repeat || key.startsWith("Arrow")) action(event);
  }
}
