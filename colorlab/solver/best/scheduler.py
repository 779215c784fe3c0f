"""Sharing the cores among the tasks, by the processor time that each has had."""

import threading
import time
from collections.abc import Callable, Generator, Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Protocol

_PATIENCE_SECONDS = 0.2


class SharedFindings(Protocol):
    """What the tasks of a search share, as far as the scheduler needs it."""

    over: threading.Event
    iterations: int

    @property
    def lock(self) -> AbstractContextManager[bool]: ...

    @property
    def is_settled(self) -> bool: ...


@dataclass(eq=False)
class Task:
    steps: Iterator[int]
    #: The task's part of the time for now, against the others'. At 0 it waits.
    share: Callable[[], float] = lambda: 1
    #: The processor time that the task has had in other processes.
    seconds_elsewhere: Callable[[], float] = lambda: 0
    #: Whether the task goes on once the best coloring is settled.
    outlasts_search: bool = False
    seconds: float = 0


class Scheduler:
    """Threads that work until the search is over."""

    def __init__(self, findings: SharedFindings, tasks: list[Task], n_threads: int) -> None:
        self._findings, self._idle = findings, list(tasks)
        self._failures: list[Exception] = []
        self._threads = [threading.Thread(target=self._work, daemon=True) for _ in range(n_threads)]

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

    def _work(self) -> None:
        try:
            while not self._findings.over.is_set():
                self._take_turn()
        except Exception as error:
            self._failures.append(error)
            self._findings.over.set()
        finally:
            with self._findings.lock:
                left, self._idle = self._idle, []
            for task in left:
                if isinstance(task.steps, Generator):
                    task.steps.close()  # This ends any helper process.

    def _take_turn(self) -> None:
        """Give a few milliseconds to the task that is furthest behind its share."""
        task = self._claim()
        if task is None:
            self._findings.over.wait(0.01)
            return
        began = time.thread_time()
        iterations = next(task.steps, None)
        task.seconds += time.thread_time() - began
        if iterations is not None:
            with self._findings.lock:
                self._findings.iterations += iterations
                self._idle.append(task)

    def _claim(self) -> Task | None:
        with self._findings.lock:
            is_settled = self._findings.is_settled
            had = {
                task: (task.seconds + task.seconds_elsewhere()) / share
                for task in self._idle
                if (task.outlasts_search or not is_settled) and (share := task.share())
            }
            task = min(had, key=had.__getitem__, default=None)
            if task is not None:
                self._idle.remove(task)
            return task
