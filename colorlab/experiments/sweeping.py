"""Carrying out a plan."""

import os
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Mapping
from contextlib import ExitStack, closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from colorlab.errors import SettingsError
from colorlab.experiments.batches import batches_of, outcomes_of
from colorlab.experiments.cluster import work_on_cluster
from colorlab.experiments.journal import journal
from colorlab.experiments.local import work_locally
from colorlab.experiments.plan import Plan, add_graph, configurations
from colorlab.experiments.ranges import expand_spec
from colorlab.experiments.results import Results
from colorlab.graphs.convert import GraphLike, as_graph, is_one_graph
from colorlab.graphs.graph import Graph
from colorlab.graphs.loading import load_graph
from colorlab.processes import checked_workers
from colorlab.solver.options import settings_options, with_given_colors


@dataclass(frozen=True)
class Executor:
    """Where the runs are made. That never changes their outcome."""

    #: Local cores to use. By default all.
    workers: int | None = None
    #: The address of a Dask scheduler to use instead.
    scheduler: str | None = None
    #: Whether to give way to whatever else this process and machine are doing.
    in_background: bool = False
    stop: threading.Event = field(default_factory=threading.Event)
    tell: Callable[[str], None] = lambda _: None

    @property
    def cores(self) -> int:
        return checked_workers(self.workers)

    def __post_init__(self) -> None:
        if self.workers is not None and self.scheduler is not None:
            raise SettingsError("workers counts local cores, so it does not go with a scheduler.")
        checked_workers(self.workers)


class Sweep:
    """A plan being carried out. An output file gets the runs as they finish, and spares those that it has."""

    def __init__(self, plan: Plan, output: Path | None = None) -> None:
        self.results, self._output = Results(plan), output

    @property
    def n_runs(self) -> int:
        return self.results.plan.n_runs

    @property
    def n_done(self) -> int:
        return self.results.n_done

    def fill(self, executor: Executor) -> Generator[int, None, None]:
        """Make the runs that are missing. Yields how many are done: at the start, and after each batch."""
        results, plan = self.results, self.results.plan
        with ExitStack() as stack:
            file = stack.enter_context(journal(self._output, results)) if self._output else None
            yield results.n_done
            if results.is_complete:
                return
            job = (outcomes_of, plan.graphs, batches_of(plan, results.done))
            if executor.scheduler is None:
                finishing = work_locally(*job, executor.cores, executor.stop, executor.in_background)
            else:
                finishing = work_on_cluster(*job, executor.scheduler, executor.stop, executor.tell)
            for batch, outcomes in stack.enter_context(closing(finishing)):
                numbers = results.numbers_of(batch)
                results.add(numbers, outcomes)
                if file:
                    file.append(numbers)
                yield results.n_done


def sweep(
    graphs: "str | GraphLike | Iterable[str | GraphLike] | Mapping[str, GraphLike]",
    *,
    runs: int = 10,
    seed: int = 1,
    workers: int | None = None,
    scheduler: str | None = None,
    output: str | os.PathLike[str] | None = None,
    **options: Any,
) -> pd.DataFrame:
    """Solve each graph under each combination of options, many times over.

    Args:
        graphs: a graph, a list of them, or a dict by name. In place of a graph, a list may hold a file's
            path, a sample's or benchmark's name, or a generator spec with ranges, such as "queen:n=4..8".
        runs: how many runs each graph gets under each combination.
        seed: the first run's seed. The others count up from it, alike in every combination.
        workers: how many of this machine's cores to use. By default all.
        scheduler: the address of a Dask scheduler, to make the runs on its cluster instead.
        output: a CSV file that gets the rows as they finish. Rows that it already has are not run again.
        options: those of `solve`, each a value or a list of values, but no `time_limit` or `interventions`.

    Returns:
        A pandas table with a row a run: its graph, settings and seed, and `proper`, `n_colors`, `energy`,
        `iterations`, `iterations_to_best` and `lower_bound`. It is the same wherever the runs are made.
        `summarize` condenses it.

    Raises:
        GraphError: if there is no graph, or one cannot be found or read.
        SettingsError: if an option is out of range, or there would be over ten million runs.
        ColorLabError: if `output` cannot be written or holds another sweep, or the cluster fails.

    >>> len(sweep("queen:n=4..5", base=[4, 10], runs=3))
    12
    """
    named = {name: with_given_colors(graph, options) for name, graph in _graphs_by_name(graphs).items()}
    settings = configurations(settings_options(options), seed)
    work = Sweep(Plan.grid(named, settings, runs), Path(output) if output else None)
    for _ in work.fill(Executor(workers, scheduler)):
        pass
    return work.results.table()


def _graphs_by_name(graphs: Any) -> dict[str, Graph]:
    named: dict[str, Graph] = {}
    if isinstance(graphs, deque) or getattr(graphs, "ndim", None) == 1:
        graphs = list(graphs)  # Such as a table's column of names.
    is_one = isinstance(graphs, str | os.PathLike) or is_one_graph(graphs)
    if isinstance(graphs, Mapping) and not is_one:
        for name, graph in graphs.items():
            add_graph(named, name, as_graph(graph))
        return named
    for item in [graphs] if is_one else graphs:
        if isinstance(item, str | os.PathLike):
            for name in expand_spec(os.fspath(item)):
                add_graph(named, Path(name).name, load_graph(name))
        else:
            graph = as_graph(item)
            add_graph(named, graph.name, graph)
    return named
