"""Statistics over many seeds, and the race's feed."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import colorlab
from colorlab.experiments.ensemble import Ensemble
from colorlab.experiments.naming import configuration_names
from colorlab.experiments.sweeping import Executor
from colorlab.experiments.verdict import differences, verdict
from colorlab.player.race_feed import RaceFeed
from tests.test_feed import header

GRAPH = colorlab.generate("queen:6")


def filled(graph, runs, *options):
    ensemble = Ensemble(graph, [colorlab.Settings(**{"seed": 1} | each) for each in options], runs)
    list(ensemble.fill(Executor()))
    return ensemble


def test_the_summary_follows_the_papers_definitions():
    runs = colorlab.sweep(GRAPH, base=10, runs=40, max_iterations=1500)
    (cell,) = colorlab.summarize(runs).itertuples()
    hits = runs[runs["n_colors"] == runs["n_colors"].min()]
    times = hits["iterations_to_best"]
    assert 1 < len(hits) < 40
    assert (cell.k_best, cell.hits, cell.mean_iterations) == (runs["n_colors"].min(), len(hits), times.mean())
    assert cell.best_seed == hits.loc[times.idxmin(), "seed"]
    student = stats.t.interval(0.95, len(hits) - 1, times.mean(), stats.sem(times))
    assert (cell.mean_iterations_low, cell.mean_iterations_high) == pytest.approx(student)
    wilson = stats.binomtest(len(hits), 40).proportion_ci(method="wilson")
    assert (cell.hit_share_low, cell.hit_share_high) == pytest.approx(tuple(wilson))


def test_improper_runs_are_no_hits():
    summary = colorlab.summarize(colorlab.sweep("petersen", k=[2, 9], runs=5))
    assert (summary["k_best"].tolist(), summary["hits"].tolist()) == ([pd.NA, 9], [0, 5])


def test_curves_and_times_are_those_of_the_steps():
    options = {"base": 10, "max_iterations": 40_000}
    graph = colorlab.generate("queen:7")
    ensemble = filled(graph, 4, options, {"max_iterations": 0})
    runs = [list(colorlab.steps(graph, seed=seed, **options)) for seed in range(1, 5)]
    assert len({len(run) for run in runs}) > 1
    for row in ensemble.curves("AB").query("configuration == 'A' and iteration > 0").itertuples():
        for curve in ("bad_vertices", "max_color", "energy"):
            values = [getattr(run[min(row.iteration, len(run)) - 1], curve) for run in runs]
            assert getattr(row, curve) == np.mean(values)
            assert getattr(row, f"{curve}_margin") == pytest.approx(3.182446 * stats.sem(values))
    for k in (6, 7, 9, 30):
        firsts = [
            next((s.iteration for s in run if not s.energy and s.n_colors <= k), np.inf) for run in runs
        ]
        assert ensemble.iterations_to(0, k).tolist() == firsts


def test_a_real_difference_is_called_and_noise_is_not():
    runs = filled(GRAPH, 40, {"base": 2}, {"base": 20}, {"base": 20, "seed": 1000}).runs()
    assert verdict(runs, "ABC") == [
        "B beats A, by more than noise.",
        "C beats A, by more than noise.",
        "Within noise: B against C.",
    ]
    identical = filled(colorlab.generate("queen:1"), 3, {}, {}).runs()
    assert "Every difference here is within noise" in verdict(identical, "AB")[0]


def test_equal_configurations_are_seldom_told_apart():
    runs = colorlab.sweep("queen:5", runs=100 * 4 * 15)
    runs["place"] = runs["run"] % 4
    alarms = [any(pair.is_real for pair in differences(each)) for _, each in runs.groupby(runs["run"] // 60)]
    assert sum(alarms) <= 10


def test_names_say_what_differs():
    settings = [colorlab.Settings(seed=1, **each) for each in ({"base": 4}, {"base": 2.5, "init": "greedy"})]
    assert configuration_names(settings) == ["base 4, random2", "base 2.5, greedy"]


@pytest.mark.parametrize("start", [0, 90, 5000, 100_000])
def test_a_races_windows_agree_until_a_run_ends(start):
    budgets = (100, 200_000, 6000)
    feed = RaceFeed(GRAPH, [colorlab.Settings(seed=1, max_iterations=each) for each in budgets], "ABC")
    for attempt in range(200):
        reply = header(
            feed.reply({"run": feed.run_id, "id": attempt, "start": start, "length": 50, "lanes": 7})
        )
        windows = [lane["window"] for lane in reply["lanes"]]
        spans = [(each["start"], each["start"] + each["rows"]["length"] // 6 - 1) for each in windows]
        first, last = spans[reply["leader"]]
        assert spans == [(min(first, budget), min(last, budget)) for budget in budgets]
        if first == start:
            break
    assert first == start < last
