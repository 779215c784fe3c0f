"""Removing the vertices that cannot stand in the way of a k-coloring, and coloring them afterwards."""

import numpy as np

from colorlab.graphs.graph import Ints, Longs, Words
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.machine import bit_at
from colorlab.solver.initializers.first_colorings import lowest_free_color

#: A vertex's `twins` entry, when it is not the vertex whose color it can take.
KEPT, FEW_NEIGHBORS = -2, -1


@kernel
def peel(
    offsets: Longs, neighbors: Ints, k: int, degrees: Longs, rows: Words, order: Ints, twins: Ints
) -> int:
    """List in `order` the vertices that go, and return how many they are.

    One goes if it has fewer than k neighbors left, or if another vertex is adjacent to all of those. The
    second test needs `rows`: zeroed room for the adjacency matrix in bits. Without any rows it is skipped.
    """
    n = len(degrees)
    for vertex in range(len(rows)):
        for neighbor in neighbors[offsets[vertex] : offsets[vertex + 1]]:
            rows[vertex, neighbor >> 6] |= bit_at(neighbor)
    n_gone = n_told = 0
    while True:
        before = n_gone
        for vertex in range(n):
            if twins[vertex] != KEPT:
                continue
            twins[vertex] = (
                FEW_NEIGHBORS if degrees[vertex] < k else _twin(offsets, neighbors, rows, twins, vertex)
            )
            if twins[vertex] != KEPT:
                order[n_gone] = vertex
                n_gone += 1
            while n_told < n_gone:
                gone = order[n_told]
                n_told += 1
                for neighbor in neighbors[offsets[gone] : offsets[gone + 1]]:
                    degrees[neighbor] -= 1
                    if len(rows):
                        rows[neighbor, gone >> 6] &= ~bit_at(gone)
                    if degrees[neighbor] < k and twins[neighbor] == KEPT:
                        twins[neighbor] = FEW_NEIGHBORS
                        order[n_gone] = neighbor
                        n_gone += 1
        if n_gone == before:
            return n_gone


@inlined
def _twin(offsets: Longs, neighbors: Ints, rows: Words, twins: Ints, vertex: int) -> int:
    if len(rows) == 0:
        return KEPT
    arc = offsets[vertex]
    while twins[neighbors[arc]] != KEPT:
        arc += 1
    for other in neighbors[offsets[neighbors[arc]] : offsets[neighbors[arc] + 1]]:
        if other != vertex and twins[other] == KEPT:
            block = 0
            while block < rows.shape[1] and rows[vertex, block] & ~rows[other, block] == np.uint64(0):
                block += 1
            if block == rows.shape[1]:
                return int(other)
    return KEPT


@kernel
def put_back(
    colors: Ints, offsets: Longs, neighbors: Ints, order: Ints, twins: Ints, blocked_for: Ints
) -> None:
    """Color the vertices that went, the last first."""
    for place in range(len(order) - 1, -1, -1):
        vertex = order[place]
        if twins[vertex] == FEW_NEIGHBORS:
            colors[vertex] = lowest_free_color(colors, offsets, neighbors, vertex, blocked_for)
        else:
            colors[vertex] = colors[twins[vertex]]
