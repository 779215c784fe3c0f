"""The paper's tables and figures, and the runs that each of them needs."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import product

from colorlab.errors import SettingsError
from colorlab.phrases import excerpt, one_of

CREDIT = (
    "Published values: Bihani and Žerovnik, “A Heuristic for Graph Coloring Based on the Ising Model”, "
    "Mathematics 2025, 13, 2976, doi:10.3390/math13182976."
)
BASES = (4, 10, 16, 20)
INITS = ("greedy", "greedyprop2", "random2")

#: Initializer and base.
Configuration = tuple[str, int]
_BY_INIT = tuple((init, 10) for init in INITS)
_BY_BASE = tuple(("random2", base) for base in BASES)
EVERY_CONFIGURATION = tuple(product(INITS, BASES))


@dataclass(frozen=True)
class Part:
    caption: str
    #: "balanced" or "dimacs" for all such graphs; else the one graph whose convergence is drawn.
    graphs: str
    configurations: tuple[Configuration, ...]

    @property
    def is_curves(self) -> bool:
        return self.graphs not in ("balanced", "dimacs")


PARTS = {
    "figure-1": Part("One run on balanced_60_3_10_3, at base 4", "balanced_60_3_10_3", (("random2", 4),)),
    "figure-2": Part("Kendall’s τ between base and mean iterations", "balanced", EVERY_CONFIGURATION),
    "figure-3": Part("Fewest colors over all bases, on balanced graphs", "balanced", EVERY_CONFIGURATION),
    "figure-4": Part("Colors over χ at the best base, on DIMACS graphs", "dimacs", EVERY_CONFIGURATION),
    "figure-a1": Part("Convergence by base, on balanced_60_3_10_1", "balanced_60_3_10_1", _BY_BASE),
    "figure-a2": Part("Convergence by initializer, on balanced_60_3_10_3", "balanced_60_3_10_3", _BY_INIT),
    "figure-a3": Part("Convergence by base, on queen14_14", "queen14_14", _BY_BASE),
    "figure-a4": Part("Convergence by initializer, on queen14_14", "queen14_14", _BY_INIT),
    "table-a1": Part("Balanced graphs by initializer, at base 10", "balanced", _BY_INIT),
    "table-a2": Part("Balanced graphs by base, from random2", "balanced", _BY_BASE),
    "table-a3": Part("DIMACS graphs by initializer, at base 10", "dimacs", _BY_INIT),
    "table-a4": Part("DIMACS graphs by base, from random2", "dimacs", _BY_BASE),
}


@dataclass(frozen=True)
class Effort:
    #: Runs a cell.
    balanced_runs: int
    dimacs_runs: int
    curve_runs: int
    #: Balanced graphs of each kind, and the most vertices with an edge that a DIMACS graph may have.
    instances: int
    dimacs_vertices: int


FULL = Effort(100, 10, 100, 5, 10**9)
QUICK = Effort(15, 3, 20, 2, 200)


def title_of(name: str) -> str:
    return f"{name.replace('-', ' ').title()}. {PARTS[name].caption}"


def chosen_parts(names: Iterable[str]) -> list[str]:
    """The named parts, in the paper's order; or all of them, if none is named."""
    wanted = {name.lower() for name in names}
    if unknown := sorted(wanted - set(PARTS)):
        raise SettingsError(f"The paper has no part {excerpt(unknown[0])}. Choose {one_of(PARTS)}.")
    return [name for name in PARTS if name in wanted or not wanted]
