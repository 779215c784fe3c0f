/** @import {Player} from "./player.js" */
import { part } from "./dom.js";
import { VIEWS } from "./drawing/views.js";
import { Editor } from "./editor.js";

// What belongs to the run behind the editor. Play stays, and runs what has been drawn.
const IDLE_PARTS =
  ".player > :not(.stage, footer, [data-part=status]), .stage > :not(.editor), footer > :not([data-part=play])";

/** Opens the editor over a player's drawing, and holds the rest of the player still meanwhile. */
export class Editing {
  #player;
  #isWanted = false;
  /** @type {Editor | null} */
  #editor = null;

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
    part(player.root, "edit").addEventListener("click", () => this.start());
  }

  get isOn() {
    return this.#isWanted || this.#editor !== null;
  }

  /** The editor opens when the drawing has come to rest in a fixed view. */
  start() {
    if (this.isOn) return;
    const { root, playback } = this.#player;
    playback.pause();
    const fixed = [...part(root, "views").querySelectorAll("button")].filter(({ value }) => VIEWS[value].isFixed);
    (fixed.find(({ ariaPressed }) => ariaPressed === "true") ?? fixed[0])?.click(); // This also fits the view.
    this.#isWanted = true;
  }

  /** Call when the drawing is at rest. */
  openIfWanted() {
    const { root, stages } = this.#player;
    const { picture } = stages[0];
    if (!this.#isWanted || !picture) return;
    this.#isWanted = false;
    const editor = new Editor(picture, { run: (play) => this.run(play), cancel: () => this.close() });
    this.#editor = editor;
    const hadFocus = root.matches(":focus-within");
    root.querySelector(".stage")?.append(editor.root);
    this.#holdStill(true);
    if (hadFocus) editor.root.focus({ preventScroll: true });
  }

  /**
   * Ask for the graph as it is drawn.
   * @param {boolean} play
   */
  run(play) {
    const editor = this.#editor;
    if (editor?.isEmpty) return;
    if (editor?.isChanged) {
      this.#player.change({ kind: "edit", draft: editor.draft }, 0, play);
    } else {
      this.close();
      if (play) this.#player.playback.play();
    }
  }

  close() {
    const { root } = this.#player;
    if (this.#editor?.root.matches(":focus-within")) root.focus({ preventScroll: true });
    this.#editor?.root.remove();
    [this.#editor, this.#isWanted] = [null, false];
    this.#holdStill(false);
    this.#player.redraw();
  }

  /** @param {boolean} isStill */
  #holdStill(isStill) {
    const { root, keys } = this.#player;
    keys.only = isStill ? [" ", "Escape"] : null;
    for (const each of root.querySelectorAll(IDLE_PARTS)) each.toggleAttribute("inert", isStill);
  }
}
