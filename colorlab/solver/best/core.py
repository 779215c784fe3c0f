"""What is left of a graph once the vertices that cannot matter to a k-coloring are removed."""

import numpy as np

from colorlab.graphs.graph import Graph, Ints
from colorlab.solver.best.kernels.peeling import KEPT, peel, put_back

# Up to here, the adjacency matrix is small enough to look for vertices that can copy another's color.
_MAX_VERTICES_FOR_TWINS = 2048


class Core:
    """The core has a k-coloring if and only if the whole graph has one, and likewise a clique of k + 1."""

    def __init__(self, whole: Graph, k: int) -> None:
        n = whole.n_vertices
        self._whole, self.k = whole, k
        rows = np.zeros((n if n <= _MAX_VERTICES_FOR_TWINS else 0, (n + 63) // 64), dtype=np.uint64)
        order, self._twins = np.empty(n, dtype=np.int32), np.full(n, KEPT, dtype=np.int32)
        self._gone = order[: peel(whole.offsets, whole.neighbors, k, whole.degrees, rows, order, self._twins)]
        is_kept = self._twins == KEPT
        #: Each of the core's vertices, by its number in the whole graph.
        self.vertices = np.flatnonzero(is_kept)
        self.graph = _induced(whole, is_kept)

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


def _induced(graph: Graph, is_kept: np.ndarray) -> Graph:
    if is_kept.all():
        return graph
    stays = np.repeat(is_kept, graph.degrees) & is_kept[graph.neighbors]
    ends = np.concatenate([[0], np.cumsum(stays)])[graph.offsets]
    numbers = np.cumsum(is_kept, dtype=np.int32) - 1
    offsets = np.append(ends[:-1][is_kept], ends[-1]).astype(np.int64)
    return Graph(range(len(offsets) - 1), offsets, numbers[graph.neighbors[stays]])
