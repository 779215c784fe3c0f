"""The paper's loop, with a penalty for each channel in place of a count for each color."""

import numpy as np

from colorlab.graphs.graph import Ints, Longs
from colorlab.solver.compiled.bookkeeping import (
    WORK_PER_CALL,
    count_classes,
    end_iteration,
    is_full,
    log_move,
    may_go_on,
    set_color,
)
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.state import Log, Walk
from colorlab.solver.compiled.stream import below
from colorlab.solver.rules.petford_welsh.bad_set import add_clashes, bad_vertex_at


@kernel
def iterate(walk: Walk, separations: Ints, log: Log, until: int, enough_colors: int, dynamic: bool) -> None:
    """Go on until iteration `until`, or a valid plan in a band of at most `enough_colors`."""
    tally = walk.tally[0]
    n_rows = n_moves = work = 0
    while work < WORK_PER_CALL and may_go_on(walk, until, enough_colors):
        reducing = tally["energy"] == 0 and dynamic
        n_draws = walk.class_sizes[tally["max_color"] - 1] if reducing else 1
        if is_full(log, n_rows, n_moves + n_draws):
            break

        if reducing:
            tally["phase"] = 2
            tally["max_color"] -= 1
            work += len(walk.colors)
        switch = int(dynamic and tally["phase"] == 1)
        vertex = 0 if reducing else bad_vertex_at(walk, below(walk.stream, tally["n_bad"]))
        for _ in range(n_draws):
            while reducing and walk.colors[vertex] != tally["max_color"]:
                vertex += 1
            old = walk.colors[vertex]
            new = _choose_channel(walk, separations, vertex, tally["max_color"] + switch)
            if new != old:
                tally["max_color"] = max(tally["max_color"], new + 1)
                _retune(walk, separations, vertex, new)
            work += 32 + 3 * (tally["max_color"] + walk.offsets[vertex + 1] - walk.offsets[vertex])
            log_move(log, n_moves, vertex, old, new)
            n_moves += 1
        _measure_band(walk)
        end_iteration(walk, log, n_rows, n_moves)
        n_rows += 1


@kernel
def count_from_scratch(walk: Walk, separations: Ints) -> None:
    """Fill the zeroed bookkeeping from the colorings."""
    tally = walk.tally[0]
    count_classes(walk)
    _measure_band(walk)
    tally["n_bad"] = twice_energy = 0
    for vertex in range(len(walk.colors)):
        for arc in range(walk.offsets[vertex], walk.offsets[vertex + 1]):
            lack = max(separations[arc] - abs(walk.colors[walk.neighbors[arc]] - walk.colors[vertex]), 0)
            add_clashes(walk, vertex, int(lack > 0))
            twice_energy += lack
    tally["energy"] = twice_energy // 2


@kernel
def fit_in_turn(
    colors: Ints, offsets: Longs, neighbors: Ints, separations: Ints, order: Longs, penalties: Longs
) -> bool:
    """Give each vertex its lowest free channel. Returns False if `penalties` has no room for the band."""
    top = 0
    for vertex in order:
        first, end, reach = offsets[vertex], offsets[vertex + 1], 0
        for arc in range(first, end):
            reach = max(reach, separations[arc])
        band = min(top + reach + 1, len(penalties) - 1)
        _fill_penalties(penalties, band, colors, neighbors[first:end], separations[first:end])
        channel = 0
        while channel < band and penalties[channel]:
            channel += 1
        if channel == band:
            return False
        colors[vertex], top = channel, max(top, channel)
    return True


@inlined
def _fill_penalties(penalties: Longs, band: int, colors: Ints, neighbors: Ints, separations: Ints) -> None:
    """S_i for each channel. A neighbor adds a tent, so three changes of slope stand for all that it adds."""
    for channel in range(band + 1):
        penalties[channel] = 0
    height = 0
    for place in range(len(neighbors)):
        center, reach = colors[np.uint64(neighbors[place])], separations[place]
        if center >= 0:
            height += max(reach - center, 0)
            penalties[min(max(center - reach + 1, 1), band)] += 1
            penalties[min(center + 1, band)] -= 2
            penalties[min(center + reach + 1, band)] += 1
    slope = 0
    for channel in range(band):
        slope += penalties[channel]
        height += slope
        penalties[channel] = height


@inlined
def _choose_channel(walk: Walk, separations: Ints, vertex: int, band: int) -> int:
    first, end, sums = walk.offsets[vertex], walk.offsets[vertex + 1], walk.cumulative
    _fill_penalties(sums, band, walk.colors, walk.neighbors[first:end], separations[first:end])
    least, total = sums[0], 0
    for channel in range(band):
        least = min(least, sums[channel])
    for channel in range(band):
        total += walk.weights[np.uint64(sums[channel] - least)]
        sums[channel] = total
    ticket, drawn = below(walk.stream, total), 0
    for channel in range(band):
        drawn += sums[channel] <= ticket
    return drawn


@inlined
def _retune(walk: Walk, separations: Ints, vertex: int, new: int) -> None:
    old = walk.colors[vertex]
    set_color(walk, vertex, new)
    for arc in range(walk.offsets[vertex], walk.offsets[vertex + 1]):
        neighbor = walk.neighbors[arc]
        before = max(separations[arc] - abs(walk.colors[neighbor] - old), 0)
        after = max(separations[arc] - abs(walk.colors[neighbor] - new), 0)
        walk.tally[0]["energy"] += after - before
        change = int(after > 0) - int(before > 0)
        if change:
            add_clashes(walk, neighbor, change)
            add_clashes(walk, vertex, change)


@inlined
def _measure_band(walk: Walk) -> None:
    """The colors in use are counted from the lowest channel to the highest, gaps and all."""
    low, high = 0, walk.tally[0]["max_color"]
    while low < high and walk.class_sizes[low] == 0:
        low += 1
    while low < high and walk.class_sizes[high - 1] == 0:
        high -= 1
    walk.tally[0]["n_colors"] = high - low
