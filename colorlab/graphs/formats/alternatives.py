"""The sizes of the graphs that a file's other readings give."""

from collections.abc import Callable
from typing import NamedTuple

from colorlab.errors import GraphError
from colorlab.graphs.graph import Graph
from colorlab.graphs.reading import ReadOptions


class SizedAlternative(NamedTuple):
    title: str
    #: All the options that choose it, those that were already given among them.
    options: ReadOptions
    n_vertices: int
    n_edges: int


def sized_alternatives(
    graph: Graph, given: ReadOptions, read: Callable[[ReadOptions], Graph]
) -> list[SizedAlternative]:
    """The other readings with their sizes. Those that fail or give a graph again are left out."""
    found, seen = [], {(graph.n_vertices, graph.degrees.tobytes())}
    for alternative in graph.reading.alternatives if graph.reading else ():
        options = given | ReadOptions(format=None, columns=None) | alternative.options
        try:
            other = read(options)
        except GraphError:
            continue
        if (key := (other.n_vertices, other.degrees.tobytes())) not in seen:
            seen.add(key)
            found.append(SizedAlternative(alternative.title, options, other.n_vertices, other.n_edges))
    return found
