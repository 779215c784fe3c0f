"""Replaying a trace, to count what each vertex and each draw did."""

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Ints, Longs
from colorlab.solver.compiled.jit import inlined, kernel

#: The rows of `counts`, which has a column a vertex. The last is scratch.
TIME_BAD, TIMES_MOVED, _CLASHES = range(3)
#: The entries of `directions`.
UPHILL, LEVEL, DOWNHILL, STAYED = range(4)


@kernel
def count_activity(
    colors: Ints,
    offsets: Longs,
    neighbors: Ints,
    moves: Ints,
    ends: Ints,
    is_draw: NDArray[np.bool_],
    counts: Longs,
    directions: Longs,
) -> None:
    """Add to the counts. Iteration i has the moves up to `ends[i]`, and a direction only if `is_draw[i]`."""
    left = len(ends)
    for vertex in range(len(colors)):
        counts[_CLASHES, vertex] = 0
        for neighbor in neighbors[offsets[vertex] : offsets[vertex + 1]]:
            _add_clashes(counts, vertex, int(colors[neighbor] == colors[vertex]), left)
    first = 0
    for iteration in range(len(ends)):
        for move in range(first, ends[iteration]):
            vertex, old, new = moves[move, 0], moves[move, 1], moves[move, 2]
            rise = 0
            for neighbor in neighbors[offsets[vertex] : offsets[vertex + 1] if new != old else 0]:
                change = int(colors[neighbor] == new) - int(colors[neighbor] == old)
                if change:
                    _add_clashes(counts, neighbor, change, left)
                    rise += change
            _add_clashes(counts, vertex, rise, left)
            colors[vertex] = new
            counts[TIMES_MOVED, vertex] += new != old
            direction = STAYED if new == old else UPHILL if rise > 0 else DOWNHILL if rise < 0 else LEVEL
            directions[direction] += is_draw[iteration]
        first = ends[iteration]
        left -= 1


@inlined
def _add_clashes(counts: Longs, vertex: int, change: int, left: int) -> None:
    """On turning bad a vertex is charged all the iterations that are left, and on mending it is repaid."""
    before = counts[_CLASHES, vertex]
    counts[_CLASHES, vertex] = before + change
    counts[TIME_BAD, vertex] += left * (int(before + change > 0) - int(before > 0))
