import _thread
import inspect
import os
import subprocess
import sys
import threading

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import colorlab
from colorlab.solver.initializers import INITIALIZERS
from tests.helpers import check_result, random_graphs, solver_options

ENDLESS = {"k": 2, "max_iterations": 10**15, "seed": 1}


@pytest.mark.parametrize("init", [name for name in INITIALIZERS if name != "own"])
@pytest.mark.parametrize(
    ("graph", "chi"),
    [
        (nx.Graph(), 0),
        (nx.empty_graph(5), 1),
        (nx.path_graph(2), 2),
        (nx.complete_graph(12), 12),
        (nx.disjoint_union_all([nx.complete_graph(4), nx.empty_graph(3), nx.cycle_graph(5)]), 4),
    ],
    ids=["empty", "edgeless", "one edge", "complete", "disconnected"],
)
def test_special_graphs_are_colored_optimally(graph, chi, init):
    for seed in range(10):
        result = colorlab.solve(graph, init=init, seed=seed)
        check_result(graph, result)
        assert (result.n_colors, result.optimal, result.stop_reason) == (chi, True, "lower_bound")
        assert result.iterations == result.iterations_to_best


@pytest.mark.parametrize("base", [1, 1e6, 1e308])
def test_extreme_bases_give_proper_colorings(base):
    graph = nx.gnp_random_graph(30, 0.2, seed=1)
    result = colorlab.solve(graph, base=base, seed=1)
    check_result(graph, result)
    assert result.proper


def test_a_dense_graph_at_two_colors_settles_into_halves():
    graph = nx.complete_graph(600)
    result = colorlab.solve(graph, k=2, base=20, seed=1, max_iterations=5000)
    check_result(graph, result)
    assert result.energy == 2 * (300 * 299 // 2)


def test_failure_claims_impossibility_only_with_a_clique():
    assert "No proper 2-coloring found" in colorlab.solve(nx.cycle_graph(5), k=2, seed=1).summary
    assert "No proper 3-coloring exists" in colorlab.solve(nx.complete_graph(4), k=3, seed=1).summary


def test_a_best_coloring_is_not_called_optimal_without_proof():
    graph = nx.cycle_graph(5)
    graph.add_node("alone")
    result = colorlab.solve(graph, seed=1)
    assert (result.n_colors, result.lower_bound, result.optimal) == (3, 2, False)
    assert result.iterations == 500 * 5
    assert "optimal" not in result.summary


def test_fixed_k_stops_at_the_first_proper_coloring():
    steps = list(colorlab.steps(nx.petersen_graph(), k=4, seed=1))
    assert [step.energy == 0 for step in steps] == [False] * (len(steps) - 1) + [True]


def test_without_the_clique_stop_the_palette_still_ends_at_two():
    assert colorlab.solve(nx.complete_graph(4), stop_at_bound=False, seed=1).iterations == 2000
    steps = list(colorlab.steps(nx.cycle_graph(8), stop_at_bound=False, seed=1))
    assert (steps[-1].energy, steps[-1].n_colors) == (0, 2)
    assert min(step.max_color for step in steps) == 2


def test_a_coloring_reached_on_the_last_iteration_is_saved():
    graph = nx.petersen_graph()
    first = next(step.iteration for step in colorlab.steps(graph, seed=1) if step.energy == 0)
    assert colorlab.solve(graph, seed=1, max_iterations=first).proper
    cut_short = colorlab.solve(graph, seed=1, max_iterations=first - 1)
    check_result(graph, cut_short)
    assert "No proper coloring found" in cut_short.summary


@given(random_graphs())
def test_greedy_is_networkxs_largest_first(graph):
    assert colorlab.solve(graph, init="greedy", max_iterations=0).coloring == nx.greedy_color(graph)


def test_greedyprop2_solves_every_bipartite_component_at_once():
    graph = nx.disjoint_union_all([nx.cycle_graph(10), nx.balanced_tree(2, 4), nx.path_graph(7)])
    assert all(colorlab.solve(graph, init="greedyprop2", seed=seed).iterations == 0 for seed in range(20))


@given(random_graphs(), solver_options, st.lists(st.integers(0, 200), min_size=1, max_size=5))
def test_a_run_is_the_same_however_it_is_cut(graph, options, sizes):
    options["max_iterations"] = 400
    whole = colorlab.Run(graph, colorlab.Settings(**options)).record(400)
    run = colorlab.Run(graph, colorlab.Settings(**options))
    pieces = []
    for size in [*sizes, 1, 1, 400]:
        pieces.append(run.record(size))
        run.restore(run.snapshot())
    joined = type(whole).join(pieces)
    assert np.array_equal(joined.rows, whole.rows)
    assert np.array_equal(joined.moves, whole.moves)
    assert run.result() == colorlab.solve(graph, **options)


def test_steps_is_lazy_and_returns_the_result():
    steps = colorlab.steps(nx.cycle_graph(5), **ENDLESS)
    assert inspect.isgenerator(steps)
    assert [next(steps).iteration for _ in range(3)] == [1, 2, 3]

    steps = colorlab.steps(nx.complete_graph(5), seed=2)
    result = colorlab.solve(nx.complete_graph(5), seed=2)
    for _ in range(result.iterations):
        next(steps)
    with pytest.raises(StopIteration) as end:
        next(steps)
    assert end.value.value == result


def test_a_drawn_seed_is_reported_and_repeats_the_run():
    graph = nx.mycielski_graph(5)
    results = [colorlab.solve(graph) for _ in range(3)]
    assert len({result.seed for result in results}) > 1
    assert colorlab.solve(graph, seed=results[0].seed) == results[0]
    first = next(colorlab.steps(graph))
    assert next(colorlab.steps(graph, seed=first.seed)) == first


@pytest.mark.slow
def test_the_hash_seed_changes_nothing():
    program = (
        "import colorlab, networkx, sys; g = networkx.les_miserables_graph();"
        "print([colorlab.solve(g, seed=1, init=i).coloring for i in ('random2', 'greedy', 'greedyprop2')]);"
        "assert 'streamlit' not in sys.modules"
    )
    outputs = {
        subprocess.check_output([sys.executable, "-c", program], env=os.environ | {"PYTHONHASHSEED": seed})
        for seed in ("1", "2")
    }
    assert len(outputs) == 1


def test_ctrl_c_interrupts_a_run_and_leaves_its_state_whole():
    graph = nx.complete_graph(30)
    run = colorlab.Run(graph, colorlab.Settings(**ENDLESS))

    def interrupt_once_started():
        while run.iteration == 0:
            pass
        _thread.interrupt_main()

    def solve_until_interrupted():
        threading.Thread(target=interrupt_once_started).start()
        run.advance()

    with pytest.raises(KeyboardInterrupt):
        solve_until_interrupted()
    assert run.result().stop_reason == "interrupted"
    check_result(graph, run.result())


def test_the_time_limit_ends_a_run():
    result = colorlab.solve(nx.complete_graph(30), time_limit=0.05, **ENDLESS)
    assert result.stop_reason == "time_limit"
    assert result.iterations > 0


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(("base", value) for value in (0.5, float("nan"), float("inf"), "10", True, 10**400)),
        *(("seed", value) for value in (-1, 1.5, 2**64)),
        *(("k", value) for value in (0, 2.0, 10**9)),
        ("init", "dsatr"),
        ("init", []),
        ("max_iterations", -1),
        ("time_limit", -1),
        ("stop_at_bound", "no"),
    ],
)
def test_a_bad_setting_is_named_at_once(name, value):
    with pytest.raises(colorlab.SettingsError, match=f"^{name} must be"):
        colorlab.steps(nx.path_graph(3), **{name: value})


def test_numpy_numbers_are_settings_too():
    assert colorlab.solve(nx.path_graph(3), base=np.float32(4), seed=np.int64(7)).seed == 7


def test_networkx_graphs_keep_their_labels_and_say_what_changed():
    graph = nx.MultiDiGraph([((0, 1), "b"), ("b", (0, 1)), ("b", 3), (3, 3)])
    assert list(colorlab.solve(graph, seed=1).coloring) == [(0, 1), "b", 3]
    converted = colorlab.as_graph(graph)
    assert converted.n_edges == 2
    assert all(word in " ".join(converted.notes) for word in ("directed", "self-loop", "1 duplicate"))
    with pytest.raises(colorlab.GraphError, match="read_graph"):
        colorlab.solve("queen.col")


def test_every_public_name_loads():
    assert all(getattr(colorlab, name).__name__ == name for name in colorlab.__all__)
