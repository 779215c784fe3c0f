"""Sweeps of a Boltzmann machine at a fixed k, which judge the moves of 64 vertices at once.

A vertex draws a slack, at least d with probability base^(−d), and takes any color that adds no more bad edges
than that. This is slice sampling, so a coloring's probability tends to be proportional to base^(−energy).
"""

import numpy as np

from colorlab.graphs.graph import Ints, Words
from colorlab.solver.best.kernels.byte_lanes import Bytes, within
from colorlab.solver.best.kernels.tables import ENERGY, LOWEST, NEXT_BLOCK, Tables, keep_best, recolor, signed
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.machine import lowest_bit
from colorlab.solver.compiled.stream import Stream, below


@kernel
def sweep(tables: Tables, slack: Bytes, stream: Stream, offers: Words, options: Ints, work: int) -> None:
    """Visit the vertices in turn, until the energy is 0 or the work is done.

    `offers` is scratch of k + 1 rows (the vertices that would take a color, that color). `options` is zeroed
    scratch, with a row for each of 64 vertices: how many colors it would take, and then those colors.
    """
    counts, clashes, tally = tables.counts, tables.clashes, tables.tally
    k, width, n_blocks = len(counts) - 1, counts.shape[1], tables.rows.shape[1]
    while work > 0 and tally[ENERGY] > 0:
        block = tally[NEXT_BLOCK]
        tally[NEXT_BLOCK] = block + 1 if block + 1 < n_blocks else 0
        first, start = 64 * block, below(stream, len(slack) - 64)
        n_offers, movers = 0, np.uint64(0)
        for color in range(k):
            takers = within(counts, color * width + first, clashes, first, slack, start)
            takers &= ~tables.holders[np.uint64(color), np.uint64(block)]
            offers[np.uint64(n_offers), 0], offers[np.uint64(n_offers), 1] = takers, color
            n_offers += takers != 0
        work -= 8 + k
        for offer in range(n_offers):
            takers = offers[offer, 0]
            movers |= takers
            while takers:
                lane = np.uint64(lowest_bit(takers))
                takers &= takers - np.uint64(1)
                options[lane, 0] += 1
                options[lane, np.uint64(options[lane, 0])] = offers[offer, 1]
                work -= 4
        while movers:
            lane = np.uint64(lowest_bit(movers))
            movers &= movers - np.uint64(1)
            vertex, n_options = np.uint64(first) + lane, options[lane, 0]
            options[lane, 0] = 0
            # A good vertex may stay, which spares half of the idle moves back and forth.
            choice = 1 + below(stream, n_options + (clashes[vertex] == 0))
            if choice > n_options or tally[ENERGY] <= 0:
                continue
            new = signed(options[lane, np.uint64(choice)])
            if counts[np.uint64(new), vertex] <= clashes[vertex] + slack[np.uint64(start) + lane]:
                old = signed(tables.colors[vertex])
                if clashes[vertex]:
                    _add_clashes(tables, vertex, old, -1)
                if counts[np.uint64(new), vertex]:
                    _add_clashes(tables, vertex, new, 1)
                recolor(tables, signed(vertex), old, new)
                work -= 24 + 2 * n_blocks
        if tally[ENERGY] < tally[LOWEST]:
            keep_best(tables)


@inlined
def _add_clashes(tables: Tables, vertex: np.uint64, color: int, change: int) -> None:
    """Change the count of each neighbor that has the color."""
    for block in range(tables.rows.shape[1]):
        word = tables.rows[vertex, np.uint64(block)] & tables.holders[np.uint64(color), np.uint64(block)]
        while word:
            tables.clashes[np.uint64(64 * block + lowest_bit(word))] += change
            word &= word - np.uint64(1)
