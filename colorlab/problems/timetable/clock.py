"""The time and the threads of one search."""

import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any


class Clock:
    def __init__(self, limit: float, n_threads: int) -> None:
        self.limit, self.n_threads = limit, n_threads
        self.is_stopped = False
        self.watch: Callable[[], None] = lambda: None
        #: The steps that the kernels have been given.
        self.n_steps = 0
        self._began = time.monotonic()
        self._pool = ThreadPoolExecutor(n_threads)

    @property
    def seconds(self) -> float:
        return time.monotonic() - self._began

    @property
    def part_passed(self) -> float:
        return min(self.seconds / self.limit, 1) if self.limit else 1

    def left(self, part: float = 1) -> float:
        """The seconds until this part of the limit has passed."""
        return 0 if self.is_stopped else max(part * self.limit - self.seconds, 0)

    def together(self, jobs: Sequence[Callable[[], Any]]) -> list[Any]:
        """Run short jobs side by side. Ctrl-C stops the search, but lets these finish."""
        futures = [self._pool.submit(job) for job in jobs]
        is_done = False
        while not is_done:
            try:
                is_done = not wait(futures, 0.1).not_done
                self.watch()
            except KeyboardInterrupt:
                self.is_stopped = True
        return [future.result() for future in futures]

    def close(self) -> None:
        self._pool.shutdown()
