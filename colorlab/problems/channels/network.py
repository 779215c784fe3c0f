"""What a plan has to satisfy. A plan is an array of channels from 0, each transmitter's in a row."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.graphs.subjects.channels import arc_separations

MAX_TOTAL_DEMAND = 2_000_000


@dataclass(frozen=True, eq=False)
class Network:
    graph: Graph
    #: For each transmitter: how many channels it needs, and how far apart they must be.
    demands: Longs
    own_separations: Longs

    @classmethod
    def of(cls, graph: Graph, with_demands: bool) -> Self:
        def or_ones(amounts: Ints | None) -> Longs:
            return np.ones(graph.n_vertices, dtype=np.int64) if amounts is None else amounts.astype(np.int64)

        demands = or_ones(graph.demands if with_demands else None)
        if (total := int(demands.sum())) > max(MAX_TOTAL_DEMAND, graph.n_vertices):
            raise GraphError(f"The demands come to {total:,} channels, and {MAX_TOTAL_DEMAND:,} is the most.")
        return cls(graph, demands, or_ones(graph.own_separations))

    @cached_property
    def has_demands(self) -> bool:
        return bool((self.demands != 1).any())

    @cached_property
    def separations(self) -> Ints:
        """The separation for each entry of the graph's `neighbors`."""
        return arc_separations(self.graph)

    @cached_property
    def starts(self) -> Longs:
        """Where each transmitter's channels begin in a plan, and then the plan's length."""
        return np.concatenate([[0], np.cumsum(self.demands)])

    @cached_property
    def owners(self) -> Longs:
        """The transmitter of each entry of a plan."""
        return np.repeat(np.arange(self.graph.n_vertices), self.demands)

    @cached_property
    def turns(self) -> Longs:
        """For each entry of a plan, which of its transmitter's channels it is, from 0."""
        return np.arange(len(self.owners)) - self.starts[self.owners]


def band_of(plan: Ints | Longs) -> int:
    return int(plan.max(initial=-1)) + 1
