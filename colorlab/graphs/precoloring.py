"""Colors that the user gives: pins, which never move, and a coloring to start from.

A run removes its top color, so it numbers the pinned colors first. Results have the user's numbers again.
"""

from collections.abc import Hashable, Mapping
from dataclasses import replace
from numbers import Integral

import numpy as np

from colorlab.errors import ColoringError
from colorlab.graphs.conflicts import bad_edges, conflict_rule
from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.labels import label_text
from colorlab.phrases import counted, excerpt, first_few

MAX_COLOR = 1_000_000
Coloring = Mapping[Hashable, Hashable]


def with_pins(graph: GraphLike, pins: Coloring) -> Graph:
    """Hold some vertices at given colors, in place of any pins that the graph had.

    Args:
        graph: a `Graph`, or anything that `as_graph` takes.
        pins: a color for each vertex to hold, as a whole number from 0.

    Returns:
        A copy of the graph, in whose colorings those vertices have those colors.

    Raises:
        ColoringError: a vertex is unknown, a color is no such number, or neighbors are pinned alike.

    >>> with_pins([("a", "b"), ("b", "c")], {"b": 2}).pins.tolist()
    [-1, 2, -1]
    """
    graph = as_graph(graph)
    numbers = {label: _as_number(color) for label, color in _checked(pins, "pins").items()}
    for label, number in numbers.items():
        if number < 0:
            raise ColoringError(
                f"{excerpt(label_text(label))} is pinned to {excerpt(pins[label])}, "
                f"but a pinned color must be a whole number from 0 to {MAX_COLOR:,}."
            )
    pinned: Graph = replace(graph, pins=_by_vertex(graph, numbers, "The pins have") if numbers else None)
    check_pins(pinned)
    return pinned


def check_pins(graph: Graph) -> None:
    if graph.pins is not None and (clashes := bad_edges(graph.edges(), graph.pins).tolist()):
        # Slots, digits and rounds are shown by other numbers than these.
        shows_own = graph.subject is None or graph.subject.kind == "map"
        pairs = [
            f"{label_text(graph.labels[u])} and {label_text(graph.labels[v])}"
            + (f" ({graph.pins[u]})" if shows_own else "")
            for u, v in clashes
        ]
        raise ColoringError(
            f"The pins contradict each other, giving neighbors one color: {first_few(pairs, 4)}."
        )


def with_start(graph: GraphLike, coloring: Coloring) -> Graph:
    """Give a graph the coloring that the initializer `own` starts from.

    Args:
        graph: a `Graph`, or anything that `as_graph` takes.
        coloring: a color for some or all of the vertices. A color may be any value.

    Returns:
        A copy of the graph with that coloring as its `start`.

    Raises:
        ColoringError: the coloring is empty, or names a vertex that the graph lacks.

    >>> with_start([("a", "b"), ("b", "c")], {"a": "red", "b": "blue"}).start.tolist()
    [0, 1, -1]
    """
    graph = as_graph(graph)
    if not _checked(coloring, "The coloring") and graph.n_vertices:
        raise ColoringError("The coloring to start from is empty.")
    numbers = {color: _as_number(color) for color in coloring.values()}
    if min(numbers.values(), default=0) < 0:
        numbers = {color: place for place, color in enumerate(numbers)}
    colors = {label: numbers[color] for label, color in coloring.items()}
    started: Graph = replace(graph, start=_by_vertex(graph, colors, "The coloring has"))
    return started


def pinned_colors(graph: Graph) -> Ints:
    """The colors that pins use, in the user's numbers. A run calls them 0, 1, 2, …"""
    return np.empty(0, dtype=np.int32) if graph.pins is None else np.unique(graph.pins[graph.pins >= 0])


def in_run_numbers(graph: Graph, colors: Ints) -> Ints:
    """The pinned colors first, then the others in their order. −1 stays, and so do channels."""
    if conflict_rule(graph) == "near":
        return colors
    pinned = pinned_colors(graph)
    order = np.concatenate([pinned, np.setdiff1d(colors[colors >= 0], pinned)])
    numbers = np.full(order.max(initial=-1) + 2, -1, dtype=np.int32)
    numbers[order] = np.arange(len(order))
    return numbers[colors]


def in_user_numbers(graph: Graph, colors: Ints) -> Ints:
    """The pinned colors as they were given, and for the others the lowest numbers that are left."""
    if graph.pins is None or conflict_rule(graph) == "near":
        return colors
    pinned = pinned_colors(graph)
    spare = np.setdiff1d(np.arange(colors.max(initial=0) + 1, dtype=np.int32), pinned)
    return np.concatenate([pinned, spare])[colors]


def _checked(coloring: object, what: str) -> Coloring:
    if not isinstance(coloring, Mapping) or not all(
        isinstance(color, Hashable) for color in coloring.values()
    ):
        raise ColoringError(f"{what} must map vertices to colors, such as {{'a': 0, 'b': 1}}.")
    return coloring


def _as_number(color: object) -> int:
    """A color's number, or −1 if it is no number."""
    if isinstance(color, str) and color.isascii() and color.isdigit() and len(color) < 10:
        color = int(color)
    is_whole = isinstance(color, Integral) and not isinstance(color, bool)
    return int(color) if is_whole and 0 <= int(color) <= MAX_COLOR else -1  # type: ignore[call-overload]


def _by_vertex(graph: Graph, numbers: Mapping[Hashable, int], subject: str) -> Ints:
    known = set(graph.labels)
    if unknown := [label_text(label) for label in numbers if label not in known]:
        raise ColoringError(
            f"{subject} {counted(len(unknown), 'name')} that the graph lacks: {first_few(unknown)}."
        )
    return np.array([numbers.get(label, -1) for label in graph.labels], dtype=np.int32)
