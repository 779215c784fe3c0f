"""What a run found, in figures and in words."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from enum import StrEnum

import numpy as np

from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.precoloring import in_user_numbers
from colorlab.phrases import Printable, counted
from colorlab.previewing import Previewed
from colorlab.solver.settings import Settings

_FIGURES = (
    "n_colors",
    "proper",
    "energy",
    "iterations",
    "iterations_to_best",
    "lower_bound",
    "optimal",
    "seed",
)


class StopReason(StrEnum):
    """Why a run ended."""

    LOWER_BOUND = "lower_bound"
    REACHED_K = "reached_k"
    MAX_ITERATIONS = "max_iterations"
    TIME_LIMIT = "time_limit"
    INTERRUPTED = "interrupted"
    RULE_FAILED = "rule_failed"
    SETTLED = "settled"


class Proof(StrEnum):
    """What shows the lower bound."""

    CLIQUE = "clique"
    SAT = "sat"
    PINS = "pins"
    MYCIELSKI = "mycielski"
    OVERFULL = "overfull"
    CLASSES = "classes"
    COUNTING = "counting"
    EXHAUSTION = "exhaustion"


def without_gaps(colors: Ints) -> Ints:
    """The colors renumbered in their order, so that none below the highest is unused."""
    return (np.cumsum(np.bincount(colors) > 0, dtype=np.int32) - 1)[colors]


def labeled(graph: Graph, colors: Ints) -> dict[Hashable, int]:
    """A result's coloring: renumbered to leave no gaps, and with any pinned colors as they were given."""
    return dict(zip(graph.labels, in_user_numbers(graph, without_gaps(colors)).tolist(), strict=True))


@dataclass(frozen=True, kw_only=True)
class Result(Previewed):
    """What a run found, and why it stopped. `summary` says both in words.

    Attributes:
        coloring: {label: color from 0}. It is the proper coloring with fewest colors, or failing that the
            one of lowest energy.
        n_colors: how many colors `coloring` uses.
        energy: how many edges of `coloring` are bad, with one color at both ends.
        iterations: how many iterations were made in all.
        iterations_to_best: the iteration at which `coloring` was reached.
        lower_bound: no proper coloring that keeps the pins has fewer colors.
        proof: what shows `lower_bound`. `evidence` says it in words.
        clique: the labels of the most mutually adjacent vertices that were found.
        method: what found `coloring`: a run's rule, or one of the methods of `best`.
        stop_reason: why the run ended.
        settings: the run's settings, with the seed that it used.
        failure: what went wrong, and in which line, if a rule of the user's own stopped the run.

    >>> import colorlab
    >>> result = colorlab.solve(colorlab.generate("queen:5"), seed=1)
    >>> result.n_colors, result.proper, result.optimal
    (5, True, True)
    """

    coloring: dict[Hashable, int] = field(repr=False)
    n_colors: int
    energy: int
    iterations: int
    iterations_to_best: int
    lower_bound: int
    proof: Proof
    clique: tuple[Hashable, ...] = field(repr=False)
    method: str
    stop_reason: StopReason
    settings: Settings
    failure: str = ""

    @property
    def proper(self) -> bool:
        """Whether no edge is bad."""
        return self.energy == 0

    @property
    def optimal(self) -> bool:
        """Whether the coloring is proper, and proved to have the fewest colors."""
        return self.proper and self.n_colors == self.lower_bound

    @property
    def succeeded(self) -> bool:
        """Whether this answers what was asked. For a coloring, that is to be proper."""
        return self.proper

    @property
    def figures(self) -> dict[str, object]:
        """The numbers that describe the result, by name."""
        return {name: getattr(self, name) for name in _FIGURES}

    @property
    def seed(self) -> int:
        """The seed that the run used."""
        return self.settings.seed

    @property
    def summary(self) -> str:
        """What was found, and why the run stopped."""
        return Printable(f"{self._finding()} {self._ending()}")

    @property
    def evidence(self) -> str:
        """Why the lower bound holds, as a clause."""
        return {
            Proof.CLIQUE: f"the graph has a clique of {counted(self.lower_bound, 'vertex')}",
            Proof.SAT: f"a SAT solver showed that {counted(self.lower_bound - 1, 'color')} cannot do",
            Proof.MYCIELSKI: "the graph holds Mycielski's construction, whose every step adds a color",
            Proof.CLASSES: f"a search of all possible color classes found no {self.lower_bound - 1} that fit",
            Proof.OVERFULL: "some vertices have more edges among them than fewer colors can hold",
            Proof.PINS: f"{self.lower_bound} pinned colors and free vertices must all differ",
        }[self.proof]

    def _posed(self, graph: Graph) -> Graph:
        """The graph that this result colors, given the one that was passed to the search."""
        return graph

    def _at_least(self) -> str:
        """The lower bound and its evidence, as a sentence."""
        verb = "is" if self.lower_bound == 1 else "are"
        return f"At least {self.lower_bound:,} {verb} needed, as {self.evidence}."

    def _finding(self) -> str:
        when = f"at iteration {self.iterations_to_best:,}"
        if not self.coloring:
            return "The graph has no vertices, so it needs no colors."
        if self.proper:
            found = f"Found a proper coloring with {counted(self.n_colors, 'color')} {when}."
            if self.optimal:
                return f"{found} That is optimal{'' if self.n_colors == 1 else f', as {self.evidence}'}."
            return f"{found} {self._at_least()}"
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
            StopReason.RULE_FAILED: self.failure,
        }[self.stop_reason]
