/** Presentation mode: the figure alone on the screen, in large type. The page around it is left as it is. */
/** @import {Keys} from "./keys.js" */

import { part } from "./dom.js";
import { CORNER_BUTTONS } from "./markup.js";

/**
 * Give a figure the buttons and keys for presenting and for the list of keys, at the end of its controls.
 * @param {HTMLElement} frame What goes full screen. `player.css` styles it by that state.
 * @param {HTMLElement} root
 * @param {Keys} keys
 */
export function offerPresenting(frame, root, keys) {
  root.querySelector(":scope > :is(footer, .row)")?.insertAdjacentHTML("beforeend", CORNER_BUTTONS);
  const leave = () => {
    frame.removeAttribute("popover");
    if (frame.matches(":fullscreen")) frame.ownerDocument.exitFullscreen();
  };
  const enter = async () => {
    keys.toggleList(true);
    try {
      await frame.requestFullscreen();
    } catch {
      // Where full screen is refused, as on a phone or in a frame, it covers the page instead.
      frame.popover = "manual";
      frame.showPopover();
    }
    root.focus({ preventScroll: true });
  };
  const toggle = () => (frame.matches(":fullscreen, [popover]") ? leave() : enter());
  part(root, "present").addEventListener("click", toggle);
  part(root, "keys").addEventListener("click", () => keys.toggleList());
  keys.bind(
    ["P", "Present; Esc leaves", { p: toggle, Escape: leave }],
    ["?", "This list", { "?": () => keys.toggleList() }],
  );
}
