"""The debugger's measurements, recounted from the steps, and its diagnosis on runs whose cause is known."""

import math
from collections import Counter

import networkx as nx
import pytest

import colorlab
from colorlab.experiments.scanning import scan
from colorlab.player.feed import Feed
from colorlab.solver import recording as recording_module
from colorlab.solver.inspection import answer_of
from colorlab.solver.inspection.activity import activity
from colorlab.solver.inspection.history import history
from colorlab.solver.inspection.stops import CONDITIONS, run_until
from colorlab.solver.recording import Recording
from colorlab.solver.rules import RULES
from tests.helpers import bad_edges
from tests.test_feed import header

GRAPH = nx.gnp_random_graph(30, 0.4, seed=2)
SEEDS = range(1, 31)


@pytest.fixture(autouse=True)
def short_windows(monkeypatch):
    """So that every answer has to be pieced together."""
    monkeypatch.setattr(recording_module, "_STRIDE", 97)


def recorded(**options):
    settings = colorlab.Settings(
        **{"seed": 1, "base": 5, "max_iterations": 900, "stop_at_bound": False} | options
    )
    recording = Recording(colorlab.as_graph(GRAPH), settings)
    recording.window(900, 0, math.inf)
    run = colorlab.Run(GRAPH, settings)
    return recording, run.coloring, list(run.steps())


@pytest.mark.parametrize("rule", RULES)
def test_heat_and_directions(rule):
    recording, coloring, steps = recorded(rule=rule, interventions="60:@3=0")
    bad, moved, directions = Counter(), Counter(), Counter()
    for before, step in zip([steps[0], *steps], steps[:500], strict=False):
        counts, is_forced = step.iteration > 20, step.max_color < before.max_color or step.iteration == 61
        for v, old, new in step.moves:
            rise = sum((coloring[u] == new) - (coloring[u] == old) for u in GRAPH[v])
            direction = "stayed" if old == new else "uphill" if rise > 0 else "downhill" if rise else "level"
            coloring[v] = new
            moved[v] += counts and old != new
            directions[direction] += counts and not is_forced
        bad.update({v for edge in bad_edges(GRAPH, coloring) for v in edge if counts})
    found = answer_of(activity(recording, 20, 500))
    assert found.time_bad.tolist() == [bad[v] for v in GRAPH]
    assert found.times_moved.tolist() == [moved[v] for v in GRAPH]
    assert Counter(found.directions) == directions


def test_a_history_holds_the_changes_nearest_to_the_playhead():
    recording, _, steps = recorded()
    changes = [
        [step.iteration, old, new] for step in steps for v, old, new in step.moves if v == 4 and old != new
    ]
    before = [change for change in changes if change[0] <= 600]
    found = answer_of(history(recording, 4, 0, 600, 900, 3))
    assert (found.n_changes, found.nearest.tolist()) == (
        len(changes),
        changes[len(before) - 3 : len(before) + 3],
    )


@pytest.mark.parametrize("start", [0, 17, 130, 899, 900])
def test_run_until(start):
    recording, _, steps = recorded()

    def check(kind, number, holds):
        first = next((step.iteration for step in steps[start:] if holds(step)), None)
        assert answer_of(run_until(recording, start, CONDITIONS[kind](number))) == (
            (first, True) if first else (900, False)
        )

    check("proper", 0, lambda step: step.energy == 0)
    check("phase", 0, lambda step: step.phase == 2)
    check("energy", 3, lambda step: step.energy <= 3)
    check("vertex", 7, lambda step: any(v == 7 and old != new for v, old, new in step.moves))
    for patience in (1, 9, 250):
        _, _, lowest, palette, *_ = recording.window(start, 0, math.inf).trace.rows[0]
        last, stalled = start, set()
        for step in steps[start:]:
            if step.energy < lowest or step.max_color < palette:
                lowest, last = step.energy, step.iteration
            palette = step.max_color
            stalled |= {step} if step.iteration - last == patience else set()
        check("stall", patience, stalled.__contains__)


def test_a_fresh_feed_catches_up_before_it_answers():
    feed = Feed(colorlab.as_graph(GRAPH), colorlab.Settings(seed=1, stop_at_bound=False))
    question = {"kind": "activity", "at": 5000, "number": 100, "key": "a"}
    replies = (header(feed.reply({"run": feed.run_id, "id": id, "question": question})) for id in range(500))
    value = next(reply["answer"]["value"] for reply in replies if reply["answer"]["done"])
    assert (value["start"], value["end"]) == (4900, 5000)


def causes(graph, **options):
    graph = colorlab.load_graph(graph) if isinstance(graph, str) else graph
    return Counter(
        str(colorlab.diagnose(graph, colorlab.Settings(seed=seed, **options)).cause) for seed in SEEDS
    )


@pytest.mark.parametrize(
    ("graph", "options", "cause"),
    [
        ("queen_8", {"base": 1.2}, "too hot"),
        ("balanced_hard", {"base": 1.2}, "too hot"),
        ("queen_8", {"base": 1.2, "k": 9}, "too hot"),
        ("balanced_hard", {"base": 1e6}, "frozen"),
        ("balanced_hard", {"base": 1e6, "k": 3}, "frozen"),
        ("queen_8", {"max_iterations": 40}, "still improving"),
        ("radio_masts", {"max_iterations": 40, "rule": "tabu"}, "still improving"),
        (nx.complete_graph(5), {}, "at the lower bound"),
        (nx.complete_graph(5), {"k": 4}, "below the lower bound"),
        ("petersen", {"k": 5}, "reached k"),
    ],
)
@pytest.mark.slow
def test_a_known_cause_is_named_and_no_other(graph, options, cause, monkeypatch):
    monkeypatch.undo()
    found = causes(graph, **options)
    assert found[cause] >= 0.9 * len(SEEDS)
    assert set(found) <= {cause, "unclear"}


@pytest.mark.parametrize("options", [{}, {"rule": "tabu"}])
@pytest.mark.parametrize("graph", ["groetzsch", "us_states"])
@pytest.mark.slow
def test_a_run_that_has_reached_chi_without_proof_is_unclear(graph, options, monkeypatch):
    monkeypatch.undo()
    assert causes(colorlab.to_networkx(colorlab.load_graph(graph)), **options) == {"unclear": len(SEEDS)}


@pytest.mark.parametrize(
    ("graph", "options"),
    [(nx.empty_graph(1), {}), (nx.empty_graph(4), {}), (GRAPH.subgraph([0, 1]), {"init": "greedy"})],
)
def test_a_run_that_is_over_at_its_start_is_diagnosed(graph, options):
    feed = Feed(colorlab.as_graph(graph), colorlab.Settings(seed=1, **options))
    question = {"kind": "diagnosis", "at": 0, "key": "a"}
    replies = (header(feed.reply({"run": feed.run_id, "id": id, "question": question})) for id in range(500))
    value = next(reply["answer"]["value"] for reply in replies if reply["answer"]["done"])
    assert (value["iteration"], value["cause"]) == (0, "at the lower bound")


@pytest.mark.slow
@pytest.mark.parametrize("base", [1.2, 1e6])
def test_the_advised_base_is_in_the_scans_band(base, monkeypatch):
    monkeypatch.undo()
    graph = colorlab.load_graph("balanced_hard")
    hottest, coldest = scan(graph, time_limit=600).band
    told = [colorlab.diagnose(graph, colorlab.Settings(seed=seed, base=base)) for seed in range(1, 11)]
    advised = [each.settings.stages(graph)[-1][1] for each in told]
    assert sum(hottest <= each <= coldest for each in advised) >= 7


def test_a_stated_chi_is_taken_into_account():
    def diagnose(**options):
        return colorlab.diagnose(colorlab.load_graph("petersen"), colorlab.Settings(seed=1, **options))

    assert (diagnose().cause, diagnose(k=2).cause) == ("at the lower bound", "below the lower bound")
    assert "χ = 3, so no coloring is better" in diagnose(base=1000).explanation


@pytest.mark.parametrize(
    ("name", "options"),
    [("queen_8", {"base": 1.2}), ("balanced_hard", {"base": 1e6}), ("queen_8", {"max_iterations": 150})],
)
def test_the_advice_helps_and_keeps_the_past(name, options, monkeypatch):
    monkeypatch.undo()
    graph, helped = colorlab.load_graph(name), 0
    for seed in range(1, 11):
        settings = colorlab.Settings(seed=seed, **options)
        diagnosis = colorlab.diagnose(graph, settings)
        old, new = colorlab.Run(graph, settings), colorlab.Run(graph, diagnosis.settings)
        old.advance()
        new.advance(diagnosis.shared)
        assert (new.iteration, new.coloring) == (old.iteration, old.coloring)
        new.advance()
        helped += new.fewest_colors < old.fewest_colors
    assert helped >= 9


def test_no_diagnosis_doubts_a_better_coloring_that_its_own_trials_found(monkeypatch):
    monkeypatch.undo()
    graph = colorlab.as_graph(colorlab.to_networkx(colorlab.load_graph("balanced_hard")))
    told = [colorlab.diagnose(graph, colorlab.Settings(seed=seed)) for seed in SEEDS]
    lucky = [
        each for each in told if each.cause == "unclear" and "reached 3 colors at best" in each.evidence[2]
    ]
    assert lucky
    assert all("time and luck" in each.explanation for each in lucky)
