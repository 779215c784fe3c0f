"""Statistics over many seeds, and the race's feed."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import colorlab
from colorlab.experiments.ensemble import Ensemble
from colorlab.experiments.naming import configuration_names, named_summary
from colorlab.experiments.statistics import readable
from colorlab.experiments.sweeping import Executor
from colorlab.experiments.verdict import differences, verdict
from colorlab.player.race_feed import RaceFeed
from colorlab.views.charts.convergence import mean_curves
from colorlab.views.charts.sweeps import heat_map, run_dots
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


@pytest.mark.slow
def test_equal_configurations_are_seldom_told_apart():
    runs = colorlab.sweep("queen:5", runs=100 * 4 * 15)
    runs["place"] = runs["run"] % 4
    alarms = [any(pair.is_real for pair in differences(each)) for _, each in runs.groupby(runs["run"] // 60)]
    assert sum(alarms) <= 10


def test_rows_are_compared_at_the_same_k():
    runs = colorlab.sweep([GRAPH, "petersen"], base=[3, 10], k=[None, 8], runs=20, max_iterations=2000)
    summary = named_summary(runs.assign(configuration=runs["base"].astype(str) + runs["k"].astype(str)))
    loser, _, winner, _ = summary[:4].itertuples()
    assert loser.k_best > winner.k_best
    assert loser.hits > 0 == loser.common_hits
    assert (winner.common_hits, winner.common_mean_iterations) == (winner.hits, winner.mean_iterations)
    assert summary["common_k"].tolist() == [7, 8, 7, 8, 3, 8, 3, 8]
    assert readable(summary).iloc[0].tolist() == [str(loser.k_best), "7", "0 of 20 (0% to 16%)", "–"]
    by_measure = {name: heat_map(summary, name).data[0] for name in ("common_hits", "common_mean_iterations")}
    assert [(bars.text[0], bars.marker.color[0]) for bars in by_measure.values()] == [("0", 1), ("none", 1)]


def test_many_seeds_are_compared_at_any_one_k():
    ensemble = filled(GRAPH, 10, {"base": 2}, {"base": 20})
    assert ensemble.summary()[["common_k", "common_hits"]].to_numpy().tolist() == [[7, 0], [7, 10]]
    at_eleven = ensemble.summary(11)
    assert at_eleven["common_hits"].tolist() == [10, 10]
    assert at_eleven["common_mean_iterations"].tolist() == [
        ensemble.iterations_to(place, 11).mean() for place in (0, 1)
    ]
    assert readable(filled(GRAPH, 2, {"k": 3}, {"k": 4}).summary())["k_best"].tolist() == ["none", "none"]


def test_a_color_is_one_configuration_in_every_chart():
    ensemble = filled(GRAPH, 12, {"base": 1.5, "max_iterations": 300}, {"base": 20}, {"k": 3})
    runs = ensemble.runs()
    runs["configuration"] = runs["place"].map("ABC".__getitem__)
    lines = {each.name: each.line.color for each in mean_curves(ensemble.curves("ABC")).data if each.name}
    traces = [each for each in run_dots(runs).data if each.customdata]
    dots = {
        run: color for each in traces for run, color in zip(each.customdata, each.marker.color, strict=True)
    }
    assert dots == {run.run: lines[run.configuration] for run in runs.itertuples()}
    assert len({each.marker.symbol for each in traces}) == len(traces) > 3


@pytest.mark.parametrize("first_seed", [1, 4])
def test_runs_of_one_seed_are_tested_as_a_pair(first_seed):
    """Seeds differ far more than the configurations do, yet B is a little slower on every one."""
    luck = np.random.default_rng(1).integers(1000, 100_000, 40)
    common = {"k": np.nan, "n_colors": 5, "energy": 0, "proper": True}
    runs = pd.concat(
        pd.DataFrame({"place": place, "seed": seeds, "iterations_to_best": luck[seeds] + place, **common})
        for place, seeds in enumerate([np.arange(1, 31), np.arange(first_seed, first_seed + 30)])
    ).reset_index(drop=True)
    assert stats.mannwhitneyu(*(each for _, each in runs.groupby("place")["iterations_to_best"])).pvalue > 0.3
    assert verdict(runs, "AB") == ["A beats B, by more than noise."]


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
