/** Connects the figures to Streamlit components. */
import { openingRequest } from "./deck.js";
import { Lattice } from "./lessons/lattice.js";
import { Painter } from "./lessons/painter.js";
import { Player } from "./player.js";
import { Race } from "./race.js";
import { unpack } from "./unpack.js";

/**
 * @typedef {object} Component
 * @property {Uint8Array} data
 * @property {ShadowRoot} parentElement
 * @property {(name: string, value: unknown) => void} setStateValue
 *
 * @typedef {{root: HTMLElement, receive: (reply: any) => void, readTheme: () => void}} Figure
 * @typedef {{canOpen: (reply: any) => boolean, new (reply: any, send: (request: object) => void): Figure}} Kind
 */

/** @type {Record<string, Kind>} By the names in `ui/component.py`. */
const KINDS = {
  player: Player,
  race: Race,
  lesson_player: Player,
  lesson_race: Race,
  lattice: Lattice,
  painter: Painter,
};

const styles = await Promise.all(
  ["player", "debugger/debugger", "editor", "race", "lessons/lessons"].map(async (name) => {
    const response = await fetch(new URL(`${name}.css`, import.meta.url));
    return new CSSStyleSheet().replace(await response.text());
  }),
);

/**
 * A figure outlives its component, which Streamlit mounts anew on a change of page, and at times besides.
 * @type {Record<string, {component?: Component, figure?: Figure}>}
 */
const slots = {};

/**
 * Streamlit calls this with each message, and when the theme changes.
 * @param {string} name
 * @param {Component} component
 */
export function show(name, component) {
  slots[name] ??= {};
  const slot = slots[name];
  const isNewMessage = component.data !== slot.component?.data;
  slot.component = component;
  /** @param {object} request */
  const send = (request) => slot.component?.setStateValue("request", request);
  if (isNewMessage) {
    const reply = unpack(component.data);
    if (slot.figure) slot.figure.receive(reply);
    else if (KINDS[name].canOpen(reply)) slot.figure = new KINDS[name](reply, send);
    else send({ ...openingRequest(reply.run), id: Date.now() });
  }
  if (!slot.figure) return;
  if (slot.figure.root.parentNode !== component.parentElement) {
    component.parentElement.adoptedStyleSheets = styles;
    component.parentElement.replaceChildren(slot.figure.root);
  }
  slot.figure.readTheme();
}
