/** @import {Timeline} from "./timeline.js" */
import { counted, formatted, part, setText } from "./dom.js";

/** Above this many iterations a second, single moves cannot be read. */
const READABLE_SPEED = 3;

/**
 * The figures and the sentence that go with the playhead.
 * @param {HTMLElement} root
 * @param {Timeline} timeline
 * @param {number} speed Iterations a second, 0 when paused.
 */
export function showReadout(root, timeline, speed) {
  const { figures } = timeline;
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
function narrate({ iteration, figures, moves, opening }, speed) {
  const { phase, energy, maxColor, colorsUsed } = figures;
  const palette = counted(maxColor, "color");
  if (iteration === 0) {
    const state = energy ? `${counted(energy, "edge has", "edges have")} one color at both ends` : "it is proper";
    return `The first coloring has ${palette}, and ${state}. Press Play or Space; the arrow keys step.`;
  }
  if (speed > READABLE_SPEED || moves.length === 0) {
    if (opening.k !== null) return `Bad vertices redraw their color, in search of a proper coloring with ${palette}.`;
    if (phase === 1) return "Phase I: bad vertices redraw their color, and may take a new one, until no edge is bad.";
    return `Phase II: the last proper coloring is saved, and bad vertices redraw to make do with ${palette}.`;
  }
  const outcome = energy ? "" : ` The coloring is proper, with ${counted(colorsUsed, "color")}, and is saved.`;
  const [vertex, from, to] = moves;
  if (from === maxColor) {
    const redrawn = counted(moves.length / 3, "vertex", "vertices");
    return `Color ${from} was removed, and its ${redrawn} drew again from the ${palette} left.${outcome}`;
  }
  const name = opening.scene.captions[vertex] || opening.scene.labels[vertex];
  const move = from === to ? `drew its own color ${to} again` : `went from color ${from} to color ${to}`;
  return `${/^\d/.test(name) ? "Vertex " : ""}${name} was bad, and ${move}.${outcome}`;
}
