"""`best`: several searches take turns on the cores, while others raise the lower bound."""

import time
from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import islice

import numpy as np

from colorlab.errors import SettingsError
from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.generators import generate
from colorlab.graphs.graph import Graph
from colorlab.graphs.precoloring import Coloring, in_run_numbers, pinned_colors, with_pins
from colorlab.phrases import counted
from colorlab.processes import checked_workers
from colorlab.solver.best.answer import BestResult
from colorlab.solver.best.findings import Findings
from colorlab.solver.best.goal import Progress
from colorlab.solver.best.methods import METHODS
from colorlab.solver.best.mycielski import find_mycielski_bound
from colorlab.solver.best.prover import Prover
from colorlab.solver.best.scheduler import Scheduler, Task
from colorlab.solver.best.symmetry import SymmetrySearch
from colorlab.solver.best.tasks import grow_clique, remove_colors, share_of, walk_with_pins
from colorlab.solver.best.walkers import filled
from colorlab.solver.bounds import quick_clique
from colorlab.solver.compiled.stream import new_stream
from colorlab.solver.initializers import OWN, first_coloring
from colorlab.solver.result import Proof, StopReason, labeled
from colorlab.solver.settings import Settings, draw_seed, search_settings

DEFAULT_SECONDS = 10.0
_CLIQUE_SHARE = 0.12
# A probe aims below the best coloring, so it waits for the first easy gains.
_PROBE_DELAY_SECONDS = 0.3
# Shrinking the witness gets this part of the time limit. If the search ends early, it may have a few seconds.
_WITNESS_PART, _WITNESS_SECONDS = 0.2, 2.0


class Search:
    """One call of `best`. Another thread may read its `bounds` or `stop` it meanwhile."""

    def __init__(
        self,
        graph: GraphLike,
        time_limit: float,
        seed: int | None,
        workers: int | None,
        earlier: BestResult | None = None,
        *,
        k: int | None = None,
    ) -> None:
        self._graph = as_graph(graph)
        self._settings = search_settings(draw_seed() if seed is None else seed, time_limit)
        if time_limit is None:
            raise SettingsError("best needs a time limit.")
        k = _checked_k(self._graph, k)
        self._time_limit, self._n_threads = float(time_limit), checked_workers(workers)
        compile_searches()
        self._began = time.monotonic()
        self._findings = Findings(self._graph, k)
        self._findings.offer_clique(quick_clique(self._findings.graph))
        for init in ("greedy", OWN) if self._graph.start is not None else ("greedy",):
            self._offer_first_coloring(init)
        if earlier is not None:
            self._take_over(earlier)
        self._was_stopped = False

    def run(self, watch: Callable[["Search"], None] = lambda _: None) -> BestResult:
        """Search to the end. `watch` is called ten times a second."""
        findings = self._findings
        scheduler = Scheduler(findings, self._tasks(), self._n_threads)
        try:
            if not findings.over.is_set() and self._time_left:
                scheduler.start()
            while not findings.over.wait(min(self._time_left, 0.1)) and self._time_left:
                if findings.is_settled:
                    allowance = max(_WITNESS_PART * (self._settings.time_limit or 0), _WITNESS_SECONDS)
                    self._time_limit = min(self._time_limit, self.seconds + allowance)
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
        findings, graph, merged = self._findings, self._graph, self._findings.merged
        with findings.lock:
            lower_bound, proof, witness = findings.lower_bound, findings.proof, findings.witness
            clique, fewest, stop_reason = findings.clique, findings.n_colors, self._stop_reason()
            if findings.closest is not None and fewest > findings.next_k:
                colors, energy, method = findings.closest, findings.closest_energy, findings.closest_method
            else:
                colors, energy, method = merged.outward(findings.colors), 0, findings.method
        if graph.pins is not None:
            clique = max(merged.clique_within(clique), list(quick_clique(graph)), key=len)
        if len(clique) >= lower_bound:
            lower_bound, proof, witness = len(clique), Proof.CLIQUE, clique
        else:
            proof, witness = Proof.PINS if proof is Proof.CLIQUE else proof, merged.witness_within(witness)
        return BestResult(
            coloring=labeled(graph, colors),
            n_colors=int(np.count_nonzero(np.bincount(colors))),
            energy=energy,
            iterations=findings.iterations,
            iterations_to_best=findings.iterations_to_best,
            lower_bound=lower_bound,
            proof=proof,
            clique=tuple(graph.labels[vertex] for vertex in clique),
            method=method,
            stop_reason=stop_reason,
            settings=self._settings,
            has_pins=graph.pins is not None,
            witness=tuple(graph.labels[vertex] for vertex in witness),
            k=findings.k,
            fewest_proper=fewest if energy else None,
            sat_failure=findings.sat_failure,
        )

    @property
    def _time_left(self) -> float:
        return max(self._time_limit - self.seconds, 0)

    def _stop_reason(self) -> StopReason:
        findings = self._findings
        if not findings.is_settled:
            return StopReason.INTERRUPTED if self._was_stopped else StopReason.TIME_LIMIT
        has_room = findings.lower_bound < findings.n_colors <= findings.next_k
        return StopReason.REACHED_K if has_room else StopReason.LOWER_BOUND

    def _offer_first_coloring(self, init: str) -> None:
        findings, k = self._findings, self._findings.k
        colors, _ = first_coloring(self._graph, init, None, new_stream(0))
        findings.offer_coloring(findings.merged.inward(colors), init)
        if k is not None:
            findings.offer_closest(filled(colors, k, new_stream(0)), init)

    def _take_over(self, earlier: BestResult) -> None:
        findings, graph = self._findings, self._graph

        def places_of(labels: tuple[object, ...]) -> list[int]:
            members = set(labels)
            return findings.merged.places_of([v for v, label in enumerate(graph.labels) if label in members])

        colors = in_run_numbers(graph, np.array(list(earlier.coloring.values()), dtype=np.int32))
        findings.offer_clique(places_of(earlier.clique))
        may_shrink = earlier.proof is Proof.SAT
        findings.offer_bound(earlier.lower_bound, earlier.proof, places_of(earlier.witness), may_shrink)
        findings.offer_coloring(findings.merged.inward(colors), earlier.method)

    def _tasks(self) -> list[Task]:
        findings = self._findings

        def start_well() -> Iterator[int]:
            self._offer_first_coloring("dsatur")
            yield 0

        # Far apart in the stream, and apart from those of neighboring seeds.
        streams = (new_stream(self._settings.seed + (place << 51)) for place in range(4096))
        prover = Prover(findings, self._began + (1 - _WITNESS_PART) * self._time_limit)
        symmetry = SymmetrySearch(findings, self._settings.seed)
        tasks = [
            Task(start_well()),
            Task(grow_clique(findings, next(streams)), lambda: _CLIQUE_SHARE),
            Task(find_mycielski_bound(findings)),
            Task(prover.steps(), prover.share, prover.seconds_elsewhere, outlasts_search=True),
            Task(symmetry.steps(), symmetry.share, symmetry.seconds_elsewhere),
        ]
        if findings.k is not None and self._graph.pins is not None:
            tasks.append(Task(walk_with_pins(findings, next(streams))))
        # A search runs on one core at a time, so the leading one needs copies to use more.
        rivals = [Progress(name) for name in list(METHODS) * max(self._n_threads // 2, 1)]
        return tasks + [
            Task(
                remove_colors(findings, progress, next(streams)),
                partial(share_of, progress, rivals),
                seconds=0 if METHODS[progress.method].races else _PROBE_DELAY_SECONDS,
            )
            for progress in rivals
        ]


def _checked_k(graph: Graph, k: int | None) -> int | None:
    k, pinned = Settings(k=k, seed=0).k, pinned_colors(graph)
    if k is not None and (len(pinned) > k or pinned.max(initial=0) > k):
        raise SettingsError(
            f"The pins have {counted(len(pinned), 'color')}, up to number {pinned.max():,}, "
            f"which k = {k} has no room for."
        )
    return k


def best(
    graph: GraphLike,
    *,
    k: int | None = None,
    time_limit: float = DEFAULT_SECONDS,
    seed: int | None = None,
    pins: Coloring | None = None,
    workers: int | None = None,
) -> BestResult:
    """Find the fewest colors that the time allows, by any means, and prove how few there can be.

    The search ends when the two bounds meet, at the time limit, or on Ctrl-C, with the best so far.

    Args:
        graph: a `Graph`, or anything that `as_graph` takes.
        k: stop at this many colors. Failing that, the result is the k-coloring with fewest bad edges.
        time_limit: the most seconds to search for. Compiling, on first use, is not counted.
        seed: where the random choices start; None draws one. The threads race, so it does not fix the result.
        pins: {label: color} for vertices that must keep a color, in place of the graph's own pins.
        workers: how many cores to use; None stands for all.

    Returns:
        A `BestResult`, with `coloring`, `n_colors`, `lower_bound`, `optimal`, `witness` and `summary`.

    Raises:
        GraphError: `graph` is not a graph.
        SettingsError: `k`, `time_limit`, `seed` or `workers` is out of range, or the pins do not fit in k.
        ColoringError: the pins name an unknown vertex, or give neighbors one color.

    >>> import networkx
    >>> best(networkx.mycielski_graph(4), time_limit=60, seed=1).bounds
    'χ = 4'
    >>> best(networkx.cycle_graph(5), k=2, seed=1).energy
    1
    """
    graph = graph if pins is None else with_pins(graph, pins)
    return Search(graph, time_limit, seed, workers, k=k).run()


@cache
def compile_searches() -> None:
    """Compile every kernel now, so that compiling is not on the time limit's clock."""
    graph = generate("queen:5")
    for name in METHODS:
        findings = Findings(graph, k=4)
        findings.offer_coloring(first_coloring(graph, "dsatur", None, new_stream(0))[0], "dsatur")
        list(islice(remove_colors(findings, Progress(name), new_stream(0)), 2))
    findings.offer_clique([0])
    next(grow_clique(findings, new_stream(0)))
    first_coloring(graph, "greedy", None, new_stream(0))
    quick_clique(graph)
