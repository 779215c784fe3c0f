"""The result of `best` within lists, in words."""

from dataclasses import dataclass

from colorlab.phrases import Printable, all_of, counted, first_few
from colorlab.solver.best.answer import BestResult, names_of


@dataclass(frozen=True, kw_only=True)
class ListResult(BestResult):
    #: Whether it is proved that no proper coloring keeps to the lists. The witness is then why.
    is_refuted: bool = False
    #: The colors that are open to any vertex of that witness.
    choices: tuple[int, ...] = ()

    @property
    def impossible(self) -> bool:
        return self.is_refuted

    @property
    def bounds(self) -> str:
        if self.proper:
            return super().bounds
        coloring = "coloring" if self.k is None else f"{self.k}-coloring"
        return Printable(
            f"No proper {coloring} {'keeps' if self.is_refuted else 'was found that keeps'} to these lists"
        )

    @property
    def _terms(self) -> str:
        return "lists"

    def _finding(self) -> str:
        if self.proper:
            return super()._finding()
        closest = f"The closest keeps to them, and has {counted(self.energy, 'bad edge')}."
        return f"{self._reason()} {closest}" if self.is_refuted else closest

    def _reason(self) -> str:
        size, n_choices = len(self.witness), len(self.choices)
        who = (
            f"The vertices {names}"
            if (names := names_of(self.witness))
            else f"The witness’s {size:,} vertices"
        )
        colors = all_of(map(str, self.choices)) if n_choices <= 8 else first_few(self.choices)
        offer = f"the {'color' if n_choices == 1 else 'colors'} open to them"
        return f"{who} cannot be colored even by themselves, from {offer}: {colors}."

    def _naming(self) -> str:
        return super()._naming() if self.proper else ""
