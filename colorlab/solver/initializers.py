"""The first coloring of a run. An entry in INITIALIZERS appears in the app and on the command line.

Each imports its kernel when called, so that listing the names does not wait for Numba.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from colorlab.graphs.graph import Graph, Ints, Words

#: The colors, and the size of the palette that they come from.
Start = tuple[Ints, int]


@dataclass(frozen=True)
class Initializer:
    summary: str
    color: Callable[[Graph, Words], Start]


def _blank(graph: Graph) -> Ints:
    return np.full(graph.n_vertices, -1, dtype=np.int32)


def random_start(graph: Graph, stream: Words, n_colors: int = 2) -> Start:
    from colorlab.solver.compiled.first_colorings import color_at_random

    colors = _blank(graph)
    color_at_random(colors, n_colors, stream)
    return colors, n_colors


def _greedy(graph: Graph, _stream: Words) -> Start:
    from colorlab.solver.compiled.first_colorings import first_fit

    colors = _blank(graph)
    order = np.argsort(-graph.degrees, kind="stable")
    first_fit(colors, graph.offsets, graph.neighbors, order, _blank(graph))
    return colors, int(colors.max()) + 1


def _greedyprop2(graph: Graph, stream: Words) -> Start:
    from colorlab.solver.compiled.first_colorings import spread_two_colors

    colors = _blank(graph)
    spread_two_colors(colors, graph.offsets, graph.neighbors, stream, _blank(graph))
    return colors, 2


INITIALIZERS = {
    "random2": Initializer("Each vertex takes one of two colors at random.", random_start),
    "greedy": Initializer("First fit, highest degree first. It starts proper, in Phase II.", _greedy),
    "greedyprop2": Initializer("Two colors spread from a random vertex, avoiding clashes.", _greedyprop2),
}
