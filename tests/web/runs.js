/** A run on a triangle, written out by hand, and the feed's replies about it. */
import { Timeline } from "../../colorlab/player/web/timeline.js";

// Each iteration's phase, bad vertices, energy, palette and colors used; then its moves.
const ITERATIONS = [
  [[1, 2, 1, 2, 2], []],
  [
    [1, 2, 1, 2, 2],
    [0, 0, 0],
  ],
  [
    [1, 0, 0, 3, 3],
    [1, 0, 2],
  ],
  [
    [2, 2, 1, 2, 2],
    [1, 2, 1],
  ],
  [
    [2, 2, 1, 2, 2],
    [2, 1, 0],
  ],
  [
    [2, 2, 1, 2, 2],
    [0, 0, 1],
  ],
];
export const COLORINGS = [
  [0, 0, 1],
  [0, 0, 1],
  [0, 2, 1],
  [0, 1, 1],
  [0, 1, 0],
  [1, 1, 0],
];
export const [BEST, LAST] = [2, 5];

const RULE = {
  motion: "vertices shuffle",
  moveSentence: "{vertex} hopped from {old} to {new} at pace {pace}.",
  staySentence: "{vertex} sat on {new}.",
  removalSentence: "{removed} went, leaving {movers} and {palette}.",
  isSimultaneous: false,
  settings: { pace: "7" },
};

export const PLAIN_WORDS = { terms: {}, pattern: "", isColoring: true, seeksProper: true };

export function opening({ labels = ["Ann", "Bo", "Cy"], words = PLAIN_WORDS, ...changes } = {}) {
  const scene = { vertexCount: 3, labels, words, captions: [], pinnedColors: [], chi: null };
  const lists = { stages: [], handMoves: [], interventions: [] };
  return { scene, rule: RULE, budget: LAST, k: null, removesColors: true, ...lists, ...changes };
}

export function reply(start, end) {
  const iterations = ITERATIONS.slice(start, end + 1);
  return {
    run: "triangle",
    window: {
      start,
      colors: Int32Array.from(COLORINGS[start]),
      rows: Int32Array.from(iterations.flatMap(([figures], moves) => [...figures, moves])),
      moves: Int32Array.from(iterations.slice(1).flatMap(([, moves]) => moves)),
    },
    buckets: { first: 0, rows: [] },
    saved: { first: 0, rows: end >= BEST ? [[BEST, 3, 3]] : [] },
    ending: end === LAST ? { iteration: LAST, best: BEST, summary: "Three colors." } : null,
  };
}

export const timeline = (end = LAST, changes = {}) => new Timeline(opening(changes), reply(0, end));
