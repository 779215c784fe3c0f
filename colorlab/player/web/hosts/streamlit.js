/** Mounts the figures in Streamlit's components. `ui/component.py` loads it, once. */
/** @import {Mounted} from "../mount.js" */
import { element } from "../dom.js";
import { mount } from "../mount.js";
import { lendPageKeys } from "./page_keys.js";

/**
 * @typedef {object} Component
 * @property {string} name
 * @property {Uint8Array} data
 * @property {HTMLElement} parentElement
 * @property {(name: string, value: unknown) => void} setStateValue
 *
 * @typedef {{component: Component, holder: HTMLElement, mounted?: Mounted}} Slot
 */

/**
 * Gives the function for Streamlit to call with each message, and when the theme changes.
 * @param {string[]} styleSheets
 */
export async function start(styleSheets) {
  const texts = styleSheets.map(async (name) => (await fetch(new URL(`../${name}`, import.meta.url))).text());
  const styles = (await Promise.all(texts)).join("\n");
  /** @type {Record<string, Slot>} A figure outlives its component, so that it is as it was on a return to its page. */
  const slots = {};
  lendPageKeys((event) => Object.values(slots).some(({ mounted }) => mounted?.offerKey(event)));

  /** @param {Component} component */
  return (component) => {
    const { name, data, parentElement } = component;
    slots[name] ??= { component, holder: element("div", { className: "colorlab-figure" }) };
    const slot = slots[name];
    const isNewMessage = data !== slot.component.data;
    slot.component = component;
    if (slot.holder.parentNode !== parentElement) parentElement.replaceChildren(slot.holder);
    /** @param {object} request */
    const send = (request) => slot.component.setStateValue("request", request);
    if (!slot.mounted) slot.mounted = mount(slot.holder, { styles, send, first: data });
    else if (isNewMessage) slot.mounted.receive(data);
    slot.mounted.refresh();
  };
}
