"""Why fewer colors will not do, and `best` at a given k, against brute force."""

import random
from itertools import product

import networkx as nx
import numpy as np
import pytest

import colorlab
from colorlab.solver.best.findings import Findings
from colorlab.solver.best.mycielski import find_mycielski_bound
from colorlab.solver.best.search import ColorSearch
from colorlab.solver.best.walkers import Annealer, TabuWalker
from colorlab.solver.compiled.stream import new_stream
from tests.helpers import bad_edges, check_result, is_colorable


def needs(graph, vertices, n_colors, pins):
    """Whether the vertices alone, with their pins, have no coloring with fewer colors."""
    own = {vertex: color for vertex, color in pins.items() if vertex in vertices}
    numbers = {color: place for place, color in enumerate(set(own.values()))}
    own = {vertex: numbers[color] for vertex, color in own.items()}
    return len(numbers) >= n_colors or not is_colorable(graph.subgraph(vertices), n_colors - 1, own)


def shuffled(graph, seed):
    copy = nx.empty_graph(random.Random(seed).sample(list(graph), len(graph)))
    copy.add_edges_from(graph.edges)
    return copy


@pytest.mark.slow
def test_a_witness_needs_the_colors_and_can_spare_no_vertex():
    n_shrunk = 0
    for seed in range(60):
        graph = nx.gnp_random_graph(18, (0.2, 0.35, 0.5)[seed % 3], seed=seed)
        result = colorlab.best(graph, time_limit=600, seed=seed)
        witness = set(result.witness)
        assert needs(graph, witness, result.lower_bound, {})
        assert (result.witness == result.clique) == (result.proof == "clique")
        if result.proof == "sat":
            assert not any(needs(graph, witness - {vertex}, result.lower_bound, {}) for vertex in witness)
            n_shrunk += 1
    assert n_shrunk >= 5


def test_a_witness_holds_the_pins_that_it_rests_on():
    proofs = set()
    for seed in range(60):
        graph = nx.gnp_random_graph(16, 0.25, seed=seed)
        pins = {v: 2 * (place % 3) for place, v in enumerate(nx.maximal_independent_set(graph, seed=seed))}
        result = colorlab.best(graph, pins=pins, time_limit=600, seed=1)
        assert needs(graph, set(result.witness), result.lower_bound, pins)
        later = ColorSearch(colorlab.with_pins(graph, pins), 0, 1, None, result).run()
        assert later.bounds == result.bounds
        assert needs(graph, set(later.witness), later.lower_bound, pins)
        proofs.add(result.proof)
    assert proofs >= {"clique", "pins", "sat"}


def test_the_witness_of_the_us_map_is_a_named_wheel():
    states = colorlab.load_graph("us_states")
    result = colorlab.best(states, time_limit=600)
    assert nx.is_isomorphic(colorlab.to_networkx(states).subgraph(result.witness), nx.wheel_graph(6))
    assert all(state in result.summary for state in result.witness)


@pytest.mark.parametrize("chi", [4, 7, 9])
def test_mycielski_graphs_are_proved_in_any_order_and_among_other_vertices(chi):
    graph = nx.mycielski_graph(chi)
    size = len(graph)
    graph.add_edges_from((vertex, f"leaf {vertex}") for vertex in range(size))
    result = colorlab.best(shuffled(graph, chi), time_limit=600)
    assert (result.bounds, set(result.witness)) == (f"χ = {chi}", set(range(size)))


def test_the_mycielski_bound_is_sound():
    n_raised = 0
    for seed in range(150):
        graph = nx.mycielskian(nx.gnp_random_graph(7, 0.4, seed=seed))
        for u, v in random.Random(seed).sample(list(nx.complete_graph(15).edges), seed % 5):
            (graph.remove_edge if graph.has_edge(u, v) else graph.add_edge)(u, v)
        findings = Findings(colorlab.as_graph(graph))
        findings.offer_clique([0, 1][: 1 + graph.has_edge(0, 1)])
        list(find_mycielski_bound(findings))
        assert needs(graph, {list(graph)[vertex] for vertex in findings.witness}, findings.lower_bound, {})
        n_raised += findings.lower_bound > nx.max_weight_clique(graph, None)[1]
    assert n_raised >= 30


def fewest_bad_edges(graph, k, pins):
    colorings = np.array(list(product(*([pins[v]] if v in pins else range(k) for v in graph))))
    return int(sum(colorings[:, u] == colorings[:, v] for u, v in graph.edges).min())


@pytest.mark.parametrize("is_pinned", [False, True])
@pytest.mark.slow
def test_at_a_given_k_it_finds_the_fewest_bad_edges(is_pinned):
    energies = set()
    for seed in range(16):
        graph, k = nx.gnp_random_graph(9, 0.5, seed=seed), 1 + seed % 4
        free = nx.maximal_independent_set(graph, seed=seed) if is_pinned else []
        pins = {vertex: place % min(k, 2) for place, vertex in enumerate(free)}
        fewest = fewest_bad_edges(graph, k, pins)
        search = ColorSearch(colorlab.with_pins(graph, pins), 600, seed, None, k=k)
        result = search.run(lambda s, goal=fewest: s.result().energy <= goal and s.stop())
        assert result.energy == len(bad_edges(graph, result.coloring)) == fewest
        assert pins.items() <= result.coloring.items()
        assert set(result.coloring.values()) <= set(range(k))
        assert ("No proper" in result.summary) == (fewest > 0)
        energies.add(min(fewest, 2))
    assert energies == {0, 1, 2}


def test_it_stops_at_k_and_says_when_k_cannot_do():
    graph = nx.gnp_random_graph(150, 0.5, seed=1)
    result = colorlab.best(graph, k=22, time_limit=600)
    check_result(graph, result)
    assert (result.proper, result.n_colors <= 22, result.stop_reason) == (True, True, "reached_k")
    odd = colorlab.best(nx.cycle_graph(9), k=2, time_limit=600)
    assert odd.summary.startswith("χ = 3. No proper 2-coloring exists. The closest has 1 bad edge")
    assert (odd.optimal, len(odd.witness)) == (False, 9)


@pytest.mark.parametrize("options", [{"k": 0}, {"k": 2.5}, {"k": 2, "pins": {0: 0, 2: 1, 4: 2}}])
def test_a_k_that_makes_no_sense_is_refused(options):
    with pytest.raises(colorlab.SettingsError, match="k"):
        colorlab.best(nx.cycle_graph(9), **options)


@pytest.mark.parametrize("n", [40, 64, 200])
def test_the_quick_searches_keep_a_true_count(n):
    graph = nx.gnp_random_graph(n, 0.5, seed=n)
    arguments = colorlab.as_graph(graph), 5, np.arange(n, dtype=np.int32) % 5, new_stream(1)
    annealer, tabu = Annealer(*arguments), TabuWalker(*arguments)
    first = annealer.energy
    annealer.advance(3)
    tabu.advance(5000)
    for walker in (annealer, tabu):
        assert walker.energy == len(bad_edges(graph, walker.colors))
        assert walker.lowest_energy == len(bad_edges(graph, walker.best_colors)) < 0.7 * first


def test_a_hidden_coloring_far_below_the_first_guess_is_found():
    edges = nx.gnp_random_graph(400, 0.5, seed=1).edges
    graph = nx.Graph((u, v) for u, v in edges if (u - v) % 25)
    assert colorlab.best(graph, k=25, time_limit=600).proper
