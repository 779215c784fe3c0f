"""A graph's edges as the things to color: each is a vertex, and two that share an end are neighbors."""

from collections.abc import Hashable
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.graph import Graph, Ints, as_points
from colorlab.graphs.labels import label_text
from colorlab.graphs.limits import APP_LIMITS, Limits
from colorlab.graphs.subject import Subject


class Edge(tuple[Hashable, Hashable]):
    """The pair (u, v), which reads as `u – v`."""

    __slots__ = ()

    def __str__(self) -> str:
        return " – ".join(map(label_text, self))


@dataclass(frozen=True)
class Edges(Subject):
    """The edges of a graph. Vertex i of their line graph is `original.edges()[i]`, and is called (u, v).

    Attributes:
        original: the graph whose edges are colored.
    """

    kind = "edges"
    original: Graph

    def graph(self, limits: Limits = APP_LIMITS) -> Graph:
        """Make the line graph.

        Args:
            limits: how large it may be. A vertex of degree d gives it d(d − 1)/2 edges.

        Raises:
            GraphError: it would be larger.
        """
        original = self.original
        n_pairs = int((original.degrees * (original.degrees - 1) // 2).sum())
        if original.n_edges > limits.vertices or n_pairs > limits.edges:
            raise GraphError(
                f"The graph has {original.n_edges:,} edges, and {n_pairs:,} pairs of them share an end. The "
                f"limits for its line graph are {limits.vertices:,} edges and {limits.edges:,} pairs. "
                "In Python, colorlab.color_edges can color it without one, though not balance it."
            )
        points = original.positions
        return replace(
            Graph.from_edges(edge_labels(original), _pairs_that_meet(original)),
            name=original.name,
            description="Edges that share an end need different colors.",
            positions=None if points is None else (points[original.edges()] / 2).sum(axis=1),
            chi_at_least=original.max_degree,
            chi_at_most=min(original.max_degree + 1, original.n_edges),
            subject=self,
        )

    def saved(self) -> dict[str, Any]:
        original = self.original
        return {
            "names": [label if type(label) is int else label_text(label) for label in original.labels],
            "edges": original.edges().tolist(),
            "positions": None if original.positions is None else original.positions.tolist(),
        }

    @classmethod
    def restored(cls, saved: dict[str, Any], n_vertices: int) -> Self:
        names, positions = tuple(saved["names"]), saved["positions"]
        try:
            original = Graph.from_edges(names, saved["edges"])
        except GraphError:
            raise ValueError from None
        if original.n_edges != n_vertices or not all(type(name) in (int, str) for name in names):
            raise ValueError
        if positions is not None and len(positions) != len(names):
            raise ValueError
        return cls(replace(original, positions=None if positions is None else as_points(positions)))


def edge_labels(graph: Graph) -> tuple[Edge, ...]:
    labels = graph.labels
    return tuple(Edge((labels[u], labels[v])) for u, v in graph.edges().tolist())


def edges_by_vertex(graph: Graph) -> Ints:
    """For each entry of `graph.neighbors`, its edge's place in `graph.edges()`."""
    return (np.argsort(graph.edges().ravel(), kind="stable") // 2).astype(np.int32)


def _pairs_that_meet(graph: Graph) -> Ints:
    edges = edges_by_vertex(graph)
    pairs = [np.empty((0, 2), dtype=np.int32)]
    for degree in np.unique(graph.degrees).tolist():
        starts = graph.offsets[:-1][graph.degrees == degree]
        stars = edges[starts[:, None] + np.arange(degree)]
        pairs.append(stars[:, np.column_stack(np.triu_indices(degree, 1))].reshape(-1, 2))
    return np.concatenate(pairs)
