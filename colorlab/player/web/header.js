/** @import {Scene} from "./types.js" */
import { element, part, setText } from "./dom.js";
import { VIEWS } from "./drawing/views.js";
import { translated, voiceOf } from "./words.js";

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
  root.classList.toggle("never-proper", !scene.words.seeksProper);
  for (const [place, name] of ["badVertices", "maxColor", "energy"].entries()) {
    const title = scene.words.curves?.[place] ?? "";
    setText(part(root, `${name}Own`), title);
    [part(root, `${name}Own`).hidden, part(root, `${name}Usual`).hidden] = [!title, Boolean(title)];
  }

  /** @param {string} view */
  const choose = (view) => {
    root.dataset.view = view;
    for (const button of buttons) button.ariaPressed = String(button.value === view);
    onChoice(view);
  };
  const buttons = scene.views.map((view) => {
    const button = element("button", { value: view }, translated(scene.words, VIEWS[view].title));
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
  const { counted } = voiceOf(scene);
  const stated = scene.words.isColoring ? translated(scene.words, scene.chiStatement) : "";
  const size = [counted(scene.vertexCount, "vertex", "vertices"), counted(scene.edgeCount, "edge")];
  const beyond = extensions.length ? `Beyond the paper: ${extensions.join(", ")}` : "";
  const facts = [...size, bounds ?? stated, beyond].filter(Boolean).join(" · ");
  setText(part(root, "size"), facts);
  part(root, "size").title = facts;
}
