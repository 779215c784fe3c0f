/** @import {Playback} from "./playback.js" */
/** @import {Timeline} from "./timeline.js" */
import { formatted, part, setText, short } from "./dom.js";
import { showFacts } from "./header.js";
import { narrate } from "./narration.js";
import { voiceOf } from "./words.js";

/**
 * @typedef {object} Status What the strip under the drawing says.
 * @property {string} sentence
 * @property {string} [headline]
 * @property {"result" | "fault"} [tone]
 * @property {"showBest" | "showLast"} [button]
 */

/**
 * The figures that go with the playhead.
 * @param {HTMLElement} root
 * @param {Timeline} timeline
 * @param {boolean} isUnderWay Whether the iteration's end is yet to be told.
 */
export function showFigures(root, timeline, isUnderWay) {
  const { figures, opening } = timeline;
  const { counted } = voiceOf(opening.scene);
  const byHand = opening.interventions.length ? [counted(opening.interventions.length, "intervention")] : [];
  showFacts(root, opening.scene, timeline.bestKnown?.statement, [...opening.extensions, ...byHand]);
  const base = timeline.baseAfter(timeline.iteration) ?? 1;
  setText(part(root, "temperature"), base > 1 ? (1 / Math.log(base)).toFixed(2) : "∞");
  setText(part(root, "temperatureScale"), `base ${short(base)}`);
  for (const name of /** @type {const} */ (["badVertices", "maxColor", "energy"])) {
    setText(part(root, name), formatted(figures[name]));
  }
  const best = timeline.bestUpTo(timeline.iteration - Number(isUnderWay));
  setText(part(root, "best"), best ? counted(best.colors, "color") : "none yet");
}

/**
 * @param {Playback<Timeline>} playback
 * @returns {Status}
 */
export function statusOfRun({ timeline, playing, rate }) {
  const { ending, iteration, atEnd } = timeline;
  const { say } = voiceOf(timeline.opening.scene);
  const isAtBest = !playing && iteration === ending?.best;
  if (!ending || !timeline.isSeenToEnd || !(atEnd || isAtBest)) {
    return { sentence: narrate(timeline, playing ? rate : 0) };
  }
  if (ending.failure && atEnd) return { headline: "The rule failed.", sentence: ending.failure, tone: "fault" };
  const result = /** @type {const} */ ({ sentence: ending.summary, tone: "result" });
  if (ending.best === ending.iteration) return result;
  if (atEnd) return { ...result, headline: "This is the last iteration.", button: "showBest" };
  return { ...result, headline: say`This is the best coloring seen.`, button: "showLast" };
}

/**
 * @param {HTMLElement} root
 * @param {Status} status
 */
export function showStatus(root, { sentence, headline = "", tone, button }) {
  setText(part(root, "headline"), headline);
  setText(part(root, "sentence"), sentence);
  part(root, "status").className = tone ?? "";
  for (const name of ["showBest", "showLast"]) part(root, name).hidden = name !== button;
}
