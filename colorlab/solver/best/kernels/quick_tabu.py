"""TabuCol at a fixed k, with the scores of all the bad vertices' moves side by side, to be searched at once.

A ban is the top bit of a count, and so of a score. A vertex's own color is banned too. No ban is waived.
"""

from typing import NamedTuple

import numpy as np

from colorlab.graphs.graph import Ints, Longs, Words
from colorlab.solver.best.kernels.byte_lanes import Bytes, equal_to, least
from colorlab.solver.best.kernels.tables import ENERGY, LOWEST, MOVES, Tables, keep_best, recolor, signed
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.machine import count_bits, lowest_bit, nth_set_bit
from colorlab.solver.compiled.stream import Stream, below

_BAN = 128
# A move's score is this much plus its change in energy.
_LEVEL = 16
# Bans are kept in a ring, and so none lasts longer than this.
_RING = 1024
_VERTEX, _COLOR, _NEXT, _FIRST_DUE = range(4)
_N_BAD, _CLOCK = range(2)


class TabuMemory(NamedTuple):
    #: How many vertices are bad, and the steps made.
    tally: Longs
    #: The bad vertices, and each vertex's place among them, or −1.
    bad: Ints
    places: Ints
    #: For each bad vertex in turn, k scores. The rest is 255.
    scores: Bytes
    #: For each recent step, the ban that it made and the next ban that ends with it. For each coming step,
    #: the first ban that ends then.
    bans: Ints
    #: Scratch: rows of (a block's best moves, that block).
    ties: Words


def new_tabu_memory(n: int, k: int) -> TabuMemory:
    bad, places = np.full((2, n), -1, dtype=np.int32)
    scores, bans = np.full(n * k + 64, 255, dtype=np.uint8), np.full((_RING, 4), -1, dtype=np.int32)
    ties = np.empty((n * k // 64 + 2, 2), dtype=np.uint64)
    return TabuMemory(np.zeros(2, dtype=np.int64), bad, places, scores, bans, ties)


@kernel
def tabu_steps(tables: Tables, memory: TabuMemory, stream: Stream, until: int, work: int) -> None:
    """Go on until the energy is 0, the moves number `until`, or the work is done."""
    tally, counts, scores, bans = memory.tally, tables.counts, memory.scores, memory.bans
    k = len(counts) - 1
    for vertex in range(len(tables.colors) if tally[_CLOCK] == 0 else 0):
        counts[tables.colors[vertex], vertex] ^= _BAN
        _rescore(tables, memory, vertex)
    while work > 0 and tables.tally[ENERGY] > 0 and tally[_N_BAD] and tables.tally[MOVES] < until:
        tally[_CLOCK] += 1
        now = tally[_CLOCK] & (_RING - 1)
        _lift_bans(tables, memory, now)
        n_blocks = (tally[_N_BAD] * k + 63) >> 6
        work -= 64 + k + 2 * (n_blocks + tally[_N_BAD] + tables.rows.shape[1])
        lowest = least(scores, n_blocks)
        if lowest >= _BAN:
            continue
        place, new = divmod(_draw(memory, stream, n_blocks, lowest), k)
        vertex = signed(memory.bad[place])
        old, row = signed(tables.colors[vertex]), tables.rows[vertex]

        recolor(tables, vertex, old, new)
        counts[new, vertex] ^= _BAN
        for place in range(tally[_N_BAD]):
            other = np.uint64(memory.bad[np.uint64(place)])
            is_adjacent = np.uint8(row[other >> np.uint64(6)] >> (other & np.uint64(63)) & np.uint64(1))
            scores[np.uint64(place * k + old)] -= is_adjacent
            scores[np.uint64(place * k + new)] += is_adjacent
        _rescore(tables, memory, vertex)
        for block in range(len(row)):
            word = tables.holders[np.uint64(old), block] | tables.holders[np.uint64(new), block]
            word &= row[block]
            while word:
                neighbor = 64 * block + lowest_bit(word)
                word &= word - np.uint64(1)
                tables.clashes[neighbor] += 1 if tables.colors[neighbor] == new else -1
                _rescore(tables, memory, neighbor)

        due = (now + min(2 + below(stream, 10) + 6 * tally[_N_BAD] // 10, _RING - 1)) & (_RING - 1)
        bans[now, _VERTEX], bans[now, _COLOR], bans[now, _NEXT] = vertex, old, bans[due, _FIRST_DUE]
        bans[due, _FIRST_DUE] = now
        if tables.tally[ENERGY] <= tables.tally[LOWEST]:
            keep_best(tables)


@inlined
def _lift_bans(tables: Tables, memory: TabuMemory, now: int) -> None:
    bans, k = memory.bans, len(tables.counts) - 1
    ban, bans[now, _FIRST_DUE] = bans[now, _FIRST_DUE], -1
    while ban >= 0:
        vertex, color = bans[ban, _VERTEX], bans[ban, _COLOR]
        tables.counts[color, vertex] ^= _BAN
        if memory.places[vertex] >= 0:
            memory.scores[memory.places[vertex] * k + color] ^= _BAN
        ban = bans[ban, _NEXT]


@inlined
def _draw(memory: TabuMemory, stream: Stream, n_blocks: int, score: int) -> int:
    """The place in `scores` of a random move that has this score."""
    ties, n_rows, n_ties = memory.ties, 0, 0
    for block in range(n_blocks):
        word = equal_to(memory.scores, 64 * block, score)
        ties[np.uint64(n_rows), 0], ties[np.uint64(n_rows), 1] = word, block
        n_rows += word != 0
        n_ties += count_bits(word)
    rank, row = below(stream, n_ties), 0
    while rank >= count_bits(ties[row, 0]):
        rank -= count_bits(ties[row, 0])
        row += 1
    return 64 * signed(ties[row, 1]) + nth_set_bit(ties[row, 0], rank)


@inlined
def _rescore(tables: Tables, memory: TabuMemory, vertex: int) -> None:
    """List the vertex with fresh scores if it is bad, and otherwise take it off the list."""
    k, scores, place = len(tables.counts) - 1, memory.scores, signed(memory.places[vertex])
    if tables.clashes[vertex]:
        if place < 0:
            place = memory.tally[_N_BAD]
            memory.tally[_N_BAD] += 1
            memory.bad[place], memory.places[vertex] = vertex, place
        shift = _LEVEL - min(signed(tables.clashes[vertex]), _LEVEL)
        for color in range(k):
            scores[np.uint64(place * k + color)] = tables.counts[np.uint64(color), np.uint64(vertex)] + shift
    elif place >= 0:
        memory.tally[_N_BAD] -= 1
        last = memory.tally[_N_BAD]
        memory.bad[place] = memory.bad[last]
        memory.places[memory.bad[last]] = place
        memory.places[vertex] = -1
        for color in range(k):
            scores[np.uint64(place * k + color)] = scores[np.uint64(last * k + color)]
        for color in range(k):
            scores[np.uint64(last * k + color)] = 255
