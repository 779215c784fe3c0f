"""`best`, in a map's words."""

from collections.abc import Callable
from dataclasses import dataclass

from colorlab.phrases import Printable, counted
from colorlab.problems.maps.features import region_names
from colorlab.solver.best.answer import BestResult, names_of, values_of
from colorlab.solver.best.search import ColorSearch
from colorlab.solver.result import Proof


@dataclass(frozen=True, kw_only=True)
class MapColoring(BestResult):
    #: What the map calls the regions of the witness.
    witness_names: tuple[str, ...]

    @property
    def summary(self) -> str:
        colors = counted(self.n_colors, "color")
        if self.optimal:
            found = f"The map needs {colors}{' with these pins' * self.has_pins}."
            bound = (
                f"Fewer cannot do, as {self.evidence}." if self.n_colors > 1 else "No regions share a border."
            )
        else:
            found, bound = (
                f"The map has {colors}.",
                f"It needs at least {self.lower_bound}, as {self.evidence}.",
            )
        sentences = found, bound, self._evenness("region"), self.sat_failure, self._ending()
        return Printable(" ".join(filter(None, sentences)))

    @property
    def evidence(self) -> str:
        names = names_of(self.witness_names) if self.witness_names else ""
        who = f"the regions {names}" if names else counted(len(self.witness or self.coloring), "region")
        if self.proof is Proof.CLIQUE:
            return f"{who} {'all ' * (self.lower_bound > 2)}border each other"
        pins = ", given the pins" * self.has_pins
        return f"{who} cannot be colored with {self.lower_bound - 1}{pins}"


class MapSearch(ColorSearch):
    def run(self, watch: Callable[[ColorSearch], None] = lambda _: None) -> MapColoring:
        found = super().run(watch)
        name_of = dict(zip(self._graph.labels, region_names(self._graph), strict=True))
        return MapColoring(**values_of(found), witness_names=tuple(name_of[label] for label in found.witness))
