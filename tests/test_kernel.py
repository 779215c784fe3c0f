"""The compiled kernel against the pseudocode, a recount, and the distribution that it should draw from."""

from collections import Counter
from dataclasses import replace
from unittest.mock import patch

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import chisquare

import colorlab
from colorlab.solver.compiled.stream import new_stream
from colorlab.solver.rules.petford_welsh import engine as walk
from tests.helpers import bad_edges, check_result, random_graphs, solver_options
from tests.oracle import Oracle, neighbor_lists


def on_path(dense):
    return patch.object(walk, "suits_dense_path", lambda *_: dense)


def assert_same_moves(graph, budget, **options):
    graph = colorlab.as_graph(graph)
    run = colorlab.Run(graph, colorlab.Settings(max_iterations=budget, **options))
    oracle = Oracle(neighbor_lists(graph), **options)
    assert run.colors.tolist() == oracle.colors
    made = [(step.phase, list(step.moves)) for step in run.steps()]
    assert made == list(oracle.iterations(budget, len(run.clique)))
    return made


def test_the_oracle_draws_splitmix64():
    oracle = Oracle([[1], [0]], seed=1234567, init="greedy")
    assert [oracle.below(2**64) for _ in range(2)] == [6457827717110365317, 3203168211198807973]


@given(random_graphs(), solver_options, st.booleans())
def test_both_paths_make_the_oracles_moves(graph, options, dense):
    with on_path(dense):
        assert_same_moves(graph, 600, **options)


@pytest.mark.parametrize("dense", [False, True])
def test_a_palette_that_outgrows_its_arrays(dense):
    with on_path(dense):
        made = assert_same_moves(nx.gnm_random_graph(2500, 6000, seed=1), 4000, seed=3)
    assert max(new for _, moves in made for *_, new in moves) > 40
    assert made[-1][0] == 2


@given(random_graphs(max_vertices=40), solver_options, st.booleans())
def test_each_steps_figures_equal_a_recount(graph, options, dense):
    with on_path(dense):
        run = colorlab.Run(graph, colorlab.Settings(max_iterations=150, **options))
        coloring = run.coloring
        steps = list(run.steps())
    palette = options["k"] or max(2, max(coloring.values()) + 1)
    bad = bad_edges(graph, coloring)
    history = [(len(bad), 0 if bad else len(set(coloring.values())), 0)]
    for iteration, step in enumerate(steps, 1):
        if bad:
            assert len(step.moves) == 1
            assert any(step.moves[0][0] in edge for edge in bad)
        else:
            palette -= 1
            assert [move[0] for move in step.moves] == [v for v in graph if coloring[v] == palette]
        for label, old, new in step.moves:
            assert coloring[label] == old
            assert new < palette + (step.phase == 1 and not options["k"])
            coloring[label], palette = new, max(palette, new + 1)
        bad, used = bad_edges(graph, coloring), len(set(coloring.values()))
        assert (step.iteration, step.energy, step.max_color, step.n_colors) == (
            iteration,
            len(bad),
            palette,
            used,
        )
        assert step.bad_vertices == len({end for edge in bad for end in edge})
        history.append((len(bad), 0 if bad else used, iteration))

    result = run.result()
    check_result(graph, result)
    assert (result.energy, result.n_colors * result.proper, result.iterations_to_best) == min(history)


@pytest.mark.parametrize("dense", [False, True])
@pytest.mark.parametrize(
    ("base", "counts"),
    [
        (4, [1, 0, 2, 3]),
        (1, [5, 0, 1]),
        (2.5, [1, 2, *[0] * 12, 1]),  # A palette much wider than the neighborhood.
        (20, [250, 251]),  # 20^-250 is zero in floating point.
    ],
)
@pytest.mark.slow
def test_choose_color_draws_in_proportion_to_the_weights(base, counts, dense):
    # The hub of a star is the only vertex of the top color, so one reduction redraws just it.
    colors = np.array([len(counts), *np.repeat(np.arange(len(counts)), counts)], dtype=np.int32)
    graph = colorlab.as_graph(nx.star_graph(sum(counts)))
    run = colorlab.Run(graph, colorlab.Settings(base=base, seed=0))
    with on_path(dense):
        start = walk.PetfordWelsh.starting(
            graph, run.settings, colors, len(counts) + 1, new_stream(0)
        ).snapshot()
        drawn = Counter()
        for seed in range(3000):
            start.stream[0] = seed
            run.restore(start)
            drawn[run.record(1).moves[0, 2]] += 1
    weights = float(base) ** -(np.array(counts) - min(counts))
    assert (
        chisquare([drawn[color] for color in range(len(counts))], 3000 * weights / weights.sum()).pvalue
        > 0.001
    )


def test_phase_one_offers_one_new_color():
    # Both ends of an edge alike: the other color and the new one weigh 1 each, and staying weighs 1/4.
    edge = colorlab.as_graph(nx.path_graph(2))
    firsts = [next(colorlab.steps(edge, base=4, seed=seed), None) for seed in range(4000)]
    moves = [step.moves[0] for step in firsts if step]
    drawn = Counter("stay" if new == old else "new" if new == 2 else "other" for _, old, new in moves)
    expected = np.array([1, 4, 4]) / 9 * len(moves)
    assert chisquare([drawn["stay"], drawn["other"], drawn["new"]], expected).pvalue > 0.001


def test_dense_graphs_take_the_dense_path_and_large_sparse_ones_do_not():
    assert walk.suits_dense_path(colorlab.generate("queen:14"), 60)
    assert not walk.suits_dense_path(colorlab.generate("grid:60,60"), 60)


def test_a_palette_too_wide_for_its_weights_to_be_summed():
    n = 200_000
    graph = colorlab.with_start(colorlab.generate(f"cycle:{n}"), {v: v for v in range(1, n + 1)})
    moves = [
        step.moves[0] for step in colorlab.steps(graph, init="own", base=1e6, seed=1, max_iterations=300)
    ]
    drawn = np.array([new for _, _, new in moves])
    assert 0 <= drawn.min() < drawn.max() < n
    assert drawn.mean() == pytest.approx(n / 2, rel=0.15)


def test_on_such_a_palette_a_color_still_loses_weight_by_its_neighbors():
    # The hub holds the top color, and sees each other color twice but one, which it sees once.
    n_colors = 140_000
    start = np.array([n_colors, *range(n_colors), *range(1, n_colors)], dtype=np.int32)
    star = colorlab.Graph.from_edges(range(len(start)), [(0, leaf) for leaf in range(1, len(start))])
    step = next(colorlab.steps(replace(star, start=start), init="own", base=1e12, seed=1))
    assert step.moves == ((0, n_colors, 0),)
