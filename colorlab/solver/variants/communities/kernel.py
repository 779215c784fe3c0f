"""A vertex on a cut edge draws among its neighbors' colors, until the number of cut edges has settled."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Ints, Longs
from colorlab.solver.compiled.bookkeeping import (
    WORK_PER_CALL,
    count_classes,
    end_iteration,
    is_full,
    log_move,
    set_color,
)
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.state import Log, Walk
from colorlab.solver.compiled.stream import below
from colorlab.solver.rules.petford_welsh.bad_set import add_clashes, bad_vertex_at

#: The run stops when the cut's standard deviation over the last n steps is under this share of the edges.
TOLERANCE = 0.001
# The full weights of 2^17 colors would overflow 63 bits, so with that many each loses its last bits.
_TOO_MANY_TO_SUM, _SPARE_BITS = 1 << 17, 15


class Recent(NamedTuple):
    """The cut after each of the last n steps."""

    #: A ring, whose unused places hold 0.
    cuts: Ints
    #: How many cuts were ever entered, and the sums of those in the ring and of their squares.
    sums: NDArray[np.float64]


@kernel
def has_settled(walk: Walk, recent: Recent) -> bool:
    return _has_settled(walk, recent)


@kernel
def iterate(walk: Walk, recent: Recent, log: Log, until: int) -> None:
    tally = walk.tally[0]
    n_rows = work = 0
    while work < WORK_PER_CALL and tally["iteration"] < until and not _has_settled(walk, recent):
        if is_full(log, n_rows, n_rows + 1):
            break
        vertex = bad_vertex_at(walk, below(walk.stream, tally["n_bad"]))
        old = new = walk.colors[vertex]
        degree, foreign = walk.offsets[vertex + 1] - walk.offsets[vertex], walk.clashes[vertex]
        # A hub deep in its group is sure to stay. Counting its neighbors each time would make a sweep slow.
        if walk.weights[max(degree - 2 * foreign, 0)]:
            new = _choose_group(walk, vertex)
            work += 8 * degree
        if new != old:
            _move(walk, vertex, new)
        work += 32
        tally["max_color"] = tally["n_colors"]
        _enter(recent, tally["energy"])
        log_move(log, n_rows, vertex, old, new)
        end_iteration(walk, log, n_rows, n_rows + 1)
        n_rows += 1


@kernel
def count_from_scratch(walk: Walk) -> None:
    """Fill the zeroed bookkeeping from the colorings. A vertex's clashes are its cut edges."""
    tally = walk.tally[0]
    count_classes(walk)
    tally["max_color"] = tally["n_colors"]
    tally["n_bad"] = cut_ends = 0
    for vertex in range(len(walk.colors)):
        foreign = 0
        for arc in range(walk.offsets[vertex], walk.offsets[vertex + 1]):
            foreign += walk.colors[walk.neighbors[arc]] != walk.colors[vertex]
        add_clashes(walk, vertex, foreign)
        cut_ends += foreign
    tally["energy"] = cut_ends // 2


@kernel
def number_pieces(colors: Ints, offsets: Longs, neighbors: Ints, pieces: Ints, stack: Ints) -> None:
    """Number the connected pieces of each color in `pieces`, which arrives as −1."""
    n_pieces = 0
    for root in range(len(colors)):
        if pieces[root] >= 0:
            continue
        pieces[root], stack[0], height = n_pieces, root, 1
        while height:
            height -= 1
            vertex = stack[height]
            for neighbor in neighbors[offsets[vertex] : offsets[vertex + 1]]:
                if pieces[neighbor] < 0 and colors[neighbor] == colors[root]:
                    pieces[neighbor], stack[height] = n_pieces, neighbor
                    height += 1
        n_pieces += 1


@inlined
def _has_settled(walk: Walk, recent: Recent) -> bool:
    n, entered, total, squares = len(recent.cuts), recent.sums[0], recent.sums[1], recent.sums[2]
    spread = TOLERANCE * (len(walk.neighbors) // 2) * n
    return bool(
        walk.tally[0]["energy"] == 0 or (entered >= n and n * squares - total * total < spread * spread)
    )


@inlined
def _enter(recent: Recent, cut: int) -> None:
    place = int(recent.sums[0]) % len(recent.cuts)
    leaving = np.int64(recent.cuts[place])
    recent.cuts[place] = cut
    recent.sums[0] += 1
    recent.sums[1] += cut - leaving
    recent.sums[2] += cut * cut - leaving * leaving


@inlined
def _choose_group(walk: Walk, vertex: int) -> int:
    """Draw with weights b^(+S_i), in time that depends on the degree alone. `counts` is left at zero."""
    counts, offered = walk.counts, walk.weakly_bad
    n_offered = most = total = 0
    for arc in range(walk.offsets[vertex], walk.offsets[vertex + 1]):
        color = walk.colors[np.uint64(walk.neighbors[arc])]
        if counts[color] == 0:
            offered[n_offered] = color
            n_offered += 1
        counts[color] += 1
        most = max(most, counts[color])
    shift = _SPARE_BITS if n_offered >= _TOO_MANY_TO_SUM else 0
    for place in range(n_offered):
        total += walk.weights[most - counts[offered[place]]] >> shift
        walk.cumulative[place], counts[offered[place]] = total, 0
    ticket, drawn = below(walk.stream, total), 0
    for place in range(n_offered):
        drawn += walk.cumulative[place] <= ticket
    return int(offered[drawn])


@inlined
def _move(walk: Walk, vertex: int, new: int) -> None:
    old, rise = walk.colors[vertex], 0
    set_color(walk, vertex, new)
    for arc in range(walk.offsets[vertex], walk.offsets[vertex + 1]):
        neighbor = walk.neighbors[arc]
        change = int(walk.colors[neighbor] == old) - int(walk.colors[neighbor] == new)
        if change:
            add_clashes(walk, neighbor, change)
            rise += change
    add_clashes(walk, vertex, rise)
    walk.tally[0]["energy"] += rise
