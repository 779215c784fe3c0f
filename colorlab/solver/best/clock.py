"""The time and the cores that the stages of one search share."""

import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from colorlab.solver.best.scheduler import Findings, Scheduler, Task

#: Shrinking the witness gets this part of the time. If the search ends early, it may have a few seconds.
WITNESS_PART, _WITNESS_SECONDS = 0.2, 2.0
_WATCH_SECONDS = 0.1


class Clock:
    def __init__(self, time_limit: float, n_threads: int) -> None:
        self.time_limit, self.n_threads = time_limit, n_threads
        self.was_stopped = False
        #: Called ten times a second.
        self.watch: Callable[[], None] = lambda: None
        self._began = time.monotonic()

    @property
    def seconds(self) -> float:
        return time.monotonic() - self._began

    @contextmanager
    def paused(self) -> Iterator[None]:
        began = time.monotonic()
        yield
        self._began += time.monotonic() - began

    def moment(self, part: float) -> float:
        """When this part of the time limit will be over, on the monotonic clock."""
        return self._began + part * self.time_limit

    def run_tasks(self, findings: Findings, tasks: list[Task], part: float) -> None:
        """Until nothing is left to do, or this part of the time limit is over."""
        scheduler, end = Scheduler(findings, tasks, self.n_threads), self.moment(part)
        try:
            if not findings.over.is_set() and self._left_until(end):
                scheduler.start()
            while not findings.over.wait(min(self._left_until(end), _WATCH_SECONDS)) and self._left_until(
                end
            ):
                if findings.is_settled:
                    end = min(end, time.monotonic() + max(WITNESS_PART * self.time_limit, _WITNESS_SECONDS))
                self.watch()
        except KeyboardInterrupt:
            self.was_stopped = True
        finally:
            scheduler.finish()

    def run_steps(self, steps: Iterable[object], part: float = 1) -> None:
        """In this thread. The first step is made even if the time is up, since a stage may have overrun."""
        watched = self.seconds
        try:
            for _ in steps:
                if not self._left_until(self.moment(part)):
                    return
                if self.seconds > watched + _WATCH_SECONDS:
                    watched = self.seconds
                    self.watch()
        except KeyboardInterrupt:
            self.was_stopped = True

    def _left_until(self, end: float) -> float:
        return 0 if self.was_stopped else max(end - time.monotonic(), 0)
