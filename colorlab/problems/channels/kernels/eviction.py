"""Meeting demands in a plan that is always valid: a channel goes where it evicts the least weight.

A transmitter gains weight whenever it has to ask, so those that are hard to serve come to have their way.
"""

from typing import NamedTuple

import numpy as np

from colorlab.graphs.graph import Ints, Longs
from colorlab.solver.compiled.bookkeeping import WORK_PER_CALL
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.stream import Stream, below

#: The entries of `Ledger.tally`.
BAND, IS_RING, N_WAITING, STEPS = range(4)
TALLY_SIZE = 4

_BARRED = 1 << 62
_MAX_EXTRA_BAN = 2
# After this many steps a transmitter, the channels that it holds take on its present weight.
_STEPS_PER_REVIEW = 40
_MAX_MEAN_WEIGHT = 1000


class Ledger(NamedTuple):
    """The tables have a row a transmitter and a column a channel. On a ring, the band's ends meet."""

    tally: Longs
    stream: Stream
    #: Neighbor lists in which each transmitter is also its own neighbor.
    offsets: Longs
    neighbors: Ints
    separations: Ints
    demands: Longs
    weights: Longs
    #: A transmitter for each channel that it still lacks.
    waiting: Longs
    #: The weight with which a channel is held, or 0.
    held: Ints
    #: The weight that taking a channel would evict, and the step until which it may not be taken.
    charges: Longs
    bans: Longs


@kernel
def begin(ledger: Ledger, band: int) -> None:
    """Drop the channels beyond the band, and list what is lacking."""
    tally = ledger.tally
    tally[BAND], tally[N_WAITING] = band, 0
    for vertex in range(len(ledger.demands)):
        lacking, row = ledger.demands[vertex], ledger.held[vertex]
        for channel in range(len(row)):
            row[channel] *= channel < band
            lacking -= row[channel] > 0
        for _ in range(lacking):
            _wait(ledger, vertex)
    _review(ledger)


@kernel
def serve(ledger: Ledger) -> None:
    """Work for some milliseconds, or until nothing is lacking."""
    tally, work = ledger.tally, 0
    while tally[N_WAITING] and work < WORK_PER_CALL:
        tally[STEPS] += 1
        place = below(ledger.stream, tally[N_WAITING])
        vertex = ledger.waiting[place]
        channel = _cheapest(ledger, vertex)
        if channel >= 0:
            tally[N_WAITING] -= 1
            ledger.waiting[place] = ledger.waiting[tally[N_WAITING]]
            _evict_around(ledger, vertex, channel)
            _hold(ledger, vertex, channel, ledger.weights[vertex])
            ledger.weights[vertex] += 1
        if tally[STEPS] % (_STEPS_PER_REVIEW * len(ledger.demands)) == 0:
            _review(ledger)
        work += 2 * tally[BAND] + 40 * (ledger.offsets[vertex + 1] - ledger.offsets[vertex])


@inlined
def _wait(ledger: Ledger, vertex: int) -> None:
    ledger.waiting[ledger.tally[N_WAITING]] = vertex
    ledger.tally[N_WAITING] += 1


@inlined
def _reach(ledger: Ledger, center: int, separation: int) -> tuple[int, int]:
    """The channels that are too close. On a ring they begin below 0 if they wrap, as an index may."""
    band, low, end = ledger.tally[BAND], center - separation + 1, center + separation
    if not ledger.tally[IS_RING]:
        return max(low, 0), min(end, band)
    if end - low >= band:
        return 0, band
    return (low - band, end - band) if end > band else (low, end)


@inlined
def _hold(ledger: Ledger, vertex: int, channel: int, weight: int) -> None:
    """A weight of 0 gives the channel up."""
    change = weight - ledger.held[vertex, channel]
    ledger.held[vertex, channel] = weight
    for arc in range(ledger.offsets[vertex], ledger.offsets[vertex + 1]):
        row = ledger.charges[ledger.neighbors[arc]]
        low, end = _reach(ledger, channel, ledger.separations[arc])
        for near in range(low, end):
            row[near] += change


@inlined
def _evict_around(ledger: Ledger, vertex: int, channel: int) -> None:
    for arc in range(ledger.offsets[vertex], ledger.offsets[vertex + 1]):
        neighbor = ledger.neighbors[arc]
        low, end = _reach(ledger, channel, ledger.separations[arc])
        for near in range(low, end):
            if ledger.held[neighbor, near]:
                _hold(ledger, neighbor, near % ledger.tally[BAND], 0)
                _wait(ledger, neighbor)
                ledger.bans[neighbor, near] = ledger.tally[STEPS] + 2 + below(ledger.stream, _MAX_EXTRA_BAN)


@inlined
def _cheapest(ledger: Ledger, vertex: int) -> int:
    """The lowest free channel, or else any of those that evict least. −1 if all are barred."""
    band, least, n_ties = ledger.tally[BAND], _BARRED, 0
    for channel in range(band):
        least = min(least, _price(ledger, vertex, channel))
    if least == _BARRED:
        return -1
    for channel in range(band):
        n_ties += _price(ledger, vertex, channel) == least
    left = below(ledger.stream, n_ties) if least else 0
    for channel in range(band):
        left -= _price(ledger, vertex, channel) == least
        if left < 0:
            return channel
    return -1


@inlined
def _price(ledger: Ledger, vertex: int, channel: int) -> int:
    row, column = np.uint64(vertex), np.uint64(channel)
    charge, is_banned = ledger.charges[row, column], ledger.bans[row, column] > ledger.tally[STEPS]
    return _BARRED if is_banned | (ledger.held[row, column] > 0) else int(charge)


@inlined
def _review(ledger: Ledger) -> None:
    n, total = len(ledger.demands), 0
    for vertex in range(n):
        total += ledger.weights[vertex]
        for channel in range(ledger.tally[BAND]):
            ledger.charges[vertex, channel] = 0
    for vertex in range(n):
        if total > _MAX_MEAN_WEIGHT * n:
            ledger.weights[vertex] = ledger.weights[vertex] * 9 // 10 + 1
        for channel in range(ledger.tally[BAND]):
            if ledger.held[vertex, channel]:
                ledger.held[vertex, channel] = 0
                _hold(ledger, vertex, channel, ledger.weights[vertex])
