"""Rules and schedules beyond the paper, and the Boltzmann machine."""

import math
from collections import Counter
from itertools import pairwise, product

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import binomtest, chisquare

import colorlab
from colorlab.solver.rules import RULES
from colorlab.solver.rules.tabu import engine as tabu
from colorlab.solver.schedules import SCHEDULES
from tests.helpers import bad_edges, check_result, random_graphs, solver_options
from tests.oracle import Oracle, TabuOracle, neighbor_lists

QUEEN = colorlab.generate("queen:6")


def moves_of(graph, **options):
    return [list(step.moves) for step in colorlab.Run(graph, colorlab.Settings(**options)).steps()]


@given(graph=random_graphs(70), options=solver_options)
@pytest.mark.slow
def test_tabu_makes_the_moves_of_the_plain_python_version(graph, options):
    made = moves_of(graph, rule="tabu", max_iterations=120, **options)
    oracle = TabuOracle(neighbor_lists(colorlab.as_graph(graph)), **options)
    assert made == [oracle.iteration() for _ in made]


@pytest.mark.parametrize("small", [0, 1000], ids=["32 bits", "16 bits"])
@pytest.mark.slow
def test_tabu_keeps_its_bans_when_the_clock_is_set_back(small, monkeypatch):
    monkeypatch.setattr(tabu, "_MAX_SMALL_VERTICES", small)
    graph = colorlab.as_graph(nx.mycielski_graph(5))
    made = moves_of(graph, rule="tabu", k=4, seed=1, max_iterations=9000)
    oracle = TabuOracle(neighbor_lists(graph), k=4, seed=1)
    assert made == [oracle.iteration() for _ in range(9000)]


def test_tabu_refuses_tables_that_would_not_fit():
    with pytest.raises(colorlab.SettingsError, match="too large"):
        colorlab.solve(nx.path_graph(2000), rule="tabu", k=65_536)


@given(
    graph=random_graphs(40),
    options=solver_options,
    rule=st.sampled_from(list(RULES)),
    schedule=st.sampled_from(list(SCHEDULES)),
    cut=st.integers(0, 300),
)
@pytest.mark.slow
def test_every_rule_keeps_true_figures_and_resumes_from_a_snapshot(graph, options, rule, schedule, cut):
    settings = colorlab.Settings(rule=rule, schedule=schedule, max_iterations=300, **options)
    run = colorlab.Run(graph, settings)
    coloring, steps = run.coloring, list(run.steps())
    for step in steps:
        coloring |= {v: new for v, _, new in step.moves}
        bad = bad_edges(graph, coloring)
        assert (step.energy, step.bad_vertices) == (len(bad), len({v for edge in bad for v in edge}))
        assert len(set(coloring.values())) == step.n_colors <= step.max_color > max(coloring.values())
    check_result(graph, run.result())

    first, second = colorlab.Run(graph, settings), colorlab.Run(graph, settings)
    first.advance(cut)
    second.restore(first.snapshot())
    assert list(second.steps()) == steps[cut:]
    assert second.result() == run.result()


@pytest.mark.parametrize(("participation", "chance"), [(1, 0.32), (0.6, 0.4992)])
@pytest.mark.slow
def test_one_round_mends_an_edge_as_often_as_it_should(participation, chance):
    edge = colorlab.with_start(nx.path_graph(2), {0: 0, 1: 0})
    options = {"rule": "parallel", "init": "own", "k": 2, "base": 4, "max_iterations": 1}
    mended = sum(
        colorlab.solve(edge, participation=participation, seed=seed, **options).proper for seed in range(4000)
    )
    assert binomtest(mended, 4000, chance).pvalue > 0.001


def test_the_boltzmann_rule_runs_past_proper_colorings_to_its_distribution():
    path = nx.path_graph(3)
    run = colorlab.Run(path, colorlab.Settings(rule="boltzmann", k=2, base=3, seed=1, max_iterations=150_000))
    seen = Counter()
    while run.stop_reason is None:
        run.advance(50)
        seen[tuple(run.colors)] += 1
    states = list(product(range(2), repeat=3))
    weights = np.array([3.0 ** -len(bad_edges(path, state)) for state in states])
    assert chisquare([seen[state] for state in states], 3000 * weights / weights.sum()).pvalue > 0.001
    assert (run.result().proper, run.result().stop_reason) == (True, "max_iterations")


@pytest.mark.parametrize("schedule", ["geometric", "auto"])
def test_each_iteration_draws_at_its_stages_base(schedule):
    settings = colorlab.Settings(schedule=schedule, base=2, final_base=50, k=5, seed=1, max_iterations=1300)
    stages, oracle = dict(settings.stages(QUEEN)), Oracle(neighbor_lists(QUEEN), k=5, seed=1)
    expected = oracle.iterations(1300)
    for done, step in enumerate(colorlab.Run(QUEEN, settings).steps()):
        if done in stages:
            oracle.set_base(stages[done])
        assert [(list(QUEEN.labels).index(label), old, new) for label, old, new in step.moves] == next(
            expected
        )[1]
    assert len(stages) > 20


def test_the_geometric_schedule_has_equal_ratios():
    stages = colorlab.Settings(schedule="geometric", base=2, final_base=50, max_iterations=6500).stages(QUEEN)
    assert [start for start, _ in stages] == list(range(0, 6500, 100))
    assert [b / a for (_, a), (_, b) in pairwise(stages)] == pytest.approx([25 ** (1 / 64)] * 64)


def test_auto_uses_all_of_a_time_limit():
    result = colorlab.solve(QUEEN, schedule="auto", time_limit=0.05)
    assert result.stop_reason == "time_limit"


def test_extensions_are_labeled(cli):
    assert colorlab.Settings(init="greedy", base=4).extensions == []
    assert (
        "Beyond the paper: dsatur start and tabu rule."
        in cli("solve", "petersen", "--init", "dsatur", "--rule", "tabu")[2]
    )


def test_a_sweep_repeats_no_run_for_a_setting_without_effect():
    table = colorlab.sweep(
        "petersen", base=[4, 20], rule=["tabu", "parallel"], participation=[0.5, 1], runs=1
    )
    assert table["rule"].value_counts().to_dict() == {"parallel": 4, "tabu": 1}


def test_the_machine_converges_to_the_exact_distribution():
    random = np.random.default_rng(1)
    graph = nx.Graph(["ab", "bc", "ca", "cd"])
    weights = {ends: random.normal(size=(3, 3)) * 0.6 for ends in [("b", "a"), ("b", "c"), ("c", "a")]}
    thresholds = {label: random.normal(size=3) * 0.6 for label in "abd"}
    machine = colorlab.BoltzmannMachine(
        graph, 3, weights=weights, thresholds=thresholds, temperature=1.5, seed=1
    )

    def energy(state):
        on_edges = sum(matrix[state[u], state[v]] for (u, v), matrix in weights.items()) + (
            state["c"] == state["d"]
        )
        return on_edges + sum(vector[state[v]] for v, vector in thresholds.items())

    states = [dict(zip("abcd", symbols, strict=True)) for symbols in product(range(3), repeat=4)]
    assert [machine.energy(state) for state in states] == pytest.approx([energy(state) for state in states])
    exact = np.array([math.exp(-energy(state) / 1.5) for state in states])
    seen = Counter(map(tuple, machine.sample(40_000, every=60).tolist()))
    assert (
        chisquare([seen[tuple(state.values())] for state in states], 40_000 * exact / exact.sum()).pvalue
        > 0.001
    )
    machine.state = states[0]
    assert machine.probabilities("d") == pytest.approx(exact[:3] / exact[:3].sum())


@pytest.mark.parametrize(
    "options",
    [
        {"weights": [[1]]},
        {"weights": {(0, 2): np.eye(2)}},
        {"thresholds": [0, math.nan]},
        {"thresholds": {9: [0, 0]}},
        {"temperature": 0},
        {"weights": {0: np.eye(2)}},
    ],
)
def test_a_bad_machine_is_refused(options):
    with pytest.raises(colorlab.SettingsError):
        colorlab.BoltzmannMachine(nx.path_graph(3), 2, **options)
