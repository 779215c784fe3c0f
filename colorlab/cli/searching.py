"""Following a search in the terminal."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from colorlab.cli import terminal
from colorlab.problems.problem import Searching

if TYPE_CHECKING:
    from colorlab.solver.best.answer import BestResult


def with_progress(start: Callable[[], Searching], seconds: float) -> "BestResult":
    with terminal.progress("Starting the search (the first time compiles it)"):
        search = start()
    with terminal.progress("Searching", seconds) as bar:
        return search.run(
            lambda _: bar.update(bar.task_ids[0], completed=search.seconds, description=search.progress)
        )
