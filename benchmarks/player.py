"""Frames a second and time to pause, in headless Chromium, against an idle page's frame rate."""

import sys
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import networkx as nx
from playwright.sync_api import expect

import colorlab
from benchmarks.common import published_folder, published_graph, report
from tests.browser_tools import App, chromium, serving

SECONDS = 4
# After its first page, a server loads every other kernel in the background.
WARMING_SECONDS = 20
# The share of an idle page's frame rate that each must reach.
LARGE = {"grid:125,160": 0.9, "planar:20000": 0.9, "grid:400,500": 0.5, "planar:200000": 0.5}
# A screen shows 60 frames a second.
MAP_SHARE, MAP_OPENING_SECONDS = 50 / 60, 3

_COUNT_FRAMES = """(player, [seconds, gesture]) => new Promise((done) => {
  const canvas = player.querySelector('[data-part="graph"]');
  const box = canvas.getBoundingClientRect();
  const began = performance.now();
  let [frames, fresh, hovered, shown] = [0, 0, 0, player.dataset.iteration];
  const tooltip = player.querySelector('[data-part="tooltip"]');
  const count = () => {
    frames++;
    hovered += !tooltip.hidden;
    fresh += shown !== player.dataset.iteration;
    shown = player.dataset.iteration;
    const passed = (performance.now() - began) / 1000;
    const at = {
      clientX: box.x + box.width * (0.5 + 0.2 * Math.cos(passed)),
      clientY: box.y + box.height * (0.5 + 0.2 * Math.sin(passed)),
      bubbles: true,
    };
    if (gesture) canvas.dispatchEvent(new PointerEvent("pointermove", at));
    if (gesture === "zoom") canvas.dispatchEvent(new WheelEvent("wheel", { ...at, deltaY: -5 }));
    if (passed < seconds) requestAnimationFrame(count);
    else done([frames / passed, fresh / passed, hovered]);
  };
  requestAnimationFrame(count);
})"""

# From the key's time stamp, which includes its wait behind a frame, to the frame that shows the pause.
_TIME_PAUSE = """(player) => {
  window.pauseTook = 0;
  addEventListener("keydown", (event) => {
    const check = () => {
      if (player.dataset.playing === "false") window.pauseTook = performance.now() - event.timeStamp;
      else requestAnimationFrame(check);
    };
    requestAnimationFrame(check);
  }, { once: true, capture: true });
}"""


def _pause_milliseconds(app: Any) -> float:
    app.player.evaluate(_TIME_PAUSE)
    app.page.keyboard.press("Space")
    expect(app.player).to_have_attribute("data-playing", "false")
    return float(app.page.wait_for_function("window.pauseTook").json_value())


def _play(app: Any, what: str, least: float, idle: float, gesture: str = "") -> tuple[bool, float]:
    """Whether play from here keeps up, and the milliseconds that it takes to pause."""
    session = app.page.context.new_cdp_session(app.page)
    session.send("Performance.enable", {"timeDomain": "threadTicks"})
    app.settle().press("Play")
    # Only frames that show a new iteration count, so that a stall cannot pass for speed.
    frames, fresh, hovered = app.player.evaluate(_COUNT_FRAMES, [SECONDS, gesture])
    metrics = {each["name"]: each["value"] for each in session.send("Performance.getMetrics")["metrics"]}
    session.detach()
    if gesture and not hovered:
        raise AssertionError(f"{what}: no tooltip was shown.")
    if gesture == "zoom":
        expect(app.player).not_to_have_attribute("data-zoom", "1.000")
    work = 1000 * metrics["TaskDuration"] / (frames * SECONDS)
    met = report(f"{what} ({work:.1f} ms of CPU a frame), share of idle", fresh / idle, at_least=least)
    return met, _pause_milliseconds(app)


def _uploaded(app: Any, path: Path, least: float, idle: float) -> Iterator[tuple[bool, float]]:
    with app.changing_run():
        app.upload(path)
    for view in ("By color", "Forces"):
        app.press(view)
        for speed in ("Auto speed", "10,000 / s"):
            app.press("Restart")
            app.settle().part("speed").select_option(speed)
            yield _play(app, f"{path.stem}, {view}, {speed}", least, idle)


def _generated(app: Any, spec: str, least: float, idle: float) -> Iterator[tuple[bool, float]]:
    app.page.goto(f"{app.address}/?graph={spec}")
    for view, gesture in (
        ("By color", ""),
        ("Own layout", ""),
        ("Own layout", "hover"),
        ("Own layout", "zoom"),
    ):
        app.settle().press("Restart")
        app.press(view)
        yield _play(app, f"{spec}, {view}, Phase I {gesture}".strip(), least, idle, gesture)
    app.press("Own layout")
    steps = colorlab.steps(colorlab.generate(spec), seed=1)
    app.go_to(next(step.iteration for step in steps if step.phase == 2))
    yield _play(app, f"{spec}, Own layout, Phase II", least, idle)


def _open_counties(app: Any) -> bool:
    """From choosing the file to the finished map, on a server that has not read one before."""
    path = published_folder().parent / "problems" / "maps" / "us-10m.json"
    if not path.is_file():
        sys.exit(f"This benchmark needs the US counties of vega-datasets at {path}.")
    app.source("Upload")
    chooser = app.sidebar.locator(".st-key-uploader input[type=file]")
    chooser.wait_for(state="attached")
    began = time.perf_counter()
    chooser.set_input_files(path)
    app.part("size").filter(has_text="3,").wait_for()
    app.settle()
    return report("US counties, seconds to open", time.perf_counter() - began, at_most=MAP_OPENING_SECONDS)


def _counties(app: Any, idle: float) -> Iterator[tuple[bool, float]]:
    for speed, gesture in (("Auto speed", ""), ("1,000 / s", ""), ("Auto speed", "hover")):
        app.settle().press("Restart")
        app.settle().part("speed").select_option(speed)
        yield _play(app, f"US counties, Map, {speed} {gesture}".strip(), MAP_SHARE, idle, gesture)


def measure() -> list[bool]:
    with TemporaryDirectory() as folder, serving() as address, chromium() as browser:
        sparse = Path(folder) / "random_5000_25000.col"
        colorlab.write_graph(colorlab.as_graph(nx.gnm_random_graph(5000, 25_000, seed=1)), sparse)
        app = App(browser.new_context(), address).settle()
        time.sleep(WARMING_SECONDS)
        idle, *_ = app.player.evaluate(_COUNT_FRAMES, [3, ""])
        print(f"Idle page: {idle:.1f} fps")
        opens = _open_counties(app)
        plays = [
            *_counties(app, idle),
            *_uploaded(app, published_graph("le450_25c"), 55 / 60, idle),
            *_uploaded(app, sparse, 0.9, idle),
        ]
        for spec, least in LARGE.items():
            plays += _generated(app, spec, least, idle)
    met, pauses = zip(*plays, strict=True)
    return [opens, *met, report("Slowest pause, ms", max(pauses), at_most=100)]
