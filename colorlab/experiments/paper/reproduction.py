"""Making the runs behind the paper's tables and figures."""

from collections.abc import Iterable, Iterator

import pandas as pd

from colorlab.experiments.ensemble import Ensemble
from colorlab.experiments.naming import configuration_names
from colorlab.experiments.paper.parts import EVERY_CONFIGURATION, FULL, PARTS, QUICK, chosen_parts
from colorlab.experiments.paper.tables import FROM_CELLS, published
from colorlab.experiments.plan import Plan, PlanCell
from colorlab.experiments.statistics import summarize
from colorlab.experiments.sweeping import Executor, Sweep
from colorlab.graphs.catalog import available_graphs
from colorlab.graphs.generators import generate
from colorlab.graphs.graph import Graph
from colorlab.solver.settings import Settings


def spec_of(name: str) -> str:
    """The generator spec for a graph that the paper names. Its balanced graphs are not published."""
    if name == "queen14_14":
        return "queen:n=14"
    _, n, k, percent, instance = name.split("_")
    return f"balanced:n={n},k={k},p={int(percent) / 100},seed={instance}"


class Reproduction:
    def __init__(self, parts: Iterable[str] = (), *, quick: bool = False, download: bool = True) -> None:
        self.parts, self.quick = chosen_parts(parts), quick
        self.effort = QUICK if quick else FULL
        #: Why each DIMACS graph that is left out could not be had.
        self.missing: dict[str, str] = {}
        self._cells = Sweep(self._plan(download))
        self.results = self._cells.results
        self._ensembles = {name: self._ensemble(name) for name in self.parts if PARTS[name].is_curves}
        #: The numbers of each part that is ready.
        self.data: dict[str, pd.DataFrame] = {}

    @property
    def n_runs(self) -> int:
        return sum(sweep.n_runs for sweep in (self._cells, *self._ensembles.values()))

    @property
    def n_done(self) -> int:
        return sum(sweep.n_done for sweep in (self._cells, *self._ensembles.values()))

    def fill(self, executor: Executor) -> Iterator[int]:
        """Make the runs, and yield how many are done. The few for curves are made on this machine."""
        for name, ensemble in self._ensembles.items():
            for _ in ensemble.fill(executor):
                yield self.n_done
            if ensemble.results.is_complete:
                names = configuration_names(ensemble.configurations)
                self.data = self.data | {name: ensemble.curves(names)}
        for _ in self._cells.fill(executor):
            yield self.n_done
        if self.results.is_complete and self.results.n_done:
            cells = summarize(self.results.table())
            made = self.data | {name: FROM_CELLS[name](cells) for name in self.parts if name in FROM_CELLS}
            self.data = {name: made[name] for name in self.parts if len(made.get(name, ()))}

    def _plan(self, download: bool) -> Plan:
        listed = published().drop_duplicates("graph").reset_index(drop=True)
        graphs: dict[str, Graph] = {}
        cells = []
        for kind, table, runs in (
            ("balanced", "A1", self.effort.balanced_runs),
            ("dimacs", "A3", self.effort.dimacs_runs),
        ):
            wanted = {
                each
                for name in self.parts
                if PARTS[name].graphs == kind
                for each in PARTS[name].configurations
            }
            if not wanted:
                continue
            rows = listed[listed["table"] == table]
            graphs |= self._balanced(rows) if kind == "balanced" else self._dimacs(rows, download)
            for place, name in zip(rows.index, rows["graph"], strict=True):
                for offset, (init, base) in enumerate(EVERY_CONFIGURATION):
                    # Each cell has seeds of its own, and the same ones whichever parts are made.
                    seed = 1 + 100 * (place * len(EVERY_CONFIGURATION) + offset)
                    if name in graphs and (init, base) in wanted:
                        cells.append(PlanCell(name, Settings(base=base, init=init, seed=seed), runs))
        return Plan(graphs, cells)

    def _balanced(self, rows: pd.DataFrame) -> dict[str, Graph]:
        names = [name for name in rows["graph"] if int(name.rpartition("_")[2]) <= self.effort.instances]
        return {name: generate(spec_of(name)) for name in names}

    def _dimacs(self, rows: pd.DataFrame, download: bool) -> dict[str, Graph]:
        names = rows.loc[rows["vertices_with_edges"] <= self.effort.dimacs_vertices, "graph"]
        graphs, self.missing = available_graphs(names, download=download)
        return graphs

    def _ensemble(self, name: str) -> Ensemble:
        part = PARTS[name]
        # The paper's curves go on past the best coloring, as its runs do.
        configurations = [
            Settings(base=base, init=init, seed=1, stop_at_bound=False) for init, base in part.configurations
        ]
        runs = self.effort.curve_runs if len(configurations) > 1 else 1
        return Ensemble(generate(spec_of(part.graphs)), configurations, runs)
