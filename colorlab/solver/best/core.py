"""What is left of a graph once the vertices that cannot matter to a k-coloring are removed."""

import numpy as np

from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.solver.best.kernels.peeling import KEPT, peel, put_back

# Up to here, the adjacency matrix is small enough to look for vertices that can copy another's color.
_MAX_VERTICES_FOR_TWINS = 2048


class Core:
    """The core has a k-coloring if and only if the whole graph has one, and likewise a clique of k + 1."""

    def __init__(self, whole: Graph, k: int, *, copy_twins: bool = True) -> None:
        n = whole.n_vertices
        self._whole, self.k = whole, k
        rows = np.zeros(
            (n if copy_twins and n <= _MAX_VERTICES_FOR_TWINS else 0, (n + 63) // 64), dtype=np.uint64
        )
        order, self._twins = np.empty(n, dtype=np.int32), np.full(n, KEPT, dtype=np.int32)
        self._gone = order[: peel(whole.offsets, whole.neighbors, k, whole.degrees, rows, order, self._twins)]
        #: Each of the core's vertices, by its number in the whole graph.
        self.vertices = np.flatnonzero(self._twins == KEPT)
        self.graph = induced(whole, self.vertices)

    def extended(self, colors: Ints) -> Ints:
        """A k-coloring of the core as one of the whole graph."""
        whole = self._whole
        every, blocked_for = np.full((2, whole.n_vertices + self.k), -1, dtype=np.int32)
        every = every[: whole.n_vertices]
        every[self.vertices] = colors
        put_back(every, whole.offsets, whole.neighbors, self._gone, self._twins, blocked_for)
        return every

    def squeezed(self, colors: Ints) -> Ints:
        """The core's part of a coloring of the whole, with its k largest classes kept and k for the rest."""
        own = colors[self.vertices]
        ranks = np.argsort(np.argsort(-np.bincount(own), kind="stable"))
        return ranks[own].clip(max=self.k).astype(np.int32)


def induced(graph: Graph, vertices: Longs) -> Graph:
    """The subgraph on these vertices, which are in ascending order. The time goes with their degrees."""
    if len(vertices) == graph.n_vertices:
        return graph
    starts, degrees = graph.offsets[vertices], graph.offsets[vertices + 1] - graph.offsets[vertices]
    ends = np.concatenate([[0], np.cumsum(degrees)])
    neighbors = graph.neighbors[np.repeat(starts - ends[:-1], degrees) + np.arange(ends[-1])]
    numbers = np.zeros(graph.n_vertices, dtype=np.int32)
    numbers[vertices] = np.arange(1, len(vertices) + 1)
    renumbered = numbers[neighbors] - 1
    offsets = np.concatenate([[0], np.cumsum(renumbered >= 0)])[ends]
    return Graph(range(len(vertices)), offsets.astype(np.int64), renumbered[renumbered >= 0])
