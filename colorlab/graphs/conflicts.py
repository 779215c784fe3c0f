"""What a conflict is. The kernels count them as they go, and `verify` has a check of its own."""

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.subject import ConflictRule


def conflict_rule(graph: Graph) -> ConflictRule:
    return "same" if graph.subject is None else graph.subject.conflict_rule


def separations_of(graph: Graph) -> Ints:
    """For each edge, how far apart the channels of its ends must be: 1 if the graph does not say."""
    return np.ones(graph.n_edges, dtype=np.int32) if graph.separations is None else graph.separations


def penalties(graph: Graph, colors: Ints, edges: Ints | None = None) -> Ints:
    """What each edge adds to the energy of the graph's problem. An edge is bad if that is above 0.

    `edges` is `graph.edges()`, from a caller that has them at hand. A vertex at −1 has no color yet.
    """
    edges = graph.edges() if edges is None else edges
    first, second = colors[edges[:, 0]], colors[edges[:, 1]]
    match conflict_rule(graph):
        case "same":
            amounts = first == second
        case "different":
            amounts = first != second
        case "near":
            amounts = np.maximum(separations_of(graph) - np.abs(first - second), 0)
    return np.where((first >= 0) & (second >= 0), amounts, 0).astype(np.int32)


def is_bad(edges: Ints, colors: Ints) -> NDArray[np.bool_]:
    """For each row (u, v), whether both ends have one color: the rule of coloring, whatever the subject."""
    first, second = colors[edges[:, 0]], colors[edges[:, 1]]
    bad: NDArray[np.bool_] = (first == second) & (first >= 0)
    return bad


def bad_edges(edges: Ints, colors: Ints) -> Ints:
    return edges[is_bad(edges, colors)]
