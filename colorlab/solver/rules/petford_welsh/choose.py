"""ChooseColor (Algorithm 3): draw color i with probability proportional to b^(−S_i).

Weights are integers, so sums are exact and the ways of drawing that sum them give the very same color.
"""

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Longs
from colorlab.solver.compiled.jit import inlined
from colorlab.solver.compiled.state import Walk
from colorlab.solver.compiled.stream import below

FULL_WEIGHT = 1 << 46
# The weights of this many colors would overflow 63 bits.
_TOO_MANY_TO_SUM = 1 << 17
# With a total this large, rounding a weight moves its probability by under 2^−32.
_PRECISE_TOTAL = 1 << 32


def weight_table(base: float, max_degree: int) -> Longs:
    """b^−d for each d up to max_degree. Division, unlike pow, rounds alike on every machine."""
    terms = np.full(max_degree + 1, base, dtype=np.float64)
    terms[0] = FULL_WEIGHT
    with np.errstate(under="ignore"):
        return np.divide.accumulate(terms).astype(np.int64)


@inlined
def choose_color(walk: Walk, vertex: int, n_choices: int) -> int:
    counts = walk.counts
    if len(walk.table):
        column = np.uint64(vertex)
        return _draw_from_counts(walk, walk.table[:, column], n_choices)

    start, end = walk.offsets[vertex], walk.offsets[vertex + 1]
    if (end - start) ** 2 < 4 * n_choices and end - start < n_choices < _TOO_MANY_TO_SUM:
        return _draw_from_wide_palette(walk, start, end, n_choices)
    for color in range(n_choices + 1):
        counts[color] = 0
    for arc in range(start, end):
        counts[np.uint64(walk.colors[np.uint64(walk.neighbors[np.uint64(arc)])])] += 1
    if n_choices >= _TOO_MANY_TO_SUM:
        return _draw_by_rejection(walk, n_choices)
    return _draw_from_counts(walk, counts, n_choices)


@inlined
def _draw_from_counts(walk: Walk, counts: NDArray[np.signedinteger], n_choices: int) -> int:
    total = _accumulate_weights(walk, counts, n_choices, 0)
    if total < _PRECISE_TOTAL:
        # Every color is common here, as on a dense graph with few colors. Only differences matter.
        fewest = counts[0]
        for color in range(n_choices):
            fewest = min(fewest, counts[color])
        total = _accumulate_weights(walk, counts, n_choices, fewest)
    ticket = below(walk.stream, total)
    drawn = 0
    for color in range(n_choices):
        drawn += walk.cumulative[color] <= ticket
    return drawn


@inlined
def _accumulate_weights(walk: Walk, counts: NDArray[np.signedinteger], n_choices: int, less: int) -> int:
    total = 0
    for color in range(n_choices):
        total += walk.weights[np.uint64(counts[color] - less)]
        walk.cumulative[color] = total
    return total


@inlined
def _draw_from_wide_palette(walk: Walk, start: int, end: int, n_choices: int) -> int:
    """Draw in time independent of the palette, which reaches about √n in Phase I of a sparse graph."""
    taken = walk.counts
    degree = end - start
    for index in range(degree):
        taken[index] = walk.colors[np.uint64(walk.neighbors[start + index])]
    for index in range(1, degree):
        color = taken[index]
        while index and taken[index - 1] > color:
            taken[index] = taken[index - 1]
            index -= 1
        taken[index] = color

    # Every color has the full weight, less a shortfall that is noted at its first place in `taken`.
    shortfalls = walk.cumulative
    total = n_choices * FULL_WEIGHT
    repeats = 0
    for index in range(degree):
        repeats = repeats + 1 if index and taken[index] == taken[index - 1] else 0
        shortfalls[index] = 0
        if taken[index] < n_choices:
            shortfall = walk.weights[repeats] - walk.weights[repeats + 1]
            shortfalls[index - repeats] += shortfall
            total -= shortfall

    ticket = below(walk.stream, total)
    for index in range(degree):
        if ticket < (taken[index] + 1) * FULL_WEIGHT - shortfalls[index]:
            break
        ticket += shortfalls[index]
    return ticket // FULL_WEIGHT


@inlined
def _draw_by_rejection(walk: Walk, n_choices: int) -> int:
    """The same law with no sum: propose any color, and accept it in proportion to its weight."""
    fewest = walk.counts[0]
    for color in range(n_choices):
        fewest = min(fewest, walk.counts[color])
    while True:
        color = below(walk.stream, n_choices)
        if below(walk.stream, FULL_WEIGHT) < walk.weights[walk.counts[color] - fewest]:
            return color
