/** @import {Timeline} from "./timeline.js" */

import { counted, formatted, part, setText, short } from "./dom.js";
import { showFacts } from "./header.js";
import { colorName, vertexName } from "./scene.js";

/** Above this many iterations a second, single moves cannot be read. */
const READABLE_SPEED = 3;
/** @type {Record<string, string>} */
const MOTIONS = {
  "petford-welsh": "bad vertices redraw their color",
  tabu: "the best move that is not banned is made",
  parallel: "bad vertices redraw in rounds, many at once",
  boltzmann: "any vertex may redraw its color",
};

/**
 * The figures and the sentence that go with the playhead.
 * @param {HTMLElement} root
 * @param {Timeline} timeline
 * @param {number} speed Iterations a second, 0 when paused.
 */
export function showReadout(root, timeline, speed) {
  const { figures, opening } = timeline;
  const byHand = opening.interventions.length ? [counted(opening.interventions.length, "intervention")] : [];
  showFacts(root, opening.scene, timeline.truth?.statement, [...opening.extensions, ...byHand]);
  const base = timeline.baseAfter(timeline.iteration) ?? 1;
  setText(part(root, "temperature"), base > 1 ? (1 / Math.log(base)).toFixed(2) : "∞");
  setText(part(root, "temperatureScale"), `base ${short(base)}`);
  for (const name of /** @type {const} */ (["badVertices", "maxColor", "energy"])) {
    setText(part(root, name), formatted(figures[name]));
  }
  const best = timeline.bestUpTo(timeline.iteration);
  setText(part(root, "best"), best ? counted(best.colors, "color") : "none yet");

  const { ending } = timeline;
  const isOver = ending && timeline.horizon === ending.iteration;
  const showsResult = isOver && (timeline.atEnd || (!speed && timeline.iteration === ending.best));
  setText(part(root, "sentence"), showsResult ? ending.summary : narrate(timeline, speed));
  part(root, "status").classList.toggle("result", Boolean(showsResult));
  part(root, "showBest").hidden = !(timeline.atEnd && ending?.best !== timeline.iteration);
}

/**
 * @param {Timeline} timeline
 * @param {number} speed
 */
function narrate({ iteration, figures, moves, opening, isReduction }, speed) {
  const { phase, energy, maxColor, colorsUsed } = figures;
  const { scene, rule } = opening;
  const palette = counted(maxColor, "color");
  if (iteration === 0) {
    const state = energy ? `${counted(energy, "edge has", "edges have")} one color at both ends` : "it is proper";
    return `The first coloring has ${palette}, and ${state}. Press Play or Space; the arrow keys step.`;
  }
  if (speed > READABLE_SPEED || (moves.length === 0 && !isReduction && rule !== "parallel")) {
    const motion = MOTIONS[rule] ?? MOTIONS["petford-welsh"];
    if (opening.k !== null) return `With ${palette}, ${motion}.`;
    if (phase === 1) return `Phase I: ${motion}. A new color may be taken, until no edge is bad.`;
    return `Phase II: the last proper coloring is saved, and ${motion}, to make do with ${palette}.`;
  }
  const outcome = energy ? "" : ` The coloring is proper, with ${counted(colorsUsed, "color")}.`;
  if (opening.handMoves.includes(iteration - 1)) {
    return `${vertexName(scene, moves[0])} was given color ${colorName(scene, moves[2])} by hand.${outcome}`;
  }
  const drawers = counted(moves.length / 3, "vertex", "vertices");
  if (isReduction) {
    const verb = rule === "tabu" ? "chose" : "drew";
    return `Color ${colorName(scene, maxColor)} was removed, and its ${drawers} ${verb} again from the ${palette} left.${outcome}`;
  }
  if (rule === "parallel") return `In this round, ${drawers} drew at once.${outcome}`;
  const [from, to] = [colorName(scene, moves[1]), colorName(scene, moves[2])];
  const move = from === to ? `drew its own color ${to} again` : `went from color ${from} to color ${to}`;
  const reason = { tabu: "had the best move", boltzmann: "was picked" }[rule] ?? "was bad";
  return `${vertexName(scene, moves[0])} ${reason}, and ${move}.${outcome}`;
}
