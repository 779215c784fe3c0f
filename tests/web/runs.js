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

export function opening({ labels = ["Ann", "Bo", "Cy"], ...changes } = {}) {
  const scene = { vertexCount: 3, labels, captions: [], pinnedColors: [], chi: null };
  return { scene, rule: RULE, budget: LAST, k: null, stages: [], handMoves: [], interventions: [], ...changes };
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
