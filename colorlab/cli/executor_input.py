"""The flags that say where many runs are made, and the bar that follows them."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated

import typer

from colorlab.cli import terminal

if TYPE_CHECKING:
    from colorlab.experiments.sweeping import Executor

WorkersFlag = Annotated[int | None, typer.Option(help="Cores to use. By default all.")]


@dataclass
class ExecutorFlags:
    workers: WorkersFlag = None
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on the Dask cluster with this scheduler.")
    ] = None

    def executor(self) -> "Executor":
        from colorlab.experiments.sweeping import Executor

        return Executor(self.workers, self.scheduler, tell=terminal.tell)


def follow(counts: Iterable[int], total: int) -> None:
    with terminal.progress("Starting", total) as bar:
        for done in counts:
            bar.update(bar.task_ids[0], completed=done, description=f"{done:,} of {total:,} runs")
