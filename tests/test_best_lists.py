"""`best` within lists and with balance, against brute force."""

import random
from itertools import product

import networkx as nx
import numpy as np
import pytest

import colorlab
from tests.helpers import bad_edges, check_result


def all_colorings(graph, choices):
    """A row for each way to color the vertices from their choices, and the bad edges of each."""
    rows = np.array(list(product(*(choices[v] for v in graph))), dtype=np.int8)
    place = {vertex: place for place, vertex in enumerate(graph)}
    return rows, sum(
        (rows[:, place[u]] == rows[:, place[v]] for u, v in graph.edges), np.zeros(len(rows), int)
    )


def class_sizes(rows):
    return np.stack([(rows == color).sum(axis=1) for color in range(rows.max() + 1)], axis=1)


def random_lists(graph, seed, n_free):
    draw = random.Random(seed)
    return {v: draw.sample([0, 2, 3, 5, 6][: 3 + seed % 3], draw.randint(1, 3)) for v in list(graph)[n_free:]}


@pytest.mark.slow
def test_lists_get_the_fewest_colors_or_a_true_reason():
    outcomes = set()
    for seed in range(60):
        graph = nx.gnp_random_graph(8, (0.2, 0.35, 0.5, 0.7)[seed % 4], seed=seed)
        allowed = random_lists(graph, seed, n_free=2 * (seed % 5 < 2))
        choices = {v: allowed.get(v, range(7)) for v in graph}
        rows, energies = all_colorings(graph, choices)
        result = colorlab.best(graph, allowed=allowed, time_limit=600, seed=seed)
        assert all(result.coloring[v] in colors for v, colors in allowed.items())
        assert result.energy == len(bad_edges(graph, result.coloring)) == energies.min()
        assert result.n_colors == len(set(result.coloring.values()))
        assert (
            result.impossible == (energies.min() > 0) == result.summary.startswith("No proper coloring keeps")
        )
        if result.impossible:
            assert all_colorings(graph.subgraph(result.witness), choices)[1].min() > 0
            assert len(result.witness) < len(graph)
        else:
            fewest = np.count_nonzero(class_sizes(rows[energies == 0]), axis=1).min()
            assert (result.n_colors, result.optimal) == (fewest, True)
            assert result.bounds == f"colors with these lists = {fewest}"
        outcomes.add("impossible" if result.impossible else result.proof)
    assert outcomes >= {"impossible", "clique", "sat"}


def test_lists_at_a_given_k_stay_below_it():
    outcomes = set()
    for seed in range(40):
        graph, draw = nx.gnp_random_graph(9, 0.35, seed=seed), random.Random(seed)
        allowed = {v: draw.sample(range(3), draw.randint(1, 2)) for v in range(seed % 6 + 1)}
        fewest = all_colorings(graph, {v: allowed.get(v, range(3)) for v in graph})[1].min()
        result = colorlab.best(graph, k=3, allowed=allowed, balance=seed % 2 == 0, time_limit=600, seed=seed)
        assert all(result.coloring[v] in allowed.get(v, range(3)) for v in graph)
        assert result.energy == len(bad_edges(graph, result.coloring)) == fewest
        assert result.impossible == (fewest > 0)
        outcomes.add(result.impossible)
    assert outcomes == {False, True}


def test_too_few_colors_for_a_large_clique_are_seen_at_once():
    graph = nx.complete_graph(30)
    result = colorlab.best(graph, allowed={v: range(1, 20) for v in range(20)}, time_limit=600)
    assert (result.impossible, result.witness, result.energy) == (True, tuple(range(20)), 1)


def test_the_reason_names_the_vertices_and_their_colors():
    result = colorlab.best(
        [("a", "b"), ("b", "c"), ("c", "d")], allowed={"a": [4], "b": [4, 7], "d": [1]}, pins={"c": 7}
    )
    assert result.summary == (
        "No proper coloring keeps to these lists. The vertices a, b and c cannot be colored even by "
        "themselves, from the colors open to them: 4 and 7. The closest keeps to them, and has 1 bad edge."
    )


def test_a_hard_planted_list_coloring_is_found():
    draw = random.Random(1)
    graph = nx.Graph((u, v) for u, v in nx.gnp_random_graph(200, 0.3, seed=1).edges if (u - v) % 8)
    allowed = {v: {v % 8, *draw.sample(range(8), 4)} for v in graph}
    result = colorlab.best(graph, allowed=allowed, k=8, time_limit=600)
    assert bad_edges(graph, result.coloring) == []
    assert all(result.coloring[v] in allowed[v] for v in graph)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"allowed": [1, 2]}, "must map vertices"),
        ({"allowed": {9: [1]}}, "1 name that the graph lacks: 9"),
        ({"allowed": {0: 1}}, "needs a list"),
        ({"allowed": {0: ["red"]}}, "whole number"),
        ({"allowed": {0: [-1]}}, "whole number"),
        ({"allowed": {0: []}}, 'the list of "0" is empty'),
        ({"allowed": {0: [1]}, "pins": {0: 2}}, "not on its list"),
        ({"allowed": {0: [0, 1, 2]}, "k": 2}, "no room"),
        ({"balance": "no"}, "True or False"),
    ],
)
def test_bad_input_is_refused_by_name(options, words):
    with pytest.raises(colorlab.ColorLabError, match=words):
        colorlab.best(nx.path_graph(3), **options)


@pytest.mark.parametrize("terms", ["plain", "pins", "lists"])
def test_balance_is_as_equal_as_brute_force_at_no_cost(terms):
    gaps = set()
    for seed in range(30):
        graph = nx.gnp_random_graph(8, (0.12, 0.3, 0.45)[seed % 3], seed=seed)
        if seed % 2:
            graph.add_edges_from((7, v) for v in range(seed % 7))
        pins = dict.fromkeys(nx.maximal_independent_set(graph, seed=seed)[:3], 0) if terms == "pins" else {}
        allowed = {0: [0], 3: [0, 1]} if terms == "lists" else {}
        result = colorlab.best(graph, balance=True, pins=pins, allowed=allowed, time_limit=600, seed=seed)
        assert (bad_edges(graph, result.coloring), len(result.sizes)) == ([], result.lower_bound)
        lists = allowed | {v: [0] for v in pins}
        choices = {v: [color for color in result.sizes if color in lists.get(v, [color])] for v in graph}
        assert all(result.coloring[v] in choices[v] for v in graph)
        rows, energies = all_colorings(graph, choices)
        gap = max(result.sizes.values()) - min(result.sizes.values())
        assert gap == np.ptp(class_sizes(rows[energies == 0])[:, list(result.sizes)], axis=1).min()
        assert ("nothing more equal was found" in result.summary) == (gap > 1)
        gaps.add(min(gap, 2))
    assert gaps == {0, 1, 2}


def test_a_lower_bound_of_one_is_said_in_the_singular():
    assert "At least 1 is needed" in colorlab.best(nx.empty_graph(4), k=2, balance=True).summary


def test_balance_at_a_given_k_uses_all_k():
    graph = nx.cycle_graph(20)
    result = colorlab.best(graph, k=5, balance=True, time_limit=600)
    check_result(graph, result)
    assert (result.sizes, result.optimal) == (dict.fromkeys(range(5), 4), False)


def test_balance_of_a_large_sparse_graph():
    graph = nx.disjoint_union(nx.random_regular_graph(4, 2000, seed=1), nx.complete_graph(5))
    assert colorlab.best(graph, balance=True, time_limit=600).sizes == dict.fromkeys(range(5), 401)


def test_the_command_balances(cli):
    assert (
        "Each color has 3 or 4 vertices"
        in cli("solve", "petersen", "--best", "--balance", "--time-limit", "600")[1]
    )
    assert "--best" in cli("solve", "us_states", "--balance")[2]
