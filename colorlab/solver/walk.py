"""Allocating the kernel's state, on the dense path or the sparse one."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Graph, Ints
from colorlab.solver.compiled.choose import weight_table
from colorlab.solver.compiled.recolor import count_from_scratch
from colorlab.solver.compiled.state import TALLY, Walk
from colorlab.solver.compiled.stream import Stream

# Keeps each of the dense path's tables within 32 MB.
_MAX_DENSE_SIDE = 4096
# A vectorized row costs about as much as a neighbor list this many times shorter.
_ROW_ADVANTAGE = 64


@dataclass(frozen=True)
class Snapshot:
    """All that a run needs to go on from one iteration."""

    tally: NDArray[np.void]
    stream: Stream
    colors: Ints
    best_colors: Ints

    @classmethod
    def of(cls, source: "Walk | Snapshot") -> "Snapshot":
        return cls(source.tally.copy(), source.stream.copy(), source.colors.copy(), source.best_colors.copy())

    @property
    def iteration(self) -> int:
        return int(self.tally[0]["iteration"])


def suits_dense_path(graph: Graph, n_colors: int) -> bool:
    fits = max(graph.n_vertices, n_colors) <= _MAX_DENSE_SIDE
    return fits and graph.mean_degree * _ROW_ADVANTAGE >= graph.n_vertices


def first_walk(graph: Graph, base: float, colors: Ints, max_color: int, stream: Stream) -> Walk:
    tally = np.zeros(1, dtype=TALLY)
    tally["phase"], tally["max_color"] = 1, max_color
    walk = resume_walk(graph, base, Snapshot(tally, stream, colors, colors))
    walk.tally["best_energy"], walk.tally["best_n_colors"] = walk.tally["energy"], walk.tally["n_colors"]
    return walk


def resume_walk(graph: Graph, base: float, snapshot: Snapshot) -> Walk:
    """Rebuild the bookkeeping around a copy of the snapshot, with room for the palette to double."""
    n = graph.n_vertices
    own = Snapshot.of(snapshot)
    room = 2 * int(own.tally[0]["max_color"]) + 32
    n_words = (n + 63) // 64
    dense = suits_dense_path(graph, room)
    vertex_rows, color_rows = (n, room) if dense else (0, 0)
    walk = Walk(
        tally=own.tally,
        stream=own.stream,
        colors=own.colors,
        best_colors=own.best_colors,
        offsets=graph.offsets,
        neighbors=graph.neighbors,
        weights=weight_table(base, int(graph.degrees.max(initial=0))),
        clashes=np.zeros(n, dtype=np.int32),
        class_sizes=np.zeros(room, dtype=np.int32),
        bad_bits=np.zeros(n_words, dtype=np.uint64),
        bad_tree=np.zeros(1 << max(n_words - 1, 0).bit_length(), dtype=np.int32),
        changed=np.zeros(n, dtype=np.int32),
        is_changed=np.zeros(n, dtype=np.bool_),
        weakly_bad=np.zeros(n, dtype=np.int32),
        counts=np.zeros(room, dtype=np.int32),
        cumulative=np.zeros(room, dtype=np.int64),
        adjacency=np.zeros((vertex_rows, n_words), dtype=np.uint64),
        table=_aligned_table(color_rows, n_words * 64),
        class_bits=np.zeros((color_rows, n_words), dtype=np.uint64),
    )
    count_from_scratch(walk)
    return walk


def _aligned_table(n_rows: int, n_columns: int) -> NDArray[np.int16]:
    """Rows start on cache lines, an odd number of lines apart, so that a column spreads over the cache."""
    line = 32  # Entries in 64 bytes.
    size = n_rows * (n_columns + line)
    padded = np.zeros(size + line, dtype=np.int16)
    skip = -(padded.ctypes.data // 2) % line
    return padded[skip : skip + size].reshape(n_rows, n_columns + line)
