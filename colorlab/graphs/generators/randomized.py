"""Random families. They draw from RandomState, the one NumPy generator whose stream is frozen."""

import math
from dataclasses import replace

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.generators.family import Family, Parameter
from colorlab.graphs.graph import Graph, Longs, Points, pairs_at_ranks
from colorlab.graphs.layouts import by_parts


def _random_pairs(n: int, p: float, seed: int) -> Longs:
    """Each pair with probability p. Drawing the gaps between chosen pairs takes time linear in the edges."""
    random = np.random.RandomState(seed)
    n_pairs = math.comb(n, 2)
    batches = [np.array([-1.0])]
    while p > 0 and batches[-1][-1] < n_pairs:
        with np.errstate(divide="ignore", over="ignore"):
            gaps = np.floor(np.log1p(-random.random_sample(4096)) / np.log1p(-p)) + 1
        batches.append(batches[-1][-1] + np.cumsum(np.minimum(gaps, n_pairs + 1)))
    ranks = np.concatenate(batches)[1:]
    return pairs_at_ranks(n, ranks[ranks < n_pairs].astype(np.int64))


def _random_points(n: int, seed: int) -> Points:
    return np.random.RandomState(seed).random_sample((n, 2))


def gnp(n: int, p: float, seed: int) -> Graph:
    return Graph.from_edges(range(1, n + 1), _random_pairs(n, p, seed))


def balanced(n: int, k: int, p: float, seed: int) -> Graph:
    if k > n:
        raise GraphError(f"{n} vertices cannot fill {k} parts: k must be at most n.")
    parts = (np.arange(n) * k // n).astype(np.int32)
    pairs = _random_pairs(n, p if k > 1 else 0, seed)
    graph = Graph.from_edges(range(1, n + 1), pairs[parts[pairs[:, 0]] != parts[pairs[:, 1]]])
    return replace(graph, parts=parts, positions=by_parts(parts), chi_at_most=k)


def geometric(n: int, radius: float, seed: int) -> Graph:
    from scipy.spatial import KDTree

    points = _random_points(n, seed)
    edges = KDTree(points).query_pairs(radius, output_type="ndarray")
    return replace(Graph.from_edges(range(1, n + 1), edges), positions=points)


def planar(n: int, seed: int) -> Graph:
    from scipy.spatial import Delaunay

    points = _random_points(n, seed)
    offsets, neighbors = Delaunay(points).vertex_neighbor_vertices
    pairs = np.column_stack([np.repeat(np.arange(n), np.diff(offsets)), neighbors])
    graph = Graph.from_edges(range(1, n + 1), pairs[pairs[:, 0] < pairs[:, 1]])
    return replace(graph, positions=points, chi_at_least=3, chi_at_most=4)


def regular(n: int, degree: int, seed: int) -> Graph:
    import networkx as nx

    if degree >= n or n * degree % 2:
        raise GraphError("A regular graph needs a degree below n, and an even product of n and degree.")
    # Pairing edge ends at random seldom succeeds on a dense graph, but does on its complement.
    if 2 * degree > n:
        drawn = nx.complement(nx.random_regular_graph(n - 1 - degree, n, seed=seed))
    else:
        drawn = nx.random_regular_graph(degree, n, seed=seed)
    return replace(Graph.from_edges(range(1, n + 1), list(drawn.edges)), chi_at_most=degree + 1)


def _vertices(default: int, low: int = 1) -> Parameter:
    return Parameter("n", "Vertices", default, low)


def _probability(default: float) -> Parameter:
    return Parameter("p", "Edge probability", default, 0, 1)


def _geometric_size(n: int, radius: float, seed: int) -> tuple[float, float]:
    reach = min(radius, 1)
    share = math.pi * reach**2 - 8 * reach**3 / 3 + reach**4 / 2  # Of pairs in the unit square.
    return n, math.comb(n, 2) * share


_SEED = Parameter("seed", "Graph seed", 1, 0, 2**32 - 1)

RANDOM_FAMILIES = {
    "balanced": Family(
        "Balanced k-partite",
        "Balanced {k}-partite graph, p = {p:g}",
        "The paper's graphs: k equal parts, with random edges only between them.",
        (_vertices(60), Parameter("k", "Parts", 3, 1), _probability(0.25), _SEED),
        balanced,
        lambda n, k, p, seed: (n, p * (math.comb(n, 2) - n * max(n / k - 1, 0) / 2)),
    ),
    "gnp": Family(
        "Random G(n, p)",
        "Random graph G({n}, {p:g})",
        "Each pair is joined with probability p.",
        (_vertices(80), _probability(0.06), _SEED),
        gnp,
        lambda n, p, seed: (n, p * math.comb(n, 2)),
    ),
    "geometric": Family(
        "Random geometric",
        "Random geometric graph, radius {radius:g}",
        "Random points in a unit square, joined when close, like radio masts that interfere.",
        (_vertices(150), Parameter("radius", "Radius", 0.13, 0, 2), _SEED),
        geometric,
        _geometric_size,
    ),
    "regular": Family(
        "Random regular",
        "Random {degree}-regular graph",
        "Every vertex has the same number of neighbors.",
        (_vertices(60), Parameter("degree", "Degree", 4, 0), _SEED),
        regular,
        lambda n, degree, seed: (n, n * degree // 2),
    ),
    "planar": Family(
        "Planar (Delaunay)",
        "Planar triangulation of {n:,} points",
        "A triangulation of random points. Four colors always suffice.",
        (_vertices(100, low=3), _SEED),
        planar,
        lambda n, seed: (n, 3 * n - 6),
    ),
}
