"""The outcomes of a plan's runs, as far as they are in."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from colorlab.experiments.batches import OUTCOME, Batch
from colorlab.experiments.plan import Plan
from colorlab.graphs.graph import Longs
from colorlab.solver.settings import GENERAL, plain

#: The settings that tell one cell of a graph from another.
CONFIGURATION = tuple(name for name in GENERAL if name != "seed")
COLUMNS = ("graph", "vertices", "edges", *CONFIGURATION, "seed", "proper", *OUTCOME, "run", "sweep")


class Results:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.outcomes = np.zeros((plan.n_runs, len(OUTCOME)), dtype=np.int64)
        self.done = np.zeros(plan.n_runs, dtype=np.bool_)
        self.n_done = 0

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
        return np.searchsorted(self.plan.starts, numbers, side="right").astype(np.int64) - 1

    def rows(self, numbers: Longs) -> list[Sequence[object]]:
        """A row of COLUMNS for each of these runs."""
        plan, rows = self.plan, []
        heads: dict[int, tuple[object, ...]] = {}
        places, outcomes = self.places_of(numbers).tolist(), self.outcomes[numbers].tolist()
        for number, place, outcome in zip(numbers.tolist(), places, outcomes, strict=True):
            cell = plan.cells[place]
            if place not in heads:
                graph = plan.graphs[cell.graph]
                settings = (plain(getattr(cell.settings, name)) for name in CONFIGURATION)
                heads[place] = (cell.graph, graph.n_vertices, graph.n_edges, *settings)
            seed = cell.settings.seed + number - plan.starts[place]
            is_proper = outcome[OUTCOME.index("energy")] == 0
            rows.append((*heads[place], seed, is_proper, *outcome, number, plan.id))
        return list(rows)

    def table(self) -> pd.DataFrame:
        """The finished runs, in the plan's order."""
        table = pd.DataFrame(self.rows(np.flatnonzero(self.done)), columns=list(COLUMNS))
        return table.astype({"k": "Int64", "max_iterations": "Int64", "proper": bool})
