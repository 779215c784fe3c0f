"""The first coloring of a run. An entry in INITIALIZERS appears in the app and on the command line.

Each imports its kernel when called, so that listing the names does not wait for Numba.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from random import Random

import numpy as np

from colorlab.errors import ColoringError, RuleError, SettingsError
from colorlab.graphs.graph import Graph, Ints, Longs, Words
from colorlab.graphs.precoloring import in_run_numbers, with_start
from colorlab.solver.own_code import NameTable, OwnCode
from colorlab.solver.own_failures import BadAnswer, blaming

OWN = "own"


@dataclass(frozen=True)
class Initializer:
    summary: str
    #: It fills in the colors, which arrive as −1 but for the pins.
    color: Callable[[Graph, Ints, Words], None]
    in_paper: bool = False
    #: Whether it is the user's. A fixed k then starts from it too, and not at random.
    is_given: bool = False


def first_coloring(graph: Graph, init: str, k: int | None, stream: Words) -> tuple[Ints, int]:
    """The colors, and the size of the palette that they come from."""
    colors = _blank(graph.n_vertices) if graph.pins is None else in_run_numbers(graph, graph.pins)
    initializer = INITIALIZERS[init]
    if graph.n_edges == 0 and not initializer.is_given:
        colors = colors.clip(0)
    elif k is None or initializer.is_given:
        initializer.color(graph, colors, stream)
    if k is not None:
        colors[colors >= k] = -1
        _at_random(k, graph, colors, stream)
    return colors, k or max(int(colors.max(initial=-1)) + 1, 2 if graph.n_edges else 0)


def _blank(size: int) -> Ints:
    return np.full(size, -1, dtype=np.int32)


def _at_random(n_colors: int, _graph: Graph, colors: Ints, stream: Words) -> None:
    from colorlab.solver.initializers.first_colorings import color_at_random

    color_at_random(colors, n_colors, stream)


def _first_fit(graph: Graph, colors: Ints, order: Longs) -> None:
    from colorlab.solver.initializers.first_colorings import first_fit

    first_fit(colors, graph.offsets, graph.neighbors, order, _blank(2 * graph.n_vertices))


def _greedy(graph: Graph, colors: Ints, _stream: Words) -> None:
    _first_fit(graph, colors, np.argsort(-graph.degrees, kind="stable"))


def _greedyprop2(graph: Graph, colors: Ints, stream: Words) -> None:
    from colorlab.solver.initializers.first_colorings import spread_two_colors

    spread, queue = _blank(graph.n_vertices), _blank(graph.n_vertices)
    spread_two_colors(spread, graph.offsets, graph.neighbors, stream, queue)
    np.copyto(colors, spread, where=colors < 0)


def _dsatur(graph: Graph, colors: Ints, _stream: Words) -> None:
    from colorlab.solver.initializers.textbook import dsatur
    from colorlab.solver.initializers.tournament import new_tournament

    n = graph.n_vertices
    dsatur(colors, graph.offsets, graph.neighbors, new_tournament(n), _blank(4 * graph.n_edges), _blank(n))


def _rlf(graph: Graph, colors: Ints, _stream: Words) -> None:
    from colorlab.solver.initializers.textbook import recursive_largest_first
    from colorlab.solver.initializers.tournament import new_tournament

    n = graph.n_vertices
    recursive_largest_first(colors, graph.offsets, graph.neighbors, new_tournament(n), _blank(n))


def _smallest_last(graph: Graph, colors: Ints, _stream: Words) -> None:
    from colorlab.solver.initializers.textbook import smallest_last
    from colorlab.solver.initializers.tournament import new_tournament

    order = np.empty(graph.n_vertices, dtype=np.int64)
    smallest_last(order, graph.offsets, graph.neighbors, new_tournament(graph.n_vertices))
    _first_fit(graph, colors, order)


def _connected(sign: int, graph: Graph, colors: Ints, _stream: Words) -> None:
    from colorlab.solver.initializers.textbook import connected_order
    from colorlab.solver.initializers.tournament import new_tournament

    order = np.empty(graph.n_vertices, dtype=np.int64)
    connected_order(order, graph.offsets, graph.neighbors, new_tournament(graph.n_vertices), sign)
    _first_fit(graph, colors, order)


def _own(graph: Graph, colors: Ints, stream: Words) -> None:
    if graph.start is None:
        raise SettingsError(f'The initializer "{OWN}" starts from a coloring of yours, and none was given.')
    np.copyto(colors, in_run_numbers(graph, np.where(colors < 0, graph.start, -1)), where=colors < 0)
    _greedy(graph, colors, stream)


def _by_function(code: OwnCode, graph: Graph, colors: Ints, stream: Words) -> None:
    if graph.n_vertices == 0:
        return
    code = code.fresh()
    try:
        with blaming(code):
            coloring = code.function(graph, Random(b"start" + stream.tobytes()))
            if not isinstance(coloring, Mapping):
                raise BadAnswer(f"returned {type(coloring).__name__}, and not {{vertex: color}}")
            try:
                started = with_start(graph, coloring)
            except ColoringError as error:
                raise BadAnswer(f"returned a coloring that will not do. {str(error).rstrip('.')}") from None
    except RuleError as error:
        raise RuleError(f"The initializer {error}") from error.__cause__
    _own(started, colors, stream)


def _initializer_for(code: OwnCode) -> Initializer:
    return Initializer(code.summary or "An initializer of yours.", partial(_by_function, code), is_given=True)


INITIALIZERS = NameTable(
    {
        "random2": Initializer(
            "Each vertex takes one of two colors at random.", partial(_at_random, 2), True
        ),
        "greedy": Initializer(
            "First fit, highest degree first. It starts proper, in Phase II.", _greedy, True
        ),
        "greedyprop2": Initializer(
            "Two colors spread from a random vertex, avoiding clashes.", _greedyprop2, True
        ),
        "dsatur": Initializer("First fit, next the vertex whose neighbors have most colors.", _dsatur),
        "rlf": Initializer("Recursive largest first: it fills one color at a time.", _rlf),
        "smallest-last": Initializer(
            "First fit, leaving the vertices of lowest degree for last.", _smallest_last
        ),
        "connected-max-degree": Initializer(
            "First fit, next the vertex of highest degree that touches a colored one.", partial(_connected, 1)
        ),
        "connected-min-degree": Initializer(
            "First fit, next the vertex of lowest degree that touches a colored one.", partial(_connected, -1)
        ),
        OWN: Initializer(
            "Your own coloring. First fit colors any vertex that it leaves out.", _own, is_given=True
        ),
    },
    _initializer_for,
)
