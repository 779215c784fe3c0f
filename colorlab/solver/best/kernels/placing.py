"""Weighted eviction, as in `eviction`, where a vertex has only some colors and a color only so much room."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.stream import Stream, below

_WEIGHT, _NOISE = 16, 200


class Menus(NamedTuple):
    """The colors that each vertex may take."""

    #: A row for each different list, and a column a color.
    is_open: NDArray[np.bool_]
    #: The row of each vertex.
    rows: Ints


class Placing(NamedTuple):
    offsets: Longs
    neighbors: Ints
    menus: Menus
    stream: Stream
    #: With k colors, k stands for none.
    colors: Ints
    #: How many more vertices each color may have, or −1 if it may have none at all.
    room: Longs
    weights: Longs
    #: Scratch.
    waiting: Ints
    costs: Longs


def open_menus(n: int, k: int) -> Menus:
    return Menus(np.ones((1, k), dtype=np.bool_), np.zeros(n, dtype=np.int32))


def new_placing(graph: Graph, menus: Menus, colors: Ints, sizes: Longs, stream: Stream) -> Placing:
    """A search from a proper partial coloring, for a whole one with at most these class sizes."""
    k = len(sizes)
    room = np.where(sizes > 0, sizes - np.bincount(colors, minlength=k + 1)[:k], -1)
    weights, costs = np.full(len(colors), _WEIGHT, dtype=np.int64), np.empty(k + 1, dtype=np.int64)
    colors = colors.astype(np.int32)
    return Placing(graph.offsets, graph.neighbors, menus, stream, colors, room, weights, colors.copy(), costs)


@kernel
def place_vertices(state: Placing, n_steps: int) -> int:
    """Returns how many vertices still have no color. Of the colors that cost nothing, the first is taken."""
    colors, costs, room, waiting = state.colors, state.costs, state.room, state.waiting
    k, n_waiting = len(room), 0
    for vertex in range(len(colors)):
        if colors[vertex] == k:
            waiting[n_waiting] = vertex
            n_waiting += 1
    for _ in range(n_steps):
        if n_waiting == 0:
            break
        place = below(state.stream, n_waiting)
        vertex = waiting[place]
        around = state.neighbors[state.offsets[vertex] : state.offsets[vertex + 1]]
        for color in range(k + 1):
            costs[color] = 0
        for neighbor in around:
            costs[np.uint64(colors[np.uint64(neighbor)])] += state.weights[np.uint64(neighbor)]
        chosen = _cheapest_color(state, vertex)
        if chosen < 0:
            continue
        n_waiting -= 1
        waiting[place] = waiting[n_waiting]
        for neighbor in around[: len(around) if costs[chosen] else 0]:
            if colors[np.uint64(neighbor)] == chosen:
                n_waiting = _evict(state, neighbor, n_waiting)
        if room[chosen] == 0:
            member = below(state.stream, len(colors))
            while colors[member] != chosen:
                member = below(state.stream, len(colors))
            n_waiting = _evict(state, member, n_waiting)
        colors[vertex] = chosen
        room[chosen] -= 1
    return n_waiting


@inlined
def _cheapest_color(state: Placing, vertex: int) -> int:
    is_open, chosen, lowest = state.menus.is_open[state.menus.rows[vertex]], -1, 1 << 62
    for color in range(len(state.room)):
        cost = state.costs[color]
        if cost < lowest and is_open[color] and state.room[color] >= 0:
            if cost == 0 and state.room[color] == 0:  # Some stranger would have to make room.
                cost = state.weights[vertex]
            cost = cost * (256 + below(state.stream, _NOISE)) >> 8
            if cost < lowest:
                chosen, lowest = color, cost
    return chosen


@inlined
def _evict(state: Placing, vertex: int, n_waiting: int) -> int:
    state.room[state.colors[vertex]] += 1
    state.colors[vertex] = len(state.room)
    state.weights[vertex] += _WEIGHT
    state.waiting[n_waiting] = vertex
    return n_waiting + 1
