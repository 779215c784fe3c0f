"""A plan cut into pieces of work, and what a worker does with one."""

import threading
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeVar

import numpy as np
from numpy.typing import NDArray

from colorlab.experiments.plan import Plan, PlanCell
from colorlab.graphs.graph import Graph, Longs

if TYPE_CHECKING:
    from colorlab.solver.run import Run

#: What is kept of each run.
OUTCOME = ("n_colors", "energy", "iterations", "iterations_to_best", "lower_bound")
# A batch is then about half a second at most: long enough to be worth sending, short enough to lose.
_ITERATIONS_PER_BATCH = 4_000_000
_MAX_RUNS_PER_BATCH = 200

Value = TypeVar("Value")


class Cancelled(Exception):
    """Ends a batch whose result nobody wants any more."""


@dataclass(frozen=True)
class Batch:
    cell: PlanCell
    #: The cell's place in the plan, and which of its runs these are.
    place: int
    runs: tuple[int, ...]

    def new_runs(self, graph: Graph) -> Iterator["Run"]:
        from colorlab.solver.run import Run

        return (Run(graph, self.cell.settings_of(run)) for run in self.runs)


#: A function of a batch. It is given the event only in the sweep's own process, where it cannot be killed.
Work = Callable[[Graph, Batch, threading.Event | None], Value]


def batches_of(plan: Plan, done: NDArray[np.bool_] | None = None, *, at_most: int = 0) -> Iterator[Batch]:
    for place, cell in enumerate(plan.cells):
        todo = np.arange(cell.runs)
        if done is not None:
            todo = todo[~done[plan.starts[place] : plan.starts[place + 1]]]
        work = cell.settings.work(plan.graphs[cell.graph])
        size = min(max(_ITERATIONS_PER_BATCH // (work + 1), 1), at_most or _MAX_RUNS_PER_BATCH)
        for first in range(0, len(todo), size):
            yield Batch(cell, place, tuple(todo[first : first + size].tolist()))


def check(stop: threading.Event | None) -> None:
    if stop is not None and stop.is_set():
        raise Cancelled


def outcomes_of(graph: Graph, batch: Batch, stop: threading.Event | None = None) -> Longs:
    rows = []
    for run in batch.new_runs(graph):
        while run.stop_reason is None:
            check(stop)
            run.advance(seconds=0.05)
        rows.append(outcome_of(run))
    return np.array(rows, dtype=np.int64)


def outcome_of(run: "Run") -> list[int]:
    figures = run.figures()
    return [figures[name] for name in OUTCOME]
