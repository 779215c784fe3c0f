"""A band that will do, and one that is needed, both found at once."""

from weakref import WeakKeyDictionary

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.conflicts import separations_of
from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.graphs.subjects.channels import arc_separations
from colorlab.solver.bounds import quick_clique
from colorlab.solver.settings import MAX_K
from colorlab.solver.variants.channels.kernel import fit_in_turn

# A trace holds the energy in 32 bits, and a walk has a weight for each penalty that a vertex can have.
_MAX_ENERGY, _MAX_PENALTY = 2**31 - 1, 10_000_000

_fitted: WeakKeyDictionary[Graph, Ints] = WeakKeyDictionary()


def loads(graph: Graph) -> Longs:
    """The sum of the separations at each vertex."""
    running = np.concatenate([[0], np.cumsum(arc_separations(graph), dtype=np.int64)])
    return np.diff(running[graph.offsets])


def first_fit(graph: Graph) -> Ints:
    """A valid plan: the most loaded vertices go first, each to the lowest channel that is free for it."""
    if graph not in _fitted:
        load, colors = loads(graph), np.full(graph.n_vertices, -1, dtype=np.int32)
        order, scratch = np.argsort(-load, kind="stable"), np.zeros(MAX_K + 1, dtype=np.int64)
        is_too_heavy = load.sum() // 2 > _MAX_ENERGY or load.max(initial=0) > _MAX_PENALTY
        if is_too_heavy or not fit_in_turn(
            colors, graph.offsets, graph.neighbors, arc_separations(graph), order, scratch
        ):
            raise GraphError(
                f"The separations, up to {separations_of(graph).max():,}, are too large: a band has at most "
                f"{MAX_K:,} channels. Give them in channels, and not in a finer unit such as hertz."
            )
        _fitted[graph] = colors
    return _fitted[graph]


def separations_among(graph: Graph, vertices: Ints | Longs) -> Longs:
    """The square table of these vertices' separations, with 0 for those that are not neighbors."""
    places = np.full(graph.n_vertices, -1)
    places[vertices] = np.arange(len(vertices))
    ends = places[graph.edges()]
    inside = (ends >= 0).all(axis=1)
    table = np.zeros((len(vertices), len(vertices)), dtype=np.int64)
    table[ends[inside, 0], ends[inside, 1]] = separations_of(graph)[inside]
    return table + table.T


def lightest_tree(table: Longs) -> int:
    """The weight of a minimum spanning tree. SciPy's would take a 0 for a missing edge."""
    is_outside, nearest, total = np.arange(len(table)) > 0, table[0], 0
    while is_outside.any():
        vertex = np.flatnonzero(is_outside)[nearest[is_outside].argmin()]
        total += int(nearest[vertex])
        is_outside[vertex], nearest = False, np.minimum(nearest, table[vertex])
    return total


def quick_bound(graph: Graph) -> tuple[int, tuple[int, ...]]:
    """A lower bound on the band, and the clique that shows it.

    In the order of their channels a clique's vertices make a path, no shorter than its lightest tree.
    """
    if graph.n_edges == 0:
        return min(graph.n_vertices, 1), tuple(range(min(graph.n_vertices, 1)))
    widest = tuple(graph.edges()[separations_of(graph).argmax()].tolist())
    spans = {
        clique: lightest_tree(separations_among(graph, np.array(clique)))
        for clique in (widest, quick_clique(graph))
    }
    clique = max(spans, key=spans.__getitem__)
    return spans[clique] + 1, clique
