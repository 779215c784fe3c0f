/** @import {Keys} from "../keys.js" */
/** @import {Player} from "../player.js" */
/** @import {Timeline} from "../timeline.js" */
/** @import {Answer} from "../types.js" */
import { element, part } from "../dom.js";
import { DiagnosisPanel } from "./diagnosis_panel.js";
import { HeatPanel } from "./heat_panel.js";
import { MatrixPanel } from "./matrix_panel.js";
import { StepPanel } from "./step_panel.js";
import { Tools } from "./tools.js";
import { VertexPanel } from "./vertex_panel.js";

/**
 * @typedef {Player} Host
 *
 * @typedef {object} View How a panel wants the graph drawn.
 * @property {Int32Array} [colors]
 * @property {Int32Array} [moves]
 * @property {number} [focus] A vertex to stand out with its neighbors.
 * @property {number[]} [group]
 * @property {(vertex: number) => string} [heat]
 *
 * @typedef {object} Panel
 * @property {string} title
 * @property {{drawing?: boolean, server?: boolean, diagnosis?: boolean}} needs
 * @property {HTMLElement} root
 * @property {string} state It changes whenever the panel's own controls do.
 * @property {(timeline: Timeline) => View} show
 * @property {() => void} [dispose]
 */

// While playing faster than this, a panel is refreshed only now and then, and nothing is singled out.
const CALM_SPEED = 10;
const REFRESH_MS = 250;

/** The tabs beside the drawing, and the tools under it. It is closed until asked for. */
export class Debugger {
  #host;
  #tools;
  /** @type {Record<string, Panel>} */
  #panels;
  /** "" while closed. */
  #tab = "";
  #shown = { state: "", at: 0 };
  /** @type {View} */
  #view = {};
  #answers = 0;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
    this.#tools = new Tools(host.root, host);
    this.step = new StepPanel(host);
    this.vertex = new VertexPanel(host);
    const others = { heat: new HeatPanel(host), matrix: new MatrixPanel(host), diagnosis: new DiagnosisPanel(host) };
    this.#panels = { step: this.step, vertex: this.vertex, ...others };
    const titles = [["curves", "Curves"], ...Object.entries(this.#panels).map(([name, { title }]) => [name, title])];
    for (const [name, title] of titles) {
      const button = element("button", { value: name }, title);
      button.addEventListener("click", () => this.open(name));
      part(host.root, "tabs").append(button);
    }
    host.labels.add(part(host.root, "tabs"));
    for (const { root } of Object.values(this.#panels)) host.labels.add(root);
    part(host.root, "debug").addEventListener("click", () => this.toggle());
  }

  get #buttons() {
    return [...part(this.#host.root, "tabs").querySelectorAll("button")];
  }

  dispose() {
    for (const panel of Object.values(this.#panels)) panel.dispose?.();
  }

  /** @param {Keys} keys */
  bindKeys(keys) {
    const findVertex = () => {
      this.open("vertex");
      this.vertex.focusSearch();
    };
    keys.bind(
      ["D", "Open or close the debugger", { d: () => this.toggle() }],
      ["T", "Its next tab", { t: () => this.nextTab() }],
      [
        "L",
        "The next line of the pseudocode",
        { l: () => (this.#tab === "step" ? this.step.nextLine() : this.open("step")) },
      ],
      ["/", "Find a vertex", { "/": findVertex }],
    );
  }

  toggle() {
    const { playback, isLive } = this.#host;
    const first = playback.isOver && isLive && playback.timeline.opening.canDiagnose ? "diagnosis" : "step";
    this.open(this.#tab ? "" : first);
    this.bringIntoView();
  }

  /** In a narrow player the panel lies under the drawing, where it would open unseen. */
  bringIntoView() {
    part(this.#host.root, "panel").scrollIntoView({ block: "nearest" });
  }

  nextTab() {
    const names = this.#buttons.filter(({ hidden }) => !hidden).map(({ value }) => value);
    this.open(names[(names.indexOf(this.#tab) + 1) % names.length]);
  }

  /** @param {string} tab "" to close. */
  open(tab) {
    const { root, isLive, playback } = this.#host;
    const { scene, canDiagnose } = playback.timeline.opening;
    for (const button of this.#buttons) {
      const { drawing, server, diagnosis } = this.#panels[button.value]?.needs ?? {};
      button.hidden = Boolean((drawing && !scene.views.length) || (server && !isLive) || (diagnosis && !canDiagnose));
    }
    this.#tab = this.#buttons.some(({ value, hidden }) => value === tab && hidden) ? "curves" : tab;
    for (const button of this.#buttons) button.ariaPressed = String(button.value === this.#tab);
    const panel = this.#panels[this.#tab];
    root.dataset.tab = this.#tab;
    root.classList.toggle("debugging", Boolean(tab));
    root.classList.toggle("paneled", Boolean(panel));
    part(root, "debug").ariaPressed = String(Boolean(tab));
    part(root, "tools").hidden = !isLive;
    part(root, "panel").replaceChildren(...(panel ? [panel.root] : []));
    this.#shown = { state: "", at: 0 };
    this.#host.redraw();
  }

  /** Call for another run, whose graph may suit other tabs. */
  reopen() {
    this.open(this.#tab);
  }

  /** @param {Answer} answer */
  receive(answer) {
    const finished = this.#host.questions.receive(answer);
    if (!finished) return;
    this.#answers++;
    this.#tools.receive(finished);
  }

  /**
   * @param {Timeline} timeline
   * @returns {View}
   */
  update(timeline) {
    if (!this.#tab) return {};
    this.#tools.update(timeline);
    const panel = this.#panels[this.#tab];
    if (!panel) return {};
    const { playback, selected, theme, questions } = this.#host;
    const isFast = playback.playing && (playback.rate > CALM_SPEED || playback.waiting);
    const stateNow = () =>
      [
        timeline.run,
        timeline.iteration,
        playback.isOver,
        panel.state,
        selected,
        theme.text,
        this.#answers,
        !questions.pending,
      ].join();
    if (stateNow() !== this.#shown.state && (!isFast || performance.now() - this.#shown.at > REFRESH_MS)) {
      this.#view = panel.show(timeline);
      this.#shown = { state: stateNow(), at: performance.now() };
    }
    return isFast && panel === this.step ? {} : this.#view;
  }
}
