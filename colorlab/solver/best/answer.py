"""The result of `best`, in words."""

from dataclasses import dataclass

from colorlab.phrases import counted
from colorlab.solver.best.methods import METHODS
from colorlab.solver.result import Result, StopReason

_FINDERS = {
    "greedy": "first fit",
    "dsatur": "DSatur",
    "own": "your own coloring",
    "peeling": "removing vertices that cannot matter",
    "sat": "a SAT solver",
} | {name: method.title for name, method in METHODS.items()}


@dataclass(frozen=True, kw_only=True)
class BestResult(Result):
    """Its iterations are those of all the searches. Of its settings, only seed and time limit apply."""

    has_pins: bool

    @property
    def bounds(self) -> str:
        """`χ = 4` or `8 ≤ χ ≤ 9`. With pins it is about the colorings that keep them, which χ is not."""
        name = "colors with these pins" if self.has_pins else "χ"
        return (
            f"{name} = {self.n_colors}" if self.optimal else f"{self.lower_bound} ≤ {name} ≤ {self.n_colors}"
        )

    @property
    def summary(self) -> str:
        if self.n_colors < 2:
            return f"{self.bounds}: the graph has no {'edges' if self.n_colors else 'vertices'}."
        found = f"The coloring with {counted(self.n_colors, 'color')} came from {_FINDERS[self.method]}."
        if self.optimal:
            return f"{self.bounds}. {found} It is optimal, as {self.evidence}."
        ending = "Interrupted" if self.stop_reason is StopReason.INTERRUPTED else "The time ran out"
        return (
            f"{self.bounds}. {found} At least {self.lower_bound} are needed, as {self.evidence}. {ending} "
            "before the bounds met."
        )
