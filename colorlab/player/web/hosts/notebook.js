/** Mounts a figure as the view of a notebook's widget. Its other half is `notebook/widget.py`. */
import { element } from "../dom.js";
import { mount } from "../mount.js";

/**
 * @typedef {object} Model What anywidget gives a view. It ends the view's listening by itself.
 * @property {(name: string) => any} get
 * @property {(name: string, value: unknown) => void} set
 * @property {() => void} save_changes
 * @property {(event: string, listener: (...details: any[]) => void) => void} on
 * @property {(content: object) => void} send
 */

// While it plays, Python hears of the playhead this often.
const REPORT_MS = 250;
// Jupyter's colors, then those of marimo, then the player's own. A change of theme ends the transition.
const COLORS = `
  --colorlab-background: var(--jp-layout-color0, light-dark(#fff, #181c1a));
  --colorlab-panel: var(--jp-layout-color2, light-dark(#f2f4f7, #2a302d));
  --colorlab-text: var(--jp-ui-font-color0, light-dark(#1b2430, #e8ecf1));
  --colorlab-accent: var(--jp-brand-color1, #1976d2);
  color: var(--colorlab-text);
  transition: color 1ms;`;

/** @param {DataView} view */
const bytesOf = (view) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength);

/**
 * Returns its clean-up. Were it named `render`, JupyterLab's anywidget would call it directly, without the styles.
 * @param {{model: Model, el: HTMLElement}} view
 * @param {string} styles
 */
export function renderView({ model, el }, styles) {
  const holder = el.appendChild(element("div"));
  holder.style.cssText = `${COLORS} --colorlab-height: ${model.get("_height")}px; padding: 4px;`;
  const view = Math.random();
  const mounted = mount(holder, {
    styles,
    first: bytesOf(model.get("_opening")),
    send: (request) => model.send({ view, request }),
    onShown: report,
  });

  /** @type {Record<string, any>} What the model says, as far as this view has taken it in. */
  const agreed = { iteration: 0, _selected: -1, _shows_answer: model.get("_shows_answer") };
  let reportedAt = 0;
  /** @param {import("../mount.js").Position} position */
  function report({ iteration, selected, showsAnswer, isPlaying }) {
    if (isPlaying && performance.now() - reportedAt < REPORT_MS) return;
    const now = { iteration, _selected: selected, _shows_answer: showsAnswer };
    const news = Object.entries(now).filter(([name, value]) => value !== agreed[name]);
    if (news.length === 0) return;
    reportedAt = performance.now();
    Object.assign(agreed, now);
    for (const [name, value] of news) model.set(name, value);
    model.save_changes();
  }

  for (const [name, act] of /** @type {const} */ ([
    ["iteration", mounted.goTo],
    ["_selected", mounted.select],
  ])) {
    const follow = () => {
      if (model.get(name) === agreed[name]) return;
      agreed[name] = model.get(name);
      act(agreed[name]);
    };
    model.on(`change:${name}`, follow);
    follow();
  }
  model.on("change:_opening", () => mounted.receive(bytesOf(model.get("_opening"))));
  model.on("msg:custom", (content, buffers) => content.view === view && mounted.receive(bytesOf(buffers[0])));

  holder.addEventListener("transitionend", mounted.refresh);
  // The wheel scrolls the notebook, until the player has been clicked.
  /** @param {WheelEvent} event */
  const passWheel = (event) => event.ctrlKey || holder.matches(":focus-within") || event.stopPropagation();
  holder.addEventListener("wheel", passWheel, { capture: true, passive: true });
  // The notebook cannot see that one of the player's fields is being typed in, and would take letters for commands.
  holder.addEventListener("keydown", (event) => {
    const [target] = event.composedPath();
    const isForNotebook =
      event.key === "Escape" || event.ctrlKey || event.metaKey || (event.key === "Enter" && event.shiftKey);
    if (target instanceof Element && target.matches("input, select, button") && !isForNotebook) event.stopPropagation();
  });
  return () => {
    mounted.dispose();
    holder.remove();
  };
}
