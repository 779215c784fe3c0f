"""Transmitters: a color is a channel, and the channels of neighbors must be far enough apart."""

from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from colorlab.graphs.conflicts import separations_of
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.subject import Subject


@dataclass(frozen=True)
class Channels(Subject):
    """It marks a graph whose `separations` are to be kept. Color c is channel c + 1."""

    kind = "channels"
    conflict_rule = "near"

    def saved(self) -> dict[str, Any]:
        return {}

    @classmethod
    def restored(cls, saved: dict[str, Any], n_vertices: int) -> Self:
        return cls()


def as_channels(graph: Graph) -> Graph:
    """The graph as a problem of channels, without what is known of its colorings."""
    return replace(graph, subject=Channels(), chi_at_least=None, chi_at_most=None, start=None)


def arc_separations(graph: Graph) -> Ints:
    """The separation for each entry of `graph.neighbors`."""
    sources = np.repeat(np.arange(graph.n_vertices), graph.degrees)
    is_forward, separations = sources < graph.neighbors, separations_of(graph)
    by_arc = np.empty(len(sources), dtype=np.int32)
    by_arc[is_forward] = separations
    by_arc[~is_forward] = separations[np.argsort(graph.neighbors[is_forward], kind="stable")]
    return by_arc
