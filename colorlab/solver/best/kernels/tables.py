"""A k-coloring with its neighbor counts a row a color, so that a move updates 64 vertices at once.

Counts are bytes. Should one overflow, a search goes astray, so what it returns is always checked.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from colorlab.graphs.graph import Ints, Longs, Words
from colorlab.solver.best.kernels.byte_lanes import Bytes, transfer
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.machine import bit_at

#: The entries of `tally`: the energy, its lowest value, the moves made, and the block to visit next.
ENERGY, LOWEST, MOVES, NEXT_BLOCK = range(4)
#: Numba would make a float of the sum of a signed and an unsigned integer.
signed: Callable[[Any], int] = np.int64  # type: ignore[assignment]


class Tables(NamedTuple):
    #: The adjacency matrix in bits.
    rows: Words
    tally: Longs
    colors: Ints
    #: The coloring of lowest energy.
    best_colors: Ints
    #: A row a color: how many neighbors of each vertex have it, and its holders in bits.
    #: `counts` has a spare row.
    counts: Bytes
    holders: Words
    #: How many neighbors share each vertex's color.
    clashes: Bytes


@kernel
def fill(tables: Tables) -> None:
    """Fill the zeroed tables from `colors`."""
    colors, counts, ends = tables.colors, tables.counts, 0
    for vertex in range(len(colors)):
        tables.holders[colors[vertex], vertex >> 6] |= bit_at(vertex)
        recount(tables, vertex, len(counts) - 1, signed(colors[vertex]))
    for vertex in range(len(colors)):
        tables.clashes[vertex] = counts[colors[vertex], vertex]
        ends += tables.clashes[vertex]
    tables.tally[ENERGY] = tables.tally[LOWEST] = ends // 2


@inlined
def recount(tables: Tables, vertex: int, old: int, new: int) -> None:
    """Tell the vertex's neighbors that it went from one color to another."""
    width = tables.counts.shape[1]
    for block in range(tables.rows.shape[1]):
        word = tables.rows[np.uint64(vertex), np.uint64(block)]
        transfer(tables.counts, old * width + 64 * block, new * width + 64 * block, word)


@inlined
def recolor(tables: Tables, vertex: int, old: int, new: int) -> None:
    """Move a vertex. Its neighbors' `clashes` are left to the caller."""
    at, block = np.uint64(vertex), np.uint64(vertex >> 6)
    clashes = tables.counts[np.uint64(new), at]
    tables.tally[ENERGY] += signed(clashes) - signed(tables.clashes[at])
    tables.tally[MOVES] += 1
    tables.colors[at], tables.clashes[at] = new, clashes
    tables.holders[np.uint64(old), block] ^= bit_at(vertex)
    tables.holders[np.uint64(new), block] ^= bit_at(vertex)
    recount(tables, vertex, old, new)


@inlined
def keep_best(tables: Tables) -> None:
    tables.tally[LOWEST] = tables.tally[ENERGY]
    for vertex in range(len(tables.colors)):
        tables.best_colors[np.uint64(vertex)] = tables.colors[np.uint64(vertex)]
