"""Two exhaustive searches that can be paused. A set of vertices is a row of words, a bit a vertex."""

from typing import NamedTuple

import numpy as np

from colorlab.graphs.graph import Ints, Longs, Words
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.machine import bit_at, count_bits, lowest_bit

#: The entries of `tally`. A search is over when its depth is −1.
DEPTH, N_FOUND = range(2)


class Listing(NamedTuple):
    """The search for every independent set that has a vertex in each clique."""

    adjacency: Words
    cliques: Words
    found: Words
    tally: Longs
    #: For each depth: the vertices taken, those that could join them, and those left to try next.
    taken: Words
    free: Words
    untried: Words


def new_listing(adjacency: Words, cliques: Words, room: int) -> Listing:
    taken, free, untried = np.zeros((3, len(cliques) + 1, cliques.shape[1]), dtype=np.uint64)
    free[0], untried[0] = np.bitwise_or.reduce(cliques), cliques[0]
    found = np.empty((room, cliques.shape[1]), dtype=np.uint64)
    return Listing(adjacency, cliques, found, np.zeros(2, dtype=np.int64), taken, free, untried)


@kernel
def list_classes(state: Listing, work: int) -> None:
    """Go on until the search is over, `found` is full, or the work is done."""
    tally, taken, free, untried = state.tally, state.taken, state.free, state.untried
    width = taken.shape[1]
    while work > 0 and tally[DEPTH] >= 0 and tally[N_FOUND] < len(state.found):
        depth = tally[DEPTH]
        vertex = _pop(untried, depth)
        if vertex < 0:
            tally[DEPTH] -= 1
            continue
        for word in range(width):
            taken[depth + 1, word] = taken[depth, word]
            free[depth + 1, word] = free[depth, word] & ~state.adjacency[vertex, word]
        taken[depth + 1, vertex >> 6] |= bit_at(vertex)
        scarcest, fewest = -1, 1 << 30
        for clique in range(len(state.cliques)):
            n_free, has_one = 0, np.uint64(0)
            for word in range(width):
                n_free += count_bits(state.cliques[clique, word] & free[depth + 1, word])
                has_one |= state.cliques[clique, word] & taken[depth + 1, word]
            if n_free < fewest and not has_one:
                scarcest, fewest = clique, n_free
                if fewest <= 1:
                    break
        work -= 8 + len(state.cliques) * width
        if scarcest < 0:
            for word in range(width):
                state.found[tally[N_FOUND], word] = taken[depth + 1, word]
            tally[N_FOUND] += 1
        elif fewest:
            tally[DEPTH] += 1
            for word in range(width):
                untried[depth + 1, word] = state.cliques[scarcest, word] & free[depth + 1, word]


@inlined
def _pop(sets: Words, row: int) -> int:
    for word in range(sets.shape[1]):
        if sets[row, word]:
            vertex = 64 * word + lowest_bit(sets[row, word])
            sets[row, word] ^= bit_at(vertex)
            return vertex
    return -1


@kernel
def move_sets(sets: Words, image: Longs, moved: Words) -> None:
    """Fill the zeroed `moved` with the images of the sets."""
    for row in range(len(sets)):
        for word in range(sets.shape[1]):
            bits = sets[row, word]
            while bits:
                vertex = image[64 * word + lowest_bit(bits)]
                moved[row, vertex >> 6] |= bit_at(vertex)
                bits &= bits - np.uint64(1)


class Covering(NamedTuple):
    """The search for tiles that cover each vertex exactly once."""

    tiles: Words
    tally: Longs
    #: For each depth: the vertices left, the tiles that fit among them and how many those are, the vertex
    #: to cover next (or −1 before it is chosen), and the place of the last tile tried for it.
    left: Words
    fitting: Ints
    sizes: Longs
    targets: Longs
    places: Longs
    #: Scratch, a place a vertex.
    counts: Longs

    @property
    def chosen(self) -> Ints:
        depths = np.arange(self.tally[DEPTH])
        return self.fitting[depths, self.places[depths]]


def new_covering(tiles: Words, vertices: Words, most: int) -> Covering:
    """A cover can have at `most` so many tiles."""
    left, fitting = np.tile(vertices, (most + 1, 1)), np.empty((most + 1, len(tiles)), dtype=np.int32)
    sizes, targets, places = np.full((3, most + 1), -1, dtype=np.int64)
    fitting[0], sizes[0] = np.arange(len(tiles)), len(tiles)
    tally, counts = np.zeros(2, dtype=np.int64), np.zeros(64 * len(vertices), dtype=np.int64)
    return Covering(tiles & vertices, tally, left, fitting, sizes, targets, places, counts)


@kernel
def cover(state: Covering, work: int) -> None:
    """Go on until a cover is found, the search is over, or the work is done."""
    tally, tiles, width = state.tally, state.tiles, state.tiles.shape[1]
    while work > 0 and tally[DEPTH] >= 0:
        depth = tally[DEPTH]
        fitting, size = state.fitting[depth], state.sizes[depth]
        if state.targets[depth] < 0:
            work -= 64 + 16 * size
            state.targets[depth], state.places[depth] = _rarest_vertex(state, depth), -1
            if state.targets[depth] < 0:
                tally[N_FOUND] = 1
                return
        target, place = state.targets[depth], state.places[depth] + 1
        while place < size and not tiles[fitting[place], target >> 6] & bit_at(target):
            place += 1
        if place >= size:
            tally[DEPTH] -= 1
            continue
        tile, n_fitting = fitting[place], 0
        for other in fitting[:size]:
            shared = np.uint64(0)
            for word in range(width):
                shared |= tiles[np.uint64(other), word] & tiles[np.uint64(tile), word]
            state.fitting[depth + 1, np.uint64(n_fitting)] = other
            n_fitting += shared == 0
        for word in range(width):
            state.left[depth + 1, word] = state.left[depth, word] & ~tiles[tile, word]
        state.places[depth], state.sizes[depth + 1], state.targets[depth + 1] = place, n_fitting, -1
        tally[DEPTH] += 1
        work -= width * size


@inlined
def _rarest_vertex(state: Covering, depth: int) -> int:
    """Of the vertices left, the one in the fewest tiles that fit. −1 if none is left."""
    counts, rarest = state.counts, -1
    for tile in state.fitting[depth, : state.sizes[depth]]:
        for word in range(state.tiles.shape[1]):
            bits = state.tiles[np.uint64(tile), word]
            while bits:
                counts[np.uint64(64 * word + lowest_bit(bits))] += 1
                bits &= bits - np.uint64(1)
    fewest = 1 << 62
    for word in range(state.left.shape[1]):
        bits = state.left[depth, word]
        while bits:
            vertex = 64 * word + lowest_bit(bits)
            bits &= bits - np.uint64(1)
            if counts[vertex] < fewest:
                rarest, fewest = vertex, counts[vertex]
            counts[vertex] = 0
    return rarest
