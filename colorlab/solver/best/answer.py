"""The result of `best`, in words."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, fields
from typing import Any

from colorlab.graphs.labels import label_text
from colorlab.phrases import Printable, all_of, counted, excerpt
from colorlab.solver.best.methods import METHODS
from colorlab.solver.result import Proof, Result, StopReason

_MAX_NAMED = 12
_FINDERS = {
    "greedy": "first fit",
    "dsatur": "DSatur",
    "own": "your own coloring",
    "peeling": "removing vertices that cannot matter",
    "sat": "a SAT solver",
    "tiling": "a search among whole color classes",
} | {name: method.title for name, method in METHODS.items()}


@dataclass(frozen=True, kw_only=True)
class BestResult(Result):
    """What `best` found: a `Result`, with the reason that fewer colors will not do.

    `iterations` counts the steps of all the searches. Of `settings`, only seed and time limit apply.

    Attributes:
        has_pins: whether the graph had pins. If so, the bounds are about the colorings that keep them.
        witness: the labels of a few vertices that by themselves, with their pins, need `lower_bound` colors.
        k: the number of colors that was asked for, or None for the fewest.
        fewest_proper: the colors of the best proper coloring that was found, if that is not `coloring`.
        sat_failure: a sentence on why the SAT solver broke down, or "" if it did not.
        balance: whether the classes were made as equal as could be.

    >>> import colorlab
    >>> result = colorlab.best(colorlab.load_graph("us_states"), seed=1)
    >>> result.bounds, len(result.clique), len(result.witness)
    ('χ = 4', 3, 6)
    """

    has_pins: bool
    witness: tuple[Hashable, ...] = field(default=(), repr=False)
    k: int | None = None
    fewest_proper: int | None = None
    sat_failure: str = ""
    balance: bool = False

    @property
    def impossible(self) -> bool:
        """Whether it is proved that no proper coloring fits in `k` colors and keeps to `allowed`."""
        return self.k is not None and self.lower_bound > self.k

    @property
    def sizes(self) -> dict[int, int]:
        """The number of vertices that have each color."""
        return dict(sorted(Counter(self.coloring.values()).items()))

    @property
    def _terms(self) -> str:
        """What the bounds depend on, besides the edges."""
        return "pins" if self.has_pins else ""

    @property
    def bounds(self) -> str:
        """The bounds, as `χ = 4` or `8 ≤ χ ≤ 9`. With pins, they are about the colorings that keep those."""
        name = f"colors with these {self._terms}" if self._terms else "χ"
        lower, upper = self.lower_bound, self.fewest_proper or self.n_colors
        return Printable(f"{name} = {upper}" if lower == upper else f"{lower} ≤ {name} ≤ {upper}")

    @property
    def summary(self) -> str:
        """The bounds, where each came from, and why the search stopped."""
        if self.proper and self.n_colors < 2 and not self.balance:
            return Printable(self.bounds + f": the graph has no {'edges' if self.n_colors else 'vertices'}.")
        sentences = self.bounds + ".", self._finding(), self._naming(), self._evenness()
        return Printable(" ".join(filter(None, (*sentences, self.sat_failure, self._ending()))))

    def _finding(self) -> str:
        finder, needed = _FINDERS[self.method], self._at_least()
        if self.proper:
            found = f"The coloring with {counted(self.n_colors, 'color')} came from {finder}."
            return f"{found} It is optimal, as {self.evidence}." if self.optimal else f"{found} {needed}"
        closest = f"The closest has {counted(self.energy, 'bad edge')}, and came from {finder}."
        if self.impossible:
            return f"No proper {self.k}-coloring exists. {closest} {needed}"
        return f"No proper {self.k}-coloring was found. {closest} {needed}"

    def _naming(self) -> str:
        """The witness, unless the evidence has said it all."""
        size = len(self.witness)
        if size < 2 or (self.proof is Proof.CLIQUE and size > _MAX_NAMED):
            return ""
        if size == len(self.coloring):
            return ""
        if size > _MAX_NAMED:
            who = f"A witness of {counted(size, 'vertex')} needs {self.lower_bound} by itself"
        else:
            names = names_of(self.witness)
            if self.proof is Proof.CLIQUE:
                return f"The clique is {names}."
            who = f"The vertices {names} need {self.lower_bound} by themselves"
        return f"{who}, given the {self._terms}." if self._terms else f"{who}."

    def _evenness(self, noun: str = "vertex") -> str:
        if not self.balance:
            return ""
        least, most = min(self.sizes.values()), max(self.sizes.values())
        if least == most:
            return f"Each color has {counted(most, noun)}."
        if most - least == 1:
            return f"Each color has {least:,} or {counted(most, noun)}, which is as equal as can be."
        return f"The colors have from {least:,} to {counted(most, noun)}, and nothing more equal was found."

    def _ending(self) -> str:
        if self.stop_reason == StopReason.LOWER_BOUND:
            return ""
        if self.stop_reason == StopReason.REACHED_K:
            return f"Stopped there, since k = {self.k} was the goal."
        if self.stop_reason == StopReason.INTERRUPTED:
            ending = "Interrupted"
        else:
            ending = (
                "The other searches went on without it, and ended" if self.sat_failure else "The time ran out"
            )
        return (
            f"{ending} before the bounds met." if self.proper else f"{ending} before a closer one was found."
        )


def values_of(result: BestResult) -> dict[str, Any]:
    """The result's fields by name, to make a problem's own kind of result from."""
    return {each.name: getattr(result, each.name) for each in fields(BestResult)}


def names_of(labels: Sequence[Hashable]) -> str:
    """The labels as a phrase, or "" if they are too many for a sentence."""
    return all_of(excerpt(label_text(each), 30)[1:-1] for each in labels) if len(labels) <= _MAX_NAMED else ""
