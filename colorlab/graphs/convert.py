"""To and from networkx."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.graph import Graph, Points

if TYPE_CHECKING:
    import networkx as nx

GraphLike: TypeAlias = "Graph | nx.Graph[Any]"


def as_graph(graph: GraphLike) -> Graph:
    """Accept a ColorLab graph, or a networkx graph of any class with its labels and `pos` attribute."""
    if isinstance(graph, Graph):
        return graph
    import networkx as nx  # Slow to import, and only its own users need it.

    if not isinstance(graph, nx.Graph):
        raise GraphError(
            f"Expected a ColorLab or networkx graph, not {type(graph).__name__}. "
            "Use colorlab.read_graph to open a file."
        )
    labels = tuple(graph)
    number = {label: vertex for vertex, label in enumerate(labels)}
    ends = np.fromiter((number[end] for edge in graph.edges() for end in edge), dtype=np.int64)
    return replace(
        Graph.from_edges(labels, ends, directed=graph.is_directed()),
        name=str(graph.name),
        positions=as_points([graph.nodes[label].get("pos") for label in labels]),
    )


def to_networkx(graph: Graph) -> "nx.Graph[Hashable]":
    import networkx as nx

    converted: nx.Graph[Hashable] = nx.Graph(name=graph.name)
    converted.add_nodes_from(graph.labels)
    converted.add_edges_from((graph.labels[u], graph.labels[v]) for u, v in graph.edges().tolist())
    return converted


def as_points(coordinates: Sequence[Any]) -> Points | None:
    """The coordinates as an array, if every vertex has a finite pair."""
    try:
        points = np.array(coordinates, dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        return None
    usable = points.ndim == 2 and points.shape[1] == 2 and np.isfinite(points).all()
    return points if usable else None
