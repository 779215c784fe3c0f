"""From the objects that other libraries call a graph, and back to networkx. None of them is imported here."""

import os
import sys
import warnings
from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs import titles
from colorlab.graphs.graph import Graph, as_points
from colorlab.graphs.limits import LIBRARY_LIMITS
from colorlab.graphs.reading import Loss
from colorlab.graphs.separations import separation_key, with_demands, with_separations
from colorlab.graphs.subjects.enrollments import Enrollments
from colorlab.graphs.subjects.maps import crs_member, map_graph
from colorlab.phrases import excerpt, first_few

if TYPE_CHECKING:
    import networkx as nx

__all__ = ["GraphLike", "as_graph", "as_points", "is_one_graph", "to_networkx"]

#: Anything that `as_graph` takes. Most of the classes belong to libraries that need not be installed.
GraphLike: TypeAlias = Any

_EDGES_SEARCHED = 100_000
_PACKAGE = os.path.dirname(os.path.dirname(__file__))  # noqa: PTH120


def as_graph(graph: GraphLike) -> Graph:
    """Make a `Graph` of another library's object. Every function that takes a graph does this itself.

    Args:
        graph: a `Graph`; a networkx, igraph or rustworkx graph; pairs of vertices; a dict from each vertex
            to its neighbors; a square NumPy or SciPy matrix; a DataFrame of edges, of enrollments or with a
            matrix; or polygons, as anything with `__geo_interface__`.

    Returns:
        The graph, with the object's own labels and vertex order. A self-loop is dropped with a warning.

    Raises:
        GraphError: the object is none of these, or could be read as more than one graph.

    >>> as_graph({"a": ["b", "c"], "b": ["c"], "d": []})
    <Graph: 4 vertices, 3 edges>
    """
    if isinstance(graph, Graph):
        return graph
    converted = _converted(graph)
    for note in converted.notes:
        if isinstance(note, Loss):
            warnings.warn(note, stacklevel=_first_frame_outside())
    return converted


def is_one_graph(thing: object) -> bool:
    """For a function that takes one graph or several: whether this is not a list or dict of graphs."""
    if isinstance(thing, Mapping) and _library(thing) != "networkx":
        is_lists = bool(thing) and all(map(_is_list_of_vertices, thing.values()))
        return is_lists or _is_geojson(thing) or _has_weights(thing)
    if isinstance(thing, list | tuple | set | frozenset):
        if any(isinstance(item, Mapping) for item in thing):
            return False
        return bool(thing) and all(_is_list_of_vertices(item) or _is_shape(item) for item in thing)
    return not isinstance(thing, Iterable) or _library(thing) not in ("builtins", "itertools")


def to_networkx(graph: GraphLike) -> "nx.Graph[Hashable]":
    """Copy a graph's name, vertices and edges to networkx.

    Args:
        graph: a `Graph`, or anything that `as_graph` takes.

    Returns:
        A `networkx.Graph` whose nodes are the labels, in the same order.

    >>> list(to_networkx([("a", "b"), ("b", "c")]).edges)
    [('a', 'b'), ('b', 'c')]
    """
    import networkx as nx  # Slow to import, and only its own users need it.

    graph = as_graph(graph)
    converted: nx.Graph[Hashable] = nx.Graph(name=graph.name)
    converted.add_nodes_from(graph.labels)
    converted.add_edges_from((graph.labels[u], graph.labels[v]) for u, v in graph.edges().tolist())
    return converted


def _first_frame_outside() -> int:
    level, frame = 1, sys._getframe(1)
    while frame.f_back and frame.f_code.co_filename.startswith(_PACKAGE):
        level, frame = level + 1, frame.f_back
    return level


def _library(thing: object) -> str:
    known = ("networkx", "igraph", "rustworkx", "pandas", "scipy", "numpy")
    homes = [kind.__module__.partition(".")[0] for kind in type(thing).__mro__]
    return next((home for home in homes if home in known), homes[0])


def _is_shape(thing: object) -> bool:
    return hasattr(thing, "__geo_interface__")


def _is_geojson(thing: Mapping[Any, Any]) -> bool:
    return isinstance(thing.get("type"), str) and bool(
        {"features", "geometry", "geometries", "coordinates"} & set(thing)
    )


def _is_list_of_vertices(thing: Any) -> bool:
    if not isinstance(thing, list | tuple | set | frozenset | dict):
        return False
    if isinstance(thing, dict):
        # A vertex's neighbors with their attributes, but not a whole dict of lists.
        return not any(isinstance(value, list | tuple | set) for value in thing.values())
    return not any(isinstance(item, list | tuple | set) for item in list(thing)[:2])


def _converted(graph: Any) -> Graph:
    library = _library(graph)
    if _is_shape(graph):
        crs = getattr(graph, "crs", None)
        wkt = (crs.to_wkt("WKT1_ESRI") or crs.to_wkt()) if crs is not None and hasattr(crs, "to_wkt") else ""
        return map_graph(crs_member(wkt) | dict(graph.__geo_interface__))
    if library == "networkx" and hasattr(graph, "is_directed"):
        labels = tuple(graph)
        converted = _from_pairs(graph.edges(), labels, directed=graph.is_directed(), data=_edge_data(graph))
        needs = ([value for _, value in graph.nodes(data=key)] for key in ("demand", "own_separation"))
        converted = with_demands(converted, *needs)
        points = as_points([graph.nodes[label].get("pos") for label in labels])
        return replace(converted, name=str(graph.name), positions=points)
    if library == "networkx" and "Edge" in type(graph).__name__:  # A view that is a mapping too.
        return _from_pairs(edge[:2] for edge in graph)
    if library == "igraph" and hasattr(graph, "get_edgelist"):
        names = graph.vs["name"] if "name" in graph.vs.attributes() else ()
        is_named = len(set(names)) == graph.vcount()
        labels = tuple(names if is_named else range(graph.vcount()))
        pairs = ((labels[u], labels[v]) for u, v in graph.get_edgelist())
        data = {key: graph.es[key] for key in graph.es.attributes()} if hasattr(graph, "es") else None
        return _from_pairs(pairs, labels, directed=graph.is_directed(), data=data)
    if library == "rustworkx" and hasattr(graph, "node_indices"):
        # Like rustworkx's own colorings, this goes by index: a node's payload need not be a name.
        return _from_pairs(graph.edge_list(), graph.node_indices(), directed=hasattr(graph, "in_degree"))
    if library == "pandas" and hasattr(graph, "columns"):
        return _from_frame(graph)
    if library == "scipy" and hasattr(graph, "nonzero"):
        return _from_matrix(graph)
    if library == "numpy" and isinstance(graph, np.ndarray) and graph.ndim == 2:
        return _from_rows(graph.tolist()) if graph.shape[1] == 2 else _from_matrix(graph)
    if hasattr(graph, "items") and not (library == "pandas" and any(map(_is_shape, graph))):
        return _from_lists(dict(graph.items()))
    if isinstance(graph, Iterable) and not isinstance(graph, str | bytes) and not hasattr(graph, "read"):
        return _from_rows(list(graph))
    raise GraphError(
        "Expected a ColorLab or networkx graph, pairs, a dict of lists, a matrix, a DataFrame or polygons, "
        f"not {type(graph).__name__}. Use colorlab.read_graph to open a file."
    )


def _edge_data(graph: Any) -> dict[Any, list[Any]]:
    """The one attribute of a networkx graph's edges that may hold separations, going by the first edges."""
    keys = {key for *_, data in islice(graph.edges(data=True), _EDGES_SEARCHED) for key in data}
    key, _ = separation_key(sorted(keys, key=str))
    return {} if key is None else {key: [value for *_, value in graph.edges(data=key)]}


def _from_pairs(
    pairs: Iterable[Any],
    first: Iterable[Hashable] = (),
    *,
    directed: bool = False,
    data: Mapping[Any, Any] | None = None,
) -> Graph:
    """`data` has attributes of the edges, each with a value for every pair."""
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


def _from_lists(lists: Mapping[Any, Any]) -> Graph:
    if _is_geojson(lists):
        return map_graph(lists)
    for vertex, others in lists.items():
        if isinstance(others, str | bytes) or not isinstance(others, Iterable):
            raise GraphError(f"Expected a list of neighbors for {excerpt(vertex)}, not {excerpt(others)}.")
    if {"nodes", "vertices"} & set(lists) and {"edges", "links"} & set(lists):
        raise GraphError(
            "This dict has lists of nodes and edges. Pass its edges, or its JSON to parse_graph."
        )
    arcs = [(vertex, other) for vertex, others in lists.items() for other in others]
    if _has_weights(lists):
        arcs = [(vertex, other[0]) for vertex, other in arcs]
    return _without_note_of_repeats(_from_pairs(arcs, lists))


def _has_weights(lists: Mapping[Any, Any]) -> bool:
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
    """Lists and matrices name each edge from both ends."""
    return replace(graph, notes=tuple(note for note in graph.notes if isinstance(note, Loss)))


def _from_rows(rows: list[Any]) -> Graph:
    if rows and all(_is_shape(row) or (isinstance(row, Mapping) and _is_geojson(row)) for row in rows):
        return map_graph({"features": [getattr(row, "__geo_interface__", row) for row in rows]})
    for row in rows:
        if isinstance(row, str | bytes | Mapping) or not hasattr(row, "__len__"):
            raise GraphError(f"Expected each edge to be a pair of vertices, but found {excerpt(row)}.")
    if rows and all(len(row) == len(rows) and not isinstance(row, set | frozenset) for row in rows):
        # Two pairs, or three weighted edges, are square too. A matrix that small has an empty diagonal.
        is_hollow = all(row[place] == 0 for place, row in enumerate(rows))
        if len(rows) > 3 or (is_hollow and (len(rows) != 2 or rows[0][1] == rows[1][0])):
            return _from_matrix(np.array(rows))
        if len(rows) == 3 and all(cell in (0, 1) for row in rows for cell in row):
            return _from_matrix(np.array(rows))
    widths = {len(row) for row in rows}
    is_weighted = widths == {3} and all(isinstance(list(row)[2], int | float | Mapping) for row in rows)
    if widths - {2} and not (is_weighted and all(isinstance(row, tuple) for row in rows)):
        raise GraphError(
            "Expected pairs of vertices, (u, v, weight) tuples or a square matrix. "
            "For lists of neighbors, pass dict(enumerate(lists))."
        )
    records = [row[2] if isinstance(row[2], Mapping) else {"weight": row[2]} for row in rows if is_weighted]
    key, _ = separation_key(list({key: None for record in records for key in record}))
    return _from_pairs((tuple(row)[:2] for row in rows), data={key: [each.get(key) for each in records]})


def _from_matrix(matrix: Any, labels: Sequence[Hashable] | None = None) -> Graph:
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


def _from_frame(frame: Any) -> Graph:
    names = [titles.folded(str(title)) for title in frame.columns]
    ends = titles.named_ends(names)
    if ends is None and len(frame) == len(names) == frame.index.nunique():
        as_text = [str(label) for label in frame.index]
        if set(as_text) == set(map(str, frame.columns)) and (len(names) > 2 or as_text != ["0", "1"]):
            ordered = frame.rename(columns=str)[as_text]
            return _from_matrix(_numbers_in(ordered), tuple(frame.index.tolist()))
        if len(names) > 2 and set(np.unique(frame.astype(str))) <= {"0", "1", "0.0", "1.0"}:
            return _from_matrix(_numbers_in(frame), tuple(frame.columns.tolist()))
    students, exams = (titles.columns_of(kind, names) for kind in (titles.STUDENT, titles.COURSE))
    if ends is None and len(students) == 1 and exams and students[0] not in exams:
        return _from_enrollments(frame, students[0], exams)
    has_only_weights = all(titles.MEASURE.search(name) for name in names[2:])
    if ends is None and (len(names) < 2 or not has_only_weights):
        raise GraphError(
            f"Cannot tell which two of the columns {first_few(list(frame.columns))} hold the edges. "
            'Pass just those, as in frame[["from", "to"]].'
        )
    columns = [_cells(frame, column) for column in ends or (0, 1)]
    present = [cell for row in zip(*columns, strict=True) for cell in row if cell is not None]
    if any(isinstance(cell, list | set) for cell in present):
        return _from_lists({vertex: others or () for vertex, others in zip(*columns, strict=True)})
    key, _ = separation_key([name for place, name in enumerate(names) if place not in (ends or (0, 1))])
    values = _cells(frame, names.index(key)) if key else [None] * len(frame)
    rows = [row for row in zip(*columns, values, strict=True) if row[0] is not None and row[1] is not None]
    return _from_pairs(
        (row[:2] for row in rows), dict.fromkeys(present), data={key: [row[2] for row in rows]}
    )


def _numbers_in(frame: Any) -> Any:
    try:
        return frame.to_numpy(dtype=float, na_value=0)
    except (TypeError, ValueError):
        raise GraphError(
            "The DataFrame is labeled like a matrix, but not all its cells are numbers."
        ) from None


def _cells(frame: Any, column: int) -> list[Any]:
    """None for a blank. A blank turns a column of whole numbers into floats, which this undoes."""
    series = frame.iloc[:, column]
    return [
        None if is_blank else int(cell) if isinstance(cell, float) and cell.is_integer() else cell
        for cell, is_blank in zip(series.tolist(), series.isna().tolist(), strict=True)
    ]


def _from_enrollments(frame: Any, student_column: int, exam_columns: list[int]) -> Graph:
    students: dict[Hashable, int] = {}
    exams: dict[Hashable, int] = {}
    rows = zip(*(_cells(frame, column) for column in [student_column, *exam_columns]), strict=True)
    pairs = [
        (students.setdefault(student, len(students)), exams.setdefault(exam, len(exams)))
        for student, *cells in rows
        for cell in cells
        for exam in (cell if isinstance(cell, list | set) else [cell])
        if student is not None and exam is not None
    ]
    takers, taken = np.array(pairs, dtype=np.int64).reshape(-1, 2).T
    return Enrollments.from_pairs(len(exams), takers, taken, list(students)).graph(
        tuple(exams), LIBRARY_LIMITS
    )
