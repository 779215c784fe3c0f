import assert from "node:assert/strict";
import { test } from "node:test";
import { Playback } from "../../colorlab/player/web/playback.js";
import { RaceTimeline } from "../../colorlab/player/web/race_timeline.js";
import { statusOfRun } from "../../colorlab/player/web/readout.js";
import { BEST, COLORINGS, LAST, opening, reply, timeline } from "./runs.js";

const playbackOf = (track) => new Playback(track, () => {});

function finished(track = timeline()) {
  const playback = playbackOf(track);
  playback.runToEnd();
  playback.tick(0);
  return playback;
}

test("any iteration, reached from any other, has the same coloring", () => {
  const run = timeline(2);
  run.add(reply(2, LAST));
  for (const from of COLORINGS.keys()) {
    for (const to of COLORINGS.keys()) {
      assert.ok(run.seek(from) && run.seek(to));
      assert.deepEqual([...run.colors], COLORINGS[to]);
    }
  }
});

test("a jump past what is at hand asks for it, and lands when it comes", () => {
  const playback = playbackOf(timeline(1));
  playback.jumpTo(4);
  assert.deepEqual([playback.waiting, playback.timeline.iteration, playback.wanted.start], [true, 0, 1]);
  playback.timeline.add(reply(1, LAST));
  playback.tick(0);
  assert.deepEqual([playback.waiting, playback.timeline.iteration], [false, 4]);
});

test("play keeps its speed, and stops short of what has not come", () => {
  const playback = playbackOf(timeline(4));
  playback.setSpeed("10");
  playback.play();
  playback.tick(0.1);
  assert.equal(playback.timeline.iteration, 2);
  playback.tick(5);
  assert.deepEqual([playback.timeline.iteration, playback.playing], [4, true]);
});

test("a finished run rests on its best coloring, one step from its last", () => {
  const playback = finished();
  assert.deepEqual([playback.timeline.iteration, playback.playing], [BEST, false]);
  assert.equal(statusOfRun(playback).button, "showLast");
  playback.step(1);
  playback.tick(1);
  assert.equal(playback.timeline.iteration, LAST);
  assert.equal(statusOfRun(playback).button, "showBest");
});

test("a run whose rule failed rests where it failed, and says so", () => {
  const run = timeline();
  run.ending.failure = "It raised.";
  const playback = finished(run);
  assert.deepEqual([run.iteration, statusOfRun(playback).tone, run.bestSeen], [LAST, "fault", BEST]);
});

test("after a jump to the best, a step is an ordinary one", () => {
  const playback = finished();
  playback.jumpTo(BEST);
  playback.step(1);
  assert.equal(playback.timeline.iteration, BEST + 1);
});

test("play starts a finished run over, with its end hidden again", () => {
  const playback = finished();
  playback.play();
  assert.deepEqual([playback.timeline.iteration, playback.timeline.isSeenToEnd, playback.playing], [0, false, true]);
});

test("the result is not told before the end has been seen", () => {
  const playback = playbackOf(timeline());
  playback.jumpTo(BEST);
  assert.equal(statusOfRun(playback).tone, undefined);
});

test("every command asks for a frame", () => {
  for (const command of ["play", "pause", "restart", "runToEnd", "showOutcome"]) {
    let changes = 0;
    new Playback(timeline(), () => changes++)[command]();
    assert.ok(changes, command);
  }
});

test("in a race, a run that has ended waits for the others", () => {
  const short = { ...reply(0, BEST), ending: { iteration: BEST, best: BEST } };
  const lanes = [short, reply(0, LAST)].map((lane) => ({ ...lane, opening: opening() }));
  const { timeline: race, showsOutcome } = finished(new RaceTimeline({ run: "race", lanes }));
  assert.deepEqual([showsOutcome, ...race.lanes.map((lane) => lane.iteration)], [true, BEST, LAST]);
});
