"""A layout for a graph that brings none. The same graph always gets the same one."""

import numpy as np

from colorlab.graphs.graph import Graph, Points
from colorlab.graphs.layouts import circle

_FORCE_ROUNDS = 150
# Pairs that repel in a round. Larger graphs use a sample, so that any layout takes a second or two.
_PAIRS_PER_ROUND = 300_000
_PIVOTS = 30


def by_forces(graph: Graph) -> Points:
    """Fruchterman–Reingold with gravity, which keeps separate components on screen.

    networkx's version is quadratic, and takes minutes at the sizes that the player draws.
    """
    n = graph.n_vertices
    if n < 3:
        return circle(n)[:, ::-1]
    random = np.random.RandomState(0)
    start = _by_distances(graph, random) + random.normal(scale=0.02, size=(n, 2))
    # Complex numbers make each force one array operation. The unit is the ideal length of an edge.
    points = ((start[:, 0] + 1j * start[:, 1]) * np.sqrt(n) / 2).astype(np.complex64)
    u, v = graph.edges()[:: 1 + graph.n_edges // _PAIRS_PER_ROUND].T
    n_repelling = min(n, max(_PAIRS_PER_ROUND // n, 30))
    stiffness = 4 / max(2 * len(u) / n, 4)
    for step in np.geomspace(np.sqrt(n) / 8, 0.02, _FORCE_ROUNDS):
        apart = points[:, None] - points[random.permutation(n)[:n_repelling]]
        softening = np.float32(0.01 * (n / n_repelling) ** 2)
        force = (apart * (1 / (apart.real**2 + apart.imag**2 + softening))).sum(axis=1) * (n / n_repelling)
        pull = stiffness * (points[v] - points[u]) * np.abs(points[v] - points[u])
        for ends, sign in ((u, 1), (v, -1)):
            force += sign * (np.bincount(ends, pull.real, n) + 1j * np.bincount(ends, pull.imag, n))
        force -= 0.6 * (points - points.mean()) * np.where(graph.degrees > 0, 1, 2)
        points += force * np.minimum(1, step / np.maximum(np.abs(force), 1e-9))
    return _with_core_spread(np.column_stack([points.real, points.imag]).astype(np.float64))


def _with_core_spread(points: Points) -> Points:
    """Where a few outliers leave the rest in a knot, move toward an evenly filled disc."""
    centered = points - np.median(points, axis=0)
    radii = np.linalg.norm(centered, axis=1) + 1e-9
    even = np.sqrt((np.argsort(np.argsort(radii)) + 0.5) / len(radii)) * radii.max()
    share = np.clip(4 * (0.6 - np.median(radii) / radii.max()), 0, 0.85)
    spread: Points = centered * (1 - share + share * even / radii)[:, None]
    return spread


def _by_distances(graph: Graph, random: np.random.RandomState) -> Points:
    """Pivot MDS: the plane that best keeps the distances to a few vertices. It untangles meshes."""
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import dijkstra

    n = graph.n_vertices
    adjacency = csr_array(
        (np.ones(len(graph.neighbors)), graph.neighbors, graph.offsets.astype(np.int32)), (n, n)
    )
    distances = dijkstra(adjacency, indices=random.permutation(n)[:_PIVOTS], unweighted=True).T
    squares = np.minimum(distances, distances[np.isfinite(distances)].max() + 1) ** 2
    squares -= squares.mean(axis=0)
    squares -= squares.mean(axis=1, keepdims=True)
    axes: Points = np.linalg.svd(squares, full_matrices=False)[0][:, :2] * np.sqrt(n)
    return axes
