"""What a walk for channels found, in figures and in words."""

from collections.abc import Hashable
from dataclasses import dataclass

from colorlab.graphs.graph import Graph
from colorlab.graphs.subjects.channels import as_channels
from colorlab.phrases import Printable, counted
from colorlab.solver.result import Result


@dataclass(frozen=True, kw_only=True)
class ChannelResult(Result):
    """A `Result` whose `n_colors` is the band, and whose `energy` is what all separations lack together."""

    ignores_demands: bool = False

    @property
    def channels(self) -> dict[Hashable, list[int]]:
        """The one channel of each transmitter, counted from 1."""
        return {label: [color + 1] for label, color in self.coloring.items()}

    @property
    def evidence(self) -> str:
        """Why the lower bound holds, as a clause."""
        return f"{counted(len(self.clique), 'transmitter')} that all interfere need that many by themselves"

    @property
    def summary(self) -> str:
        """What was found, and why the run stopped."""
        remark = " The walk gives each transmitter one channel, whatever its demand."
        return Printable(super().summary + remark * self.ignores_demands)

    def _posed(self, graph: Graph) -> Graph:
        """The graph as a problem of channels."""
        return as_channels(graph)

    def _finding(self) -> str:
        when = f"at iteration {self.iterations_to_best:,}"
        if not self.coloring:
            return "There are no transmitters, so no channels are needed."
        if self.proper:
            found = f"Found a valid plan in a band of {counted(self.n_colors, 'channel')} {when}."
            if self.optimal:
                return f"{found} That is optimal{'' if self.n_colors == 1 else f', as {self.evidence}'}."
            return f"{found} {self._at_least()}"
        k = self.settings.k
        closest = f"The closest fell short of its separations by {self.energy:,} in all, {when}."
        within = "" if k is None else f" in {counted(k, 'channel')}"
        if k is not None and self.lower_bound > k:
            return f"No valid plan{within} exists. {self._at_least()} {closest}"
        return f"No valid plan{within} was found. {closest}"
