"""From the objects that other libraries call a graph, and back to networkx. None of them is imported here."""

import os
import sys
import warnings
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from itertools import islice
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.from_pandas import from_frame
from colorlab.graphs.from_python import (
    from_lists,
    from_matrix,
    from_pairs,
    from_rows,
    has_weights,
    is_geojson,
    is_shape,
)
from colorlab.graphs.graph import Graph, as_points
from colorlab.graphs.reading import Loss
from colorlab.graphs.separations import separation_key, with_demands
from colorlab.graphs.subjects.maps import crs_member, map_graph

if TYPE_CHECKING:
    import networkx as nx

__all__ = ["GraphLike", "as_graph", "is_one_graph", "to_networkx"]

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
        return is_lists or is_geojson(thing) or has_weights(thing)
    if isinstance(thing, list | tuple | set | frozenset):
        if any(isinstance(item, Mapping) for item in thing):
            return False
        return bool(thing) and all(_is_list_of_vertices(item) or is_shape(item) for item in thing)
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


def _is_list_of_vertices(thing: Any) -> bool:
    if not isinstance(thing, list | tuple | set | frozenset | dict):
        return False
    if isinstance(thing, dict):
        # A vertex's neighbors with their attributes, but not a whole dict of lists.
        return not any(isinstance(value, list | tuple | set) for value in thing.values())
    return not any(isinstance(item, list | tuple | set) for item in list(thing)[:2])


def _converted(graph: Any) -> Graph:
    library = _library(graph)
    if is_shape(graph):
        crs = getattr(graph, "crs", None)
        wkt = (crs.to_wkt("WKT1_ESRI") or crs.to_wkt()) if crs is not None and hasattr(crs, "to_wkt") else ""
        return map_graph(crs_member(wkt) | dict(graph.__geo_interface__))
    if library == "networkx" and hasattr(graph, "is_directed"):
        return _from_networkx(graph)
    if library == "networkx" and "Edge" in type(graph).__name__:  # A view that is a mapping too.
        return from_pairs(edge[:2] for edge in graph)
    if library == "igraph" and hasattr(graph, "get_edgelist"):
        return _from_igraph(graph)
    if library == "rustworkx" and hasattr(graph, "node_indices"):
        # Like rustworkx's own colorings, this goes by index: a node's payload need not be a name.
        return from_pairs(graph.edge_list(), graph.node_indices(), directed=hasattr(graph, "in_degree"))
    if library == "pandas" and hasattr(graph, "columns"):
        return from_frame(graph)
    if library == "scipy" and hasattr(graph, "nonzero"):
        return from_matrix(graph)
    if library == "numpy" and isinstance(graph, np.ndarray) and graph.ndim == 2:
        return from_rows(graph.tolist()) if graph.shape[1] == 2 else from_matrix(graph)
    if hasattr(graph, "items") and not (library == "pandas" and any(map(is_shape, graph))):
        return from_lists(dict(graph.items()))
    if isinstance(graph, Iterable) and not isinstance(graph, str | bytes) and not hasattr(graph, "read"):
        return from_rows(list(graph))
    raise GraphError(
        "Expected a ColorLab or networkx graph, pairs, a dict of lists, a matrix, a DataFrame or polygons, "
        f"not {type(graph).__name__}. Use colorlab.read_graph to open a file."
    )


def _from_networkx(graph: Any) -> Graph:
    labels = tuple(graph)
    converted = from_pairs(graph.edges(), labels, directed=graph.is_directed(), data=_edge_data(graph))
    needs = ([value for _, value in graph.nodes(data=key)] for key in ("demand", "own_separation"))
    points = as_points([graph.nodes[label].get("pos") for label in labels])
    return replace(with_demands(converted, *needs), name=str(graph.name), positions=points)


def _from_igraph(graph: Any) -> Graph:
    names = graph.vs["name"] if "name" in graph.vs.attributes() else ()
    labels = tuple(names if len(set(names)) == graph.vcount() else range(graph.vcount()))
    pairs = ((labels[u], labels[v]) for u, v in graph.get_edgelist())
    data = {key: graph.es[key] for key in graph.es.attributes()} if hasattr(graph, "es") else None
    return from_pairs(pairs, labels, directed=graph.is_directed(), data=data)


def _edge_data(graph: Any) -> dict[Any, list[Any]]:
    """The one attribute of a networkx graph's edges that may hold separations, going by the first edges."""
    keys = {key for *_, data in islice(graph.edges(data=True), _EDGES_SEARCHED) for key in data}
    key, _ = separation_key(sorted(keys, key=str))
    return {} if key is None else {key: [value for *_, value in graph.edges(data=key)]}
