"""A few configurations over many seeds, followed through time."""

import threading
from collections.abc import Generator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from colorlab.experiments.batches import Batch, batches_of, check, outcome_of
from colorlab.experiments.local import work_locally
from colorlab.experiments.plan import Plan
from colorlab.experiments.statistics import Floats, hit_figures, margin_of_mean, summarize
from colorlab.experiments.sweeping import Executor, Sweep
from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.graphs.labels import label_text
from colorlab.solver.settings import Settings
from colorlab.solver.trace import Column

CURVES = {"bad_vertices": Column.BAD_VERTICES, "max_color": Column.MAX_COLOR, "energy": Column.ENERGY}
_SAMPLES = 240
_STRIDE = 32_768
_RUNS_PER_BATCH = 25


@dataclass(frozen=True)
class RunHistory:
    #: A row a sampled iteration, a column a curve. A run that has stopped keeps its last values.
    samples: Ints
    #: Iteration and colors, each time that the run found a proper coloring.
    proper: Longs
    outcome: list[int]


def histories_of(grid: Longs, graph: Graph, batch: Batch, stop: threading.Event | None) -> list[RunHistory]:
    histories, columns = [], list(CURVES.values())
    for run in batch.new_runs(graph):
        samples = np.empty((len(grid), len(CURVES)), dtype=np.int32)
        proper: list[Longs] = []
        while not proper or run.stop_reason is None:
            check(stop)
            trace = run.record(_STRIDE, seconds=0.05)
            first = np.searchsorted(grid, trace.start)
            samples[first:] = trace.rows[np.minimum(grid[first:] - trace.start, len(trace))][:, columns]
            found = np.flatnonzero(trace.rows[:, Column.ENERGY] == 0)
            colors = trace.rows[found, Column.N_COLORS].clip(run.settings.k)
            proper.append(np.column_stack([found + trace.start, colors]))
        run.advance()  # Unlike recording, this raises the failure of a rule of the user's.
        every = np.concatenate(proper)
        firsts = np.sort(np.unique(every[:, 1], return_index=True)[1])
        histories.append(RunHistory(samples, every[firsts], outcome_of(run)))
    return histories


class Ensemble(Sweep):
    """A sweep of one graph that keeps each run's history. Its figures cover the runs that are in so far."""

    def __init__(self, graph: Graph, configurations: Sequence[Settings], runs: int) -> None:
        self.graph, self.configurations = graph, configurations
        super().__init__(Plan.grid({label_text(graph.name): graph}, configurations, runs))
        longest = max(1, *(settings.budget(graph) for settings in configurations))
        #: The iterations at which the curves are sampled.
        self.grid: Longs = np.unique([0, *np.geomspace(1, longest, _SAMPLES).round()]).astype(np.int64)
        self._histories: list[dict[int, RunHistory]] = [{} for _ in configurations]

    def fill(self, executor: Executor) -> Generator[int, None, None]:
        """Make the missing runs, and yield how many are done. The configurations take turns."""
        plan = self.results.plan
        batches = sorted(
            batches_of(plan, self.results.done, at_most=_RUNS_PER_BATCH), key=lambda batch: batch.runs[0]
        )
        work = partial(histories_of, self.grid)
        for batch, histories in work_locally(
            work, plan.graphs, batches, executor.cores, executor.stop, executor.in_background
        ):
            self._histories[batch.place] = self._histories[batch.place] | dict(
                zip(batch.runs, histories, strict=True)
            )
            self.results.add(self.results.numbers_of(batch), np.array([each.outcome for each in histories]))
            yield self.results.n_done

    @property
    def has_each(self) -> bool:
        """Whether each configuration has a finished run."""
        return len(set(self.results.places_of(np.flatnonzero(self.results.done)))) == len(self.configurations)

    def runs(self) -> pd.DataFrame:
        """The table of runs, with each one's configuration by its place."""
        table = self.results.table()
        return table.assign(place=self.results.places_of(table["run"].to_numpy()))

    def summary(self, k: int | None = None) -> pd.DataFrame:
        """A row a configuration, all judged at k colors: by default, the fewest that any run reached."""
        summary = summarize(self.runs(), by=["place"])
        if k is None:
            k = min(self.colors_reached(), default=None)
        # From the histories, since a run that ended below k passed it earlier.
        times = [pd.Series(self.iterations_to(place, k or 0)) for place in summary["place"]]
        by_place = pd.concat(times, keys=summary.index).replace(np.inf, np.nan)
        figures = hit_figures(by_place, by_place.index.to_frame()[0]).add_prefix("common_")
        summary[figures.columns] = figures
        return summary.assign(runs=[len(each) for each in times], common_k=k)

    def curves(self, names: Sequence[str]) -> pd.DataFrame:
        """For each configuration and sampled iteration, each curve's mean and the margin of its interval."""
        tables = []
        for place, name in enumerate(names):
            table = pd.DataFrame({"configuration": name, "iteration": self.grid})
            for curve in CURVES:
                table[curve], table[f"{curve}_margin"] = self._mean_curve(place, curve)
            tables.append(table)
        return pd.concat(tables, ignore_index=True)

    def colors_reached(self) -> list[int]:
        """Each number of colors that some run was proper with, the fewest first."""
        proper = [history.proper[:, 1] for each in self._histories for history in each.values()]
        return np.unique(np.concatenate(proper)).tolist()  # type: ignore[no-any-return]

    def iterations_to(self, place: int, k: int) -> Floats:
        """For each run, when it first had a proper coloring with at most k colors; infinite if never."""
        found = (history.proper[history.proper[:, 1] <= k, 0] for history in self._in_order(place))
        return np.array([times[0] if len(times) else np.inf for times in found], dtype=float)

    def _in_order(self, place: int) -> list[RunHistory]:
        return [history for _, history in sorted(self._histories[place].items())]

    def _mean_curve(self, place: int, curve: str) -> tuple[Floats, Floats]:
        column = list(CURVES).index(curve)
        values = np.array([history.samples[:, column] for history in self._in_order(place)])
        if len(values) < 2:
            return values.mean(axis=0), np.zeros(len(self.grid))
        return values.mean(axis=0), margin_of_mean(values.std(axis=0, ddof=1), len(values))
