"""Thirty viewers playing different runs while one runs a sweep, against one viewer alone. All on loopback."""

import math
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from statistics import median
from threading import Barrier
from urllib.parse import urlencode

import colorlab
from benchmarks.common import report, server_megabytes
from benchmarks.viewer import Viewer
from colorlab.player.feed import Feed
from colorlab.views.recipes import Origin, link_parameters
from tests.browser_tools import serving

VIEWERS, SECONDS, CLASSES = 30, 20, 5
RATE = 10_000
# Of every six viewers, three play these. The others each have a planar graph of their own.
SAMPLES = {0: "world", 2: "us_states", 4: "exam_timetable"}
# As in `player/web/playback.js`.
SECONDS_AHEAD = 3


@dataclass
class Lecture:
    """One viewer's."""

    page_seconds: float = 0
    replies: list[float] = field(default_factory=list)
    #: The least that was left to play when a reply came. Below zero is a stall.
    least_buffer: float = math.inf


def _play(address: str, seconds: float, everyone: Barrier, number: int) -> Lecture:
    """It raises if any reply is not about this viewer's own graph and run."""
    spec, lecture = SAMPLES.get(number % 6, f"planar:n={300 + number},seed={number}"), Lecture()
    settings = colorlab.Settings(base=2, seed=number, max_iterations=10**9, stop_at_bound=False)
    run_id = Feed(colorlab.load_graph(spec), settings).run_id
    held, fetched, began = {"buckets": 0, "saved": 0, "palette": 999}, 0, time.perf_counter()
    with Viewer(address, "", urlencode(link_parameters(Origin(spec), settings))) as viewer:

        def fetch() -> int:
            request = {
                "run": run_id,
                "id": len(lecture.replies) + 1,
                "start": fetched,
                "length": SECONDS_AHEAD * RATE,
            }
            lecture.replies.append(viewer.ask(request | held))
            reply = viewer.reply
            if viewer.errors or (reply["run"], reply["request"]) != (run_id, request["id"]):
                raise AssertionError(f"Viewer {number} got {reply['run']}, with errors {viewer.errors}.")
            held.update(
                {name: reply[name]["first"] + len(reply[name]["rows"]) for name in ("buckets", "saved")}
            )
            return int(reply["window"]["start"] + reply["window"]["rows"]["length"] // 6 - 1)

        while fetched < SECONDS_AHEAD * RATE:
            fetched = fetch()
        lecture.page_seconds = time.perf_counter() - began
        everyone.wait(60)  # They all press Play in the same instant.
        began = time.perf_counter()
        while fetched < seconds * RATE:
            runs_dry_at = began + fetched / RATE
            time.sleep(max(runs_dry_at - SECONDS_AHEAD - time.perf_counter(), 0))
            fetched = fetch()
            lecture.least_buffer = min(lecture.least_buffer, runs_dry_at - time.perf_counter())
    return lecture


def _sweep(address: str) -> str:
    with Viewer(address, "Experiments", "generators=gnp:n=200,p=0.1..0.9..0.2&runs=1500") as viewer:
        viewer.rerun(id=viewer.seen["Run the experiment"][0].id, trigger_value=True)
        viewer.idle(SECONDS)
        if viewer.errors or "Stopped" in viewer.seen["progress"][0].text or "plotly_chart" not in viewer.seen:
            raise AssertionError(f"The sweep failed: {viewer.errors}")
        return str(viewer.seen["progress"][0].text)


def measure() -> list[bool]:
    least_buffer, left = math.inf, []
    with serving() as address, ThreadPoolExecutor(VIEWERS + 1) as pool:
        alone = median(_play(address, SECONDS, Barrier(1), 1).replies)
        print(f"One viewer: median reply {1000 * alone:.0f} ms; server {server_megabytes(address):.0f} MB")
        for number in range(CLASSES):
            sweep = pool.submit(_sweep, address)
            play = partial(_play, address, SECONDS, Barrier(VIEWERS))
            playing = pool.map(play, range(number * VIEWERS, (number + 1) * VIEWERS))
            time.sleep(SECONDS - 2 * SECONDS_AHEAD)
            during = server_megabytes(address)
            lectures, progress = list(playing), sweep.result()
            replies = [reply for lecture in lectures for reply in lecture.replies]
            least_buffer = min(least_buffer, *(lecture.least_buffer for lecture in lectures))
            time.sleep(2)
            left.append(server_megabytes(address))
            print(
                f"Class {number + 1}: median reply {1000 * median(replies):.0f} ms "
                f"({median(replies) / alone:.0f} times alone), slowest {max(replies):.1f} s; "
                f"all ready in {max(lecture.page_seconds for lecture in lectures):.1f} s; sweep at "
                f"{progress}; server {during:.0f} MB, then {left[-1]:.0f} MB"
            )
    return [
        report("Least that any viewer had left to play, s", least_buffer, at_least=0),
        report("Memory after the last class, against after the first", left[-1] / left[0], at_most=1.15),
    ]
