"""A priority queue of vertices whose keys change: a binary tree in which each node holds the winner below it.

It is one array with a column a vertex: row 0 has the keys, and row 1 the inner nodes. The highest key wins,
and among equal keys the lowest vertex.
"""

import numpy as np

from colorlab.graphs.graph import Longs
from colorlab.solver.compiled.jit import inlined

#: The key of a vertex that is not in the queue.
OUT = -(1 << 62)


def new_tournament(n_vertices: int) -> Longs:
    return np.full((2, n_vertices), OUT, dtype=np.int64)


@inlined
def hold_matches(queue: Longs) -> None:
    """Call once the keys are written."""
    for node in range(queue.shape[1] - 1, 0, -1):
        queue[1, node] = _match(queue, node)


@inlined
def winner(queue: Longs) -> int:
    """−1 if the queue is empty."""
    vertex = _holder(queue, 1)
    return vertex if queue[0, vertex] != OUT else -1


@inlined
def set_key(queue: Longs, vertex: int, key: int) -> None:
    queue[0, vertex] = key
    node = (vertex + queue.shape[1]) >> 1
    while node:
        best = _match(queue, node)
        if best == queue[1, node] and best != vertex:
            break
        queue[1, node] = best
        node >>= 1


@inlined
def add_to_key(queue: Longs, vertex: int, change: int) -> None:
    if queue[0, vertex] != OUT:
        set_key(queue, vertex, queue[0, vertex] + change)


@inlined
def _holder(queue: Longs, node: int) -> int:
    n = queue.shape[1]
    return node - n if node >= n else int(queue[1, node])


@inlined
def _match(queue: Longs, node: int) -> int:
    a, b = _holder(queue, 2 * node), _holder(queue, 2 * node + 1)
    return a if queue[0, a] > queue[0, b] or (queue[0, a] == queue[0, b] and a < b) else b
