"""The Mycielski bound, which can lie far above the largest clique (after Hébrard and Katsirelos, 2018).

Take a set of vertices, and an apex outside it. Suppose that each member has a shadow: a neighbor of the apex
that is adjacent to all of the member's neighbors in the set. Then set, shadows and apex need one color more
than the set, because each member that has the apex's color could take its shadow's instead.
"""

from collections.abc import Generator, Iterator

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Graph, Longs
from colorlab.solver.best.core import induced
from colorlab.solver.best.findings import Findings
from colorlab.solver.bounds import quick_clique
from colorlab.solver.result import Proof

_MAX_VERTICES = 4096
# The first apex is tried among this many vertices of highest degree. Each further one is the highest.
_N_APEXES = 4


def find_mycielski_bound(findings: Findings) -> Iterator[int]:
    core = findings.core(findings.lower_bound)
    graph = core.graph
    if not 0 < graph.n_vertices <= _MAX_VERTICES:
        return
    matrix = np.zeros((graph.n_vertices,) * 2, dtype=np.bool_)
    matrix[np.repeat(np.arange(graph.n_vertices), graph.degrees), graph.neighbors] = True
    for apex in np.argsort(-graph.degrees, kind="stable")[:_N_APEXES].tolist():
        bound, witness = yield from _peel_layers(graph, matrix, np.arange(graph.n_vertices), apex)
        if bound > findings.lower_bound:
            findings.offer_bound(bound, Proof.MYCIELSKI, core.vertices[witness].tolist())


def _peel_layers(
    graph: Graph, matrix: NDArray[np.bool_], vertices: Longs, apex: int
) -> Generator[int, None, tuple[int, Longs]]:
    """A bound and its witness, from taking off an apex and its neighbors, again and again."""
    layers = []
    while True:
        shadows, members = vertices[matrix[apex, vertices]], vertices[~matrix[apex, vertices]]
        members = members[members != apex]
        # Leaving out a member without a shadow only makes it easier for the others.
        members = members[_can_shadow(matrix, members, shadows).any(axis=1)]
        yield 0
        if not matrix[np.ix_(members, members)].any():
            break
        layers.append((apex, shadows))
        vertices = members
        apex = int(vertices[matrix[np.ix_(vertices, vertices)].sum(axis=1).argmax()])

    witness = vertices[list(quick_clique(induced(graph, vertices)))]
    bound = len(witness) + len(layers)
    for apex, shadows in reversed(layers):
        chosen = shadows[_can_shadow(matrix, witness, shadows).argmax(axis=1)]
        witness = np.unique(np.concatenate([witness, chosen, [apex]]))
    return bound, witness


def _can_shadow(matrix: NDArray[np.bool_], members: Longs, shadows: Longs) -> NDArray[np.bool_]:
    """A row a member and a column a shadow: whether it touches all the member's neighbors among them."""
    among, apart = matrix[np.ix_(members, members)], ~matrix[np.ix_(members, shadows)]
    fits: NDArray[np.bool_] = among.astype(np.float32) @ apart.astype(np.float32) == 0
    return fits
