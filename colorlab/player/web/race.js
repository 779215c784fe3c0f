/** @import {RaceReply, Request} from "./types.js" */
import { Deck, openingRequest } from "./deck.js";
import { counted, formatted, part, setText } from "./dom.js";
import { Field } from "./field.js";
import { showFacts } from "./header.js";
import { RACE_MARKUP } from "./markup.js";

const DASHES = [[], [7, 4], [2, 3], [8, 3, 2, 3]];

/**
 * Two to four runs on one playhead.
 * @extends {Deck<Field>}
 */
export class Race extends Deck {
  /** @param {RaceReply} reply */
  static canOpen = (reply) => Boolean(reply.lanes[0].opening);

  /**
   * @param {RaceReply} first
   * @param {(request: Request) => void} send
   */
  constructor(first, send) {
    super(RACE_MARKUP, new Field(first), send);
    this.root.classList.add("race");
    part(this.root, "newSeed").hidden = first.lanes[0].opening?.lessonTab !== null;
    this.addLayouts(first.lanes[0].layouts);
  }

  /** @param {RaceReply} reply */
  receive(reply) {
    const isAwaited = this.link.settle(reply);
    const field = this.playback.timeline;
    if (reply.run === field.run) {
      field.add(reply);
      if (isAwaited) this.playback.showProgress(reply.lanes[reply.leader].window);
    } else if (Race.canOpen(reply)) {
      this.switchTo(new Field(reply));
    } else {
      this.link.ask(openingRequest(reply.run));
      return;
    }
    this.addLayouts(reply.lanes[0].layouts);
  }

  /** @param {number} seconds */
  draw(seconds) {
    const field = this.playback.timeline;
    showFacts(this.root, field.opening.scene);
    this.#showStandings(field);
    const areFinal = field.lanes.map((lane, place) => this.stages[place].draw(lane, this.theme, seconds));
    const series = field.lanes.map((timeline, place) => ({ timeline, ink: field.inks[place], dash: DASHES[place] }));
    this.curves.draw(field, series, this.theme);
    return areFinal.every(Boolean);
  }

  /** @param {Field} field */
  #showStandings(field) {
    const standings = field.standingsAt(field.iteration);
    const [first] = standings;
    const leaders = standings.filter((each) => each.colors === first.colors && each.iteration === first.iteration);
    for (const [place, element] of [...this.root.querySelectorAll(".lane")].entries()) {
      const lane = field.lanes[place];
      element.toggleAttribute("hidden", !lane);
      if (!lane) continue;
      const best = standings.find((each) => each.place === place);
      const { badVertices, maxColor } = lane.figures;
      const now = [`Palette ${formatted(maxColor)}`, `${formatted(badVertices)} bad`];
      element.classList.toggle("leading", Boolean(best && leaders.includes(best)));
      const key = `stroke: ${field.inks[place]}; stroke-dasharray: ${DASHES[place].join(" ") || "none"}`;
      element.querySelector("svg")?.setAttribute("style", key);
      setText(part(element, "laneName"), field.names[place]);
      setText(part(element, "laneBest"), best ? `best ${best.colors}, at ${formatted(best.iteration)}` : "");
      setText(part(element, "laneNow"), [...now, ...(lane.atEnd ? ["stopped"] : [])].join(" · "));
    }

    setText(part(this.root, "best"), first ? counted(first.colors, "color") : "none yet");
    const names = leaders.map(({ place }) => field.names[place].replace(/: (.*)/, " ($1)")).join(" and ");
    let sentence = field.iteration ? "No run has found a proper coloring." : "Press Play or Space to start the race.";
    if (first)
      sentence = `First to ${counted(first.colors, "color")}: ${names}, at iteration ${formatted(first.iteration)}.`;
    if (field.atEnd) sentence += " One race proves little: compare many seeds.";
    setText(part(this.root, "sentence"), sentence);
    part(this.root, "status").classList.toggle("result", field.atEnd);
  }
}
