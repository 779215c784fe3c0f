/** @import {Change, Reply, Request} from "./types.js" */
import { Debugger } from "./debugger/debugger.js";
import { Questions } from "./debugger/questions.js";
import { Deck, openingRequest } from "./deck.js";
import { part, setText } from "./dom.js";
import { Editor } from "./editor.js";
import { RUN_MARKUP } from "./markup.js";
import { showReadout } from "./readout.js";
import { Timeline } from "./timeline.js";
import { TruthButtons } from "./truth.js";

const SHOWING_TRUTH = "The drawing shows the best coloring that the search found. Step or play to go back to the run.";

/**
 * The player of one run.
 * @extends {Deck<Timeline>}
 */
export class Player extends Deck {
  /** @param {Reply} reply */
  static canOpen = (reply) => Boolean(reply.opening);

  questions = new Questions();
  /** The vertex that the viewer picked, or −1. */
  selected = -1;
  #truth = new TruthButtons(this.root, this.redraw);
  #debugger = new Debugger(this);
  /** @type {{at: number, play: boolean} | null} Where to go on, once the change that was asked for is made. */
  #resume = null;
  #notice = { text: "", at: -1 };
  /** @type {Editor | "wanted" | null} */
  #editor = null;

  /**
   * @param {Reply} first
   * @param {(request: Request) => void} [send] Without it, the first message must hold the whole run.
   */
  constructor(first, send) {
    if (!first.opening) throw new Error("The player's first message has no opening.");
    super(RUN_MARKUP, new Timeline(first.opening, first), send);
    for (const ending of ["png", "svg"]) {
      part(this.root, ending).addEventListener("click", () => this.stages[0].save(ending));
    }
    part(this.root, "edit").addEventListener("click", () => this.#startEditing());
    this.stages[0].onPick = (vertex) => this.select(vertex);
    const inTab = (/** @type {string} */ tab, /** @type {() => void} */ action) => () => {
      if (this.root.dataset.tab === tab) action();
      else this.#debugger.open(tab);
    };
    const findVertex = () => {
      this.#debugger.open("vertex");
      this.#debugger.vertex.focusSearch();
    };
    this.keys.bind(
      ["D", "Open or close the debugger", { d: () => this.#debugger.toggle() }],
      ["T", "Its next tab", { t: () => this.#debugger.nextTab() }],
      ["L", "The next line of the pseudocode", { l: inTab("step", () => this.#debugger.step.nextLine()) }],
      ["/", "Find a vertex", { "/": findVertex }],
    );
    this.#setUpFor(first.opening);
    this.addLayouts(first.layouts);
  }

  get canChange() {
    return this.isLive && this.playback.timeline.opening.lessonTab === null;
  }

  /** A run that has met its goal has nothing to go on for. */
  get canBranch() {
    const { atEnd, ending } = this.playback.timeline;
    return this.canChange && (!atEnd || Boolean(ending?.isBudget));
  }

  /** @param {number} vertex */
  select(vertex) {
    this.selected = vertex;
    this.#debugger.open("vertex");
  }

  /**
   * Ask for another run.
   * @param {Change} change
   * @param {number} at The iteration to go on from.
   * @param {boolean} play
   */
  change(change, at, play) {
    this.playback.pause();
    this.#resume = { at, play };
    this.ask({ change });
    if (play) this.#debugger.open("curves");
  }

  /**
   * Say something in place of the sentence, for as long as the playhead is at an iteration.
   * @param {string} text
   * @param {number} at
   */
  tell(text, at) {
    this.#notice = { text, at };
    this.redraw();
  }

  /** @param {Reply} reply */
  receive(reply) {
    const isAwaited = this.link.settle(reply);
    const { timeline } = this.playback;
    if (reply.run === timeline.run) {
      timeline.add(reply);
      if (isAwaited) this.playback.showProgress(reply.window);
      if (reply.answer) this.#debugger.receive(reply.answer);
      if (isAwaited && this.#resume && reply.refusal !== null) this.#stay(reply.refusal);
    } else if (reply.opening) {
      this.#goOver(new Timeline(reply.opening, reply));
    } else {
      this.link.ask(openingRequest(reply.run));
      return;
    }
    this.addLayouts(reply.layouts);
  }

  get furtherRequest() {
    const { ghost } = this.playback.timeline;
    const question = this.questions.pending;
    return question ? { question } : ghost && ghost.reached < ghost.horizon ? {} : null;
  }

  /** @param {number} seconds */
  draw(seconds) {
    const { timeline, playing, rate } = this.playback;
    const [stage] = this.stages;
    const truth = this.#truth.update(timeline);
    const wanted = this.#debugger.update(timeline);
    const view = truth.subject || truth.group.length ? { group: truth.group } : wanted;
    const { opening, palette, iteration, figures, figuresBefore } = timeline;
    const maxColor = Math.max(figures.maxColor, view.colors ? figuresBefore.maxColor : 0);
    const { colors = timeline.colors, moves = timeline.moves, ...marks } = view;
    stage.marks = { numbers: stage.marks.numbers, ...marks };
    const subject = truth.subject ?? { opening, palette, iteration, colors, moves, figures: { maxColor } };
    const isFinal = stage.draw(subject, this.theme, seconds);
    this.curves.draw(timeline, [{ timeline }], this.theme);
    showReadout(this.root, timeline, playing ? rate : 0);
    if (truth.subject) setText(part(this.root, "sentence"), SHOWING_TRUTH);
    else if (this.#notice.at === iteration && !playing) setText(part(this.root, "sentence"), this.#notice.text);
    if (this.#editor === "wanted" && isFinal && stage.picture) this.#openEditor(stage.picture);
    return isFinal;
  }

  /** @param {Timeline} next */
  #goOver(next) {
    const old = this.playback.timeline;
    const resume = next.opening.graph === old.opening.graph ? this.#resume : null;
    if (next.opening.graph !== old.opening.graph) {
      this.selected = -1;
      this.#closeEditor();
    }
    this.#resume = null;
    this.#notice.at = -1;
    this.questions.forget();
    if (resume) next.branchFrom(old, Math.min(resume.at, old.iteration));
    this.switchTo(next);
    if (resume) this.playback.resume(resume.at, resume.play);
    this.#setUpFor(next.opening);
  }

  /** @param {string | undefined} refusal Empty if the change made no difference. */
  #stay(refusal) {
    if (refusal) this.tell(refusal, this.playback.timeline.iteration);
    else if (this.#resume) this.playback.resume(this.#resume.at, this.#resume.play);
    if (!refusal) this.#closeEditor(); // The edits came to the graph that is on show.
    this.#resume = null;
  }

  /** @param {Timeline["opening"]} opening */
  #setUpFor({ scene, lessonTab }) {
    part(this.root, "edit").hidden = !this.canChange || !scene.isEditable;
    part(this.root, "newSeed").hidden = !this.canChange;
    if (lessonTab === null) this.#debugger.reopen();
    else this.#debugger.open(lessonTab);
  }

  #startEditing() {
    this.playback.pause();
    const views = [...part(this.root, "views").querySelectorAll("button")];
    const fixed = views.filter(({ value }) => value !== "groups");
    (fixed.find(({ ariaPressed }) => ariaPressed === "true") ?? fixed[0]).click(); // This also fits the view.
    this.#editor ??= "wanted";
  }

  /** @param {import("./drawing/paint.js").Picture} picture */
  #openEditor(picture) {
    this.#editor = new Editor(picture, (draft) => {
      if (draft) this.change({ kind: "edit", draft }, 0, false);
      else this.#closeEditor();
    });
    this.root.querySelector(".stage")?.append(this.#editor.root);
    this.#editor.root.focus({ preventScroll: true });
  }

  #closeEditor() {
    if (this.#editor instanceof Editor) this.#editor.root.remove();
    this.#editor = null;
  }
}
