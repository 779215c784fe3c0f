"""Working through batches on this machine's cores.

Threads start at once, and suit long runs because the kernel releases the GIL. Short runs are mostly Python,
so if the threads leave cores idle, helper processes start and take over from all the threads but one.
A server must stay quick for its other viewers, so there a longer job goes wholly to helpers of low priority.
"""

import threading
import time
from collections.abc import Generator, Iterable, Mapping
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, ThreadPoolExecutor, wait

from colorlab.experiments.batches import Batch, Value, Work
from colorlab.graphs.attributes import for_workers
from colorlab.graphs.graph import Graph
from colorlab.processes import CORES, ProcessPool

# A helper takes a second to start, so the threads get a while to show whether it is needed.
_SECONDS_BEFORE_HELPERS = 0.4
_BUSY_ENOUGH = 0.9
_POLL_SECONDS = 0.1

# Both are shared by all of a server's viewers, which bounds what they can take together.
shared_threads = ThreadPoolExecutor(CORES, "colorlab")
_one_set_of_helpers = threading.Lock()


def work_locally(
    work: Work[Value],
    graphs: Mapping[str, Graph],
    batches: Iterable[Batch],
    workers: int,
    stop: threading.Event,
    in_background: bool = False,
) -> Generator[tuple[Batch, Value], None, None]:
    """Yield each batch with its value, in the order in which they finish, until done or stopped."""
    upcoming = iter(batches)
    to_redo: list[Batch] = []
    in_threads: dict[Future[Value], Batch] = {}
    in_helpers: dict[Future[Value], Batch] = {}
    abandon, helpers = threading.Event(), _Helpers(workers if in_background else workers - 1, in_background)
    try:
        while not stop.is_set():
            n_helpers, n_threads = helpers.ready_and_threads_left(workers)
            # A helper gets a second batch to go on with while its first one's value travels.
            while (has_free_thread := len(in_threads) < n_threads) or len(in_helpers) < 2 * n_helpers:
                if (batch := to_redo.pop() if to_redo else next(upcoming, None)) is None:
                    break
                graph = graphs[batch.cell.graph]
                if has_free_thread:
                    in_threads[shared_threads.submit(work, graph, batch, abandon)] = batch
                else:
                    in_helpers[helpers.pool.submit(work, for_workers(graph), batch, None)] = batch
            if not in_threads and not in_helpers:
                return
            for future in wait([*in_threads, *in_helpers], _POLL_SECONDS, FIRST_COMPLETED).done:
                batch = in_threads.pop(future) if future in in_threads else in_helpers.pop(future)
                if isinstance(future.exception(), BrokenExecutor):  # A helper was killed.
                    helpers.dismiss()
                    to_redo.append(batch)
                else:
                    yield batch, future.result()
    finally:
        abandon.set()
        helpers.dismiss()


class _Helpers:
    pool: ProcessPool

    def __init__(self, count: int, in_background: bool) -> None:
        self._wanted, self._in_background = count, in_background
        self._clocks = time.monotonic(), time.process_time()
        self._warm_ups: list[Future[None]] = []

    def ready_and_threads_left(self, workers: int) -> tuple[int, int]:
        """How many helpers are ready, and how many threads may work beside them: together at least 1.

        A helper needs its core while it starts, unless it gives way.
        """
        if self._wanted and not self._warm_ups and self._are_needed() and _one_set_of_helpers.acquire(False):
            from colorlab.solver.compiling import compile_papers_kernels

            self.pool = ProcessPool(self._wanted, low_priority=self._in_background)
            self._warm_ups = [self.pool.submit(compile_papers_kernels) for _ in range(self._wanted)]
        ready = sum(warm_up.done() for warm_up in self._warm_ups)
        return ready, workers - (ready if self._in_background else len(self._warm_ups))

    def _are_needed(self) -> bool:
        now = time.monotonic(), time.process_time()
        passed, worked = now[0] - self._clocks[0], now[1] - self._clocks[1]
        if self._in_background:
            return passed > 3 * _SECONDS_BEFORE_HELPERS
        if passed < _SECONDS_BEFORE_HELPERS:
            return False
        self._clocks = now
        return worked < _BUSY_ENOUGH * (self._wanted + 1) * passed

    def dismiss(self) -> None:
        if self._warm_ups:
            self.pool.kill()
            _one_set_of_helpers.release()
        self._wanted, self._warm_ups = 0, []
