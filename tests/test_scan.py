"""The scan of bases: its judging on made-up trials, and its advice on graphs whose answer is known."""

import itertools
import json
from types import SimpleNamespace

import networkx as nx
import numpy as np
import pytest

import colorlab
from colorlab.experiments import scanning
from colorlab.experiments.scanning import Scanner, scan
from colorlab.experiments.sweeping import Executor
from colorlab.solver import run as run_module
from colorlab.solver.inspection.ladder import LADDER, Judgment, Trial
from colorlab.views.charts.scan import scan_chart

QUEEN = colorlab.generate("queen:6")
PLANTED = colorlab.load_graph("balanced_hard")
#: So that a busy machine cannot make a scan rough.
UNHURRIED = {"time_limit": 600}


def judged(colors_at):
    return Judgment(Trial(base, colors_at(base), 0, 100) for base in LADDER for _ in range(2))


def test_the_choice_keeps_off_the_edges_of_a_level_band():
    judgment = judged(lambda base: 5 if 3 <= base <= 5 else 40 if base < 3 else 6)
    assert (judgment.base, judgment.band, judgment.base_matters) == (4, (3, 5), True)


def test_a_sharp_optimum_beside_a_cliff_is_not_smoothed_away():
    judgment = judged(lambda base: 30 if base == 1.7 else 90 if base < 1.7 else 32)
    assert (judgment.base, judgment.band) == (1.7, (1.7, 1.7))


def test_a_proper_coloring_beats_fewer_colors_with_bad_edges():
    assert Judgment([Trial(2, 3, 1, 5), Trial(300, 9, 0, 9000)]).base == 300


def test_noise_is_seldom_taken_for_an_effect_of_the_base():
    rng = np.random.default_rng(1)
    assert sum(judged(lambda _: int(rng.integers(20, 30))).base_matters for _ in range(100)) <= 10


@pytest.mark.slow
@pytest.mark.parametrize(("name", "chi"), [("balanced_hard", 3), ("queen_8", 9)])
def test_the_suggestion_beats_the_usual_base_on_other_seeds(name, chi):
    graph = colorlab.load_graph(name)
    found = scan(graph, **UNHURRIED)
    runs = colorlab.sweep(graph, base=[found.base, 10], runs=30)
    hits = (runs["n_colors"] == chi).groupby(runs["base"]).sum()
    assert hits[found.base] >= 24 > hits[10]
    assert found.runs["seed"].is_unique
    assert found.runs["seed"].min() > 10**12
    assert (found.base_matters, found.rough) == (True, False)
    assert f"Base {found.base} did best" in found.summary


def test_the_table_is_of_runs_that_solve_makes_on_any_number_of_cores():
    options = {"init": "greedyprop2", "max_iterations": 300, "pins": {QUEEN.labels[0]: 2}}
    found = scan(QUEEN, seed=5, **options, **UNHURRIED)
    assert found.table["base"].tolist() == list(LADDER)
    for row in found.table[::7].itertuples():
        seeds = found.runs.loc[found.runs["base"] == row.base, "seed"]
        results = [colorlab.solve(QUEEN, base=row.base, seed=seed, **options) for seed in seeds]
        assert (row.runs, row.max_energy) == (len(results), max(each.energy for each in results))
        if proper := [each for each in results if each.proper]:
            assert row.mean_colors == pytest.approx(np.mean([each.n_colors for each in proper]))
            assert row.median_iterations == np.median([each.iterations_to_best for each in proper])
    assert scan(QUEEN, seed=5, workers=1, **options, **UNHURRIED).runs.equals(found.runs)
    assert not {*scan(QUEEN, seed=6, **options, **UNHURRIED).runs["seed"]} & {*found.runs["seed"]}


@pytest.mark.slow
def test_a_fixed_k_shows_the_transition():
    found = scan(PLANTED, k=3, **UNHURRIED)
    table = found.table.set_index("base")
    assert table["solved"][1.2] == 0 == table["min_energy"][found.base]
    assert table["solved"][found.base] > 0.8 > 0.4 > table["solved"][10_000]
    assert table["mean_energy"][[1.2, 1.7, 3]].is_monotonic_decreasing
    curves = [each for each in scan_chart(found, 10).data if each.customdata]
    assert [list(each.y) for each in curves] == [table["mean_energy"].tolist(), table["solved"].tolist()]


@pytest.mark.parametrize(
    ("graph", "options"),
    [
        (nx.complete_graph(5), {}),
        (nx.empty_graph(0), {}),
        (nx.empty_graph(3), {"k": 1}),
        (nx.path_graph(9), {"init": "dsatur"}),
        (QUEEN, {"max_iterations": 0}),
    ],
)
def test_it_says_when_the_base_makes_no_difference(graph, options):
    found = scan(graph, **options, **UNHURRIED)
    assert (found.base, found.base_matters) == (10, False)
    assert "The base makes no difference" in found.summary
    assert "Useful band" not in [shape.name for shape in scan_chart(found, 4).layout.shapes]


@pytest.fixture
def hasty_clocks(monkeypatch):
    """They gain half a second each time that they are read."""
    monkeypatch.setattr(scanning, "time", SimpleNamespace(monotonic=itertools.count(step=0.5).__next__))
    monkeypatch.setattr(run_module, "time", SimpleNamespace(perf_counter=itertools.count(step=0.5).__next__))


@pytest.mark.usefixtures("hasty_clocks")
def test_runs_cut_in_their_first_descent_give_no_advice():
    found = scan(colorlab.generate("gnp:n=30000,p=0.0005"), time_limit=0.1)
    assert (found.base, found.rough, found.base_matters) == (10, True, False)
    assert "too short to judge by" in found.summary
    assert "no difference" not in found.summary.lower()


@pytest.mark.usefixtures("hasty_clocks")
def test_runs_that_would_never_end_are_cut_and_the_scan_is_rough():
    found = scan(QUEEN, max_iterations=10**15, workers=1)
    assert found.rough
    assert "too short" not in found.summary
    assert 3 <= len(found.runs) <= 22
    assert "This scan is rough" in found.summary
    assert f"cut {len(found.runs)} runs short, at under 1% of the budget" in found.summary


def test_a_stopped_scan_goes_on_to_the_same_answer():
    settings = colorlab.Settings(seed=1, max_iterations=200, **UNHURRIED)
    scanner, executor = Scanner(QUEEN, settings), Executor()
    for done in scanner.fill(executor):
        if done >= 15:
            executor.stop.set()
    assert scanner.result().rough
    assert max(scanner.fill(Executor())) == scanner.n_runs
    assert scanner.result().runs.equals(scan(QUEEN, max_iterations=200, **UNHURRIED).runs)


def test_the_command_prints_the_same_scan(cli):
    flags = ("scan", "queen:6", "--max-iterations", "400", "--seed", "2", "--time-limit", "600")
    found = scan(QUEEN, max_iterations=400, seed=2, **UNHURRIED)
    code, printed, _ = cli(*flags, "--json")
    fields = json.loads(printed)
    assert (code, fields["base"], fields["band"]) == (0, found.base, list(found.band))
    assert [row["runs"] for row in fields["table"]] == found.table["runs"].tolist()
    lines = cli(*flags)[1].splitlines()
    assert [line.split()[0] for line in lines if line.endswith("suggested")] == [f"{found.base:,}"]
    assert lines[-1] == found.summary


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"rule": "tabu"}, "no difference here: the tabu rule"),
        ({"schedule": "auto"}, "no difference here: the auto schedule"),
        ({"base": 4}, "takes no base"),
        ({"interventions": "5:base=4"}, "takes none"),
        ({"time_limit": 0}, "above 0"),
        ({"workers": 0}, "workers must"),
        ({"k": 2, "pins": {QUEEN.labels[0]: 5}}, "too few"),
    ],
)
def test_bad_options(options, words):
    with pytest.raises(colorlab.SettingsError, match=words):
        scan(QUEEN, **options)
