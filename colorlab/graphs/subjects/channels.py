"""Transmitters: a color is a channel, and the channels of neighbors must be far enough apart."""

from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from colorlab.graphs.conflicts import separations_of
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.separations import points_to_channels
from colorlab.graphs.subject import Subject


@dataclass(frozen=True)
class Channels(Subject):
    """The mark of a graph whose `separations` are to be kept. Color c is channel c + 1."""

    kind = "channels"
    conflict_rule = "near"

    def saved(self) -> dict[str, Any]:
        return {}

    @classmethod
    def restored(cls, saved: dict[str, Any], n_vertices: int) -> Self:
        return cls()


def as_channels(graph: Graph) -> Graph:
    """The graph as a problem of channels, without what is known of its colorings."""
    notes = tuple(note for note in graph.notes if not points_to_channels(note))
    return replace(graph, subject=Channels(), notes=notes, chi_at_least=None, chi_at_most=None, start=None)


def arc_separations(graph: Graph) -> Ints:
    return by_arc(graph, separations_of(graph))


def by_arc(graph: Graph, values: Ints) -> Ints:
    """A value for each entry of `graph.neighbors`, from one for each row of `edges()`."""
    is_forward = np.repeat(np.arange(graph.n_vertices), graph.degrees) < graph.neighbors
    spread = np.empty(len(is_forward), dtype=np.int32)
    spread[is_forward] = values
    spread[~is_forward] = values[np.argsort(graph.neighbors[is_forward], kind="stable")]
    return spread
