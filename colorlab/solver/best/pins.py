"""A graph with pins as an ordinary graph: each pinned color becomes one vertex of a clique."""

from collections.abc import Sequence

import numpy as np

from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.precoloring import in_run_numbers, pinned_colors


class Merged:
    """The merged graph, and the ways between its vertices and those of the whole."""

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

    def keeps_pins(self, colors: Ints) -> bool:
        """Whether a coloring of the merged graph, proper or not, keeps the pinned colors apart."""
        return len(np.unique(colors[: self._n_pinned])) == self._n_pinned

    def places_of(self, vertices: Sequence[int]) -> list[int]:
        """The vertices of the merged graph that these of the whole became."""
        places: list[int] = np.unique(self._places[list(vertices)]).tolist()
        return places

    def witness_within(self, witness: Sequence[int]) -> list[int]:
        """Vertices of the whole graph that, with their pins, need as many colors as these of the merged one.

        For each pinned color they are a few of its holders, which together touch all that the color does.
        """
        whole, places = self._whole, self._places
        if whole.pins is None:
            return list(witness)
        is_chosen = np.isin(places, witness) & (whole.pins < 0)
        sources = np.repeat(np.arange(whole.n_vertices), whole.degrees)
        arcs = np.column_stack([sources, whole.neighbors])[
            is_chosen[whole.neighbors] & (whole.pins[sources] >= 0)
        ]
        for color in (place for place in witness if place < self._n_pinned):
            left = arcs[places[arcs[:, 0]] == color]
            if not len(left):
                is_chosen[np.argmax(places == color)] = True
            while len(left):
                holder = np.bincount(left[:, 0]).argmax()
                is_chosen[holder] = True
                left = left[~np.isin(left[:, 1], left[left[:, 0] == holder, 1])]
        chosen: list[int] = np.flatnonzero(is_chosen).tolist()
        return chosen

    def outward(self, colors: Ints) -> Ints:
        """A coloring of the merged graph with the pins kept, as one of the whole in a run's color numbers."""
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
