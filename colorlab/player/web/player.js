/** @import {Keys} from "./keys.js" */
/** @import {Status} from "./readout.js" */
/** @import {Change, Reply, Request} from "./types.js" */
import { BestKnownButtons } from "./best_known.js";
import { Debugger } from "./debugger/debugger.js";
import { Questions } from "./debugger/questions.js";
import { part } from "./dom.js";
import { Editing } from "./editing.js";
import { RUN_MARKUP } from "./markup.js";
import { PlaybackFigure } from "./playback_figure.js";
import { showFigures, statusOfRun } from "./readout.js";
import { openingRequest } from "./requester.js";
import { colorName, vertexName } from "./scene.js";
import { Timeline } from "./timeline.js";
import { voiceOf } from "./words.js";

const EDITING = { sentence: "You are editing the graph. Play runs it as you have drawn it." };
const UNDER_WAY = { sentence: "This iteration is under way. Next line goes on with it." };
const NO_MOVES = new Int32Array();

/**
 * The player of one run.
 * @extends {PlaybackFigure<Timeline>}
 */
export class Player extends PlaybackFigure {
  /** @param {Reply} reply */
  static canOpen = (reply) => Boolean(reply.opening);

  questions = new Questions();
  /** The vertex that the viewer picked, or −1. */
  selected = -1;
  #bestKnown = new BestKnownButtons(this.root, () => this.playback.pause());
  #debugger = new Debugger(this);
  #editing = new Editing(this);
  /** @type {{at: number, play: boolean, news: string} | null} What follows, once the change asked for is made. */
  #resume = null;
  /** @type {(Status & {at: number}) | null} */
  #notice = null;
  /** @type {string | undefined} What a saved picture is named for, if not its iteration. */
  #moment;

  /**
   * @param {Reply} first
   * @param {Keys} keys
   * @param {(request: Request) => void} [send] Without it, the first message must hold the whole run.
   */
  constructor(first, keys, send) {
    if (!first.opening) throw new Error("The player's first message has no opening.");
    super(RUN_MARKUP, new Timeline(first.opening, first), keys, send);
    const [stage] = this.stages;
    for (const ending of ["png", "svg"]) {
      part(this.root, ending).addEventListener("click", () => stage.save(ending, this.#moment));
    }
    let isShifted = false;
    this.root.addEventListener("pointerdown", ({ shiftKey }) => {
      isShifted = shiftKey;
    });
    stage.onPick = (vertex) => (isShifted && this.canPin ? this.togglePin(vertex) : this.select(vertex));
    this.#debugger.bindKeys(keys);
    this.#setUpFor(first.opening);
    if (first.bestKnown?.colors) this.#bestKnown.showColoring();
    this.addLayouts(first.layouts);
  }

  dispose() {
    super.dispose();
    this.#debugger.dispose();
  }

  get canChange() {
    return this.isLive && this.playback.timeline.opening.lessonTab === null;
  }

  /** A pin holds a color whatever its number, which will not do where the numbers make the conflicts. */
  get canPin() {
    return this.canChange && this.playback.timeline.opening.scene.words.isColoring;
  }

  /** Whether the drawing is of what a search found, and not of the run. */
  get showsAnswer() {
    return this.#bestKnown.isShown;
  }

  /** A run that has met its goal has nothing to go on for. */
  get canBranch() {
    const { atEnd, ending } = this.playback.timeline;
    return this.canChange && (!atEnd || Boolean(ending?.isBudget));
  }

  togglePlay() {
    if (this.#editing.isOn) this.#editing.run(true);
    else super.togglePlay();
  }

  /** @param {number} vertex −1 for none. */
  select(vertex, { mayScroll = true } = {}) {
    this.selected = vertex;
    if (vertex < 0) return this.redraw();
    this.#debugger.open("vertex");
    if (mayScroll) this.#debugger.bringIntoView();
  }

  /**
   * Pin a vertex to the color that it is drawn in, or set it free.
   * @param {number} vertex
   */
  togglePin(vertex) {
    const { opening, colors } = this.playback.timeline;
    this.pin(vertex, opening.scene.pinned.includes(vertex) ? null : (this.stages[0].picture?.colors ?? colors)[vertex]);
  }

  /**
   * @param {number} vertex
   * @param {number | null} color Null sets it free.
   */
  pin(vertex, color) {
    const { scene } = this.playback.timeline.opening;
    const { say } = voiceOf(scene);
    const state = color === null ? "no longer pinned" : say`pinned to color ${colorName(scene, color)}`;
    this.change(
      { kind: "pin", vertex, color },
      0,
      false,
      `${vertexName(scene, vertex)} is ${state}. The run starts over.`,
    );
  }

  /**
   * Ask for another run.
   * @param {Change} change
   * @param {number} at The iteration to go on from.
   * @param {boolean} play
   * @param {string} [news] What to say once it is made.
   */
  change(change, at, play, news = "") {
    this.playback.pause();
    this.#resume = { at, play, news };
    this.ask({ change });
    if (play && this.root.dataset.tab) this.#debugger.open("curves");
  }

  /**
   * Say something in place of the sentence, for as long as the playhead is at an iteration.
   * @param {string} sentence
   * @param {number} at
   * @param {Status["tone"]} [tone]
   */
  tell(sentence, at, tone) {
    this.#notice = { sentence, at, tone };
    this.redraw();
  }

  /** @param {Reply} reply */
  receive(reply) {
    const isAwaited = this.requester.settle(reply);
    const { timeline } = this.playback;
    if (reply.run === timeline.run) {
      const isNews = reply.bestKnown && reply.bestKnown.key !== timeline.bestKnown?.key;
      timeline.add(reply);
      if (isAwaited) this.playback.showProgress(reply.window);
      if (isNews && reply.bestKnown?.colors) this.#showBestKnown();
      if (reply.answer) this.#debugger.receive(reply.answer);
      if (isAwaited && this.#resume && reply.refusal !== null) this.#stay(reply.refusal);
    } else if (reply.opening) {
      this.#goOver(new Timeline(reply.opening, reply));
    } else {
      this.requester.ask(openingRequest(reply.run));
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
    const { timeline, playing, showsOutcome } = this.playback;
    const [stage] = this.stages;
    const found = this.#bestKnown.update(timeline);
    const wanted = this.#debugger.update(timeline);
    const view = found.status ? { group: found.group } : wanted;
    const { opening, palette, iteration, figures, figuresBefore } = timeline;
    const maxColor = Math.max(figures.maxColor, view.colors ? figuresBefore.maxColor : 0);
    const {
      colors = timeline.colors,
      moves = showsOutcome && !timeline.atEnd ? NO_MOVES : timeline.moves,
      ...marks
    } = view;
    stage.marks = { numbers: stage.marks.numbers, ...marks };
    const subject = found.subject ?? { opening, palette, iteration, colors, moves, figures: { maxColor } };
    const areCurvesFinal = this.curves.draw(this.playback, [{ timeline }], this.theme);
    const isFinal = stage.draw(subject, this.theme, seconds) && areCurvesFinal;
    if (isFinal) this.#editing.openIfWanted();

    // A panel shows other colors than the playhead's only while it tells an iteration line by line.
    const isUnderWay = Boolean(view.colors);
    showFigures(this.root, timeline, isUnderWay);
    this.root.classList.toggle("beside-the-run", Boolean(found.subject));
    const isRunsBest = timeline.isSeenToEnd && iteration === timeline.ending?.best && !isUnderWay;
    this.#moment = found.subject
      ? timeline.bestKnown?.title.toLowerCase().replaceAll(" ", "-")
      : isRunsBest
        ? "best"
        : undefined;
    const notice = this.#notice?.at === iteration && !playing ? this.#notice : null;
    const unusual = notice ?? (this.#editing.isOn ? EDITING : (found.status ?? (isUnderWay ? UNDER_WAY : null)));
    return { isFinal, status: unusual ?? statusOfRun(this.playback) };
  }

  #showBestKnown() {
    this.playback.pause();
    this.#notice = null;
    this.#bestKnown.showColoring();
  }

  /** @param {Timeline} next */
  #goOver(next) {
    const old = this.playback.timeline;
    const resume = this.#resume;
    if (next.opening.shape !== old.opening.shape) {
      this.selected = -1;
      this.#editing.close();
    }
    this.#resume = this.#notice = null;
    this.questions.forget();
    this.#bestKnown.showRun();
    const isBranch = resume && next.opening.graph === old.opening.graph;
    if (isBranch) next.branchFrom(old, Math.min(resume.at, old.iteration));
    this.switchTo(next);
    if (resume) this.playback.resume(isBranch ? resume.at : 0, resume.play);
    if (resume?.news) this.tell(resume.news, 0);
    this.#setUpFor(next.opening);
  }

  /** @param {string | undefined} refusal Empty if the change made no difference. */
  #stay(refusal) {
    if (refusal) {
      this.tell(refusal, this.playback.timeline.iteration, "fault");
      part(this.root, "status").scrollIntoView({ block: "nearest" });
    } else {
      this.#editing.close(); // Any edits came to the graph that is on show.
      if (this.#resume) this.playback.resume(this.#resume.at, this.#resume.play);
    }
    this.#resume = null;
  }

  /** @param {Timeline["opening"]} opening */
  #setUpFor({ scene, lessonTab }) {
    const canEdit = this.canChange && scene.isEditable;
    part(this.root, "edit").hidden = !canEdit;
    part(this.root, "newSeed").hidden = !this.canChange;
    if (lessonTab === null) this.#debugger.reopen();
    else this.#debugger.open(lessonTab);
    if (canEdit && scene.vertexCount === 0) this.#editing.start();
  }
}
