"""Graphs from plain Python data: pairs, a dict of lists, rows of a matrix, or polygons."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import LIBRARY_LIMITS
from colorlab.graphs.reading import Loss
from colorlab.graphs.separations import separation_key, with_separations
from colorlab.graphs.subjects.maps import map_graph
from colorlab.phrases import excerpt


def is_shape(thing: object) -> bool:
    return hasattr(thing, "__geo_interface__")


def is_geojson(thing: Mapping[Any, Any]) -> bool:
    return isinstance(thing.get("type"), str) and bool(
        {"features", "geometry", "geometries", "coordinates"} & set(thing)
    )


def from_pairs(
    pairs: Iterable[Any],
    first: Iterable[Hashable] = (),
    *,
    directed: bool = False,
    data: Mapping[Any, Any] | None = None,
) -> Graph:
    """A graph of these pairs, with the vertices `first` ahead. `data` has a value for each pair, by key."""
    number = {label: vertex for vertex, label in enumerate(first)}
    try:
        ends = np.fromiter((number.setdefault(end, len(number)) for pair in pairs for end in pair), np.int64)
    except TypeError as error:
        raise GraphError(f"A vertex must be a name, a number or a tuple, but this has an {error}.") from None
    if any(label is None or label != label for label in number):
        raise GraphError("An edge has None or NaN for one of its ends.")
    graph = Graph.from_edges(tuple(number), ends, directed=directed)
    key, is_separation = separation_key(data or {})
    return with_separations(graph, ends, data[key], are_weights=not is_separation) if data and key else graph


def from_lists(lists: Mapping[Any, Any]) -> Graph:
    if is_geojson(lists):
        return map_graph(lists)
    for vertex, others in lists.items():
        if isinstance(others, str | bytes) or not isinstance(others, Iterable):
            raise GraphError(f"Expected a list of neighbors for {excerpt(vertex)}, not {excerpt(others)}.")
    if {"nodes", "vertices"} & set(lists) and {"edges", "links"} & set(lists):
        raise GraphError(
            "This dict has lists of nodes and edges. Pass its edges, or its JSON to parse_graph."
        )
    arcs = [(vertex, other) for vertex, others in lists.items() for other in others]
    if has_weights(lists):
        arcs = [(vertex, other[0]) for vertex, other in arcs]
    return _without_note_of_repeats(from_pairs(arcs, lists))


def has_weights(lists: Mapping[Any, Any]) -> bool:
    """Whether the lists hold (neighbor, weight), which would otherwise become vertices of their own."""
    if not all(isinstance(others, list | tuple | set) for others in lists.values()):
        return False
    with suppress(TypeError):
        items = (item for others in lists.values() for item in others)
        return any(lists.values()) and all(
            type(item) is tuple and len(item) == 2 and item[0] in lists and item not in lists
            for item in items
        )
    return False


def _without_note_of_repeats(graph: Graph) -> Graph:
    """The graph without a note on repeated edges, since lists and matrices name each from both ends."""
    return replace(graph, notes=tuple(note for note in graph.notes if isinstance(note, Loss)))


def from_rows(rows: list[Any]) -> Graph:
    if rows and all(is_shape(row) or (isinstance(row, Mapping) and is_geojson(row)) for row in rows):
        return map_graph({"features": [getattr(row, "__geo_interface__", row) for row in rows]})
    for row in rows:
        if isinstance(row, str | bytes | Mapping) or not hasattr(row, "__len__"):
            raise GraphError(f"Expected each edge to be a pair of vertices, but found {excerpt(row)}.")
    if rows and all(len(row) == len(rows) and not isinstance(row, set | frozenset) for row in rows):
        # Two pairs, or three weighted edges, are square too. A matrix that small has an empty diagonal.
        is_hollow = all(row[place] == 0 for place, row in enumerate(rows))
        if len(rows) > 3 or (is_hollow and (len(rows) != 2 or rows[0][1] == rows[1][0])):
            return from_matrix(np.array(rows))
        if len(rows) == 3 and all(cell in (0, 1) for row in rows for cell in row):
            return from_matrix(np.array(rows))
    widths = {len(row) for row in rows}
    is_weighted = widths == {3} and all(isinstance(list(row)[2], int | float | Mapping) for row in rows)
    if widths - {2} and not (is_weighted and all(isinstance(row, tuple) for row in rows)):
        raise GraphError(
            "Expected pairs of vertices, (u, v, weight) tuples or a square matrix. "
            "For lists of neighbors, pass dict(enumerate(lists))."
        )
    records = [row[2] if isinstance(row[2], Mapping) else {"weight": row[2]} for row in rows if is_weighted]
    key, _ = separation_key(list({key: None for record in records for key in record}))
    return from_pairs((tuple(row)[:2] for row in rows), data={key: [each.get(key) for each in records]})


def from_matrix(matrix: Any, labels: Sequence[Hashable] | None = None) -> Graph:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1] or matrix.dtype.kind not in "biuf":
        shape = " × ".join(map(str, matrix.shape))
        raise GraphError(
            f"Expected a square matrix of numbers or two columns, not {shape} of {matrix.dtype}."
        )
    LIBRARY_LIMITS.check_size(vertices=matrix.shape[0])
    if isinstance(matrix, np.ndarray):
        matrix = np.nan_to_num(matrix, posinf=0)  # As in a file, these mean that there is no edge.
    entries = np.column_stack(matrix.nonzero())
    graph = _without_note_of_repeats(Graph.from_edges(labels or range(matrix.shape[0]), entries))
    if not isinstance(matrix, np.ndarray):
        return graph
    return with_separations(
        graph, entries, np.asarray(matrix)[tuple(entries.T)].astype(float), are_weights=True
    )
