"""The things that a graph can stand for, and how each becomes a graph."""

from typing import Protocol, runtime_checkable

from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import Limits
from colorlab.graphs.subject import Subject
from colorlab.graphs.subjects.channels import Channels
from colorlab.graphs.subjects.communities import Communities
from colorlab.graphs.subjects.edges import Edges
from colorlab.graphs.subjects.enrollments import Enrollments
from colorlab.graphs.subjects.maps import Map
from colorlab.graphs.subjects.sudoku import Sudoku

__all__ = ["SUBJECTS", "Checked", "Edges", "Enrollments", "Map", "Sudoku"]

SUBJECTS: dict[str, type[Subject]] = {
    each.kind: each for each in (Channels, Communities, Edges, Enrollments, Map, Sudoku)
}


@runtime_checkable
class Checked(Protocol):
    """A subject that can tell whether it fits the graph that it was saved with."""

    def check(self, graph: Graph, limits: Limits) -> None:
        """Raise a ValueError if it does not, or a `GraphError` if it is too large."""
