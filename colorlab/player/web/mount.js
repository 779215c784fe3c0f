/** The one way in for a host. All that it makes stays inside the element that it is given. */
/** @import {Request} from "./types.js" */
import { element } from "./dom.js";
import { Keys } from "./keys.js";
import { Lattice } from "./lessons/lattice.js";
import { Painter } from "./lessons/painter.js";
import { PlaybackFigure } from "./playback_figure.js";
import { Player } from "./player.js";
import { offerPresenting } from "./presentation.js";
import { Race } from "./race.js";
import { openingRequest } from "./requester.js";
import { unpack } from "./unpack.js";

/**
 * @typedef {object} Figure
 * @property {HTMLElement} root
 * @property {(reply: any) => void} receive
 * @property {() => void} [refresh]
 * @property {() => void} dispose
 *
 * @typedef {(request: Request) => void} Send
 * @typedef {{canOpen: (reply: any) => boolean, new (reply: any, keys: Keys, send?: Send): Figure}} Kind
 *
 * @typedef {{iteration: number, selected: number, showsAnswer: boolean, isPlaying: boolean}} Position
 *
 * @typedef {object} Mounted
 * @property {(iteration: number) => void} goTo Move the playhead.
 * @property {(vertex: number) => void} select Pick a vertex for the debugger, or none by −1.
 * @property {(message: Uint8Array) => void} receive Hand over a message of the feed, asked for or not.
 * @property {(event: KeyboardEvent) => boolean} offerKey Lend a key that was pressed elsewhere. True if it is taken.
 * @property {() => void} refresh Call when the colors have changed, or the element is back in the page.
 * @property {() => void} dispose
 */

/** @type {Record<string, Kind>} By the `figure` of each feed. */
const KINDS = { player: Player, race: Race, lattice: Lattice, painter: Painter };

/**
 * Show a feed's figure in an element. The host sets its colors and height by the properties atop `player.css`.
 * @param {Element} parent
 * @param {object} options
 * @param {string} options.styles The style sheets of `player/assets.py`.
 * @param {Send} [options.send] Passes a request to the feed. Without it, `first` must hold the whole run.
 * @param {Uint8Array} [options.first] The feed's first message. Without it, that is asked for.
 * @param {(position: Position) => void} [options.onShown] Called as the playhead or the selection may have changed.
 * @returns {Mounted}
 */
export function mount(parent, { styles, send, first, onShown }) {
  const frame = element("div", { className: "frame" });
  const shell = element("div");
  shell.attachShadow({ mode: "open" }).append(element("style", {}, styles), frame);
  parent.append(shell);
  /** @type {{kind: Kind, figure: Figure, keys: Keys} | null} */
  let shown = null;
  let isDisposed = false;

  /** @param {Uint8Array} message */
  function receive(message) {
    if (isDisposed) return;
    const reply = unpack(message);
    const kind = KINDS[reply.figure];
    if (shown?.kind === kind) {
      shown.figure.receive(reply);
    } else if (kind.canOpen(reply)) {
      shown?.figure.dispose();
      const keys = new Keys();
      const figure = new kind(reply, keys, send);
      shown = { kind, figure, keys };
      if (onShown && figure instanceof PlaybackFigure) figure.onShown = () => tellPosition(figure, onShown);
      frame.replaceChildren(figure.root);
      keys.listenIn(figure.root);
      offerPresenting(frame, figure.root, keys);
      figure.refresh?.();
    } else {
      send?.({ ...openingRequest(reply.run), id: Date.now() });
    }
  }

  if (first) receive(first);
  else send?.({ ...openingRequest(""), id: Date.now() });
  return {
    receive,
    goTo: (iteration) => shown?.figure instanceof PlaybackFigure && shown.figure.playback.jumpTo(iteration),
    select: (vertex) => shown?.figure instanceof Player && shown.figure.select(vertex, { mayScroll: false }),
    offerKey: (event) => shell.isConnected && Boolean(shown?.keys.borrow(event)),
    refresh: () => shown?.figure.refresh?.(),
    dispose() {
      shown?.figure.dispose();
      shell.remove();
      [shown, isDisposed] = [null, true];
    },
  };
}

/**
 * Nothing is told on the way to an iteration.
 * @param {PlaybackFigure<any>} figure
 * @param {(position: Position) => void} onShown
 */
function tellPosition(figure, onShown) {
  const { timeline, playing, waiting } = figure.playback;
  const { selected = -1, showsAnswer = false } = figure instanceof Player ? figure : {};
  if (!waiting) onShown({ iteration: timeline.iteration, selected, showsAnswer, isPlaying: playing });
}
