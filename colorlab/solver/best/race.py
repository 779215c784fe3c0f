"""Several searches take turns on the cores, while others raise the lower bound."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from colorlab.graphs.precoloring import in_run_numbers
from colorlab.solver.best.answer import BestResult
from colorlab.solver.best.clock import WITNESS_PART, Clock
from colorlab.solver.best.findings import Findings
from colorlab.solver.best.goal import Progress
from colorlab.solver.best.methods import METHODS
from colorlab.solver.best.mycielski import find_mycielski_bound
from colorlab.solver.best.prover import Prover
from colorlab.solver.best.scheduler import Task
from colorlab.solver.best.tasks import (
    clique_share,
    grow_clique,
    remove_colors,
    seeds_for,
    share_of,
    walk_with_pins,
)
from colorlab.solver.best.tiling import tile_with_classes, tiling_share
from colorlab.solver.best.walkers import filled
from colorlab.solver.bounds import quick_clique
from colorlab.solver.compiled.stream import new_stream
from colorlab.solver.initializers import OWN, first_coloring
from colorlab.solver.result import Proof, labeled
from colorlab.solver.settings import Settings

# The searches that aim below the next k wait for the first easy gains.
_DELAY_SECONDS = 0.3


class Race:
    """The search for the fewest colors, or for k, on a graph that may have pins."""

    def __init__(
        self, findings: Findings, settings: Settings, clock: Clock, earlier: BestResult | None
    ) -> None:
        self.findings, self._graph, self._settings, self._clock = findings, findings.whole, settings, clock
        findings.offer_clique(quick_clique(findings.graph))
        for init in ("greedy", OWN) if self._graph.start is not None else ("greedy",):
            self._offer_first_coloring(init)
        if earlier is not None:
            self._take_over(earlier)

    def run(self, part: float) -> None:
        """Search until this part of the time limit is over, at the latest."""
        self._clock.run_tasks(self.findings, self._tasks(part), part)

    def result(self) -> BestResult:
        findings, graph, merged = self.findings, self._graph, self.findings.merged
        with findings.lock:
            lower_bound, proof, witness = findings.lower_bound, findings.proof, findings.witness
            clique, fewest = findings.clique, findings.n_colors
            stop_reason = findings.stop_reason(self._clock.cut_short)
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

    def _offer_first_coloring(self, init: str) -> None:
        findings, k = self.findings, self.findings.k
        colors, _ = first_coloring(self._graph, init, None, new_stream(0))
        findings.offer_coloring(findings.merged.inward(colors), init)
        if k is not None:
            findings.offer_closest(filled(colors, k, new_stream(0)), init)

    def _take_over(self, earlier: BestResult) -> None:
        findings, graph = self.findings, self._graph

        def places_of(labels: tuple[object, ...]) -> list[int]:
            members = set(labels)
            return findings.merged.places_of([v for v, label in enumerate(graph.labels) if label in members])

        colors = in_run_numbers(graph, np.array(list(earlier.coloring.values()), dtype=np.int32))
        findings.offer_clique(places_of(earlier.clique))
        may_shrink = earlier.proof in (Proof.SAT, Proof.CLASSES)
        findings.offer_bound(earlier.lower_bound, earlier.proof, places_of(earlier.witness), may_shrink)
        findings.offer_coloring(findings.merged.inward(colors), earlier.method)
        if findings.k is not None and colors.max(initial=0) < findings.k:
            findings.offer_closest(colors, earlier.method)

    def _tasks(self, part: float) -> list[Task]:
        findings = self.findings

        def start_well() -> Iterator[int]:
            self._offer_first_coloring("dsatur")
            yield 0

        streams = map(new_stream, seeds_for(self._settings.seed))
        prover = Prover(findings, self._clock.moment(part * (1 - WITNESS_PART)))
        tasks = [
            Task(start_well()),
            Task(grow_clique(findings, next(streams)), partial(clique_share, findings)),
            Task(find_mycielski_bound(findings)),
            Task(prover.steps(), prover.share, prover.seconds_elsewhere, outlasts_search=True),
            Task(
                tile_with_classes(findings, self._settings.seed),
                partial(tiling_share, findings),
                seconds=_DELAY_SECONDS,
            ),
        ]
        if findings.k is not None and self._graph.pins is not None:
            tasks.append(Task(walk_with_pins(findings, next(streams))))
        # A search runs on one core at a time, so the leading one needs copies to use more.
        rivals = [Progress(name) for name in list(METHODS) * max(self._clock.n_threads // 2, 1)]
        return tasks + [
            Task(
                remove_colors(findings, progress, next(streams)),
                partial(share_of, progress, rivals),
                seconds=0 if METHODS[progress.method].races else _DELAY_SECONDS,
            )
            for progress in rivals
        ]
