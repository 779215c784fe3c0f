"""A network to part into groups: a color is a group, and an edge between two groups is cut."""

from dataclasses import dataclass, replace
from typing import Any, Self

from colorlab.graphs.graph import Graph
from colorlab.graphs.separations import points_to_channels
from colorlab.graphs.subject import Subject


@dataclass(frozen=True)
class Communities(Subject):
    """The mark of a graph whose neighbors would like to have one color."""

    kind = "communities"
    conflict_rule = "different"

    def saved(self) -> dict[str, Any]:
        return {}

    @classmethod
    def restored(cls, saved: dict[str, Any], n_vertices: int) -> Self:
        return cls()


def as_communities(graph: Graph) -> Graph:
    """The graph as a problem of communities, without what is known of its colorings."""
    notes = tuple(note for note in graph.notes if not points_to_channels(note))
    return replace(
        graph,
        subject=Communities(),
        description="",
        notes=notes,
        chi_at_least=None,
        chi_at_most=None,
        start=None,
    )
