"""The time and the cores that the stages of one search share."""

import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from typing import Any

from colorlab.solver.best.scheduler import Scheduler, SharedFindings, Task
from colorlab.solver.result import StopReason

#: Shrinking the witness gets this part of the time. If the search ends early, it may have a few seconds.
WITNESS_PART, _WITNESS_SECONDS = 0.2, 2.0
_WATCH_SECONDS = 0.1


class Clock:
    """A `part` is a fraction of the time limit, counted from the start."""

    def __init__(self, time_limit: float, n_threads: int) -> None:
        self.time_limit, self.n_threads = time_limit, n_threads
        self.was_stopped = False
        #: Called ten times a second.
        self.watch: Callable[[], None] = lambda: None
        #: For the jobs of `run_together` to count their steps in.
        self.n_steps = 0
        self._pool: ThreadPoolExecutor | None = None
        self._began = time.monotonic()

    @property
    def seconds(self) -> float:
        return time.monotonic() - self._began

    @property
    def cut_short(self) -> StopReason:
        """Why a search that has not finished is ending."""
        return StopReason.INTERRUPTED if self.was_stopped else StopReason.TIME_LIMIT

    @contextmanager
    def paused(self) -> Iterator[None]:
        began = time.monotonic()
        yield
        self._began += time.monotonic() - began

    def moment(self, part: float) -> float:
        """When this part of the time limit will be over, on the monotonic clock."""
        return self._began + part * self.time_limit

    def left(self, part: float = 1) -> float:
        """The seconds until this part of the time limit is over. None are left once it is stopped."""
        return self._left_until(self.moment(part))

    def run_tasks(self, findings: SharedFindings, tasks: list[Task], part: float) -> None:
        """Share the threads among the tasks, until nothing is left to do or this part is over."""
        scheduler, end = Scheduler(findings, tasks, self.n_threads), self.moment(part)
        try:
            if not findings.over.is_set() and self._left_until(end):
                scheduler.start()
            while (left := self._left_until(end)) and not findings.over.wait(min(left, _WATCH_SECONDS)):
                if findings.is_settled:
                    end = min(end, time.monotonic() + max(WITNESS_PART * self.time_limit, _WITNESS_SECONDS))
                self.watch()
        except KeyboardInterrupt:
            self.was_stopped = True
        finally:
            scheduler.finish()

    def run_steps(self, steps: Iterable[object], part: float = 1) -> None:
        """Make the steps in this thread: the first even if the time is up, as a stage may have overrun."""
        watched = self.seconds
        try:
            for _ in steps:
                if not self.left(part):
                    return
                if self.seconds > watched + _WATCH_SECONDS:
                    watched = self.seconds
                    self.watch()
        except KeyboardInterrupt:
            self.was_stopped = True

    def run_together(self, jobs: Sequence[Callable[[], Any]]) -> list[Any]:
        """Run short jobs side by side. Ctrl-C stops the search, but lets these finish."""
        self._pool = self._pool or ThreadPoolExecutor(self.n_threads)
        futures = [self._pool.submit(job) for job in jobs]
        is_done = False
        while not is_done:
            try:
                is_done = not wait(futures, _WATCH_SECONDS).not_done
                self.watch()
            except KeyboardInterrupt:
                self.was_stopped = True
        return [future.result() for future in futures]

    def close(self) -> None:
        """End the threads of `run_together`."""
        if self._pool is not None:
            self._pool.shutdown()

    def _left_until(self, end: float) -> float:
        return 0 if self.was_stopped else max(end - time.monotonic(), 0)
