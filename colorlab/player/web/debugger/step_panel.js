/** @import {Timeline} from "../timeline.js" */
/** @import {Host, View} from "./debugger.js" */
import { counted, element, short } from "../dom.js";
import { colorName, neighborsOf, vertexName } from "../scene.js";
import { countsFor, drawTable } from "./draws.js";
import { aside, chip } from "./pieces.js";
import { pseudocode } from "./pseudocode.js";

const DRAW_LINES = ["count", "weigh", "draw"];
const MAX_CHIPS = 40;

/** Explains the iteration that led to the playhead, whole or a line at a time. */
export class StepPanel {
  title = "Step";
  needs = { drawing: true };
  #host;
  #story = element("div", { className: "story" });
  #code = element("ol", { className: "code", ariaLabel: "Pseudocode" });
  #figures = element("div", { className: "scroll" });
  #iteration = -1;
  /** @type {string[]} */
  #lines = [];
  #line = 0;
  /** Which of the iteration's draws is shown. */
  #draw = 0;
  #opensAtFirstLine = false;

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
    const start = isReduction ? ["save", "remove", "each"] : iteration && !isByHand ? ["pick"] : [];
    const isRarest = isReduction && opening.rule === "tabu";
    this.#lines = [...start, ...(start.length && moves.length && !isRarest ? DRAW_LINES : [])];
    if (iteration !== this.#iteration) {
      this.#line = this.#opensAtFirstLine ? 0 : this.#lines.length - 1;
      [this.#iteration, this.#draw, this.#opensAtFirstLine] = [iteration, 0, false];
    }
    const line = this.#lines[this.#line];
    this.#showCode(timeline, line);
    if (!line || !moves.length) {
      const nothing = isReduction
        ? "The top color was removed. No vertex had it."
        : "No vertex moved in this iteration.";
      const story = isByHand
        ? "This move was made by hand."
        : iteration
          ? nothing
          : "Step forward, or press Next line.";
      this.#story.replaceChildren(story);
      this.#figures.replaceChildren();
      return {};
    }

    const movers = [...moves.filter((_, place) => place % 3 === 0)];
    const isDrawing = DRAW_LINES.includes(line) || (isRarest && line === "each");
    const isDone = this.#line === this.#lines.length - 1;
    const [vertex, own, drawn] = moves.subarray(3 * this.#draw);
    // In a round all draw against the same coloring. In a reduction each sees the draws before it.
    const isRound = opening.rule === "parallel" && !isReduction;
    const colors = timeline.colors.slice();
    for (let move = moves.length - 3; move >= (isRound || !isDrawing ? 0 : 3 * this.#draw); move -= 3) {
      colors[moves[move]] = moves[move + 1];
    }
    const palette = Math.min(figuresBefore.maxColor, timeline.figures.maxColor);
    const choices = palette + Number(opening.k === null && timeline.figures.phase === 1);
    const counts = countsFor(opening.scene, colors, vertex, choices);
    const base = timeline.baseAfter(iteration - 1);
    const columns = isDone || line === "weigh" ? 3 : Number(line === "count");
    const table = drawTable(timeline, { counts, base, own, palette, columns, drawn: isDone ? drawn : undefined });
    this.#story.replaceChildren(this.#sentence(timeline, line, vertex, drawn, counts[drawn] - counts[own]));
    this.#figures.replaceChildren(...(movers.length > 1 ? [this.#chips(timeline, movers)] : []), table);
    const row = /** @type {HTMLElement | null} */ (table.querySelector(".drawn"));
    this.#figures.scrollTop = row
      ? table.offsetTop + row.offsetTop + 2 * row.offsetHeight - this.#figures.clientHeight
      : 0;

    const before = { colors, moves: moves.subarray(0, isDrawing || line === "pick" ? moves.length : 0) };
    if (line === "save") return before;
    const isOfAll = movers.length > 1 && (!isDrawing || isDone) && this.#draw === 0;
    return { ...(isDone ? {} : before), ...(isOfAll ? { group: movers } : { focus: vertex }) };
  }

  /**
   * @param {Timeline} timeline
   * @param {string | undefined} lit
   */
  #showCode({ opening }, lit) {
    const lines = pseudocode(opening.rule, opening.k === null).map(([name, depth, text]) => {
      const line = element("li", { ariaCurrent: name && name === lit ? "step" : null }, text);
      line.style.paddingLeft = `${1.3 + 0.7 * depth}em`;
      return line;
    });
    this.#code.replaceChildren(...lines);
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

  /**
   * @param {Timeline} timeline
   * @param {string} line
   * @param {number} vertex
   * @param {number} drawn
   * @param {number} change In energy.
   */
  #sentence({ opening, figures, figuresBefore, moves, isReduction }, line, vertex, drawn, change) {
    const { scene, rule } = opening;
    const [name, color] = [vertexName(scene, vertex), `color ${colorName(scene, drawn)}`];
    const bad = counted(figuresBefore.badVertices, "bad vertex", "bad vertices");
    const movers = counted(moves.length / 3, "vertex", "vertices");
    const removed = `Color ${colorName(scene, figures.maxColor)} is removed, which leaves ${movers} weakly bad.`;
    const effect = `The energy ${change > 0 ? `rises by ${change}` : change ? `falls by ${-change}` : "stays"}.`;
    const picked = {
      parallel: `Of ${bad}, ${moves.length / 3} joined this round, each with chance ${short(opening.participation)}.`,
      boltzmann: `${name} is picked from all the vertices, bad or not.`,
      tabu: `The moves of ${bad} are compared. ${name} has the best that is not banned.`,
    }[rule];
    const story = {
      save: `No edge is bad, so this coloring with ${counted(figuresBefore.colorsUsed, "color")} is saved.`,
      remove: removed,
      each: rule === "tabu" ? `${removed} ${name} takes ${color}, rarest around it.` : `${removed} They draw in turn.`,
      pick: picked ?? `${name} is picked from the ${bad}.`,
      count: `${name} counts the colors of its ${counted(neighborsOf(scene, vertex).length, "neighbor")}.`,
      weigh:
        rule === "tabu"
          ? "Each move would change the energy by this much."
          : "Each neighbor divides its color's weight by the base.",
    }[line];
    if (story) return story;
    if (isReduction) return `${removed} ${name} draws ${color}.`;
    if (rule === "tabu") return `${name} takes ${color}: no move that is not banned does better. ${effect}`;
    if (rule === "parallel") return `${picked} ${name} draws ${color}, blind to the others' draws.`;
    return `${name} draws ${color}. ${effect}`;
  }
}
