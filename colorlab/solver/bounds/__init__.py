"""The lower bound on χ."""

from weakref import WeakKeyDictionary

import numpy as np

from colorlab.graphs.graph import Graph
from colorlab.solver.bounds.kernel import grow_cliques

# Counted in arcs, not seconds, because the bound decides where a seeded run stops.
_EFFORT = 5_000_000

_found: WeakKeyDictionary[Graph, tuple[int, ...]] = WeakKeyDictionary()


def quick_clique(graph: Graph) -> tuple[int, ...]:
    """The vertex numbers of a large clique, though not always the largest."""
    if graph not in _found:
        scratch = np.full((5, graph.n_vertices), -1, dtype=np.int32)
        starts = np.argsort(-graph.degrees, kind="stable")
        size = grow_cliques(graph.offsets, graph.neighbors, starts, _EFFORT, scratch)
        _found[graph] = tuple(sorted(scratch[0, :size].tolist()))
    return _found[graph]
