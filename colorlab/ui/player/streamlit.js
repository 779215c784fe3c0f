/** Connects the player to a Streamlit component. */
import { openingRequest, Player } from "./player.js";
import { unpack } from "./unpack.js";

/**
 * @typedef {object} Component
 * @property {Uint8Array} data
 * @property {ShadowRoot} parentElement
 * @property {(name: string, value: unknown) => void} setStateValue
 */

const styles = new CSSStyleSheet();
await styles.replace(await (await fetch(new URL("player.css", import.meta.url))).text());

// The player outlives the component, which Streamlit mounts anew on a change of page, and at times besides.
/** @type {Player | undefined} */
let player;
/** @type {Component} */
let current;

/**
 * Streamlit calls this with each message, and when the theme changes.
 * @param {Component} component
 */
export function show(component) {
  const isNewMessage = component.data !== current?.data;
  current = component;
  /** @param {object} request */
  const send = (request) => current.setStateValue("request", request);
  if (isNewMessage) {
    const reply = unpack(component.data);
    if (player) player.receive(reply);
    else if (reply.opening) player = new Player(reply, send);
    else send({ ...openingRequest(reply.run), id: Date.now() });
  }
  if (!player) return;
  if (player.root.parentNode !== component.parentElement) {
    component.parentElement.adoptedStyleSheets = [styles];
    component.parentElement.append(player.root);
  }
  player.readTheme();
}
