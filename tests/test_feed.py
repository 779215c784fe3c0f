"""What the player is sent, without a browser."""

import colorsys
import json
import time
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import numpy as np
import pytest

import colorlab
from colorlab.drawing.forces import by_forces
from colorlab.drawing.layouts import layout, view_names
from colorlab.drawing.palette import palette
from colorlab.player.feed import Feed
from colorlab.player.race_feed import RaceFeed
from colorlab.solver.recording import Recording
from colorlab.solver.trace import Column

GRAPH = colorlab.generate("mycielski:5")
SETTINGS = colorlab.Settings(seed=1, max_iterations=300_000)


def header(message):
    return json.loads(message[4 : 4 + int.from_bytes(message[:4], "little")])


def test_any_window_in_any_order_is_that_stretch_of_the_run():
    whole = colorlab.Run(GRAPH, SETTINGS).record(300_000)
    recording = Recording(GRAPH, SETTINGS)
    for start in (200_000, 5, 299_990, 70_000, 70_050, 0):
        window = recording.window(start, 50, seconds=1000)
        run = colorlab.Run(GRAPH, SETTINGS)
        run.advance(start)
        assert np.array_equal(window.colors, run.colors)
        assert np.array_equal(window.trace.rows[:, :-1], whole.rows[start : start + 51, :-1])
    assert recording.result == colorlab.solve(GRAPH, seed=1, max_iterations=300_000)

    curves = whole.rows[:, [Column.BAD_VERTICES, Column.MAX_COLOR, Column.ENERGY]]
    first = 0
    for last, *ranges in recording.overview.buckets:
        assert ranges[0::2] == curves[first : last + 1].min(axis=0).tolist()
        assert ranges[1::2] == curves[first : last + 1].max(axis=0).tolist()
        first = last + 1
    assert first == 300_001
    assert len(recording.overview.buckets) < 2500
    assert [row[0] for row in recording.overview.saved] == np.flatnonzero(curves[:, 2] == 0).tolist()


def test_a_distant_window_is_approached_a_slice_at_a_time():
    recording = Recording(GRAPH, SETTINGS)
    starts = [recording.window(10**9, 10, seconds=0).trace.start for _ in range(6)]
    assert 0 < starts[0] < starts[1] < starts[-1] == 300_000


def test_the_solver_runs_only_as_far_as_it_is_asked():
    message = header(Feed(GRAPH, SETTINGS).reply(None))
    assert message["ending"] is None
    assert message["buckets"]["rows"][-1][0] < 100


@pytest.mark.parametrize("junk", [None, -5, "x", 1e300, [1], 10**30])
def test_a_malformed_request_still_gets_a_reply(junk):
    feed = Feed(GRAPH, SETTINGS)
    request = dict.fromkeys(["id", "start", "length", "buckets", "saved", "palette", "layout"], junk)
    assert header(feed.reply(request | {"run": feed.run_id}))["run"] == feed.run_id


def test_overlapping_requests_get_their_own_answers():
    feed = Feed(GRAPH, SETTINGS)
    requests = [{"run": feed.run_id, "id": i, "start": 700 * i % 5000, "length": 9} for i in range(60)]
    with ThreadPoolExecutor(4) as pool:
        replies = list(pool.map(feed.reply, requests))
    assert [header(reply)["window"]["start"] for reply in replies] == [each["start"] for each in requests]


def test_a_rule_that_turns_slow_does_not_hold_up_a_races_reply():
    calls = []

    def tiring(state, rng):
        calls.append(state.iteration)
        time.sleep(0.01 if state.iteration > 64 else 0)
        return rng.choice(state.bad_vertices), 0

    race = RaceFeed(GRAPH, [SETTINGS, colorlab.Settings(seed=1, rule=tiring), SETTINGS], "ABC")
    for start in (0, 3000, 3000):
        before = len(calls)
        reply = header(race.reply({"run": race.run_id, "id": len(calls), "start": start, "length": 500}))
        assert 0 < len(calls) - before < 100
        assert (
            len({(lane["window"]["start"], lane["window"]["rows"]["length"]) for lane in reply["lanes"]}) == 1
        )
    assert calls == list(range(len(calls)))


@pytest.mark.parametrize(
    ("spec", "view"),
    [
        ("queen:8", "chessboard"),
        ("cycle:8", "own"),
        ("balanced", "parts"),
        ("gnp:80,0.05", "forces"),
        ("gnp:80,0.5", "groups"),
    ],
)
def test_each_graph_opens_in_the_view_that_reads_best(spec, view):
    assert view_names(colorlab.generate(spec))[0] == view


@pytest.mark.parametrize(
    "graph", [nx.empty_graph(n) for n in (0, 1, 2, 9)] + [nx.complete_graph(3), nx.star_graph(50)]
)
def test_every_graph_can_be_laid_out(graph):
    points = layout(colorlab.as_graph(graph), "forces")["points"]
    assert len(np.unique(points, axis=0)) == len(graph)
    assert (np.abs(points) <= 0.5).all()


def test_forces_put_neighbors_close():
    graph = colorlab.generate("grid:30,30")
    points = by_forces(graph)
    lengths = np.linalg.norm(np.subtract(*points[graph.edges().T]), axis=1)
    assert lengths.max() < np.ptp(points) / 10


def test_the_palette_never_repeats_and_leaves_red_to_conflicts():
    colors = palette(1000)
    assert len(set(colors)) == 1000
    hues = [360 * colorsys.rgb_to_hls(*bytes.fromhex(color[1:]))[0] for color in colors]
    assert 30 < min(hues) < max(hues) < 330
