"""The outcomes of a plan's runs, as far as they are in."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from colorlab.experiments.batches import OUTCOME, Batch
from colorlab.experiments.plan import Plan
from colorlab.graphs.graph import Longs
from colorlab.solver.settings import GENERAL, plain

#: The settings that tell one cell of a graph from another.
CONFIGURATION = tuple(name for name in GENERAL if name != "seed")
_OF_A_CELL = ("graph", "vertices", "edges", *CONFIGURATION)
COLUMNS = (*_OF_A_CELL, "seed", "proper", *OUTCOME, "run", "sweep")


class Results:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.outcomes = np.zeros((plan.n_runs, len(OUTCOME)), dtype=np.int64)
        self.done = np.zeros(plan.n_runs, dtype=np.bool_)
        self.n_done = 0
        self._starts = np.array(plan.starts)

    @property
    def is_complete(self) -> bool:
        return self.n_done == self.plan.n_runs

    def numbers_of(self, batch: Batch) -> Longs:
        return np.array(batch.runs, dtype=np.int64) + self.plan.starts[batch.place]

    def add(self, numbers: Longs, outcomes: Longs) -> None:
        """Another thread may be reading, so a run counts as done only once its outcome is there."""
        self.outcomes[numbers] = outcomes
        self.done[numbers] = True
        self.n_done += len(numbers)

    def places_of(self, numbers: Longs) -> Longs:
        return np.searchsorted(self._starts, numbers, side="right").astype(np.int64) - 1

    def rows(self, numbers: Longs) -> Iterator[Sequence[object]]:
        """A row of COLUMNS for each of these runs."""
        heads, which, figures = self._parts(numbers)
        tails = zip(*(column.tolist() for column in figures.values()), strict=True)
        return ((*heads[head], *tail, self.plan.id) for head, tail in zip(which.tolist(), tails, strict=True))

    def table(self) -> pd.DataFrame:
        """The finished runs, in the plan's order."""
        heads, which, figures = self._parts(np.flatnonzero(self.done))
        cells = pd.DataFrame(heads, columns=list(_OF_A_CELL)).astype(
            {"k": "Int64", "max_iterations": "Int64"}
        )
        return cells.iloc[which].reset_index(drop=True).assign(**figures, sweep=self.plan.id)

    def _parts(self, numbers: Longs) -> tuple[list[tuple[object, ...]], Longs, dict[str, NDArray[Any]]]:
        """What each cell's runs share, which of those each run has, and the columns that are a run's own."""
        plan = self.plan
        places, which = np.unique(self.places_of(numbers), return_inverse=True)
        heads, first_seeds = [], []
        for place in places.tolist():
            cell = plan.cells[place]
            graph = plan.graphs[cell.graph]
            settings = (plain(getattr(cell.settings, name)) for name in CONFIGURATION)
            heads.append((cell.graph, graph.n_vertices, graph.n_edges, *settings))
            first_seeds.append(cell.settings.seed - plan.starts[place])
        outcomes = dict(zip(OUTCOME, self.outcomes[numbers].T, strict=True))
        seeds = np.array(first_seeds, dtype=np.int64)[which] + numbers
        return heads, which, {"seed": seeds, "proper": outcomes["energy"] == 0, **outcomes, "run": numbers}
