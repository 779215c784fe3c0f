"""What a run found, in figures and in words."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from enum import StrEnum

import numpy as np

from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.precoloring import in_user_numbers
from colorlab.phrases import counted
from colorlab.solver.settings import Settings


class StopReason(StrEnum):
    LOWER_BOUND = "lower_bound"
    REACHED_K = "reached_k"
    MAX_ITERATIONS = "max_iterations"
    TIME_LIMIT = "time_limit"
    INTERRUPTED = "interrupted"


class Proof(StrEnum):
    """What shows the lower bound."""

    CLIQUE = "clique"
    SAT = "sat"
    PINS = "pins"


def labeled(graph: Graph, colors: Ints) -> dict[Hashable, int]:
    """A result's coloring: renumbered to leave no gaps, and with any pinned colors as they were given."""
    renumbered = (np.cumsum(np.bincount(colors) > 0, dtype=np.int32) - 1)[colors]
    return dict(zip(graph.labels, in_user_numbers(graph, renumbered).tolist(), strict=True))


@dataclass(frozen=True, kw_only=True)
class Result:
    #: The proper coloring with fewest colors, or failing that the one of lowest energy: {label: 0…k−1}.
    coloring: dict[Hashable, int] = field(repr=False)
    n_colors: int
    energy: int
    iterations: int
    iterations_to_best: int
    #: No proper coloring that keeps the pins has fewer colors.
    lower_bound: int
    proof: Proof
    #: The labels of the most mutually adjacent vertices that were found.
    clique: tuple[Hashable, ...] = field(repr=False)
    #: What found the coloring: a run's rule, or one of the methods of `best`.
    method: str
    stop_reason: StopReason
    settings: Settings

    @property
    def proper(self) -> bool:
        return self.energy == 0

    @property
    def optimal(self) -> bool:
        return self.proper and self.n_colors == self.lower_bound

    @property
    def seed(self) -> int:
        return self.settings.seed

    @property
    def summary(self) -> str:
        """What was found, and why the run stopped."""
        return f"{self._finding()} {self._ending()}"

    @property
    def evidence(self) -> str:
        """Why the lower bound holds, as a clause."""
        return {
            Proof.CLIQUE: f"the graph has a clique of {counted(self.lower_bound, 'vertex')}",
            Proof.SAT: f"a SAT solver showed that {counted(self.lower_bound - 1, 'color')} cannot do",
            Proof.PINS: f"{self.lower_bound} pinned colors and free vertices must all differ",
        }[self.proof]

    def _finding(self) -> str:
        when = f"at iteration {self.iterations_to_best:,}"
        if not self.coloring:
            return "The graph has no vertices, so it needs no colors."
        if self.proper:
            found = f"Found a proper coloring with {counted(self.n_colors, 'color')} {when}."
            if self.optimal:
                return f"{found} That is optimal{'' if self.n_colors == 1 else f', as {self.evidence}'}."
            return f"{found} At least {self.lower_bound} are needed, as {self.evidence}."
        k = self.settings.k
        closest = f"The closest had {counted(self.energy, 'bad edge')}, {when}."
        if k is not None and self.lower_bound > k:
            return f"No proper {k}-coloring exists: {self.evidence}. {closest}"
        return f"No proper {'' if k is None else f'{k}-'}coloring found. {closest}"

    def _ending(self) -> str:
        spent = counted(self.iterations, "iteration")
        return {
            StopReason.LOWER_BOUND: "Stopped there, at the lower bound.",
            StopReason.REACHED_K: f"Stopped there, since k = {self.settings.k} was the goal.",
            StopReason.MAX_ITERATIONS: f"Stopped when the budget of {spent} ran out.",
            StopReason.TIME_LIMIT: f"Stopped at the time limit, after {spent}.",
            StopReason.INTERRUPTED: f"Interrupted after {spent}.",
        }[self.stop_reason]
