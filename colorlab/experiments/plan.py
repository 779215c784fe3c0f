"""Which runs an experiment makes. They are numbered, so that any executor fills the same table."""

import hashlib
import math
from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, product
from numbers import Integral
from typing import Any

from colorlab.errors import GraphError, SettingsError
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_text
from colorlab.phrases import counted
from colorlab.solver.initializers import OWN
from colorlab.solver.own_code import NameTable, named_apart
from colorlab.solver.settings import NAMED, Settings
from colorlab.solver.variants import variant_of

MAX_RUNS = 10_000_000


@dataclass(frozen=True)
class PlanCell:
    """One graph under one configuration, run with consecutive seeds from that of the settings."""

    graph: str
    settings: Settings
    runs: int

    def __post_init__(self) -> None:
        if isinstance(self.runs, bool) or not isinstance(self.runs, Integral) or self.runs < 1:
            raise SettingsError(f"runs must be a whole number of at least 1, not {self.runs!r}.")
        if self.settings.time_limit is not None:
            raise SettingsError("A sweep takes no time limit, or its results would depend on the machine.")
        if self.settings.interventions:
            raise SettingsError("Interventions belong to one run, so a sweep takes none.")
        self.settings_of(self.runs - 1)  # The last seed must be in range too.

    def settings_of(self, run: int) -> Settings:
        return replace(self.settings, seed=self.settings.seed + run)


@dataclass(frozen=True, eq=False)
class Plan:
    graphs: Mapping[str, Graph]
    cells: Sequence[PlanCell]

    @classmethod
    def grid(cls, graphs: Mapping[str, Graph], configurations: Sequence[Settings], runs: int) -> "Plan":
        if not graphs:
            raise GraphError("A sweep needs at least one graph.")
        PlanCell("", configurations[0], runs)
        for name, graph in graphs.items():
            variant_of(graph).require_coloring("A sweep")
            if graph.start is None and any(settings.init == OWN for settings in configurations):
                raise SettingsError(
                    f'The initializer "{OWN}" needs a coloring to start from, and {name} has none.'
                )
        if (total := len(graphs) * len(configurations) * runs) > MAX_RUNS:
            raise SettingsError(f"That is {counted(total, 'run')}, and a sweep takes at most {MAX_RUNS:,}.")
        return cls(graphs, [PlanCell(name, settings, runs) for name in graphs for settings in configurations])

    @cached_property
    def starts(self) -> list[int]:
        """The number of each cell's first run, and then the total."""
        return [0, *accumulate(cell.runs for cell in self.cells)]

    @property
    def n_runs(self) -> int:
        return self.starts[-1]

    def run_at(self, number: int) -> tuple[str, Settings]:
        """A run's graph and settings."""
        place = bisect_right(self.starts, number) - 1
        return self.cells[place].graph, self.cells[place].settings_of(number - self.starts[place])

    @cached_property
    def id(self) -> str:
        """A digest that is equal for plans that make the same runs, even once ColorLab gains settings."""
        cells = [
            (
                cell.graph,
                self.graphs[cell.graph].fingerprint,
                sorted(cell.settings.given().items()),
                cell.runs,
            )
            for cell in self.cells
        ]
        # The letter keeps a spreadsheet from reading it as a number.
        return "s" + hashlib.sha256(ascii(cells).encode()).hexdigest()[:9]


def configurations(options: Mapping[str, Any], seed: int) -> list[Settings]:
    """Every combination of the options, each of which is a value or several."""
    axes = {name: _as_list(value) for name, value in options.items()}
    for name, table in NAMED.items():
        if name in axes and isinstance(table, NameTable):
            axes[name] = named_apart([table.resolved(value) for value in axes[name]])
    if empty := [name for name, values in axes.items() if not values]:
        raise SettingsError(f"A sweep needs at least one value of {empty[0]}.")
    if math.prod(map(len, axes.values())) > 100_000:
        raise SettingsError("A sweep takes at most 100,000 combinations of settings.")
    combined = (Settings(seed=seed, **dict(zip(axes, each, strict=True))) for each in product(*axes.values()))
    # Bases, say, make no difference to tabu search, which would only repeat its runs for each.
    return list(dict.fromkeys(settings.trimmed() for settings in combined))


def _as_list(value: Any) -> list[Any]:
    return list(value) if isinstance(value, Iterable) and not isinstance(value, str | Mapping) else [value]


def add_graph(graphs: dict[str, Graph], name: str, graph: Graph) -> str:
    """Enter a graph under a one-line name that no different graph has, and return that name."""
    stem = unique = " ".join(label_text(name).split()) or "graph"
    count = 1
    while unique in graphs and graphs[unique].fingerprint != graph.fingerprint:
        count += 1
        unique = f"{stem} ({count})"
    graphs.setdefault(unique, graph)
    return unique
