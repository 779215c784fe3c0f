"""A greedy clique search."""

from colorlab.graphs.graph import Ints, Longs
from colorlab.solver.compiled.jit import inlined, kernel

_OUTSIDE = -1


@kernel
def grow_cliques(offsets: Longs, neighbors: Ints, starts: Longs, effort: int, scratch: Ints) -> int:
    """From each start, keep adding the candidate with most neighbors among the candidates.

    `scratch` has five rows of −1, an entry a vertex. The largest clique ends up in the first, and its
    size is returned. No new start is tried once `effort` arcs have been looked at.
    """
    best, clique, candidates, links, seen_from = scratch[0], scratch[1], scratch[2], scratch[3], scratch[4]
    best_size = 0
    for start in starts:
        n_candidates = offsets[start + 1] - offsets[start]
        if effort < 0 or n_candidates < best_size:
            break
        for index in range(n_candidates):
            candidates[index] = neighbors[offsets[start] + index]
            links[candidates[index]] = 0
        for candidate in candidates[:n_candidates]:
            effort -= 2 * _add_links(offsets, neighbors, links, candidate, 1)

        clique[0] = start
        size = 1
        while n_candidates:
            chosen = candidates[0]
            for candidate in candidates[:n_candidates]:
                if links[candidate] > links[chosen]:
                    chosen = candidate
            clique[size] = chosen
            size += 1
            for arc in range(offsets[chosen], offsets[chosen + 1]):
                seen_from[neighbors[arc]] = chosen
            kept = 0
            for candidate in candidates[:n_candidates]:
                if seen_from[candidate] == chosen:
                    candidates[kept] = candidate
                    kept += 1
                else:
                    links[candidate] = _OUTSIDE
                    _add_links(offsets, neighbors, links, candidate, -1)
            n_candidates = kept

        if size > best_size:
            best_size = size
            for index in range(size):
                best[index] = clique[index]
    return best_size


@inlined
def _add_links(offsets: Longs, neighbors: Ints, links: Ints, vertex: int, change: int) -> int:
    for arc in range(offsets[vertex], offsets[vertex + 1]):
        links[neighbors[arc]] += change * (links[neighbors[arc]] != _OUTSIDE)
    return offsets[vertex + 1] - offsets[vertex]  # type: ignore[no-any-return]
