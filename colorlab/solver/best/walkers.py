"""Two quick local searches at a fixed k, for graphs whose adjacency matrix fits the cache."""

from functools import cache
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Graph, Ints, Words
from colorlab.solver.best.kernels.annealing import sweep
from colorlab.solver.best.kernels.quick_tabu import new_tabu_memory, tabu_steps
from colorlab.solver.best.kernels.tables import ENERGY, LOWEST, MOVES, Tables, fill
from colorlab.solver.compiled.stream import Stream
from colorlab.solver.initializers.first_colorings import color_at_random

_MAX_VERTICES, _MAX_ENTRIES = 8192, 2_000_000
#: A few milliseconds' work, counted in blocks of 64 vertices.
SLICE = 2_000_000
_N_SLACKS = 32_768

_matrices: WeakKeyDictionary[Graph, Words] = WeakKeyDictionary()


def fits_walkers(graph: Graph, k: int) -> bool:
    return graph.n_vertices <= _MAX_VERTICES and graph.n_vertices * k <= _MAX_ENTRIES


def filled(colors: Ints, k: int, stream: Stream) -> Ints:
    """A copy of the colors, with a random one wherever k stands for none."""
    colors = np.where(colors < k, colors, -1).astype(np.int32)
    color_at_random(colors, k, stream)
    return colors


def adjacency_bits(graph: Graph) -> Words:
    """The adjacency matrix, 64 entries to a word."""
    if graph not in _matrices:
        n = graph.n_vertices
        rows = np.zeros((n, (n + 63) // 64), dtype=np.uint64)
        words = np.repeat(np.arange(n) * rows.shape[1], graph.degrees) + (graph.neighbors >> 6)
        np.add.at(rows.reshape(-1), words, np.uint64(1) << (graph.neighbors & 63).astype(np.uint64))
        _matrices[graph] = rows
    return _matrices[graph]


class Walker:
    """A k-coloring in motion, which remembers its best."""

    def __init__(self, graph: Graph, k: int, colors: Ints, stream: Stream) -> None:
        rows = adjacency_bits(graph)
        width = 64 * (
            rows.shape[1] | 1
        )  # An odd number of cache lines, so that a column spreads over the cache.
        counts = np.zeros((k + 1, width), dtype=np.uint8)
        counts[:, graph.n_vertices :] = 255  # The padding never takes a color.
        holders, clashes = np.zeros((k, rows.shape[1]), dtype=np.uint64), np.zeros(width, dtype=np.uint8)
        self.colors, self.best_colors, self._stream = colors.copy(), colors.copy(), stream
        self._tally = np.zeros(4, dtype=np.int64)
        self._tables = Tables(rows, self._tally, self.colors, self.best_colors, counts, holders, clashes)
        fill(self._tables)

    @property
    def energy(self) -> int:
        return int(self._tally[ENERGY])

    @property
    def lowest_energy(self) -> int:
        return int(self._tally[LOWEST])

    @property
    def moves(self) -> int:
        return int(self._tally[MOVES])


class Annealer(Walker):
    def __init__(self, graph: Graph, k: int, colors: Ints, stream: Stream) -> None:
        super().__init__(graph, k, colors, stream)
        self._scratch = np.zeros((k + 1, 2), dtype=np.uint64), np.zeros((64, k + 1), dtype=np.int32)

    def bar(self, is_barred: NDArray[np.bool_]) -> None:
        """Keep vertices (rows) from colors (columns), as if many neighbors had those."""
        self._tables.counts[:-1, : len(is_barred)] += is_barred.T * np.uint8(128)

    def advance(self, base: float, work: int = SLICE) -> int:
        """Sweep at a base, and return the moves made."""
        before, slack = self.moves, (_exponentials() / np.float32(np.log(base))).astype(np.uint8)
        sweep(self._tables, slack, self._stream, *self._scratch, work)
        return self.moves - before


class TabuWalker(Walker):
    def __init__(self, graph: Graph, k: int, colors: Ints, stream: Stream) -> None:
        super().__init__(graph, k, colors, stream)
        self._memory = new_tabu_memory(graph.n_vertices, k)

    def advance(self, until: int = 2**62) -> int:
        """Search for a moment, to at most `until` moves in all, and return the moves made."""
        before = self.moves
        tabu_steps(self._tables, self._memory, self._stream, until, 2 * SLICE)
        return self.moves - before


@cache
def _exponentials() -> NDArray[np.float32]:
    """Evenly spaced quantiles of the exponential distribution, shuffled."""
    ranks = np.random.default_rng(0).permutation(_N_SLACKS)
    return -np.log((ranks + 0.5) / _N_SLACKS).astype(np.float32)
