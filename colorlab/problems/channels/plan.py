"""The result of `assign_channels`, in words."""

from collections.abc import Hashable
from dataclasses import dataclass, field

from colorlab.graphs.graph import Graph
from colorlab.graphs.subjects.channels import as_channels
from colorlab.phrases import Printable, counted
from colorlab.solver.best.answer import BestResult, names_of
from colorlab.solver.result import Proof

_FINDERS = {
    "greedy": "first fit",
    "walk": "the walk",
    "weighting": "a search that weights the edges",
    "eviction": "a search that weights the transmitters",
    "pattern": "repeating a pattern",
    "sat": "a SAT solver",
}


@dataclass(frozen=True, kw_only=True)
class ChannelPlan(BestResult):
    """What `assign_channels` found: a `BestResult` whose `n_colors` and `lower_bound` are widths of the band.

    Its `coloring` has each transmitter's lowest channel, counted from 0, or −1 where the demand is 0.

    Attributes:
        channels: {label: [its channels, from 1, ascending]}. The plan is always valid.
        with_demands: whether the graph's demands were met. If not, each transmitter has one channel.

    >>> import colorlab
    >>> plan = colorlab.assign_channels([("a", "b")], seed=1)
    >>> plan.band, plan.optimal, sorted(plan.channels.values())
    (2, True, [[1], [2]])
    """

    channels: dict[Hashable, list[int]] = field(repr=False)
    with_demands: bool

    @property
    def band(self) -> int:
        """The width of the band, which is the highest channel."""
        return self.n_colors

    @property
    def _bounds_the_walk(self) -> bool:
        """Whether it answers the walk's question, which is for one channel each."""
        return not self.with_demands

    @property
    def figures(self) -> dict[str, object]:
        """The numbers that describe the plan, by name."""
        return {
            name: getattr(self, name) for name in ("band", "lower_bound", "optimal", "with_demands", "seed")
        }

    @property
    def bounds(self) -> str:
        """The bounds, as `band = 21` or `19 ≤ band ≤ 21`."""
        return Printable(
            f"band = {self.band:,}" if self.optimal else f"{self.lower_bound:,} ≤ band ≤ {self.band:,}"
        )

    @property
    def evidence(self) -> str:
        """Why the lower bound holds, as a clause."""
        if self.proof is Proof.SAT:
            return f"a SAT solver showed that {self.lower_bound - 1:,} cannot do"
        if len(self.witness) == 1:
            return f"transmitter {names_of(self.witness)} needs that many by itself"
        return f"{counted(len(self.witness), 'transmitter')} that all interfere need that many by themselves"

    @property
    def summary(self) -> str:
        """The band, what is proved about it, and why the search stopped."""
        if not self.band:
            return "No channels are needed."
        total = sum(map(len, self.channels.values()))
        aim = (
            f"meets demands for {counted(total, 'channel')}" if self.with_demands else "has one channel each"
        )
        found = f"The plan {aim}, in a band of {self.band:,}, and came from {_FINDERS[self.method]}."
        proved = f"It is optimal, as {self.evidence}." if self.optimal else self._at_least()
        sentences = found, proved, self.sat_failure, self._ending()
        return Printable(" ".join(filter(None, sentences)))

    def _posed(self, graph: Graph) -> Graph:
        """The graph as a problem of channels."""
        return as_channels(graph)
