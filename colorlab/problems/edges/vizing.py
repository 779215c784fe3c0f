"""Δ + 1 colors at once, and then a hunt for Δ or for a part of the graph that shows that they cannot do."""

from collections.abc import Iterator

import numpy as np

from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.problems.edges.kernel import close_up, color_by_fans, color_by_paths, no_colors
from colorlab.solver.compiled.bookkeeping import WORK_PER_CALL
from colorlab.solver.compiled.stream import new_stream
from colorlab.solver.result import without_gaps


class Vizing:
    """The search by paths. `colors` is always proper, with Δ or Δ + 1 colors; a bipartite graph's with Δ."""

    def __init__(self, graph: Graph, seed: int) -> None:
        self._graph, self._state = graph, no_colors(graph, new_stream(seed))
        self._random = np.random.default_rng(seed)
        self._waiting: Ints = self._random.permutation(graph.n_edges).astype(np.int32)
        #: The edges of an overfull part, if one was found.
        self.overfull: Longs | None = None
        self.rounds = self.stalled_rounds = 0
        self._try_paths(may_displace=False, work=1)
        spare = self._state._replace(colors=self._state.colors.copy(), holders=self._state.holders.copy())
        color_by_fans(spare, self._waiting, graph.max_degree + 1)
        # The fans may take the spare color though a lower one is unused.
        self.colors = without_gaps(spare.colors)

    @property
    def has_spare_color(self) -> bool:
        return bool(self.colors.max(initial=-1) == self._graph.max_degree)

    @property
    def is_settled(self) -> bool:
        return not self.has_spare_color or self.overfull is not None

    def steps(self) -> Iterator[None]:
        """Let the edges that have no color wander until they can get one. Yields every few milliseconds."""
        while not self.is_settled:
            self._look_for_overfull()
            before = len(self._waiting)
            if self.overfull is None:
                self._try_paths(
                    may_displace=True,
                    work=min(200 * self._graph.n_edges, WORK_PER_CALL + 20 * self._graph.n_edges),
                )
            if not len(self._waiting):
                self.colors = self._state.colors
            self.rounds += 1
            self.stalled_rounds = self.stalled_rounds + 1 if len(self._waiting) == before else 0
            yield None

    def _try_paths(self, may_displace: bool, work: int) -> None:
        color_by_paths(self._state, self._waiting, self._graph.max_degree, may_displace, work)
        self._waiting = self._waiting[self._waiting >= 0]

    def _look_for_overfull(self) -> None:
        """Look for too many edges: a color holds at most half as many as there are vertices, rounded down."""
        graph = self._graph
        is_inside, is_missing = (
            np.zeros(size, dtype=np.bool_) for size in (graph.n_vertices, graph.max_degree)
        )
        close_up(self._state, int(self._random.choice(self._waiting)), is_inside, is_missing)
        inside = np.flatnonzero(is_inside[self._state.ends].all(axis=1))
        if len(inside) > graph.max_degree * (np.count_nonzero(is_inside) // 2):
            self.overfull = inside
