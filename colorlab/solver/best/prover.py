"""Raising the lower bound by SAT, one color at a time, and then shrinking its witness."""

import time
from collections.abc import Callable, Generator, Iterator

import numpy as np

from colorlab.graphs.graph import Graph
from colorlab.solver.best.findings import Findings
from colorlab.solver.best.sat import ColorQuestion, Formula, Verdict, question_for
from colorlab.solver.best.sat_helper import SatError, SatHelper
from colorlab.solver.best.witness import smaller_witnesses
from colorlab.solver.bounds import quick_clique
from colorlab.solver.result import Proof

# In edges × colors. A small formula gets a short try here, which spares most small graphs a helper's start.
_MAX_SMALL, _MAX_SIZE = 30_000, 10_000_000
_SECONDS_PER_CLAUSE = 2e-6
_EASY_CLAUSES = 500_000
# The searches have a first go before SAT does.
_HEAD_START_SECONDS = 0.02


class Prover:
    """The task of SAT. From `shrink_from`, on the monotonic clock, it shrinks the witness first."""

    def __init__(self, findings: Findings, shrink_from: float) -> None:
        self._findings, self._shrink_from = findings, shrink_from
        self._helper = SatHelper()
        self._given_up_at = -1
        self._ease = 1.0
        self._expected_seconds = 0.0

    def seconds_elsewhere(self) -> float:
        """The helper's time. A large formula is charged for in advance, so that a small share puts it off."""
        return _HEAD_START_SECONDS + max(self._helper.seconds, self._expected_seconds)

    def share(self) -> float:
        """SAT's part of the time, which is less the further apart the bounds and the larger the formula."""
        findings = self._findings
        if self._should_shrink():
            return 4
        if not self._should_climb():
            return 0
        if not self._expected_seconds:  # So far each formula has been settled in a moment.
            return 1.5
        gap = findings.next_k + 1 - findings.lower_bound
        return self._ease * (1.5 if gap <= 1 else 0.7 if gap <= 2 + findings.n_colors // 20 else 0.04)

    def steps(self) -> Iterator[int]:
        findings = self._findings
        try:
            while True:
                if self._should_shrink():
                    yield from self._shrink()
                elif self._should_climb():
                    yield from self._climb()
                yield 0
        except SatError as error:  # The searches go on without SAT.
            findings.sat_failure = str(error)
            findings.leave_witness(findings.lower_bound)
        finally:
            self._helper.close()

    @property
    def _next_k(self) -> int:
        return self._findings.k or self._findings.lower_bound

    def _should_climb(self) -> bool:
        findings = self._findings
        return not findings.is_settled and findings.lower_bound <= self._next_k != self._given_up_at

    def _should_shrink(self) -> bool:
        is_due = not self._should_climb() or time.monotonic() >= self._shrink_from
        return self._findings.witness_may_shrink and is_due

    def _climb(self) -> Iterator[int]:
        findings = self._findings
        core = findings.core(self._next_k)
        if self._is_too_large(core.graph, core.k) or not core.graph.n_vertices:
            self._given_up_at = core.k
        else:
            clique = np.flatnonzero(np.isin(core.vertices, findings.clique)).tolist()
            verdict = yield from self._decide(
                core.graph,
                core.k,
                clique,
                lambda: self._next_k == core.k and self._should_climb() and not self._should_shrink(),
            )
            if verdict is False:
                findings.offer_bound(core.k + 1, Proof.SAT, core.vertices.tolist(), may_shrink=True)
            elif isinstance(verdict, np.ndarray):
                findings.offer_coloring(core.extended(verdict), "sat")
                self._given_up_at = core.k  # Lists may have ruled that coloring out.

    @staticmethod
    def _is_too_large(graph: Graph, k: int) -> bool:
        return (graph.n_vertices + graph.n_edges) * k > _MAX_SIZE

    def _shrink(self) -> Iterator[int]:
        findings = self._findings
        with findings.lock:
            bound, witness = findings.lower_bound, findings.witness

        def is_wanted() -> bool:
            return findings.lower_bound == bound and findings.witness_may_shrink

        def decide(graph: Graph) -> Generator[int, None, Verdict]:
            return self._decide(graph, bound - 1, [], is_wanted)

        for smaller in smaller_witnesses(findings.graph, witness, bound - 1, decide):
            if smaller is not None:
                findings.offer_bound(bound, Proof.SAT, smaller.tolist(), may_shrink=True)
            yield 0
            if not is_wanted():
                return
        findings.leave_witness(bound)

    def _decide(
        self, graph: Graph, k: int, clique: list[int], is_wanted: Callable[[], bool]
    ) -> Generator[int, None, Verdict]:
        return self._ask(question_for(graph, k, max(clique, list(quick_clique(graph)), key=len)), is_wanted)

    def _ask(self, question: ColorQuestion, is_wanted: Callable[[], bool]) -> Generator[int, None, Verdict]:
        """The solver's verdict, or None if the answer is no longer wanted."""
        graph, k = question.graph, question.variables.shape[1]
        if graph.n_edges * k <= _MAX_SMALL and (verdict := Formula(question).work()) is not None:
            return verdict
        n_clauses = graph.n_edges * float(np.square((question.variables > 0).mean(axis=0)).sum())
        self._ease = min(_EASY_CLAUSES / (n_clauses + 1), 1)
        self._expected_seconds = self._helper.seconds + n_clauses * _SECONDS_PER_CLAUSE

        def may_go_on() -> bool:
            return is_wanted() and not self._findings.over.is_set()

        while True:
            yield 0
            if not may_go_on():
                return None
            if (verdict := self._helper.work_on(question, may_go_on)) is not None:
                return verdict
