"""Cliques that need every color, like a Latin square's rows. SAT gains by being told of them."""

import numpy as np

from colorlab.graphs.graph import Graph, Longs

_MAX_VERTICES = 1000
# In edges × colors, and in steps of the search.
_MAX_SIZE, _MAX_STEPS, _STEPS_PER_VERTEX = 600_000, 100_000, 500


def full_cliques(graph: Graph, k: int) -> Longs | None:
    """A row for each clique of k that a short search finds, if every vertex is in one."""
    n = graph.n_vertices
    if not 0 < graph.n_edges * k <= _MAX_SIZE or k < 3 or n > _MAX_VERTICES:
        return None
    rows = np.split(graph.neighbors, graph.offsets[1:-1])
    around = [sum(1 << each for each in row.tolist()) for row in rows]
    found: list[tuple[int, ...]] = []
    stack: list[tuple[tuple[int, ...], int]] = [((), (1 << n) - 1)]
    for _ in range(min(_STEPS_PER_VERTEX * n, _MAX_STEPS)):
        if not stack or len(found) > 2 * n:
            break
        members, candidates = stack.pop()
        if len(members) == k:
            found.append(members)
        elif len(members) + candidates.bit_count() >= k:
            vertex = candidates.bit_length() - 1
            stack += (members, candidates ^ 1 << vertex), ((*members, vertex), candidates & around[vertex])
    cliques = np.array(found, dtype=np.int64).reshape(-1, k)
    return cliques if len(np.unique(cliques)) == n else None
