"""A layout for a graph that brings none. The same graph always gets the same one."""

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from colorlab.drawing.spacing import coiled_if_thin, packed, parted, roomy_gap, with_core_spread
from colorlab.graphs.graph import Graph, Ints, Points
from colorlab.graphs.layouts import circle, sunflower

if TYPE_CHECKING:
    from scipy.sparse import csr_array

# Vectors as complex numbers, which make each force one array operation.
_Vectors = NDArray[np.complexfloating[Any, Any]]

# The work is bounded, so that any layout takes a few seconds at most. NetworkX's take minutes at these sizes.
_MOST_LAID_OUT = 100
_ROUNDS, _FEWEST_ROUNDS, _PAIRS_PER_ROUND = 150, 30, 300_000
_MOST_PIVOTS, _FEWEST_PIVOTS, _SEARCH_WORK = 100, 8, 10_000_000
_MOST_SIMULATED = 20_000
# Of the distance between vertices that are evenly spread. More would turn every cluster into a honeycomb.
_LEAST_GAP_SHARE = 0.38


def by_forces(graph: Graph) -> Points:
    """Each component by itself, then all side by side, with no vertex covering another."""
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import connected_components

    n = graph.n_vertices
    if n < 3:
        return circle(n)[:, ::-1]
    random = np.random.RandomState(0)
    adjacency = csr_array(
        (np.ones(len(graph.neighbors)), graph.neighbors, graph.offsets.astype(np.int32)), (n, n)
    )
    component_of = connected_components(adjacency, connection="strong")[1]
    sizes = np.bincount(component_of)
    order = np.lexsort((component_of, -sizes[component_of]))
    adjacency, sizes = adjacency[order][:, order], np.sort(sizes)[::-1]

    pieces, small = [], {size: _small(size) for size in np.unique(sizes).tolist()}
    for place, (end, size) in enumerate(zip(sizes.cumsum().tolist(), sizes.tolist(), strict=True)):
        if size > 3 and place < _MOST_LAID_OUT:
            pieces.append(_component(adjacency[end - size : end, end - size : end], size / n, random))
        else:
            pieces.append(small[size])
    points = np.empty((n, 2))
    points[order] = packed(pieces)
    return parted(points + random.normal(scale=0.001, size=(n, 2)))


def _small(n: int) -> Points:
    return 0.8 * circle(n) * (n > 1) if n <= 6 else sunflower(np.arange(n), n, 0.7 * np.sqrt(n))


def _component(adjacency: "csr_array", share: float, random: np.random.RandomState) -> Points:
    """Lying on its long side, with vertices about a unit apart. It gets its share of the work."""
    n = adjacency.shape[0]
    n_pivots = int(np.clip(share * _SEARCH_WORK / (n + adjacency.nnz), _FEWEST_PIVOTS, _MOST_PIVOTS))
    pivots, distances = _pivots(adjacency, min(n_pivots, n))
    edges = np.column_stack(adjacency.nonzero())
    edges = edges[edges[:, 0] < edges[:, 1]]
    points = _by_distances(distances) + random.normal(scale=0.02, size=(n, 2))
    if distances.mean() > np.log2(n):  # In a small world, distances are shorter.
        points = _by_stress(points, edges, pivots, distances)
    elif n <= _MOST_SIMULATED:
        points = with_core_spread(_by_springs(points, edges, share, random))
    else:
        points = with_core_spread(points + random.normal(scale=0.3, size=(n, 2)))
    points -= points.mean(axis=0)
    points = points @ np.linalg.eigh(points.T @ points)[1][:, ::-1]
    return coiled_if_thin(points / roomy_gap(points, _LEAST_GAP_SHARE))


def _pivots(adjacency: "csr_array", count: int) -> tuple[list[int], Points]:
    """Vertices that are each as far as can be from those before, and a column of distances from each."""
    from scipy.sparse.csgraph import dijkstra

    pivots, columns = [], []
    nearest = np.full(adjacency.shape[0], np.inf)
    for _ in range(count):
        pivots.append(int(nearest.argmax()))
        columns.append(dijkstra(adjacency, indices=pivots[-1:])[0])
        nearest = np.minimum(nearest, columns[-1])
    return pivots, np.column_stack(columns)


def _by_distances(distances: Points) -> Points:
    """Pivot MDS: the plane that best keeps the distances to the pivots. It untangles meshes."""
    squares = distances**2
    squares -= squares.mean(axis=0)
    squares -= squares.mean(axis=1, keepdims=True)
    axes = squares @ np.linalg.eigh(squares.T @ squares)[1][:, :-3:-1]
    unit: Points = axes / np.maximum(axes.std(axis=0), 1e-9)
    return unit


def _by_stress(start: Points, edges: Ints, pivots: list[int], distances: Points) -> Points:
    """Sparse stress majorization: distances on paper follow the graph's, so a long network stays long."""
    n = len(start)
    points = (start[:, 0] + 1j * start[:, 1]).astype(np.complex64)
    points *= distances.mean() / np.abs(points[:, None] - points[pivots]).mean()
    # A pivot stands in for the vertices that are nearest to it, but not among those vertices themselves.
    regions = np.bincount(distances.argmin(axis=1), minlength=len(pivots))
    weights = (np.minimum(regions, distances) / np.maximum(distances, 1) ** 2).astype(np.float32)
    lengths = (weights * distances).astype(np.float32)
    u, v = edges.T
    total = weights.sum(axis=1) + np.bincount(edges.ravel(), minlength=n)
    for _ in range(int(np.clip(_ROUNDS * _PAIRS_PER_ROUND / (weights.size + 4 * len(u)), 5, _ROUNDS))):
        apart = points[:, None] - points[pivots]
        pull = (apart * (lengths / (np.abs(apart) + 1e-6) - weights)).sum(axis=1)
        along = points[v] - points[u]
        pull += _on_both_ends(along * (1 - 1 / (np.abs(along) + 1e-6)), edges, n)
        points += 0.9 * pull / total
    return np.column_stack([points.real, points.imag]).astype(np.float64)


def _by_springs(start: Points, edges: Ints, share: float, random: np.random.RandomState) -> Points:
    """Fruchterman–Reingold, which brings out clusters. In a large graph a sample of the vertices repels."""
    n = len(start)
    # The unit is the ideal length of an edge.
    points = ((start[:, 0] + 1j * start[:, 1]) * np.sqrt(n) / 2).astype(np.complex64)
    edges = edges[:: 1 + len(edges) // _PAIRS_PER_ROUND]
    u, v = edges.T
    n_repelling = min(n, max(int(share * _PAIRS_PER_ROUND) // n, 30))
    stiffness = 4 / max(2 * len(u) / n, 4)
    softening = np.float32(0.01 * (n / n_repelling) ** 2)
    for step in np.geomspace(np.sqrt(n) / 8, 0.02, int(np.clip(3 * n, _FEWEST_ROUNDS, _ROUNDS))):
        apart = points[:, None] - points[random.permutation(n)[:n_repelling]]
        force = (apart * (1 / (apart.real**2 + apart.imag**2 + softening))).sum(axis=1) * (n / n_repelling)
        along = points[v] - points[u]
        force += _on_both_ends(stiffness * along * np.abs(along), edges, n)
        force -= 0.6 * (points - points.mean())
        points += force * np.minimum(1, step / np.maximum(np.abs(force), 1e-9))
    return np.column_stack([points.real, points.imag]).astype(np.float64)


def _on_both_ends(pulls: _Vectors, edges: Ints, n: int) -> _Vectors:
    """For each vertex, the sum of its edges' pulls. An edge pulls its second end the opposite way."""
    first, second = (
        np.bincount(ends, pulls.real, n) + 1j * np.bincount(ends, pulls.imag, n) for ends in edges.T
    )
    return np.asarray(first - second)
