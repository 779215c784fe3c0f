"""The set of bad vertices, which can name its r-th member in vertex order.

Picking by rank, rather than from a list in order of arrival, makes the next move depend on the coloring
and the random stream alone. That is what lets a run resume from a snapshot, and both paths agree.
"""

import numpy as np

from colorlab.solver.compiled.jit import inlined
from colorlab.solver.compiled.machine import bit_at, count_bits, nth_set_bit
from colorlab.solver.compiled.state import Walk


@inlined
def add_clashes(walk: Walk, vertex: int, change: int) -> None:
    """On the sparse path, change a vertex's number of bad edges, and with it its membership."""
    before = walk.clashes[vertex]
    walk.clashes[vertex] = before + change
    joined = int(before + change > 0) - int(before > 0)
    if joined == 0:
        return
    walk.bad_bits[vertex >> 6] ^= bit_at(vertex)
    walk.tally[0]["n_bad"] += joined
    node = (vertex >> 6) + 1
    while node < len(walk.bad_tree):
        walk.bad_tree[np.uint64(node)] += joined
        node += node & -node


@inlined
def bad_vertex_at(walk: Walk, rank: int) -> int:
    # Both searches use masks for their choices, since no branch here could be predicted.
    word_index = 0
    if len(walk.table):
        skipped = passed = 0
        for word in walk.bad_bits:
            passed += count_bits(word)
            is_before = -int(passed <= rank)
            word_index -= is_before
            skipped = max(skipped, passed & is_before)
        rank -= skipped
    else:
        span = len(walk.bad_tree) >> 1
        while span:
            passed = walk.bad_tree[np.uint64(word_index + span)]
            is_before = -int(passed <= rank)
            rank -= passed & is_before
            word_index += span & is_before
            span >>= 1
    return word_index * 64 + nth_set_bit(walk.bad_bits[np.uint64(word_index)], rank)
