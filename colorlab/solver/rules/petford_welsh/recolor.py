"""Giving one vertex a new color, and keeping every count true."""

import numpy as np

from colorlab.solver.compiled.bookkeeping import count_classes, set_color
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.machine import add_to_block, bit_at, count_bits
from colorlab.solver.compiled.state import Walk
from colorlab.solver.rules.petford_welsh.bad_set import add_clashes


@inlined
def recolor(walk: Walk, vertex: int, new: int) -> None:
    old = walk.colors[vertex]
    set_color(walk, vertex, new)
    if len(walk.table):
        _update_by_rows(walk, vertex, old, new)
    else:
        _update_by_neighbors(walk, vertex, old, new)


@inlined
def _update_by_neighbors(walk: Walk, vertex: int, old: int, new: int) -> None:
    energy_change = 0
    for arc in range(walk.offsets[vertex], walk.offsets[vertex + 1]):
        neighbor = walk.neighbors[np.uint64(arc)]
        color = walk.colors[np.uint64(neighbor)]
        change = int(color == new) - int(color == old)
        if change:
            add_clashes(walk, neighbor, change)
            energy_change += change
    add_clashes(walk, vertex, energy_change)
    walk.tally[0]["energy"] += energy_change


@inlined
def _update_by_rows(walk: Walk, vertex: int, old: int, new: int) -> None:
    adjacent, old_counts, new_counts = walk.adjacency[vertex], walk.table[old], walk.table[new]
    old_class, new_class = walk.class_bits[old], walk.class_bits[new]
    old_class[vertex >> 6] ^= bit_at(vertex)
    new_class[vertex >> 6] ^= bit_at(vertex)
    walk.tally[0]["energy"] += new_counts[vertex] - old_counts[vertex]
    n_bad = 0
    for block in range(len(adjacent)):
        bad = walk.bad_bits[block] & ~(old_class[block] | new_class[block])
        bad |= old_class[block] & add_to_block(old_counts, block, adjacent[block], -1)
        bad |= new_class[block] & add_to_block(new_counts, block, adjacent[block], 1)
        walk.bad_bits[block] = bad
        n_bad += count_bits(bad)
    walk.tally[0]["n_bad"] = n_bad


@kernel
def count_from_scratch(walk: Walk) -> None:
    """Fill the zeroed bookkeeping from the colorings."""
    tally = walk.tally[0]
    count_classes(walk)
    tally["n_bad"] = clash_ends = 0
    for vertex in range(len(walk.colors)):
        color = walk.colors[vertex]
        clashes = 0
        for arc in range(walk.offsets[vertex], walk.offsets[vertex + 1]):
            clashes += walk.colors[walk.neighbors[arc]] == color
        add_clashes(walk, vertex, clashes)
        clash_ends += clashes

        if len(walk.table):
            walk.class_bits[color, vertex >> 6] |= bit_at(vertex)
            for arc in range(walk.offsets[vertex], walk.offsets[vertex + 1]):
                neighbor = walk.neighbors[arc]
                walk.adjacency[vertex, neighbor >> 6] |= bit_at(neighbor)
                walk.table[color, neighbor] += 1
    tally["energy"] = clash_ends // 2
