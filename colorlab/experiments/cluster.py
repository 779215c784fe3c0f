"""Working through batches on a Dask cluster."""

import queue
import threading
import time
from collections import Counter
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from concurrent.futures import CancelledError
from itertools import islice
from typing import Any, Generic

from colorlab.errors import ColorLabError
from colorlab.experiments.batches import Batch, Value, Work
from colorlab.graphs.attributes import for_workers
from colorlab.graphs.graph import Graph
from colorlab.phrases import counted, excerpt

_CONNECT_SECONDS = 10
# Enough to keep a few thousand cores busy, without handing the scheduler the whole of a huge sweep.
_MAX_SUBMITTED = 5000
# Dask gives up on a batch after four of its workers die, as can happen when one node goes. The batch is
# submitted again after each of these pauses, in which the scheduler can notice the rest of the node.
_SECONDS_BEFORE_RESUBMITTING = (1, 5)
_SECONDS_BETWEEN_HEAD_COUNTS = 5


def work_on_cluster(
    work: Work[Value],
    graphs: Mapping[str, Graph],
    batches: Iterable[Batch],
    address: str,
    stop: threading.Event,
    tell: Callable[[str], None],
) -> Generator[tuple[Batch, Value], None, None]:
    """Yield each batch with its value as it finishes. A lost worker's batches go to the others."""
    with _connect(address) as client:
        try:
            n_threads = sum(client.nthreads().values())
            ending = "." if n_threads else " yet: waiting."
            tell(f"The cluster has {counted(n_threads, 'worker thread')}{ending}")
            submissions, upcoming = _Submissions(client, work, graphs), iter(batches)
            counted_at = time.monotonic()
            while not stop.is_set():
                submissions.top_up(upcoming)
                if not submissions.n_unfinished:
                    return
                yield from submissions.collect()
                if time.monotonic() > counted_at + _SECONDS_BETWEEN_HEAD_COUNTS:
                    had_workers, n_threads = n_threads > 0, sum(client.nthreads().values())
                    counted_at = time.monotonic()
                    if had_workers and not n_threads:
                        tell("The cluster has lost all its workers: waiting for new ones.")
        except (CancelledError, OSError):
            raise ColorLabError("The connection to the Dask scheduler was lost.") from None


class _Submissions(Generic[Value]):
    """The batches that are on the cluster, or waiting to go back to it."""

    def __init__(self, client: Any, work: Work[Value], graphs: Mapping[str, Graph]) -> None:
        self._client, self._graphs = client, graphs
        self._sent_graphs: dict[str, Any] = {}
        self._submitted: dict[Any, Batch] = {}
        self._finished: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._times_lost: Counter[Batch] = Counter()
        self._resubmit_at: dict[Batch, float] = {}

        version_fault = _version_check()
        # A worker with no ColorLab cannot even unpack a batch, so those that are here are asked first.
        for address, fault in client.run(version_fault, on_error="ignore").items():
            if fault:
                raise ColorLabError(f"The worker at {address} {fault}")

        def checked_work(graph: Graph, batch: Batch) -> Value:
            if fault := version_fault():
                raise ColorLabError(f"A worker that joined late {fault}")
            return work(graph, batch, None)

        self._work = checked_work

    @property
    def n_unfinished(self) -> int:
        return len(self._submitted) + len(self._resubmit_at)

    def top_up(self, upcoming: Iterator[Batch]) -> None:
        for batch in [batch for batch, due in self._resubmit_at.items() if due <= time.monotonic()]:
            del self._resubmit_at[batch]
            self._submit(batch)
        for batch in islice(upcoming, _MAX_SUBMITTED - self.n_unfinished):
            self._submit(batch)

    def collect(self) -> list[tuple[Batch, Value]]:
        """The batches that have finished, after a short wait for the first."""
        from distributed import KilledWorker

        try:
            futures = [self._finished.get(timeout=0.1)]
        except queue.Empty:
            return []
        futures += [self._finished.get() for _ in range(self._finished.qsize())]
        while True:
            try:
                values = self._client.gather(futures)
                return list(zip(map(self._submitted.pop, futures), values, strict=True))
            except KilledWorker:
                errors = {future: future.exception() for future in futures if future.status == "error"}
                for future, error in errors.items():
                    if isinstance(error, KilledWorker):
                        futures.remove(future)
                        self._plan_resubmission(self._submitted.pop(future), error.task)
            except (CancelledError, OSError, ColorLabError):
                raise
            except Exception as error:
                raise ColorLabError(
                    f"A worker failed with {error!r}. Each needs this version of ColorLab, and memory for "
                    "the graph."
                ) from error

    def _submit(self, batch: Batch) -> None:
        name = batch.cell.graph
        if name not in self._sent_graphs:
            # As a task's value, not scattered: the scheduler can make it again if its holders die.
            graph = for_workers(self._graphs[name])
            self._sent_graphs[name] = self._client.submit(graph_on_cluster, graph, pure=False)
        future = self._client.submit(self._work, self._sent_graphs[name], batch, pure=False)
        self._submitted[future] = batch
        future.add_done_callback(self._finished.put)

    def _plan_resubmission(self, batch: Batch, failed_task: str) -> None:
        name, times_lost = batch.cell.graph, self._times_lost[batch]
        if times_lost == len(_SECONDS_BEFORE_RESUBMITTING):
            raise ColorLabError(
                f"Workers keep dying while they hold runs of {name}: the same runs were lost "
                f"{counted(times_lost + 1, 'time')}. They may lack the memory for it; see their logs."
            )
        self._times_lost[batch] += 1
        self._resubmit_at[batch] = time.monotonic() + _SECONDS_BEFORE_RESUBMITTING[times_lost]
        if name in self._sent_graphs and self._sent_graphs[name].key == failed_task:
            del self._sent_graphs[name]


def graph_on_cluster(graph: Graph) -> Graph:
    return graph


def _version_check() -> Callable[[], str]:
    """A function that says how a worker's ColorLab differs from ours, if it does.

    It is nested so that Dask sends its code, and it runs where ColorLab is older or missing.
    """

    def installed() -> str:
        from importlib import import_module

        try:
            version = getattr(import_module("colorlab"), "__version__", None)
        except ImportError:
            return "no ColorLab"
        return f"ColorLab {version}" if version else "an older ColorLab"

    ours = installed()

    def version_fault() -> str:
        theirs = installed()
        return "" if theirs == ours else f"has {theirs}, and this is {ours}. Install the same on every node."

    return version_fault


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise ColorLabError('A cluster needs Dask. In ColorLab\'s folder: pip install ".[cluster]"') from None
    try:
        return Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, RuntimeError) as error:
        raise ColorLabError(f"No Dask scheduler answers at {excerpt(address, 200)}: {error}") from None
