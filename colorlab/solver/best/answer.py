"""The result of `best`, in words."""

from collections.abc import Hashable
from dataclasses import dataclass, field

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
    """What `best` found: a `Result`, with the reason that fewer colors will not do.

    `iterations` counts the steps of all the searches. Of `settings`, only seed, k and time limit apply.

    Attributes:
        has_pins: whether the graph had pins. If so, the bounds are about the colorings that keep them.
        witness: the labels of a few vertices that by themselves, with their pins, need `lower_bound` colors.
        sat_failure: a sentence on why the SAT solver broke down, or "" if it did not.

    >>> import colorlab
    >>> result = colorlab.best(colorlab.generate("queen:5"), seed=1)
    >>> result.bounds, len(result.witness)
    ('χ = 5', 5)
    """

    has_pins: bool
    witness: tuple[Hashable, ...] = field(default=(), repr=False)
    sat_failure: str = ""

    @property
    def bounds(self) -> str:
        """`χ = 4` or `8 ≤ χ ≤ 9`. With pins, the bounds are about the colorings that keep them."""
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
        if self.sat_failure:
            ending = f"{self.sat_failure} The other searches went on, and ended"
        return (
            f"{self.bounds}. {found} At least {self.lower_bound} are needed, as {self.evidence}. {ending} "
            "before the bounds met."
        )
