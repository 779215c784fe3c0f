/** @import {Timeline} from "../timeline.js" */
/** @import {Stop} from "../types.js" */
/** @import {Host, View} from "./debugger.js" */
import { element } from "../dom.js";
import { filled } from "../narration.js";
import { neighborsOf } from "../scene.js";
import { translated, voiceOf } from "../words.js";
import { countsFor, drawTable, energyChange, weighingBase } from "./draws.js";
import { aside, chip } from "./pieces.js";

/** How many of the table's columns of figures are filled in, by how far a line has come. */
const COLUMNS = { saving: 0, vertex: 0, counts: 1, weights: 3, color: 3 };
const MAX_CHIPS = 40;

/** Explains the iteration that led to the playhead, whole or a line at a time. */
export class StepPanel {
  title = "Step";
  needs = { drawing: true };
  #host;
  #story = element("div", { className: "story" });
  #code = element("ol", { className: "code", ariaLabel: "Pseudocode" });
  #figures = element("div", { className: "scroll" });
  /** The run and the iteration on show. */
  #moment = "";
  /** @type {Stop[]} */
  #lines = [];
  #line = 0;
  /** Which of the iteration's draws is shown. */
  #draw = 0;
  #opensAtFirstLine = false;
  /** @type {object | null} */
  #shownSource = null;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
    const next = element("button", { title: "L" }, "Next line");
    next.addEventListener("click", () => this.nextLine());
    this.root = element("div", { className: "step" }, this.#story, element("div", {}, this.#code, next), this.#figures);
  }

  get state() {
    return `${this.#line} ${this.#draw}`;
  }

  nextLine() {
    const { playback } = this.#host;
    playback.pause();
    if (this.#line < this.#lines.length - 1) {
      this.#line++;
    } else if (!playback.timeline.atEnd) {
      this.#opensAtFirstLine = true;
      playback.step(1);
    }
    this.#host.redraw();
  }

  /**
   * @param {Timeline} timeline
   * @returns {View}
   */
  show(timeline) {
    const { opening, iteration, moves, isReduction, figuresBefore } = timeline;
    const isByHand = opening.handMoves.includes(iteration - 1);
    const { rule } = opening;
    const { counted } = voiceOf(opening.scene);
    const stops = isReduction ? rule.removalStops : iteration && !isByHand ? rule.moveStops : [];
    this.#lines = moves.length ? stops : stops.filter(({ reaches }) => !COLUMNS[reaches]);
    const moment = `${timeline.run} ${iteration}`;
    if (moment !== this.#moment) {
      this.#line = this.#opensAtFirstLine ? 0 : this.#lines.length - 1;
      [this.#moment, this.#draw, this.#opensAtFirstLine] = [moment, 0, false];
    }
    const stop = this.#lines[this.#line];
    this.#showCode(timeline, stop?.line);
    if (!stop || !moves.length) {
      const nothing = isReduction
        ? "The top color was removed. No vertex had it."
        : "No vertex moved in this iteration.";
      const story = isByHand
        ? "This move was made by hand."
        : iteration
          ? nothing
          : "Step forward, or press Next line.";
      this.#story.replaceChildren(translated(opening.scene.words, story));
      this.#figures.replaceChildren();
      return {};
    }

    const movers = [...moves.filter((_, place) => place % 3 === 0)];
    const isDrawing = COLUMNS[stop.reaches] > 0;
    const isDone = this.#line === this.#lines.length - 1;
    const [vertex, own, drawn] = moves.subarray(3 * this.#draw);
    // In a round all draw against the same coloring. In a reduction each sees the draws before it.
    const isRound = rule.isSimultaneous && !isReduction;
    const colors = timeline.colors.slice();
    for (let move = moves.length - 3; move >= (isRound || !isDrawing ? 0 : 3 * this.#draw); move -= 3) {
      colors[moves[move]] = moves[move + 1];
    }
    const palette = Math.min(figuresBefore.maxColor, timeline.figures.maxColor);
    const choices = palette + Number(opening.k === null && timeline.figures.phase === 1);
    const counts = countsFor(opening.scene, colors, vertex, choices);
    const base = weighingBase(timeline, iteration - 1);
    const columns = COLUMNS[isDone ? "color" : stop.reaches];
    const table = drawTable(timeline, { counts, base, own, palette, columns, drawn: isDone ? drawn : undefined });
    const change = energyChange(opening.scene, counts, own, drawn);
    const effect = `The energy ${change > 0 ? `rises by ${change}` : change ? `falls by ${-change}` : "stays"}.`;
    const neighbors = counted(neighborsOf(opening.scene, vertex).length, "neighbor");
    this.#story.replaceChildren(filled(stop.story, timeline, this.#draw, { effect, neighbors }));
    this.#figures.replaceChildren(...(movers.length > 1 ? [this.#chips(timeline, movers)] : []), table);
    const row = /** @type {HTMLElement | null} */ (table.querySelector(".drawn"));
    this.#figures.scrollTop = row
      ? table.offsetTop + row.offsetTop + 2 * row.offsetHeight - this.#figures.clientHeight
      : 0;

    const before = { colors, moves: moves.subarray(0, isDrawing || !isReduction ? moves.length : 0) };
    if (stop.reaches === "saving") return before;
    const isOfAll = movers.length > 1 && (!isDrawing || isDone) && this.#draw === 0;
    return { ...(isDone ? {} : before), ...(isOfAll ? { group: movers } : { focus: vertex }) };
  }

  /**
   * @param {Timeline} timeline
   * @param {number | undefined} lit
   */
  #showCode({ opening, isReduction }, lit) {
    const { code } = opening.rule;
    // A user's function has no part in the removal of a color.
    const source = isReduction ? null : opening.rule.source;
    this.root.classList.toggle("with-source", Boolean(source));
    this.#code.ariaLabel = source ? "The rule's source" : "Pseudocode";
    if (source) {
      // It is left as it is from one iteration to the next, so that it stays where it was scrolled to.
      if (source !== this.#shownSource)
        this.#code.replaceChildren(...source.lines.map((text) => element("li", {}, text)));
      [this.#code.start, this.#shownSource] = [source.firstLine, source];
      return;
    }
    this.#shownSource = null;
    const lines = code.map(({ text, depth }, place) => {
      const line = element("li", { ariaCurrent: place === lit ? "step" : null }, translated(opening.scene.words, text));
      line.style.paddingLeft = `${1.3 + 0.7 * depth}em`;
      return line;
    });
    this.#code.replaceChildren(...lines);
    if (lit !== undefined)
      this.#code.scrollTop = lines[lit].offsetTop + 2 * lines[lit].offsetHeight - this.#code.clientHeight;
  }

  /**
   * @param {Timeline} timeline
   * @param {number[]} movers
   */
  #chips({ opening: { scene } }, movers) {
    const chips = movers.slice(0, MAX_CHIPS).map((vertex, draw) => {
      const choose = () => {
        [this.#draw, this.#line] = [draw, this.#lines.length - 1];
        this.#host.redraw();
      };
      return Object.assign(chip(choose, scene.labels[vertex]), { ariaPressed: String(draw === this.#draw) });
    });
    const more = movers.length > MAX_CHIPS ? [aside(`and ${movers.length - MAX_CHIPS} more`)] : [];
    return element("div", { className: "chips" }, ...chips, ...more);
  }
}
