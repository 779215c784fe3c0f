"""The engine whose vertices draw by ChooseColor, on the dense path or the sparse one."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Graph
from colorlab.solver.compiled.arrays import aligned_zeros
from colorlab.solver.compiled.state import Log, Walk
from colorlab.solver.engine import Engine, Snapshot
from colorlab.solver.rules.petford_welsh.choose import weight_table
from colorlab.solver.rules.petford_welsh.kernel import iterate
from colorlab.solver.rules.petford_welsh.recolor import count_from_scratch

# Keeps each of the dense path's tables within 32 MB.
_MAX_DENSE_SIDE = 4096
# A vectorized row costs about as much as a neighbor list this many times shorter.
_ROW_ADVANTAGE = 64


def suits_dense_path(graph: Graph, n_colors: int) -> bool:
    fits = max(graph.n_vertices, n_colors) <= _MAX_DENSE_SIDE
    return fits and graph.mean_degree * _ROW_ADVANTAGE >= graph.n_vertices


class DrawingEngine(Engine):
    """An engine whose state is a `Walk`, and whose vertices draw with weights that are powers of the base."""

    state: Walk

    def _blank_walk(self, shared: dict[str, Any], room: int, largest_count: int, dense: bool = False) -> Walk:
        """A state with room for that many colors, and with its bookkeeping still to be counted."""
        graph, n, n_words = self.graph, self.graph.n_vertices, len(shared["bad_bits"])
        vertex_rows, color_rows = (n, room) if dense else (0, 0)
        self._base = 0.0
        return Walk(
            **shared,
            pinned=np.zeros(0, dtype=np.bool_) if graph.pins is None else graph.pins >= 0,
            weights=np.zeros(largest_count + 1, dtype=np.int64),
            clashes=np.zeros(n, dtype=np.int32),
            class_sizes=np.zeros(room, dtype=np.int32),
            bad_tree=np.zeros(1 << max(n_words - 1, 0).bit_length(), dtype=np.int32),
            weakly_bad=np.zeros(n, dtype=np.int32),
            counts=np.zeros(room, dtype=np.int32),
            cumulative=np.zeros(room, dtype=np.int64),
            adjacency=np.zeros((vertex_rows, n_words), dtype=np.uint64),
            table=_aligned_table(color_rows, n_words * 64),
            class_bits=np.zeros((color_rows, n_words), dtype=np.uint64),
        )

    def _weigh_by(self, base: float) -> None:
        if base != self._base:
            self._base = base
            self.state.weights[:] = weight_table(base, len(self.state.weights) - 1)


class PetfordWelsh(DrawingEngine):
    picks_any_vertex = False

    def _build(self, shared: dict[str, Any], snapshot: Snapshot) -> Walk:
        room = 2 * self["max_color"] + 32
        walk = self._blank_walk(shared, room, self.graph.max_degree, suits_dense_path(self.graph, room))
        count_from_scratch(walk)
        return walk

    def _call_kernel(self, log: Log, until: int, enough_colors: int, base: float) -> None:
        self._weigh_by(base)
        iterate(self.state, log, until, enough_colors, self.settings.k is None, self.picks_any_vertex)


def _aligned_table(n_rows: int, n_columns: int) -> NDArray[np.int16]:
    """Rows start on cache lines, an odd number of lines apart, so that a column spreads over the cache."""
    line = 32  # Entries in 64 bytes.
    return aligned_zeros(n_rows, n_columns + line, np.int16)
