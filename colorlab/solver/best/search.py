"""`best`: several searches take turns on the cores, while SAT and a clique search raise the lower bound."""

import time
from collections.abc import Callable, Iterator
from functools import cache

import numpy as np

from colorlab.errors import SettingsError
from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.generators import generate
from colorlab.graphs.precoloring import Coloring, with_pins
from colorlab.processes import checked_workers
from colorlab.solver.best.answer import BestResult
from colorlab.solver.best.findings import Findings
from colorlab.solver.best.methods import METHODS
from colorlab.solver.best.pins import Merged
from colorlab.solver.best.scheduler import Scheduler, Task
from colorlab.solver.best.tasks import grow_clique, remove_colors
from colorlab.solver.bounds import quick_clique
from colorlab.solver.compiled.stream import new_stream
from colorlab.solver.initializers import OWN, first_coloring
from colorlab.solver.result import Proof, StopReason, labeled
from colorlab.solver.settings import Settings, draw_seed

DEFAULT_SECONDS = 10.0
_CLIQUE_SHARE = 0.25


class Search:
    """One call of `best`. Another thread may read its `bounds` or `stop` it meanwhile."""

    def __init__(
        self,
        graph: GraphLike,
        time_limit: float,
        seed: int | None,
        workers: int | None,
        earlier: BestResult | None = None,
    ) -> None:
        self._graph = as_graph(graph)
        self._settings = Settings(seed=draw_seed() if seed is None else seed, time_limit=time_limit)
        if time_limit is None:
            raise SettingsError("best needs a time limit.")
        self._time_limit = float(time_limit)
        # One thread may be busy with SAT throughout.
        self._n_threads = max(checked_workers(workers), 2)
        compile_searches()
        self._began = time.monotonic()
        self._merged = Merged(self._graph)
        self._findings = Findings(self._merged.graph)
        self._findings.offer_clique(quick_clique(self._merged.graph))
        for init in ("greedy", OWN) if self._graph.start is not None else ("greedy",):
            self._offer_first_coloring(init)
        if earlier is not None:
            self._take_over(earlier)
        self._was_stopped = False

    def run(self, watch: Callable[["Search"], None] = lambda _: None) -> BestResult:
        """Search to the end. `watch` is called ten times a second."""
        over, scheduler = (
            self._findings.over,
            Scheduler(self._findings, self._tasks(), self._n_threads, self._time_limit),
        )
        try:
            if not over.is_set() and self._time_left:
                scheduler.start()
            while not over.wait(min(self._time_left, 0.1)) and self._time_left:
                watch(self)
        except KeyboardInterrupt:
            self.stop()
        finally:
            scheduler.finish()
        return self.result()

    def stop(self) -> None:
        self._was_stopped = True
        self._findings.over.set()

    @property
    def seconds(self) -> float:
        return time.monotonic() - self._began

    @property
    def bounds(self) -> tuple[int, int]:
        return self._findings.lower_bound, self._findings.n_colors

    def result(self) -> BestResult:
        findings, graph = self._findings, self._graph
        with findings.lock:
            lower_bound, proof = findings.lower_bound, findings.proof
            colors, n_colors, method = findings.colors, findings.n_colors, findings.method
            clique = findings.clique
        if graph.pins is not None:
            clique = max(self._merged.clique_within(clique), list(quick_clique(graph)), key=len)
        unfinished = StopReason.INTERRUPTED if self._was_stopped else StopReason.TIME_LIMIT
        return BestResult(
            coloring=labeled(graph, self._merged.outward(colors)),
            n_colors=n_colors,
            energy=0,
            iterations=findings.iterations,
            iterations_to_best=findings.iterations_to_best,
            lower_bound=lower_bound,
            proof=Proof.PINS if proof is Proof.CLIQUE and len(clique) < lower_bound else proof,
            clique=tuple(graph.labels[vertex] for vertex in clique),
            method=method,
            stop_reason=StopReason.LOWER_BOUND if n_colors == lower_bound else unfinished,
            settings=self._settings,
            has_pins=graph.pins is not None,
            witness=tuple(graph.labels[vertex] for vertex in clique)
            if len(clique) == lower_bound
            else tuple(graph.labels),
            sat_failure=findings.sat_failure,
        )

    @property
    def _time_left(self) -> float:
        return max(self._time_limit - self.seconds, 0)

    def _offer_first_coloring(self, init: str) -> None:
        colors, _ = first_coloring(self._graph, init, None, new_stream(0))
        self._findings.offer_coloring(self._merged.inward(colors), init)

    def _take_over(self, earlier: BestResult) -> None:
        colors = np.array(list(earlier.coloring.values()), dtype=np.int32)
        self._findings.offer_coloring(self._merged.inward(colors), earlier.method)
        if self._graph.pins is None:
            members = set(earlier.clique)
            self._findings.offer_clique(
                [place for place, label in enumerate(self._graph.labels) if label in members]
            )
        if earlier.proof is Proof.SAT:
            self._findings.refute(earlier.lower_bound - 1)

    def _tasks(self) -> list[Task]:
        def start_well() -> Iterator[int]:
            self._offer_first_coloring("dsatur")
            yield 0

        # Far apart in the stream, and apart from those of neighboring seeds.
        streams = (new_stream(self._settings.seed + (place << 53)) for place in range(2048))
        names = list(METHODS) * (self._n_threads // len(METHODS) + 1)
        searches = [Task(remove_colors(self._findings, name, next(streams))) for name in names]
        return [
            Task(start_well()),
            Task(grow_clique(self._findings, next(streams)), _CLIQUE_SHARE),
            *searches,
        ]


def best(
    graph: GraphLike,
    *,
    time_limit: float = DEFAULT_SECONDS,
    seed: int | None = None,
    pins: Coloring | None = None,
    workers: int | None = None,
) -> BestResult:
    """Find the fewest colors that the time allows, by any means, and prove how few there can be.

    The search ends when the two bounds meet, at the time limit, or on Ctrl-C, with the best so far.

    Args:
        graph: a `Graph`, or anything that `as_graph` takes.
        time_limit: the most seconds to search for. Compiling, on first use, is not counted.
        seed: where the random choices start; None draws one. The threads race, so it does not fix the result.
        pins: {label: color} for vertices that must keep a color, in place of the graph's own pins.
        workers: how many cores to use; None stands for all.

    Returns:
        A `BestResult`, with `coloring`, `n_colors`, `lower_bound`, `optimal`, `witness` and `summary`.

    Raises:
        GraphError: `graph` is not a graph.
        SettingsError: `time_limit`, `seed` or `workers` is out of range.
        ColoringError: the pins name an unknown vertex, or give neighbors one color.

    >>> import networkx
    >>> best(networkx.mycielski_graph(4), time_limit=60, seed=1).bounds
    'χ = 4'
    """
    return Search(graph if pins is None else with_pins(graph, pins), time_limit, seed, workers).run()


@cache
def compile_searches() -> None:
    """Compile every kernel now, so that compiling is not on the time limit's clock."""
    for name in METHODS:
        findings = Findings(generate("queen:5"))
        findings.offer_coloring(first_coloring(findings.graph, "greedy", None, new_stream(0))[0], "greedy")
        steps, n_colors = remove_colors(findings, name, new_stream(0)), findings.n_colors
        while findings.n_colors == n_colors:
            next(steps)
    findings.offer_clique([0])
    next(grow_clique(findings, new_stream(0)))
    first_coloring(findings.graph, "dsatur", None, new_stream(0))
    quick_clique(findings.graph)
