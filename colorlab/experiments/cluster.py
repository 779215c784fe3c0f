"""Working through batches on a Dask cluster."""

import queue
import threading
from collections.abc import Callable, Generator, Iterable, Mapping
from concurrent.futures import CancelledError
from itertools import islice
from typing import Any

from colorlab.errors import ColorLabError
from colorlab.experiments.batches import Batch, Value, Work, for_sending
from colorlab.graphs.graph import Graph
from colorlab.phrases import counted, excerpt

_CONNECT_SECONDS = 10
# Enough to keep a few thousand cores busy, without handing the scheduler the whole of a huge sweep.
_MAX_SUBMITTED = 5000


def work_on_cluster(
    work: Work[Value],
    graphs: Mapping[str, Graph],
    batches: Iterable[Batch],
    address: str,
    stop: threading.Event,
    tell: Callable[[str], None],
) -> Generator[tuple[Batch, Value], None, None]:
    """Like `work_locally`. Dask gives a lost worker's batches to the others."""
    with _connect(address) as client:
        n_threads = sum(client.nthreads().values())
        tell(f"The cluster has {counted(n_threads, 'worker thread')}{'' if n_threads else ' yet: waiting'}.")
        upcoming = iter(batches)
        submitted: dict[Any, Batch] = {}
        finished: queue.SimpleQueue[Any] = queue.SimpleQueue()
        sent: dict[str, Any] = {}
        while not stop.is_set():
            for batch in islice(upcoming, _MAX_SUBMITTED - len(submitted)):
                name = batch.cell.graph
                if name not in sent:
                    # As a task's value, not scattered: the scheduler can make it again if its holders die.
                    sent[name] = client.submit(graph_on_cluster, for_sending(graphs[name]), pure=False)
                future = client.submit(work, sent[name], batch, None, pure=False)
                submitted[future] = batch
                future.add_done_callback(finished.put)
            if not submitted:
                return
            try:
                futures = [finished.get(timeout=0.1), *(finished.get() for _ in range(finished.qsize()))]
            except queue.Empty:
                continue
            yield from zip(map(submitted.pop, futures), _values(client, futures), strict=True)


def graph_on_cluster(graph: Graph) -> Graph:
    return graph


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise ColorLabError('A cluster needs Dask. In ColorLab\'s folder: pip install ".[cluster]"') from None
    try:
        return Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, RuntimeError) as error:
        raise ColorLabError(f"No Dask scheduler answers at {excerpt(address, 200)}: {error}") from None


def _values(client: Any, futures: list[Any]) -> list[Any]:
    try:
        return list(client.gather(futures))
    except (CancelledError, OSError):
        raise ColorLabError("The connection to the Dask scheduler was lost.") from None
    except Exception as error:
        raise ColorLabError(
            f"A worker failed with {error!r}. Each needs this version of ColorLab, and memory for the graph."
        ) from error
