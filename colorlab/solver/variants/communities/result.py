"""What a walk for communities found, in figures and in words."""

from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np

from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.subjects.communities import as_communities
from colorlab.phrases import counted
from colorlab.solver.result import Result, StopReason


def modularity(graph: Graph, groups: Ints) -> float:
    """The share of edges inside groups, less the share that chance would put there (Newman and Girvan)."""
    if graph.n_edges == 0:
        return 0.0
    inside = np.mean(np.repeat(groups, graph.degrees) == groups[graph.neighbors])
    return float(inside - np.sum((np.bincount(groups, graph.degrees) / (2 * graph.n_edges)) ** 2))


def groups_in(result: Result) -> list[set[Hashable]]:
    """The labels that have each color."""
    groups: list[set[Hashable]] = [set() for _ in range(result.n_colors)]
    for label, group in result.coloring.items():
        groups[group].add(label)
    return groups


@dataclass(frozen=True, kw_only=True)
class CommunityResult(Result):
    """A `Result` whose colors are connected groups, from the largest, and whose `energy` is the cut edges."""

    modularity: float
    #: How many groups the walk had, before each was split into its connected pieces.
    n_unsplit: int

    @property
    def succeeded(self) -> bool:
        """Any grouping is an answer."""
        return True

    @property
    def optimal(self) -> bool:
        """No grouping is called best."""
        return False

    @property
    def evidence(self) -> str:
        """There is no bound to give evidence for."""
        return ""

    @property
    def figures(self) -> dict[str, object]:
        """The numbers that describe the grouping, by name."""
        return {
            "n_groups": self.n_colors,
            "cut_edges": self.energy,
            "modularity": round(self.modularity, 4),
            "iterations": self.iterations,
            "seed": self.seed,
        }

    def _posed(self, graph: Graph) -> Graph:
        """The graph as a problem of communities."""
        return as_communities(graph)

    def _finding(self) -> str:
        if not self.coloring:
            return "The graph has no vertices, so it has no groups."
        found = (
            f"Found {counted(self.n_colors, 'group')}, with {counted(self.energy, 'cut edge')} and "
            f"modularity {self.modularity:.2f}."
        )
        split = f" They are the connected pieces of the walk's {self.n_unsplit:,}."
        return found + split * (self.n_unsplit != self.n_colors)

    def _ending(self) -> str:
        if self.stop_reason is not StopReason.SETTLED:
            return f"{super()._ending()} The groups had not settled."
        reason = "the number of cut edges had settled" if self.energy else "no edge is cut"
        return f"Stopped after {counted(self.iterations, 'iteration')}, as {reason}."
