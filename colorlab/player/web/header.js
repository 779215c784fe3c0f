/** @import {Scene} from "./types.js" */
import { counted, part, setText } from "./dom.js";
import { VIEWS } from "./drawing/views.js";

/**
 * The graph's name, and a button for each of its views. The first view is chosen.
 * @param {HTMLElement} root
 * @param {Scene} scene
 * @param {(view: string) => void} onChoice
 */
export function showHeader(root, scene, onChoice) {
  setText(part(root, "name"), scene.name);
  part(root, "name").title = scene.name;
  root.classList.toggle("curves-only", scene.views.length === 0);
  setText(part(root, "notDrawn"), scene.whyNotDrawn);

  /** @param {string} view */
  const choose = (view) => {
    root.dataset.view = view;
    for (const button of buttons) button.ariaPressed = String(button.value === view);
    onChoice(view);
  };
  const buttons = scene.views.map((view) => {
    const button = Object.assign(document.createElement("button"), { textContent: VIEWS[view].title, value: view });
    button.addEventListener("click", () => choose(view));
    return button;
  });
  part(root, "views").replaceChildren(...buttons);
  choose(scene.views[0] ?? "");
}

/**
 * The line under the name.
 * @param {HTMLElement} root
 * @param {Scene} scene
 * @param {string} [bounds] In place of what the graph's source states.
 * @param {string[]} [extensions]
 */
export function showFacts(root, scene, bounds, extensions = []) {
  part(root, "pinnedKey").hidden = scene.pinned.length === 0;
  const size = [counted(scene.vertexCount, "vertex", "vertices"), counted(scene.edgeCount, "edge")];
  const beyond = extensions.length ? `Beyond the paper: ${extensions.join(", ")}` : "";
  const facts = [...size, bounds ?? scene.chiStatement, beyond].filter(Boolean).join(" · ");
  setText(part(root, "size"), facts);
  part(root, "size").title = facts;
}
