"""A tabu search for a large clique, by adding, swapping and dropping vertices."""

from typing import NamedTuple

import numpy as np

from colorlab.graphs.graph import Ints, Longs
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.stream import Stream, below

# Steps between fresh starts, and for which a vertex that left stays out (after Wu, Hao and Glover, 2012).
_RESTART = 2000
_TENURE = 7
_STEPS, _SIZE, _BEST_SIZE = range(3)


class CliqueSearch(NamedTuple):
    offsets: Longs
    neighbors: Ints
    stream: Stream
    #: Steps made, the clique's size, and the size of the best.
    tally: Longs
    members: Ints
    best: Ints
    #: How many members each vertex is adjacent to.
    links: Ints
    #: The step from which each vertex may join. A member's is never reached.
    waits: Longs
    #: Scratch: the vertices that could be added, and those that could be swapped in.
    options: Ints

    @property
    def largest(self) -> Ints:
        """The vertices of the largest clique so far."""
        return self.best[: self.tally[_BEST_SIZE]]


def new_clique_search(offsets: Longs, neighbors: Ints, stream: Stream) -> CliqueSearch:
    n = len(offsets) - 1
    members, best, links = np.zeros((3, n), dtype=np.int32)
    tally, waits, options = np.zeros(3, np.int64), np.zeros(n, np.int64), np.zeros((2, n + 1), np.int32)
    return CliqueSearch(offsets, neighbors, stream, tally, members, best, links, waits, options)


@kernel
def search_cliques(state: CliqueSearch, n_steps: int) -> None:
    tally, options = state.tally, state.options
    for _ in range(n_steps):
        tally[_STEPS] += 1
        step = tally[_STEPS]
        while step % _RESTART == 0 and tally[_SIZE]:
            _leave(state, 0, step)
        size, n_adds, n_swaps = tally[_SIZE], 0, 0
        for vertex in range(len(state.links)):
            if state.links[vertex] >= size - 1 and state.waits[vertex] <= step:
                options[0, n_adds] = options[1, n_swaps] = vertex
                n_adds += state.links[vertex] == size
                n_swaps += state.links[vertex] != size
        if n_adds:
            _join(state, options[0, below(state.stream, n_adds)])
        elif n_swaps:
            vertex = options[1, below(state.stream, n_swaps)]
            place = 0
            while _are_adjacent(state, vertex, state.members[place]):
                place += 1
            _leave(state, place, step + _TENURE + below(state.stream, n_swaps + 1))
            _join(state, vertex)
        elif size:
            _leave(state, below(state.stream, size), step + _TENURE)
        if tally[_SIZE] > tally[_BEST_SIZE]:
            tally[_BEST_SIZE] = tally[_SIZE]
            for place in range(tally[_SIZE]):
                state.best[place] = state.members[place]


@inlined
def _join(state: CliqueSearch, vertex: int) -> None:
    state.members[state.tally[_SIZE]] = vertex
    state.tally[_SIZE] += 1
    state.waits[vertex] = 1 << 62
    for neighbor in state.neighbors[state.offsets[vertex] : state.offsets[vertex + 1]]:
        state.links[np.uint64(neighbor)] += 1


@inlined
def _leave(state: CliqueSearch, place: int, until: int) -> None:
    vertex = state.members[place]
    state.tally[_SIZE] -= 1
    state.members[place] = state.members[state.tally[_SIZE]]
    state.waits[vertex] = until
    for neighbor in state.neighbors[state.offsets[vertex] : state.offsets[vertex + 1]]:
        state.links[np.uint64(neighbor)] -= 1


@inlined
def _are_adjacent(state: CliqueSearch, vertex: int, other: int) -> bool:
    low, high = state.offsets[vertex], state.offsets[vertex + 1]
    while low < high:
        middle = (low + high) >> 1
        if state.neighbors[middle] == other:
            return True
        low, high = (middle + 1, high) if state.neighbors[middle] < other else (low, middle)
    return False
