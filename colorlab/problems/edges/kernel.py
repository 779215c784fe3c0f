"""Coloring edges on the graph itself, by swapping two colors along a path and by Misra and Gries's fans."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.graphs.subjects.edges import edges_by_vertex
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.stream import Stream, below


class EdgeColoring(NamedTuple):
    """Always proper. An edge at −1 has no color yet."""

    offsets: Longs
    #: The edges at each vertex, and the two ends of each edge.
    edges: Ints
    ends: Ints
    colors: Ints
    #: From `starts[v]`, the edge at v that has each color, or −1. A vertex of low degree lists only the low
    #: colors, which keeps the table as small as the graph.
    starts: Longs
    holders: Ints
    stream: Stream
    #: Scratch, a place a vertex.
    path: Ints
    fan: Ints
    marks: Ints


def no_colors(graph: Graph, stream: Stream) -> EdgeColoring:
    starts = np.concatenate([[0], np.cumsum(np.minimum(3 * graph.degrees, graph.max_degree + 1))])
    colors, holders = (np.full(size, -1, dtype=np.int32) for size in (graph.n_edges, starts[-1]))
    path, fan, marks = np.full((3, graph.n_vertices), -1, dtype=np.int32)
    edges = edges_by_vertex(graph)
    return EdgeColoring(
        graph.offsets, edges, graph.edges(), colors, starts, holders, stream, path, fan, marks
    )


@kernel
def color_by_paths(state: EdgeColoring, waiting: Ints, k: int, may_displace: bool, work: int) -> None:
    """Try each waiting edge with colors below k. Only a path that closes an odd cycle can prevent it.

    An edge that gets a color is replaced by −1. If it `may_displace` another, it is replaced by that one, and
    the rounds go on until the work is done.
    """
    while work > 0:
        before = work
        for place in range(len(waiting)):
            edge = waiting[place]
            if edge < 0:
                continue
            side = below(state.stream, 2)
            near, far = state.ends[edge, side], state.ends[edge, 1 - side]
            wanted, spare = _missing(state, near, k), _missing(state, far, k)
            if _holder(state, near, spare) < 0:
                wanted = spare
            work -= 20 + 4 * _swap_along_path(state, far, wanted, spare)
            if _holder(state, near, wanted) < 0:
                waiting[place] = -1
                _paint(state, edge, wanted)
            elif may_displace:
                # Some third color at the far end changes places with the spare one, for fresh paths.
                work -= 4 * _swap_along_path(state, far, below(state.stream, k), wanted)
                wanted = _missing(state, near, k)
                waiting[place] = other = _holder(state, far, wanted)
                if other >= 0:
                    _paint(state, other, -1)
                _paint(state, edge, wanted)
        if not may_displace or work == before:
            return


@kernel
def color_by_fans(state: EdgeColoring, waiting: Ints, k: int) -> None:
    """Color every waiting edge, which cannot fail if k is more than any vertex's degree."""
    fan = state.fan
    for edge in waiting:
        hub, size, following = state.ends[edge, 0], 0, edge
        # Each edge of the fan has a color that is missing at the tip of the one before.
        while following >= 0 and state.marks[_across(state, following, hub)] != edge:
            tip = _across(state, following, hub)
            state.marks[tip], fan[size] = edge, following
            size += 1
            last = _missing(state, tip, k)
            following = _holder(state, hub, last)
        _swap_along_path(state, hub, last, _missing(state, hub, k))
        place = 0
        while _holder(state, _across(state, fan[place], hub), last) >= 0:
            color = state.colors[fan[place + 1]]
            _paint(state, fan[place + 1], -1)
            _paint(state, fan[place], color)
            place += 1
        _paint(state, fan[place], last)


@kernel
def close_up(
    state: EdgeColoring, edge: int, is_inside: NDArray[np.bool_], is_missing: NDArray[np.bool_]
) -> None:
    """Gather the ends of an edge, and whatever is joined to those gathered by a color that one of them lacks.

    Both arrays arrive as False. Where too many edges are the reason that one has no color, this finds them.
    """
    members, size, told = state.path, 2, 0
    for side in range(2):
        members[side] = state.ends[edge, side]
        is_inside[members[side]] = True
    n_missing = before = 0
    while told < size:
        for vertex in members[told:size]:
            for color in range(len(is_missing) if n_missing < len(is_missing) else 0):
                if not is_missing[color] and _holder(state, vertex, color) < 0:
                    is_missing[color] = True
                    n_missing += 1
        first, told = told if n_missing == before else 0, size
        before = n_missing
        for vertex in members[first:told]:
            for each in state.edges[state.offsets[vertex] : state.offsets[vertex + 1]]:
                other = _across(state, each, vertex)
                if state.colors[each] >= 0 and is_missing[state.colors[each]] and not is_inside[other]:
                    is_inside[other], members[size] = True, other
                    size += 1


@inlined
def _across(state: EdgeColoring, edge: int, vertex: int) -> int:
    return int(state.ends[edge, 0] + state.ends[edge, 1] - vertex)


@inlined
def _holder(state: EdgeColoring, vertex: int, color: int) -> int:
    """The vertex's edge of that color, or −1."""
    if state.starts[vertex] + color < state.starts[vertex + 1]:
        return int(state.holders[state.starts[vertex] + color])
    for edge in state.edges[state.offsets[vertex] : state.offsets[vertex + 1]]:
        if state.colors[edge] == color:
            return int(edge)
    return -1


@inlined
def _missing(state: EdgeColoring, vertex: int, k: int) -> int:
    color = below(state.stream, k)
    while _holder(state, vertex, color) >= 0:
        color = color + 1 if color + 1 < k else 0
    return color


@inlined
def _paint(state: EdgeColoring, edge: int, color: int) -> None:
    """Give a color to an edge that has none, or with −1 take its color away."""
    listed = max(color, state.colors[edge])
    state.colors[edge] = color
    for side in range(2):
        vertex = state.ends[edge, side]
        if listed >= 0 and state.starts[vertex] + listed < state.starts[vertex + 1]:
            state.holders[state.starts[vertex] + listed] = edge if color >= 0 else -1


@inlined
def _swap_along_path(state: EdgeColoring, vertex: int, first: int, second: int) -> int:
    """From a vertex that lacks the second color, so that it lacks the first. Returns the path's length."""
    length, color, edge = 0, first, _holder(state, vertex, first)
    while edge >= 0:
        state.path[length] = edge
        _paint(state, edge, -1)
        length, color, vertex = length + 1, first + second - color, _across(state, edge, vertex)
        edge = _holder(state, vertex, color)
    for place in range(length):
        _paint(state, state.path[place], first if place & 1 else second)
    return length
