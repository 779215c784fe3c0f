"""Sharing the cores among the searches and the prover."""

import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass

from colorlab.solver.best.findings import Findings
from colorlab.solver.best.prover import Prover

# SAT waits for the searches to have a first go. It then has a core for this part of the time limit, and
# for longer if cores are plenty, or if one answer would close the gap.
_SAT_DELAY_SECONDS = 0.05
_SAT_SHARE = 0.3
_PATIENCE_SECONDS = 0.2


@dataclass
class Task:
    steps: Iterator[int]
    #: The task's part of the time, against the others'.
    share: float = 1
    seconds: float = 0


class Scheduler:
    """Threads that work until the search is over."""

    def __init__(self, findings: Findings, tasks: list[Task], size: int, time_limit: float) -> None:
        self._findings, self._idle, self._time_limit = findings, tasks, time_limit
        self._began = time.monotonic()
        self._failures: list[Exception] = []
        self._threads = [
            threading.Thread(target=self._work, args=(place == 0,), daemon=True) for place in range(size)
        ]

    def start(self) -> None:
        for thread in self._threads:
            thread.start()

    def finish(self) -> None:
        """On a huge graph a thread may be in the midst of something long. It is left to end by itself."""
        self._findings.over.set()
        patience = time.monotonic() + _PATIENCE_SECONDS
        for thread in filter(threading.Thread.is_alive, self._threads):
            thread.join(max(patience - time.monotonic(), 0))
        if self._failures:
            raise self._failures[0]

    def _work(self, proves: bool) -> None:
        prover = Prover(self._findings)
        try:
            while not self._findings.over.is_set():
                if proves and prover.has_work and self._is_time_for_sat():
                    prover.try_next_bound(self._is_time_for_sat)
                else:
                    self._take_turn()
        except Exception as error:
            self._failures.append(error)
            self._findings.over.set()
        finally:
            prover.close()

    def _is_time_for_sat(self) -> bool:
        findings, seconds = self._findings, time.monotonic() - self._began
        is_worth_it = len(self._threads) > 2 or findings.n_colors - findings.lower_bound == 1
        is_due = seconds > _SAT_DELAY_SECONDS and (is_worth_it or seconds < _SAT_SHARE * self._time_limit)
        return is_due and not findings.over.is_set()

    def _take_turn(self) -> None:
        """Give a few milliseconds to the task that is furthest behind its share."""
        with self._findings.lock:
            task = min(self._idle, key=lambda each: each.seconds / each.share, default=None)
            self._idle = [each for each in self._idle if each is not task]
        if task is None:
            self._findings.over.wait(0.01)
            return
        began = time.perf_counter()
        iterations = next(task.steps, None)
        task.seconds += time.perf_counter() - began
        if iterations is not None:
            with self._findings.lock:
                self._findings.iterations += iterations
                self._idle.append(task)
