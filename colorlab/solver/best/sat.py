"""Deciding k-colorability with CaDiCaL. This runs in a helper process too, so it does not import Numba."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from pysat.solvers import Cadical195

from colorlab.graphs.graph import Graph, Ints

# CaDiCaL holds the GIL, so it works in slices, between which a helper can notice that its parent is gone.
CONFLICTS_PER_SLICE = 2000


def open_colors(graph: Graph, k: int, clique: Sequence[int]) -> NDArray[np.bool_]:
    """Which colors each vertex may take. Colors are interchangeable, so barring the others loses nothing."""
    is_open = np.ones((graph.n_vertices, k), dtype=np.bool_)
    others = np.setdiff1d(np.arange(graph.n_vertices), clique)
    busiest = others[np.argsort(-graph.degrees[others], kind="stable")]
    for color, vertex in enumerate(clique):
        is_open[vertex] &= np.arange(k) == color
        is_open[graph.neighbors[graph.offsets[vertex] : graph.offsets[vertex + 1]], color : color + 1] = False
    # The colors outside the clique are numbered in the order in which they first appear.
    for color, vertex in enumerate(busiest[:k].tolist(), len(clique)):
        is_open[vertex, color + 1 :] = False
    return is_open


def decide(graph: Graph, is_open: NDArray[np.bool_], max_slices: int | None = None) -> Ints | bool | None:
    """A proper coloring; False if there is none; None if the slices ran out first."""
    if not is_open.any(axis=1).all():
        return False
    variables = np.cumsum(is_open).reshape(is_open.shape) * is_open
    edges = graph.edges()
    with Cadical195() as solver:
        for row in variables:
            solver.add_clause(row[row > 0].tolist())
        for column in variables.T:
            pairs = column[edges]
            solver.append_formula((-pairs[pairs.all(axis=1)]).tolist())
        answer, n_slices = None, 0
        while answer is None and n_slices != max_slices:
            solver.conf_budget(CONFLICTS_PER_SLICE)
            answer, n_slices = solver.solve_limited(), n_slices + 1
        if not answer:
            return answer
        is_true = np.array([False, *(literal > 0 for literal in solver.get_model())])
    colors: Ints = is_true[variables].argmax(axis=1).astype(np.int32)
    return colors
