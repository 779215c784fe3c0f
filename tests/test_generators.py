import math
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

import colorlab
from colorlab import generate, to_networkx
from colorlab.graphs.generators import FAMILIES, parse_spec, title_of
from colorlab.graphs.generators.randomized import RANDOM_FAMILIES
from colorlab.graphs.limits import Limits
from colorlab.graphs.samples import sample, sample_names
from colorlab.graphs.separations import points_to_channels
from tests.helpers import REFERENCE, edge_set, is_colorable, needs_reference, reference_rows


@pytest.mark.parametrize(
    ("spec", "twin"),
    [
        ("complete:6", nx.complete_graph(6)),
        ("cycle:7", nx.cycle_graph(7)),
        ("wheel:8", nx.wheel_graph(8)),
        ("grid:3,5", nx.grid_2d_graph(3, 5)),
        ("mycielski:5", nx.mycielski_graph(5)),
        ("kneser:5,2", nx.petersen_graph()),
        ("kneser:7,3", nx.kneser_graph(7, 3)),
        ("crown:4", nx.hypercube_graph(3)),
        ("gnp:9,1", nx.complete_graph(9)),
        ("gnp:9,0", nx.empty_graph(9)),
        ("gnp:9,1e-320", nx.empty_graph(9)),
        ("balanced:11,3,1", nx.complete_multipartite_graph(4, 4, 3)),
    ],
)
def test_a_generated_graph_is_the_one_it_claims(spec, twin):
    assert nx.vf2pp_is_isomorphic(to_networkx(generate(spec)), twin)


def test_queens_attack_along_rows_columns_and_diagonals():
    graph = generate("queen:6")
    square = dict(zip(graph.labels, graph.positions, strict=True))
    gaps = {frozenset((a, b)): abs(square[a] - square[b]) for a in square for b in square if a < b}
    assert edge_set(graph) == {pair for pair, (x, y) in gaps.items() if x == 0 or y == 0 or x == y}


@pytest.mark.parametrize(
    "spec",
    [
        *(f"queen:{n}" for n in range(1, 8)),
        *["complete:1", "cycle:6", "cycle:7", "wheel:6", "wheel:7", "grid:1,1", "grid:1,4", "crown:2"],
        *["mycielski:3", "mycielski:4", "kneser:4,2", "kneser:6,2", "kneser:7,3", "planar:30", "planar:3"],
        *["balanced:20,4,0.5", "balanced:5,1,1", "regular:10,3", "regular:6,5"],
    ],
)
def test_stated_bounds_on_chi_hold(spec):
    graph = generate(spec)
    assert is_colorable(to_networkx(graph), graph.chi_at_most)
    assert not is_colorable(to_networkx(graph), (graph.chi_at_least or 1) - 1)


@pytest.mark.parametrize("name", FAMILIES)
def test_every_family_knows_its_size_and_its_name_is_its_spec(name):
    graph = generate(name)
    vertices, edges = FAMILIES[name].size(**parse_spec(name)[1])
    assert graph.n_vertices == vertices
    assert graph.n_edges == pytest.approx(edges, rel=0.15 if name in RANDOM_FAMILIES else 0)
    assert graph.notes == ()
    assert generate(graph.name).fingerprint == graph.fingerprint
    assert name in ("gnp", "regular") or len(np.unique(graph.positions, axis=0)) == vertices


@pytest.mark.parametrize("name", RANDOM_FAMILIES)
def test_the_seed_chooses_the_instance(name):
    assert generate(name, seed=1).fingerprint != generate(name, seed=2).fingerprint


def test_random_families_have_their_defining_properties():
    assert set(generate("regular:30,7,3").degrees) == {7}
    assert set(generate("regular:30,26,3").degrees) == {26}
    assert nx.is_planar(to_networkx(generate("planar:200")))
    masts = generate("geometric:80,0.2")
    points = dict(zip(masts.labels, masts.positions, strict=True))
    close = {
        frozenset((a, b)) for a in points for b in points if a < b and math.dist(points[a], points[b]) <= 0.2
    }
    assert edge_set(masts) == close


def test_gnp_favors_no_pair():
    counts = np.zeros((6, 6))
    for seed in range(1000):
        np.add.at(counts, tuple(generate("gnp", n=6, p=0.3, seed=seed).edges().T), 1)
    assert np.abs(counts[np.triu_indices(6, 1)] - 300).max() < 4 * math.sqrt(1000 * 0.3 * 0.7)


@pytest.mark.parametrize(
    ("spec", "message"),
    [
        ("queens:8", "no generator"),
        ("queen:x", "whole number"),
        ("queen:2.5", "whole number"),
        ("queen:8,9", "takes n"),
        ("queen:8,n=9", "twice"),
        ("gnp:p=nan", "from 0 to 1"),
        ("regular:5,3", "even product"),
        ("kneser:3,2", "at least 2r"),
        ("balanced:2,3", "at most n"),
        ("complete:1000000", "too many edges"),
        ("kneser:1000,400", "too many vertices"),
        ("mycielski:30", "too many vertices"),
    ],
)
def test_a_bad_spec_is_explained(spec, message):
    with pytest.raises(colorlab.GraphError, match=message):
        generate(spec)


@needs_reference
@pytest.mark.parametrize("side", [5, 8, 10, 11, 12, 13, 14, 15])
def test_queen_graphs_are_the_published_ones(side):
    graph = generate("queen", n=side)
    assert edge_set(graph) == edge_set(colorlab.read_graph(REFERENCE / f"dimacs/queen{side}_{side}.col"))
    known = {row["graph"]: int(row["best_known"]) for row in reference_rows("dimacs/catalog.csv")}
    assert graph.chi == known[f"queen{side}_{side}"]


@pytest.mark.parametrize("name", sample_names())
def test_each_sample_is_described_and_its_chi_is_reached(name):
    graph = sample(name)
    assert graph.description
    assert graph.positions is not None or name == "karate"  # Forces draw it best.
    assert all(map(points_to_channels, graph.notes))
    results = [colorlab.solve(graph, seed=seed) for seed in range(10)]
    best = min(results, key=lambda result: result.n_colors)
    assert colorlab.verify(graph, best.coloring).n_colors == best.n_colors
    assert colorlab.verify(graph, best.coloring).proper
    assert best.n_colors == graph.chi
    # Too large to refute by backtracking; they are the generators' graphs, whose χ is published.
    published = {"queen_8": "queen:8", "mycielski_6": "mycielski:6"}
    if name in published:
        assert edge_set(graph) == edge_set(generate(published[name]))
    elif name == "us_states":
        assert not is_colorable(nx.ego_graph(to_networkx(graph), "NV"), 3)
    else:
        assert best.optimal or not is_colorable(to_networkx(graph), graph.chi - 1)


def test_the_samples_teach_what_they_say():
    def successes(base):
        return sum(
            colorlab.solve(sample("balanced_hard"), base=base, seed=seed).optimal for seed in range(40)
        )

    assert successes(10) < 28 < 38 < successes(4)
    assert colorlab.solve(sample("crown"), init="greedy", max_iterations=0).n_colors == 8
    assert set(colorlab.solve(sample("europe")).clique) == {"BEL", "FRA", "DEU", "LUX"}


@needs_reference
@pytest.mark.parametrize("name", ["europe", "us_states"])
def test_the_maps_have_the_real_borders(name):
    assert edge_set(sample(name)) == {
        frozenset(row.values()) for row in reference_rows(f"maps/{name}_edges.csv")
    }


@pytest.mark.parametrize("name", FAMILIES)
def test_a_generated_graphs_title_is_in_words(name):
    assert not set(title_of(generate(name))) & set(":{")


@pytest.mark.parametrize(
    ("name", "title"),
    [
        ("queen:n=8 (edited)", "Queen graph, 8 × 8 (edited)"),
        ("queen", "queen"),
        ("My map", "My map"),
        ("", ""),
    ],
)
def test_only_a_full_spec_becomes_a_title(name, title):
    assert title_of(replace(generate("cycle"), name=name)) == title


def test_a_graph_that_is_too_large_says_what_would_fit():
    limits = Limits(edges=2_000_000)
    with pytest.raises(
        colorlab.GraphError, match=r"lower n \(vertices\) to 4,898, .* or p \(edge probability\) to 0.24\."
    ):
        generate("balanced:n=5000,k=3,p=0.25", limits=limits)
    size = FAMILIES["balanced"].size
    assert size(4898, 3, 0.25, 1)[1] <= limits.edges < size(4899, 3, 0.25, 1)[1]
