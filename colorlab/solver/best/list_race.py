"""The search within lists: first for any coloring that keeps to them, and then for fewer colors."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import count

import numpy as np

from colorlab.errors import SettingsError
from colorlab.graphs.conflicts import is_bad
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.precoloring import MAX_COLOR
from colorlab.phrases import counted
from colorlab.solver.best.answer import BestResult
from colorlab.solver.best.clock import WITNESS_PART, Clock
from colorlab.solver.best.findings import Findings
from colorlab.solver.best.kernels.placing import new_placing, place_vertices
from colorlab.solver.best.list_answer import ListResult
from colorlab.solver.best.list_tasks import ListFindings, ListProver, drop_colors
from colorlab.solver.best.lists import Lists
from colorlab.solver.best.mycielski import find_mycielski_bound
from colorlab.solver.best.prover import Prover
from colorlab.solver.best.race import Race
from colorlab.solver.best.scheduler import Task
from colorlab.solver.best.tasks import clique_share, grow_clique, seeds_for
from colorlab.solver.best.walkers import SLICE, Annealer, fits_walkers
from colorlab.solver.bounds import quick_clique
from colorlab.solver.compiled.stream import new_stream
from colorlab.solver.initializers import first_coloring
from colorlab.solver.result import Proof, StopReason
from colorlab.solver.settings import Settings

# If no proper coloring turns up, this part of the time is left for lowering the bad edges.
_CLOSEST_PART = 0.15
_COOLING, _PATIENCE = np.geomspace(3, 300, 24), 4


class ListRace:
    def __init__(
        self,
        graph: Graph,
        lists: Lists,
        k: int | None,
        settings: Settings,
        clock: Clock,
        earlier: BestResult | None,
    ) -> None:
        if k is not None and len(lists.colors) > k:
            raise SettingsError(
                f"The lists have {counted(len(lists.colors), 'color')} among them, "
                f"which k = {k} has no room for. Cut them down to the colors to use."
            )
        self._graph, self._lists, self._settings, self._clock = graph, lists, settings, clock
        self._streams = map(new_stream, seeds_for(settings.seed))
        self.findings = findings = ListFindings(graph, lists, k)
        findings.offer_clique(quick_clique(findings.graph))
        #: Vertices that cannot keep to their lists, once that is proved.
        self._stuck: Sequence[int] = ()
        #: Colors for the vertices that have no list, which are always enough, and which no list has.
        self._spare = len(lists.colors) + first_coloring(findings.graph, "greedy", None, new_stream(0))[0]
        enough = min(graph.max_degree + 1, int(self._spare.max()) + 1, k or MAX_COLOR)
        self._n_offered = max(enough, len(lists.colors))
        self._menus = lists.menus(self._n_offered)
        self._offer(self._completed(np.full(graph.n_vertices, self._n_offered, dtype=np.int32)), "eviction")
        if earlier is not None and earlier.proper:
            colors = lists.inward(np.array(list(earlier.coloring.values()), dtype=np.int32))
            if k is None or colors.max(initial=0) < k:
                findings.offer_coloring(colors, earlier.method)

    @property
    def _has_proper(self) -> bool:
        return self.findings.n_colors <= self._graph.n_vertices

    def run(self, part: float) -> None:
        findings, clock = self.findings, self._clock
        if not self._has_proper:
            self._decide(part * (1 - _CLOSEST_PART))
        if not self._has_proper:
            clock.run_steps(self._lower_bad_edges(), part)
        if self._has_proper and findings.k is None:
            provers = Prover(findings, clock.moment(part * (1 - WITNESS_PART))), ListProver(findings)
            tasks = [
                *(Task(drop_colors(findings, next(self._streams))) for _ in range(clock.n_threads)),
                Task(grow_clique(findings, next(self._streams)), partial(clique_share, findings)),
                Task(find_mycielski_bound(findings)),
                *(Task(p.steps(), p.share, p.seconds_elsewhere, outlasts_search=True) for p in provers),
            ]
            clock.run_tasks(findings, tasks, part)

    def result(self) -> ListResult:
        findings, labels, is_proper = self.findings, self._graph.labels, self._has_proper
        with findings.lock:
            colors = findings.colors if is_proper or findings.closest is None else findings.closest
            lower_bound, proof, witness = findings.lower_bound, findings.proof, findings.witness
        colors = self._lists.palette(int(colors.max(initial=0)) + 1)[self._without_gaps(colors)]
        return ListResult(
            coloring=dict(zip(labels, colors.tolist(), strict=True)),
            n_colors=len(np.unique(colors)),
            energy=0 if is_proper else findings.closest_energy,
            iterations=findings.iterations,
            iterations_to_best=findings.iterations_to_best,
            lower_bound=lower_bound,
            proof=proof,
            clique=tuple(labels[vertex] for vertex in findings.clique),
            method=findings.method if is_proper else findings.closest_method,
            stop_reason=StopReason.LOWER_BOUND if self._stuck else self._stop_reason(),
            settings=self._settings,
            has_pins=self._graph.pins is not None,
            witness=tuple(labels[vertex] for vertex in self._stuck or witness),
            k=findings.k,
            sat_failure=findings.sat_failure,
            is_refuted=bool(self._stuck),
            choices=self._choices_of(self._stuck),
        )

    def _stop_reason(self) -> StopReason:
        cut_short = self._clock.cut_short
        return self.findings.stop_reason(cut_short) if self._has_proper else cut_short

    def _without_gaps(self, colors: Ints) -> Ints:
        """The colors that no list has are interchangeable."""
        n_listed = len(self._lists.colors)
        return np.where(
            colors < n_listed,
            colors,
            n_listed + np.searchsorted(np.unique(colors[colors >= n_listed]), colors),
        )

    def _choices_of(self, vertices: Sequence[int]) -> tuple[int, ...]:
        is_open = self._menus.is_open[self._menus.rows[list(vertices)]].any(axis=0)
        return tuple(sorted(self._lists.palette(self._n_offered)[is_open].tolist()))

    def _completed(self, colors: Ints) -> Ints:
        """A short search colors the vertices that have none. Any left over take their first choice."""
        graph, k = self._graph, self._menus.is_open.shape[1]
        placing = new_placing(graph, self._menus, colors, np.full(k, len(colors) + 1), next(self._streams))
        place_vertices(placing, 2 * len(colors) + 1000)
        first_choices = self._menus.is_open.argmax(axis=1)[self._menus.rows]
        return np.where(placing.colors < k, placing.colors, first_choices).astype(np.int32)

    def _offer(self, colors: Ints, method: str) -> None:
        findings = self.findings
        energy = int(is_bad(self._graph.edges(), colors).sum())
        if energy == 0:
            findings.offer_coloring(colors, method)
        elif energy < findings.closest_energy and self._lists.are_kept_by(colors):
            findings.closest, findings.closest_energy, findings.closest_method = colors.copy(), energy, method

    def _decide(self, part: float) -> None:
        """Find out if the lists can be kept, as a question of k colors that all the searches can work on."""
        findings, graph, lists = self.findings, self._graph, self._lists
        # Without k, the vertices that have no list can wait, since there are always colors for them.
        vertices = lists.vertices if findings.k is None else np.arange(graph.n_vertices)
        k = len(lists.colors) if findings.k is None else self._menus.is_open.shape[1]
        inner = Findings(lists.as_clique(graph, vertices, k), k, wants_closest=False)
        inner.offer_clique(range(k))
        Race(inner, self._settings, self._clock, None).run(part)
        findings.iterations += inner.iterations
        findings.sat_failure = inner.sat_failure
        if inner.n_colors <= k:
            colors = np.full(graph.n_vertices, self._n_offered, dtype=np.int32)
            colors[vertices] = np.argsort(inner.colors[:k])[inner.colors[k:]]
            self._offer(self._completed(colors), inner.method)
            self._offer(np.where(colors < self._n_offered, colors, self._spare), inner.method)
        elif inner.lower_bound > k:
            self._stuck = [int(vertices[vertex - k]) for vertex in inner.witness if vertex >= k]
            if findings.k is not None:
                findings.offer_bound(findings.k + 1, Proof.SAT, self._stuck)

    def _lower_bad_edges(self) -> Iterator[None]:
        findings, graph, k = self.findings, self.findings.graph, self._menus.is_open.shape[1]
        if findings.closest is None or not fits_walkers(graph, k):
            return
        annealer = Annealer(graph, k, findings.closest, next(self._streams))
        annealer.bar(~self._menus.is_open[self._menus.rows])
        gained_at = 0
        for cooling in count(1):
            for base in _COOLING:
                if findings.closest_energy <= bool(self._stuck) or self._has_proper:
                    return
                findings.iterations += annealer.advance(
                    base, min(SLICE, 300 * cooling * graph.n_vertices * k)
                )
                if annealer.lowest_energy < findings.closest_energy:
                    self._offer(annealer.best_colors, "annealing")
                    gained_at = cooling
                yield None
            if self._stuck and cooling >= 2 * gained_at + _PATIENCE:
                return
