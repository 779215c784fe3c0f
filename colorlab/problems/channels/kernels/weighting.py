"""A descent for one channel each, in which an edge weighs more the longer it stays too close."""

from typing import NamedTuple

import numpy as np

from colorlab.graphs.graph import Ints, Longs
from colorlab.problems.channels.kernels.tents import LANES, add_tent
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.stream import Stream, below

#: The entries of `Descent.tally`. A plan's fault is its bad edges plus what they lack.
BAND, N_BAD, FAULT, LEAST_FAULT, IDLE_STEPS, _TOTAL_WEIGHT, _LAST_MOVED = range(7)
TALLY_SIZE = 7
#: A row of charges is searched in whole blocks of this many.
BLOCK = 32

_OUT_OF_BAND = 1 << 29
_MAX_EDGES_TRIED = 24
_LEVEL_MOVES_IN_100 = 70
# Once the mean weight passes this, all weights are halved.
_MAX_MEAN_WEIGHT = 20


class Descent(NamedTuple):
    tally: Longs
    stream: Stream
    channels: Ints
    #: The plan of the least fault since `begin`.
    kept: Ints

    offsets: Longs
    neighbors: Ints
    #: The row of `edges` for each entry of `neighbors`.
    edge_of_arc: Ints
    edges: Ints
    separations: Ints
    weights: Ints
    #: charges[v, c] is what v's edges would weigh if v had channel c.
    charges: Ints
    #: The bad edges, and each edge's place among them or −1.
    bad: Ints
    places: Ints


@kernel
def begin(descent: Descent, band: int) -> None:
    """Start from the plan in `channels`, which lies in the band. The weights stay as they were learned."""
    tally = descent.tally
    tally[BAND], tally[_LAST_MOVED] = band, -1
    tally[N_BAD] = tally[FAULT] = tally[IDLE_STEPS] = 0
    for edge in range(len(descent.edges)):
        descent.places[edge] = -1
        distance = descent.channels[descent.edges[edge, 0]] - descent.channels[descent.edges[edge, 1]]
        _note_fault(descent, edge, 0, _fault(descent.separations[edge], distance))
    _charge_all(descent)
    _keep(descent)


@kernel
def descend(descent: Descent, n_steps: int) -> None:
    """Make that many steps, or fewer if no edge is bad."""
    tally = descent.tally
    for _ in range(n_steps):
        n_bad = tally[N_BAD]
        if n_bad == 0:
            _keep(descent)
            return
        tally[IDLE_STEPS] += 1
        n_tried = min(n_bad, _MAX_EDGES_TRIED)
        first = below(descent.stream, n_bad - n_tried + 1)
        vertex, charge, change = _best_move(descent, first, n_tried)
        if change >= 0 and tally[FAULT] <= tally[LEAST_FAULT]:
            _keep(descent)
        if change < 0 or (change == 0 and below(descent.stream, 100) < _LEVEL_MOVES_IN_100):
            _move(descent, vertex, _channel_charged(descent, vertex, charge))
        else:
            tally[_LAST_MOVED] = -1
        if change >= 0:
            _raise_weights(descent, first, min(first + n_tried, tally[N_BAD]))


@inlined
def _fault(separation: int, distance: int) -> int:
    lack = separation - abs(distance)
    return lack + 1 if lack > 0 else 0


@inlined
def _keep(descent: Descent) -> None:
    tally = descent.tally
    if tally[FAULT] < tally[LEAST_FAULT]:
        tally[IDLE_STEPS] = 0
    tally[LEAST_FAULT] = tally[FAULT]
    for vertex in range(len(descent.kept)):
        descent.kept[vertex] = descent.channels[vertex]


@inlined
def _note_fault(descent: Descent, edge: int, before: int, after: int) -> None:
    tally = descent.tally
    tally[FAULT] += after - before
    if after and not before:
        descent.places[edge], descent.bad[tally[N_BAD]] = tally[N_BAD], edge
        tally[N_BAD] += 1
    elif before and not after:
        tally[N_BAD] -= 1
        last, place = descent.bad[tally[N_BAD]], descent.places[edge]
        descent.bad[place], descent.places[last] = last, place
        descent.places[edge] = -1


@inlined
def _charge(descent: Descent, vertex: int, center: int, separation: int, weight: int) -> None:
    row = vertex * descent.charges.shape[1]
    channel, end = max(center - separation + 1, 0), min(center + separation, descent.tally[BAND])
    while channel < end:
        add_tent(descent.charges, row + channel, channel - center, separation, weight)
        channel += LANES


@inlined
def _charge_ends(descent: Descent, edge: int, weight: int) -> None:
    u, v = descent.edges[edge, 0], descent.edges[edge, 1]
    _charge(descent, u, descent.channels[v], descent.separations[edge], weight)
    _charge(descent, v, descent.channels[u], descent.separations[edge], weight)


@inlined
def _charge_all(descent: Descent) -> None:
    tally, band = descent.tally, descent.tally[BAND]
    for vertex in range(len(descent.channels)):
        row = descent.charges[vertex]
        for channel in range(len(row)):
            row[channel] = 0 if channel < band else _OUT_OF_BAND
    tally[_TOTAL_WEIGHT] = 0
    for edge in range(len(descent.edges)):
        _charge_ends(descent, edge, descent.weights[edge])
        tally[_TOTAL_WEIGHT] += descent.weights[edge]


@inlined
def _best_move(descent: Descent, first: int, n_tried: int) -> tuple[int, int, int]:
    """Among the ends of these bad edges: the vertex, its least charge elsewhere, and the change to that."""
    width = (descent.tally[BAND] + BLOCK - 1) // BLOCK * BLOCK
    chosen, chosen_charge, least_change, n_ties = -1, 0, 1 << 40, 0
    for end in range(2 * first, 2 * (first + n_tried)):
        vertex = descent.edges[np.uint64(descent.bad[np.uint64(end >> 1)]), end & 1]
        if vertex == descent.tally[_LAST_MOVED]:
            continue
        row, own = descent.charges[np.uint64(vertex)], np.uint64(descent.channels[np.uint64(vertex)])
        now, least = row[own], np.int32(_OUT_OF_BAND)
        row[own] = _OUT_OF_BAND
        for channel in range(width):
            least = min(least, row[np.uint64(channel)])
        row[own] = now
        if least - now < least_change:
            least_change, n_ties = least - now, 0
        if least - now == least_change:
            n_ties += 1
            if below(descent.stream, n_ties) == 0:
                chosen, chosen_charge = vertex, int(least)
    return chosen, chosen_charge, least_change


@inlined
def _channel_charged(descent: Descent, vertex: int, charge: int) -> int:
    """Any other channel that has this charge."""
    row, band, own = descent.charges[vertex], descent.tally[BAND], descent.channels[vertex]
    n_ties = -int(row[own] == charge)
    for channel in range(band):
        n_ties += row[np.uint64(channel)] == charge
    left = below(descent.stream, n_ties)
    for channel in range(band):
        if row[np.uint64(channel)] == charge and channel != own:
            if left == 0:
                return channel
            left -= 1
    return int(own)


@inlined
def _move(descent: Descent, vertex: int, new: int) -> None:
    old = descent.channels[vertex]
    descent.channels[vertex], descent.tally[_LAST_MOVED] = new, vertex
    for arc in range(descent.offsets[vertex], descent.offsets[vertex + 1]):
        neighbor, edge = descent.neighbors[np.uint64(arc)], descent.edge_of_arc[np.uint64(arc)]
        separation, weight = descent.separations[np.uint64(edge)], descent.weights[np.uint64(edge)]
        _charge(descent, neighbor, old, separation, -weight)
        _charge(descent, neighbor, new, separation, weight)
        theirs = descent.channels[np.uint64(neighbor)]
        before, after = _fault(separation, theirs - old), _fault(separation, theirs - new)
        if before != after:
            _note_fault(descent, edge, before, after)


@inlined
def _raise_weights(descent: Descent, first: int, end: int) -> None:
    for place in range(first, end):
        descent.weights[descent.bad[place]] += 1
        descent.tally[_TOTAL_WEIGHT] += 1
        _charge_ends(descent, descent.bad[place], 1)
    if descent.tally[_TOTAL_WEIGHT] > _MAX_MEAN_WEIGHT * len(descent.edges):
        for edge in range(len(descent.edges)):
            descent.weights[edge] = descent.weights[edge] // 2 + 1
        _charge_all(descent)
