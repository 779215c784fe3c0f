"""The arrays that the kernel works on."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Ints, Longs, Words
from colorlab.solver.compiled.stream import Stream

#: The scalars of a run, as a one-row record array so that the kernel can change them in place.
TALLY = np.dtype(
    [
        (name, np.int64)
        for name in (
            "iteration",
            "phase",
            "max_color",
            "n_colors",
            "energy",
            "n_bad",
            "n_changed",
            "best_energy",
            "best_n_colors",
            "best_iteration",
            # For tabu search: the lowest energy with this palette, and the time that its bans are counted in.
            "lowest_energy",
            "clock",
        )
    ]
)


class Walk(NamedTuple):
    """A run's state. The first four fields determine it; the rest is bookkeeping that follows from them."""

    tally: NDArray[np.void]
    stream: Stream
    colors: Ints
    best_colors: Ints

    offsets: Longs
    neighbors: Ints
    #: Which vertices may not move. It is empty if all may.
    pinned: NDArray[np.bool_]
    #: weights[d] is b^−d in fixed point.
    weights: Longs
    #: How many neighbors share each vertex's color.
    clashes: Ints
    class_sizes: Ints
    #: A bit a bad vertex, and a Fenwick tree over the words' bit counts.
    bad_bits: Words
    bad_tree: Ints
    #: The vertices that moved since best_colors was written, so that saving costs only what changed.
    changed: Ints
    is_changed: NDArray[np.bool_]
    #: Scratch for one reduction.
    weakly_bad: Ints
    #: Scratch for one draw, an entry a color.
    counts: Ints
    cumulative: Longs

    # The dense path's tables; they have no rows on the sparse path.
    adjacency: Words
    #: table[i, v] is S_i(v).
    table: NDArray[np.int16]
    class_bits: Words


#: A row a vertex and a column a color, in 16 bits if the graph is small enough and else in 32.
Table = NDArray[np.signedinteger]


class TabuSearch(NamedTuple):
    """A tabu search's state: the fields that it shares with `Walk`, and its tables."""

    tally: NDArray[np.void]
    stream: Stream
    colors: Ints
    best_colors: Ints
    offsets: Longs
    neighbors: Ints
    class_sizes: Ints
    changed: Ints
    is_changed: NDArray[np.bool_]
    bad_bits: Words

    #: A bit for each vertex that is not pinned.
    free_bits: Words
    #: counts[v, i] is S_i(v).
    counts: Table
    #: The clock time at which v may take color i again. Its own color, and any outside the palette, has
    #: `for_good`.
    bans: Table
    for_good: int
    #: Scratch for one move: vertex, first color, and a bit for each best move among the 32 colors from there.
    options: Longs


State = Walk | TabuSearch


class Log(NamedTuple):
    """Where the kernel writes what it does. It has no rows when nobody is watching."""

    #: A row an iteration: phase, bad vertices, energy, max_color, colors used, moves so far.
    rows: Ints
    #: A row a draw: vertex, old color, new color.
    moves: Ints
