"""A graph with pins as an ordinary graph: each pinned color becomes one vertex of a clique."""

from collections.abc import Sequence

import numpy as np

from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.precoloring import in_run_numbers, pinned_colors


class Merged:
    def __init__(self, whole: Graph) -> None:
        self._whole = whole
        self._n_pinned = len(pinned_colors(whole))
        #: The vertex of the merged graph that each vertex became.
        self._places: Ints = np.arange(whole.n_vertices, dtype=np.int32)
        # The labels stay behind, since a helper process may be unable to rebuild them.
        self.graph = Graph(range(whole.n_vertices), whole.offsets, whole.neighbors)
        if whole.pins is not None:
            is_free = whole.pins < 0
            self._places = in_run_numbers(whole, whole.pins)
            self._places[is_free] = self._n_pinned + np.arange(is_free.sum())
            clique = np.column_stack(np.triu_indices(self._n_pinned, 1))
            edges = np.concatenate([self._places[whole.edges()], clique])
            self.graph = Graph.from_edges(range(self._places.max() + 1), edges)

    def inward(self, colors: Ints) -> Ints:
        merged = np.empty(self.graph.n_vertices, dtype=np.int32)
        merged[self._places] = colors
        return merged

    def outward(self, colors: Ints) -> Ints:
        """A proper coloring of the merged graph as one of the whole, in a run's color numbers."""
        pinned = colors[: self._n_pinned]
        order = np.concatenate([pinned, np.setdiff1d(np.arange(colors.max(initial=0) + 1), pinned)])
        return np.argsort(order).astype(np.int32)[colors[self._places]]

    def clique_within(self, clique: Sequence[int]) -> list[int]:
        """As much of a clique of the merged graph as is one in the whole graph. Free vertices go first."""
        whole, members = self._whole, []
        candidates = np.flatnonzero(np.isin(self._places, clique))
        while len(candidates):
            members.append(vertex := int(candidates[self._places[candidates].argmax()]))
            candidates = np.intersect1d(
                candidates, whole.neighbors[whole.offsets[vertex] : whole.offsets[vertex + 1]]
            )
        return sorted(members)
