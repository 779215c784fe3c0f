import assert from "node:assert/strict";
import { test } from "node:test";
import { weighingBase } from "../../colorlab/player/web/debugger/draws.js";
import { narrate } from "../../colorlab/player/web/narration.js";
import { timeline } from "./runs.js";

function told(iteration, changes, speed = 0) {
  const run = timeline(undefined, changes);
  run.seek(iteration);
  return narrate(run, speed);
}

test("an iteration is told in the rule's own words", () => {
  assert.equal(told(1), "Ann sat on 0.");
  assert.equal(told(2), "Bo hopped from 0 to 2 at pace 7. The coloring is proper, with 3 colors.");
  assert.equal(told(3), "2 went, leaving 1 vertex and 2 colors.");
  assert.equal(told(4, { k: 2 }, 100), "With 2 colors, vertices shuffle.");
});

test("a move by hand is not put down to the rule", () => {
  assert.equal(told(4, { handMoves: [3] }), "Cy was given color 0 by hand.");
});

test("a vertex's name is never read as part of the text", () => {
  assert.equal(told(1, { labels: ["{new} $&", "b", "c"] }), "{new} $& sat on 0.");
});

test("having a base does not give a rule probabilities", () => {
  const bases = [false, true].map((drawsByWeight) =>
    weighingBase(timeline(undefined, { stages: [[0, 4]], rule: { drawsByWeight } }), 1),
  );
  assert.deepEqual(bases, [null, 4]);
});
