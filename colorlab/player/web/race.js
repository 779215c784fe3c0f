/** @import {Keys} from "./keys.js" */
/** @import {Status} from "./readout.js" */
/** @import {Timeline} from "./timeline.js" */
/** @import {RaceReply, Request} from "./types.js" */

import { formatted, part, setText } from "./dom.js";
import { showFacts } from "./header.js";
import { RACE_MARKUP } from "./markup.js";
import { PlaybackFigure } from "./playback_figure.js";
import { RaceTimeline } from "./race_timeline.js";
import { openingRequest } from "./requester.js";
import { voiceOf } from "./words.js";

const DASHES = [[], [7, 4], [2, 3], [8, 3, 2, 3]];

/**
 * Two to four runs on one playhead.
 * @extends {PlaybackFigure<RaceTimeline>}
 */
export class Race extends PlaybackFigure {
  /** @param {RaceReply} reply */
  static canOpen = (reply) => Boolean(reply.lanes[0].opening);

  /**
   * @param {RaceReply} first
   * @param {Keys} keys
   * @param {(request: Request) => void} [send]
   */
  constructor(first, keys, send) {
    super(RACE_MARKUP, new RaceTimeline(first), keys, send);
    this.root.classList.add("race");
    part(this.root, "newSeed").hidden = first.lanes[0].opening?.lessonTab !== null;
    this.addLayouts(first.lanes[0].layouts);
  }

  /** @param {RaceReply} reply */
  receive(reply) {
    const isAwaited = this.requester.settle(reply);
    const race = this.playback.timeline;
    if (reply.run === race.run) {
      race.add(reply);
      if (isAwaited) this.playback.showProgress(reply.lanes[reply.leader].window);
    } else if (Race.canOpen(reply)) {
      this.switchTo(new RaceTimeline(reply));
    } else {
      this.requester.ask(openingRequest(reply.run));
      return;
    }
    this.addLayouts(reply.lanes[0].layouts);
  }

  /** @param {number} seconds */
  draw(seconds) {
    const race = this.playback.timeline;
    showFacts(this.root, race.opening.scene);
    const status = this.#showStandings(race);
    const subjects = race.lanes.map((lane) => (this.playback.showsOutcome ? bestOf(lane) : lane));
    const areFinal = subjects.map((subject, place) => this.stages[place].draw(subject, this.theme, seconds));
    const series = race.lanes.map((timeline, place) => ({ timeline, ink: race.inks[place], dash: DASHES[place] }));
    areFinal.push(this.curves.draw(this.playback, series, this.theme));
    return { isFinal: areFinal.every(Boolean), status };
  }

  /**
   * @param {RaceTimeline} race
   * @returns {Status}
   */
  #showStandings(race) {
    const { showsOutcome } = this.playback;
    const { scene } = race.opening;
    const { say, counted } = voiceOf(scene);
    // A first coloring can be proper, but nobody leads before the start.
    const hasStarted = race.horizon > 0 || race.atEnd;
    const standings = hasStarted ? race.standingsAt(race.iteration) : [];
    const [first] = standings;
    const leaders = standings.filter((each) => each.colors === first.colors && each.iteration === first.iteration);
    for (const [place, element] of [...this.root.querySelectorAll(".lane")].entries()) {
      const lane = race.lanes[place];
      element.toggleAttribute("hidden", !lane);
      if (!lane) continue;
      const best = standings.find((each) => each.place === place);
      const { badVertices, maxColor, energy } = lane.figures;
      const now = scene.words.seeksProper
        ? [
            scene.words.terms.color ? counted(maxColor, "color") : `Palette ${formatted(maxColor)}`,
            `${formatted(badVertices)} bad`,
          ]
        : [counted(maxColor, "color"), counted(energy, "bad edge")];
      if (lane.atEnd && hasStarted) now.push(lane.ending?.failure ? "failed" : "stopped");
      const outcome = best ? say`Its best coloring` : say`Its closest coloring`;
      element.classList.toggle("leading", Boolean(best && leaders.includes(best)));
      const key = `stroke: ${race.inks[place]}; stroke-dasharray: ${DASHES[place].join(" ") || "none"}`;
      element.querySelector("svg")?.setAttribute("style", key);
      setText(part(element, "laneName"), race.names[place]);
      setText(part(element, "laneBest"), best ? `best ${best.colors}, at ${formatted(best.iteration)}` : "");
      setText(part(element, "laneNow"), showsOutcome && scene.words.seeksProper ? outcome : now.join(" · "));
    }

    setText(part(this.root, "best"), first ? counted(first.colors, "color") : hasStarted ? "none yet" : "–");
    const names = leaders.map(({ place }) => race.names[place].replace(/: (.*)/, " ($1)")).join(" and ");
    const noLead = scene.words.seeksProper
      ? say`No run has found a proper coloring.`
      : "Each run goes on until it settles.";
    let sentence = hasStarted ? noLead : "Press Play or Space to start the race.";
    if (first)
      sentence = `First to ${counted(first.colors, "color")}: ${names}, at iteration ${formatted(first.iteration)}.`;
    const button = race.atEnd && race.lanes[0].bestColors ? (showsOutcome ? "showLast" : "showBest") : undefined;
    const failures = race.lanes.flatMap(({ atEnd, ending }, place) =>
      atEnd && ending?.failure ? [`${race.names[place][0]} failed. ${ending.failure}`] : [],
    );
    if (failures.length)
      return { headline: failures.join(" "), sentence: first ? sentence : "", tone: "fault", button };
    if (!race.atEnd) return { sentence };
    if (!scene.words.seeksProper) return { sentence: "All the runs have ended.", tone: "result" };
    sentence += ` One race proves little: ${scene.words.isColoring ? "compare many" : "try other"} seeds.`;
    const shown = showsOutcome ? say`These are the runs’ best colorings.` : "These are the last iterations.";
    return { headline: button && shown, sentence, tone: "result", button };
  }
}

/**
 * A finished run's best coloring, for a stage to draw.
 * @param {Timeline} lane
 */
function bestOf(lane) {
  const { opening, palette, iteration, bestColors } = lane;
  if (!bestColors) return lane;
  const maxColor = 1 + bestColors.reduce((most, color) => Math.max(most, color), -1);
  return { opening, palette, iteration, colors: bestColors, moves: new Int32Array(), figures: { maxColor } };
}
