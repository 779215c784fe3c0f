"""Sharing the cores among the searches and the prover."""

import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass

from colorlab.solver.best.board import Board
from colorlab.solver.best.prover import Prover

# SAT waits for the searches to have a first go. It then has a core for this part of the time limit, and
# for longer if cores are plenty, or if one answer would close the gap.
_SAT_DELAY_SECONDS = 0.05
_SAT_SHARE = 0.3
_PATIENCE_SECONDS = 0.2


@dataclass
class Task:
    steps: Iterator[int]
    #: Its part of the time, against the others'.
    share: float = 1
    seconds: float = 0


class Crew:
    """Threads that work until the board says that it is over."""

    def __init__(self, board: Board, tasks: list[Task], size: int, time_limit: float) -> None:
        self._board, self._idle, self._time_limit = board, tasks, time_limit
        self._began = time.monotonic()
        self._failures: list[Exception] = []
        self._threads = [
            threading.Thread(target=self._work, args=(place == 0,), daemon=True) for place in range(size)
        ]

    def start(self) -> None:
        for thread in self._threads:
            thread.start()

    def dismiss(self) -> None:
        """On a huge graph a thread may be in the midst of something long. It is left to end by itself."""
        self._board.over.set()
        patience = time.monotonic() + _PATIENCE_SECONDS
        for thread in filter(threading.Thread.is_alive, self._threads):
            thread.join(max(patience - time.monotonic(), 0))
        if self._failures:
            raise self._failures[0]

    def _work(self, proves: bool) -> None:
        prover = Prover(self._board)
        try:
            while not self._board.over.is_set():
                if proves and prover.has_work and self._is_time_for_sat():
                    prover.try_next_bound(self._is_time_for_sat)
                else:
                    self._take_turn()
        except Exception as error:
            self._failures.append(error)
            self._board.over.set()
        finally:
            prover.close()

    def _is_time_for_sat(self) -> bool:
        board, seconds = self._board, time.monotonic() - self._began
        is_worth_it = len(self._threads) > 2 or board.n_colors - board.lower_bound == 1
        is_due = seconds > _SAT_DELAY_SECONDS and (is_worth_it or seconds < _SAT_SHARE * self._time_limit)
        return is_due and not board.over.is_set()

    def _take_turn(self) -> None:
        """Give a few milliseconds to the task that is furthest behind its share."""
        with self._board.lock:
            task = min(self._idle, key=lambda each: each.seconds / each.share, default=None)
            self._idle = [each for each in self._idle if each is not task]
        if task is None:
            self._board.over.wait(0.01)
            return
        began = time.perf_counter()
        iterations = next(task.steps, None)
        task.seconds += time.perf_counter() - began
        if iterations is not None:
            with self._board.lock:
                self._board.iterations += iterations
                self._idle.append(task)
