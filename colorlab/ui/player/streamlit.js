/** Connects the player and the race to Streamlit components. */
import { openingRequest } from "./deck.js";
import { Player } from "./player.js";
import { Race } from "./race.js";
import { unpack } from "./unpack.js";

/**
 * @typedef {object} Component
 * @property {Uint8Array} data
 * @property {ShadowRoot} parentElement
 * @property {(name: string, value: unknown) => void} setStateValue
 */

const styles = new CSSStyleSheet();
await styles.replace(await (await fetch(new URL("player.css", import.meta.url))).text());

/**
 * A deck outlives its component, which Streamlit mounts anew on a change of page, and at times besides.
 * @type {Map<typeof Player | typeof Race, {component?: Component, deck?: Player | Race}>}
 */
const slots = new Map([Player, Race].map((kind) => [kind, {}]));

/**
 * Streamlit calls this with each message, and when the theme changes.
 * @param {Component} component
 */
export function show(component) {
  const reply = unpack(component.data);
  const Kind = "lanes" in reply ? Race : Player;
  const slot = slots.get(Kind) ?? {};
  const isNewMessage = component.data !== slot.component?.data;
  slot.component = component;
  /** @param {object} request */
  const send = (request) => slot.component?.setStateValue("request", request);
  if (isNewMessage) {
    if (slot.deck) slot.deck.receive(reply);
    else if (Kind.canOpen(reply)) slot.deck = new Kind(reply, send);
    else send({ ...openingRequest(reply.run), id: Date.now() });
  }
  if (!slot.deck) return;
  if (slot.deck.root.parentNode !== component.parentElement) {
    component.parentElement.adoptedStyleSheets = [styles];
    component.parentElement.replaceChildren(slot.deck.root);
  }
  slot.deck.readTheme();
}
