"""Frames a second and time to pause, in headless Chromium, against an idle page's frame rate."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import networkx as nx

import colorlab
from benchmarks.common import published_graph, report
from tests.browser_tools import App, chromium, serving

SECONDS = 8

_COUNT_FRAMES = """(player, seconds) => new Promise((done) => {
  const began = performance.now();
  let [frames, fresh, shown] = [0, 0, player.dataset.iteration];
  const count = () => {
    frames++;
    fresh += shown !== player.dataset.iteration;
    shown = player.dataset.iteration;
    const passed = (performance.now() - began) / 1000;
    if (passed < seconds) requestAnimationFrame(count);
    else done([frames / passed, fresh / passed]);
  };
  requestAnimationFrame(count);
})"""

# From the key's time stamp, which includes its wait behind a frame, to the frame that shows the pause.
_TIME_PAUSE = """(player) => {
  window.pauseTook = new Promise((done) => addEventListener("keydown", (event) => {
    const check = () => player.dataset.playing === "false"
      ? done(performance.now() - event.timeStamp)
      : requestAnimationFrame(check);
    requestAnimationFrame(check);
  }, { once: true }));
}"""


def _pause_milliseconds(app: Any) -> float:
    app.player.evaluate(_TIME_PAUSE)
    app.page.keyboard.press("Space")
    return float(app.page.evaluate("pauseTook"))


def _measure_graph(app: Any, path: Path, target: float) -> list[bool]:
    with app.changing_run():
        app.upload(path)
    met, pauses = [], []
    for view in ("By color", "Forces"):
        app.press(view)
        for speed in ("Auto speed", "10,000 / s"):
            app.press("Restart")
            app.settle().part("speed").select_option(speed)
            app.press("Play")
            # Only frames that show a new iteration count, so that a stall cannot pass for speed.
            _, fresh = app.player.evaluate(_COUNT_FRAMES, SECONDS)
            met.append(report(f"{path.stem}, {view}, {speed}, fps", fresh, at_least=target))
            pauses.append(_pause_milliseconds(app))
    return [*met, report(f"{path.stem}, slowest pause, ms", max(pauses), at_most=100)]


def measure() -> list[bool]:
    with TemporaryDirectory() as folder, serving() as address, chromium() as browser:
        large = Path(folder) / "random_5000_25000.col"
        colorlab.write_graph(colorlab.as_graph(nx.gnm_random_graph(5000, 25_000, seed=1)), large)
        app = App(browser.new_context(), address).settle()
        print(f"Idle page: {app.player.evaluate(_COUNT_FRAMES, 3)[0]:.1f} fps")
        return _measure_graph(app, published_graph("le450_25c"), 55) + _measure_graph(app, large, 30)
