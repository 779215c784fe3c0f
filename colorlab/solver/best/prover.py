"""Raising the lower bound by SAT, one color at a time."""

from collections.abc import Callable
from concurrent.futures import BrokenExecutor, wait

import numpy as np

from colorlab.graphs.graph import Ints
from colorlab.phrases import counted
from colorlab.processes import ProcessPool
from colorlab.solver.best.core import Core
from colorlab.solver.best.findings import Findings
from colorlab.solver.best.sat import decide, open_colors
from colorlab.solver.bounds import quick_clique

# In edges × colors. A small formula gets a short try here, which spares most small graphs a helper's start.
_MAX_SMALL, _MAX_SIZE = 20_000, 10_000_000


class Prover:
    """A SAT solver cannot be asked to stop, so it works in a helper process that can be killed."""

    def __init__(self, findings: Findings) -> None:
        self._findings = findings
        self._pool: ProcessPool | None = None
        self._given_up_at = -1

    @property
    def has_work(self) -> bool:
        return self._findings.lower_bound != self._given_up_at

    def try_next_bound(self, may_go_on: Callable[[], bool]) -> None:
        findings = self._findings
        core = findings.core(findings.lower_bound)
        if core.graph.n_vertices == 0:
            return
        answer = self._decide(core, lambda: may_go_on() and findings.lower_bound == core.k)
        if answer is False:
            findings.refute(core.k)
        elif isinstance(answer, np.ndarray):
            findings.offer_coloring(core.extended(answer), "sat")

    def close(self) -> None:
        if self._pool is not None:
            self._pool.kill()
            self._pool = None

    def _decide(self, core: Core, may_go_on: Callable[[], bool]) -> Ints | bool | None:
        graph, size = core.graph, core.graph.n_edges * core.k
        if size > _MAX_SIZE:
            self._given_up_at = core.k
            return None
        inherited = np.flatnonzero(np.isin(core.vertices, self._findings.clique)).tolist()
        is_open = open_colors(graph, core.k, max(inherited, list(quick_clique(graph)), key=len))
        if size <= _MAX_SMALL and (answer := decide(graph, is_open, max_slices=1)) is not None:
            return answer
        self._pool = self._pool or ProcessPool(1)
        future = self._pool.submit(decide, graph, is_open)
        while not wait([future], 0.01).done:
            if not may_go_on():
                self.close()
                return None
        if (error := future.exception()) is not None:  # The searches go on without SAT.
            self.close()
            self._findings.sat_failure = _failure_in_words(error, core.k)
            self._given_up_at = core.k
            return None
        return future.result()


def _failure_in_words(error: BaseException, k: int) -> str:
    if isinstance(error, BrokenExecutor):
        cause = "its process died, perhaps for lack of memory"
    else:
        cause = "it ran out of memory" if isinstance(error, MemoryError) else repr(error)
    return f"The SAT solver failed while trying {counted(k, 'color')}: {cause}."
