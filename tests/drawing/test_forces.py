"""Layouts for graphs that bring none."""

from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from scipy.spatial.distance import pdist

import colorlab
from colorlab.drawing.frame import Drawing
from colorlab.drawing.layouts import layout
from colorlab.drawing.shapes import Disc

pytestmark = pytest.mark.slow

SHARED = Path(__file__).resolve().parents[3] / "shared"


def shared_graph(name):
    if not (SHARED / name).exists():
        pytest.skip(f"{name} is not in ../shared")
    return colorlab.read_graph(SHARED / name)


@pytest.mark.parametrize(
    "source",
    [
        nx.karate_club_graph(),
        nx.les_miserables_graph(),
        nx.random_geometric_graph(128, 0.12, seed=1),
        nx.ring_of_cliques(12, 9),
        nx.star_graph(300),
        nx.path_graph(1000),
        nx.disjoint_union_all([nx.complete_graph(1 + n % 8) for n in range(200)]),
        "dimacs/miles250.col",
        "files/road-euroroad.edges",
    ],
    ids=str,
)
def test_no_vertex_covers_another(source):
    graph = shared_graph(source) if isinstance(source, str) else colorlab.as_graph(source)
    n = graph.n_vertices
    shapes = Drawing(graph, "forces").frame(np.arange(n, dtype=np.int32), n, "All different")
    discs = np.array([each[:3] for each in shapes if isinstance(each, Disc) and not each.outline])
    assert len(discs) == n
    assert pdist(discs[:, :2]).min() >= 2 * discs[0, 2] > 4


@pytest.mark.parametrize("source", [nx.grid_2d_graph(6, 60), "files/road-euroroad.edges"], ids=str)
def test_a_long_network_keeps_its_distances(source):
    graph = shared_graph(source) if isinstance(source, str) else colorlab.as_graph(source)
    network = nx.Graph(graph.edges().tolist())
    points = layout(graph, "forces")["points"]
    pairs = [
        (hops, np.linalg.norm(points[start] - points[end]))
        for start in sorted(max(nx.connected_components(network), key=len))[::50]
        for end, hops in nx.single_source_shortest_path_length(network, start).items()
    ]
    assert np.corrcoef(np.transpose(pairs))[0, 1] > 0.93


def test_components_lie_apart():
    graph = colorlab.as_graph(nx.disjoint_union(nx.petersen_graph(), nx.wheel_graph(30)))
    first, second = np.split(layout(graph, "forces")["points"], [10])
    assert ((first.min(axis=0) > second.max(axis=0)) | (first.max(axis=0) < second.min(axis=0))).any()


def test_the_same_graph_gets_the_same_layout():
    first, second = (layout(colorlab.generate("gnp:80,0.05"), "forces")["points"] for _ in range(2))
    assert np.array_equal(first, second)
