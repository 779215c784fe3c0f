"""Replaying a trace, to count what each vertex and each draw did."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Ints, Longs
from colorlab.solver.compiled.jit import inlined, kernel

#: The rows of `counts`, which has a column a vertex. The last is scratch.
TIME_BAD, TIMES_MOVED, _CLASHES = range(3)
#: The entries of `directions`.
UPHILL, LEVEL, DOWNHILL, STAYED = range(4)


class Arcs(NamedTuple):
    """A graph's neighbor lists, and what makes one of its edges bad."""

    offsets: Longs
    neighbors: Ints
    #: For each arc. It is empty where colors are only alike or not.
    separations: Ints
    is_bad_to_differ: bool


@kernel
def count_activity(
    colors: Ints,
    arcs: Arcs,
    moves: Ints,
    ends: Ints,
    is_draw: NDArray[np.bool_],
    counts: Longs,
    directions: Longs,
) -> None:
    """Add to the counts. Iteration i has the moves up to `ends[i]`, and a direction only if `is_draw[i]`."""
    left, offsets, neighbors = len(ends), arcs.offsets, arcs.neighbors
    for vertex in range(len(colors)):
        counts[_CLASHES, vertex] = 0
        for arc in range(offsets[vertex], offsets[vertex + 1]):
            is_bad = _penalty(arcs, arc, colors[neighbors[arc]], colors[vertex]) > 0
            _add_clashes(counts, vertex, int(is_bad), left)
    first = 0
    for iteration in range(len(ends)):
        for move in range(first, ends[iteration]):
            vertex, old, new = moves[move, 0], moves[move, 1], moves[move, 2]
            rise = 0
            for arc in range(offsets[vertex], offsets[vertex + 1] if new != old else 0):
                theirs = colors[neighbors[arc]]
                before, after = _penalty(arcs, arc, theirs, old), _penalty(arcs, arc, theirs, new)
                rise += after - before
                change = int(after > 0) - int(before > 0)
                if change:
                    _add_clashes(counts, neighbors[arc], change, left)
                    _add_clashes(counts, vertex, change, left)
            colors[vertex] = new
            counts[TIMES_MOVED, vertex] += new != old
            direction = STAYED if new == old else UPHILL if rise > 0 else DOWNHILL if rise < 0 else LEVEL
            directions[direction] += is_draw[iteration]
        first = ends[iteration]
        left -= 1


@inlined
def _penalty(arcs: Arcs, arc: int, color: int, other: int) -> int:
    if len(arcs.separations):
        return int(max(arcs.separations[arc] - abs(color - other), 0))
    return int((color == other) != arcs.is_bad_to_differ)


@inlined
def _add_clashes(counts: Longs, vertex: int, change: int, left: int) -> None:
    """On turning bad a vertex is charged all the iterations that are left, and on mending it is repaid."""
    before = counts[_CLASHES, vertex]
    counts[_CLASHES, vertex] = before + change
    counts[TIME_BAD, vertex] += left * (int(before + change > 0) - int(before > 0))
