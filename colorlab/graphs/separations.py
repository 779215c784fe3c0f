"""What channel assignment needs of a graph: separations and demands. A plain coloring ignores them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from colorlab.graphs import titles
from colorlab.graphs.graph import LOOP_NOTE, Graph, Ints
from colorlab.graphs.reading import Loss
from colorlab.phrases import counted

#: The largest separation or demand.
MAX_AMOUNT = 100_000
#: Plain weights serve as separations too, up to this many edges. Beyond it they would only slow the reading.
MAX_WEIGHTED_EDGES = 100_000
_WAY_THERE = "To use them, run colorlab channels, or in the app choose More settings, Problem."


def separation_key(attributes: Mapping[Any, Any] | Sequence[Any]) -> tuple[Any, bool]:
    """The attribute of an edge that is its separation, else its weight, and whether it is the former."""
    for kind in (titles.SEPARATION, titles.WEIGHT):
        for key in attributes:
            if isinstance(key, str) and kind.fullmatch(titles.folded(key)):
                return key, kind is titles.SEPARATION
    return None, False


def amounts(values: Any) -> Ints | None:
    """The values as whole numbers, with 1 for one that is missing. None unless all are such numbers."""
    try:
        if not isinstance(values, np.ndarray):
            values = np.array([1 if value in (None, "") else value for value in values], dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        return None
    is_usable = (
        values.ndim == 1 and ((values >= 0) & (values <= MAX_AMOUNT) & (values == values.round())).all()
    )
    return values.astype(np.int32) if is_usable else None


def with_separations(graph: Graph, pairs: ArrayLike, values: Any, *, are_weights: bool = False) -> Graph:
    """The graph with a separation for each pair that it was built of. A repeated edge keeps its largest.

    A loop gives its vertex's own separation. Weights are taken only where they can be separations.
    """
    if are_weights and graph.n_edges > MAX_WEIGHTED_EDGES:
        return graph
    given = amounts(values)
    if are_weights and (given is None or (given <= 1).all() or not given.all()):
        return graph
    if given is None:
        return _noted(graph, _unusable("separations"))
    n, ends = graph.n_vertices, np.sort(np.asarray(pairs, dtype=np.int64).reshape(-1, 2), axis=1)
    is_loop = ends[:, 0] == ends[:, 1]
    separations, own = np.zeros(graph.n_edges, dtype=np.int32), np.ones(n, dtype=np.int32)
    np.maximum.at(separations, np.searchsorted(_edge_keys(graph), ends[~is_loop] @ [n, 1]), given[~is_loop])
    if are_weights:
        return replace(graph, separations=separations)
    np.maximum.at(own, ends[is_loop, 0], given[is_loop])
    notes = tuple(note for note in graph.notes if not note.startswith(LOOP_NOTE))
    own_separations = own if is_loop.any() else None
    graph = replace(graph, separations=separations, own_separations=own_separations, notes=notes)
    n_looped = len(np.unique(ends[is_loop, 0]))
    loops = f", and the self-loop on {counted(n_looped, 'vertex')}" if n_looped else ""
    return _noted(graph, f"A plain coloring ignores the separations{loops}. {_WAY_THERE}")


def with_demands(graph: Graph, demands: Any, own_separations: Any = ()) -> Graph:
    """The graph with a demand for each vertex, where None means that the vertex states none."""
    for name, values in (("demands", demands), ("own_separations", own_separations)):
        if any(value is not None for value in values):
            given: Any = amounts(values)
            if given is not None and name == "own_separations":
                given = np.maximum(given, 1)
            graph = _noted(graph, _unusable(name)) if given is None else replace(graph, **{name: given})
    if graph.demands is None or any(map(points_to_channels, graph.notes)):
        return graph
    return _noted(graph, f"A plain coloring ignores the demands. {_WAY_THERE}")


def points_to_channels(note: str) -> bool:
    """Whether a note is the one that says what a plain coloring ignores."""
    return note.endswith(_WAY_THERE)


def _edge_keys(graph: Graph) -> Any:
    """A number for each row of `edges()`, in ascending order."""
    return graph.edges().astype(np.int64) @ [graph.n_vertices, 1]


def _unusable(name: str) -> Loss:
    return Loss(f"Ignored the {name.replace('_', ' ')}: not all are whole numbers from 0 to {MAX_AMOUNT:,}.")


def _noted(graph: Graph, note: str) -> Graph:
    return replace(graph, notes=(*graph.notes, note))
