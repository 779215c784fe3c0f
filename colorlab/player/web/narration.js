/** An iteration in words. All that is particular to a rule comes from the rule's own text. */
/** @import {Timeline} from "./timeline.js" */
import { formatted } from "./dom.js";
import { colorName, vertexName } from "./scene.js";
import { translated, voiceOf } from "./words.js";

/** Above this many iterations a second, single moves cannot be read. */
const READABLE_SPEED = 3;

/**
 * One of the rule's texts, with the figures of the iteration at the playhead (`solver/rules/explanation.py`).
 * @param {string} text
 * @param {Timeline} timeline
 * @param {number} [move] Which of the iteration's moves it is about.
 * @param {Record<string, string>} [more] Further words for it.
 */
export function filled(text, { opening: { scene, rule }, moves, figures, figuresBefore }, move = 0, more = {}) {
  const { counted } = voiceOf(scene);
  const [vertex, from, to] = moves.subarray(3 * move);
  /** @type {Record<string, string>} */
  const words = {
    ...rule.settings,
    ...(moves.length && {
      vertex: vertexName(scene, vertex),
      old: String(colorName(scene, from)),
      new: String(colorName(scene, to)),
    }),
    bad: counted(figuresBefore.badVertices, "bad vertex", "bad vertices"),
    used: counted(figuresBefore.colorsUsed, "color"),
    movers: counted(moves.length / 3, "vertex", "vertices"),
    count: formatted(moves.length / 3),
    palette: counted(figures.maxColor, "color"),
    removed: String(colorName(scene, figures.maxColor)),
    ...more,
  };
  return translated(scene.words, text).replace(/\{(\w+)\}/g, (whole, name) =>
    Object.hasOwn(words, name) ? words[name] : whole,
  );
}

/**
 * @param {Timeline} timeline
 * @param {number} speed Iterations a second, 0 when paused.
 */
export function narrate(timeline, speed) {
  const { iteration, figures, moves, colors, opening, isReduction } = timeline;
  const { energy, colorsUsed } = figures;
  const { scene, rule } = opening;
  const { say, counted } = voiceOf(scene);
  if (iteration === 0) return `${atTheStart(timeline)} Press Play or Space; the arrow keys step.`;
  // A graph that is not drawn comes without its moves.
  const hasNothingToTell = !colors.length || !(moves.length || isReduction || rule.isSimultaneous);
  if (speed > READABLE_SPEED || hasNothingToTell) return inGeneral(timeline);
  const isProper = energy === 0 && scene.words.seeksProper;
  const outcome = !isProper ? "" : say` The coloring is proper, with ${counted(colorsUsed, "color")}.`;
  if (opening.handMoves.includes(iteration - 1)) {
    return say`${vertexName(scene, moves[0])} was given color ${colorName(scene, moves[2])} by hand.${outcome}`;
  }
  const ordinary = moves[1] === moves[2] ? rule.staySentence : rule.moveSentence;
  return filled(isReduction ? rule.removalSentence : ordinary, timeline) + outcome;
}

/** @param {Timeline} timeline */
function atTheStart({ opening: { scene }, figures: { energy, maxColor, badVertices } }) {
  const { say, counted } = voiceOf(scene);
  const start = say`The first coloring has ${counted(maxColor, "color")}`;
  if (energy === 0 && scene.words.seeksProper) return say`${start}, and it is proper.`;
  // Only plain coloring needs to be told what a bad edge is.
  if (Object.keys(scene.words.terms).length)
    return `${start} and ${counted(badVertices, "bad vertex", "bad vertices")}.`;
  return `${start}, and ${counted(energy, "edge has", "edges have")} one color at both ends.`;
}

/** @param {Timeline} timeline */
function inGeneral({ opening: { rule, scene }, figures, hasPhases }) {
  const { say, counted } = voiceOf(scene);
  const [palette, motion] = [counted(figures.maxColor, "color"), translated(scene.words, rule.motion)];
  if (!hasPhases) return `With ${palette}, ${motion}.`;
  if (figures.phase === 1) return say`Phase I: ${motion}. A new color may be taken, until no edge is bad.`;
  return say`Phase II: the last proper coloring is saved, and ${motion}, to make do with ${palette}.`;
}
