"""Thirty viewers playing different runs while one runs a sweep, against one viewer alone. All on loopback."""

import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from statistics import median, quantiles
from threading import Barrier

import colorlab
from benchmarks.common import report, server_megabytes
from benchmarks.viewer import Viewer
from colorlab.views.feed import Feed
from tests.browser_tools import serving

VIEWERS, SECONDS, CLASSES = 30, 20, 5
RATE = 10_000
# The player asks for two seconds' worth when it has one left, so a slower reply would stall it.
BUFFER_SECONDS = 1


def _play(address: str, seconds: float, everyone: Barrier, number: int) -> tuple[float, list[float]]:
    """The seconds that the page took, and each reply. It raises if anything is not this viewer's own."""
    spec = f"planar:n={300 + number},seed={number}"
    expected = Feed(
        colorlab.generate(spec),
        colorlab.Settings(seed=number, max_iterations=10**9, stop_at_bound=False, base=2),
    )
    waits: list[float] = []
    began = time.perf_counter()
    with Viewer(
        address, "", f"graph={spec}&seed={number}&max_iterations={10**9}&stop_at_bound=false&base=2"
    ) as viewer:
        opened, start = time.perf_counter() - began, 0
        everyone.wait(60)  # They all press Play in the same instant.
        began = time.perf_counter()
        held = {"buckets": 0, "saved": 0, "palette": 999}
        while start < seconds * RATE:
            waits.append(
                viewer.ask(
                    {"run": expected.run_id, "id": len(waits) + 1, "start": start, "length": 2 * RATE, **held}
                )
            )
            reply = viewer.reply
            if viewer.errors or (reply["run"], reply["request"]) != (expected.run_id, len(waits)):
                raise AssertionError(f"Viewer {number} got {reply['run']}, with errors {viewer.errors}.")
            held |= {name: reply[name]["first"] + len(reply[name]["rows"]) for name in ("buckets", "saved")}
            start = reply["window"]["start"] + reply["window"]["rows"]["length"] // 6 - 1
            time.sleep(max(began + start / RATE - BUFFER_SECONDS - time.perf_counter(), 0))
    return opened, waits


def _sweep(address: str) -> str:
    with Viewer(address, "Experiments", "generators=gnp:n=200,p=0.1..0.9..0.2&runs=1500") as viewer:
        viewer.rerun(id=viewer.seen["Run the experiment"][0].id, trigger_value=True)
        for _ in range(SECONDS + 2):
            time.sleep(1)
            viewer.rerun(viewer.seen["progress"][1])
        if viewer.errors or "Stopped" in viewer.seen["progress"][0].text:
            raise AssertionError(f"The sweep failed: {viewer.errors}")
        return str(viewer.seen["progress"][0].text)


def measure() -> list[bool]:
    slowest, left = 0.0, []
    with serving() as address, ThreadPoolExecutor(VIEWERS + 1) as pool:
        _play(address, 1, Barrier(1), 1)
        alone = median(_play(address, SECONDS / 2, Barrier(1), 1)[1])
        print(f"One viewer: median reply {1000 * alone:.0f} ms; server {server_megabytes(address):.0f} MB")
        for number in range(CLASSES):
            sweep = pool.submit(_sweep, address)
            playing = pool.map(
                partial(_play, address, SECONDS, Barrier(VIEWERS)),
                range(number * VIEWERS, (number + 1) * VIEWERS),
            )
            time.sleep(SECONDS - 2)
            during = server_megabytes(address)
            openings, each = zip(*playing, strict=True)
            waits, progress = [wait for own in each for wait in own], sweep.result()
            time.sleep(3)
            slowest = max(slowest, *waits)
            left.append(server_megabytes(address))
            print(
                f"Class {number + 1}: {len(waits)} replies, median {1000 * median(waits):.0f} ms "
                f"({median(waits) / alone:.1f} times alone), 99th percentile "
                f"{1000 * quantiles(waits, n=100)[-1]:.0f} ms; slowest page {max(openings):.1f} s; sweep at "
                f"{progress}; server {during:.0f} MB, then {left[-1]:.0f} MB"
            )
    return [
        report("Slowest reply, s", slowest, at_most=BUFFER_SECONDS),
        report("Memory after the last class, against after the first", left[-1] / left[0], at_most=1.15),
    ]
