import assert from "node:assert/strict";
import { test } from "node:test";
import { Questions } from "../../colorlab/player/web/debugger/questions.js";
import { FrameLoop } from "../../colorlab/player/web/frame_loop.js";
import { Requester } from "../../colorlab/player/web/requester.js";

/** Stands in for the browser's frames. Gives a function that shows the next one, and says if it was asked for. */
function framesByHand() {
  let asked = null;
  globalThis.requestAnimationFrame = (callback) => {
    assert.equal(asked, null);
    asked = callback;
    return 1;
  };
  globalThis.cancelAnimationFrame = () => {
    asked = null;
  };
  return (time) => {
    const callback = asked;
    asked = null;
    callback?.(time);
    return callback !== null;
  };
}

test("frames stop when there is nothing to do, and a rest does not count as time played", () => {
  const [show, seconds] = [framesByHand(), []];
  const loop = new FrameLoop((passed) => seconds.push(passed) < 3);
  loop.wake();
  loop.wake();
  assert.deepEqual([0, 100, 9000, 9100].map(show), [true, true, true, false]);
  loop.wake();
  show(60_000);
  assert.deepEqual(seconds, [1 / 60, 0.1, 0.25, 1 / 60]);
});

test("nothing wakes a loop that was disposed of", () => {
  const show = framesByHand();
  const loop = new FrameLoop(() => true);
  loop.wake();
  loop.dispose();
  loop.wake();
  assert.equal(show(0), false);
});

test("a lost request is sent again, and a late reply to the first still counts", ({ mock }) => {
  mock.timers.enable({ apis: ["setTimeout"] });
  const sent = [];
  const requester = new Requester(
    (request) => sent.push(request),
    () => requester.retryIfDue(),
  );
  requester.ask({ run: "a" });
  assert.equal(requester.settle({ run: "a", request: sent[0].id - 1 }), false);
  for (const isStalled of [false, true]) {
    mock.timers.tick(2500);
    assert.equal(requester.stalled, isStalled);
  }
  assert.equal(requester.settle({ run: "a", request: sent[0].id }), true);
  mock.timers.tick(60_000);
  assert.deepEqual([sent.length, requester.idle, requester.stalled], [3, true, false]);
});

test("questions wait their turn, and an old answer is marked as such", () => {
  const questions = new Questions();
  const [first, second] = [1, 2].map((at) => ({ kind: "history", at }));
  questions.ask(first);
  questions.ask(second);
  questions.receive({ key: questions.pending.key, done: true, value: "one" });
  assert.deepEqual(questions.ask(first), { value: "one", isCurrent: true });
  assert.deepEqual(questions.ask(second), { value: "one", isCurrent: false });
  assert.equal(questions.pending.at, 2);
});
