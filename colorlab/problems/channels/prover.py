"""Closing the gap between the bounds by SAT, halving it with each answer."""

from collections.abc import Iterator

import numpy as np

from colorlab.graphs.conflicts import separations_of
from colorlab.problems.channels.findings import BandFindings
from colorlab.problems.channels.network import Network
from colorlab.problems.channels.sat import BandQuestion
from colorlab.solver.best.sat import Verdict
from colorlab.solver.best.sat_helper import SatError, SatHelper
from colorlab.solver.result import Proof
from colorlab.solver.variants.channels.bands import loads

# In clauses. A small formula gets a short try here, which spares most small networks a helper's start.
_MAX_SMALL, _MAX_SIZE = 10_000, 2_000_000
# The searches have a first go, so that the first question is near the truth.
_HEAD_START_SECONDS = 0.03


class BandProver:
    def __init__(self, findings: BandFindings) -> None:
        self._findings, self._helper = findings, SatHelper()
        demands = findings.network.demands
        self._n_pairs = int(demands[findings.network.graph.edges()].prod(axis=1).sum() + 2 * demands.sum())

    def seconds_elsewhere(self) -> float:
        return _HEAD_START_SECONDS + self._helper.seconds

    def share(self) -> float:
        return 0.6 if self._n_pairs * self._findings.band <= _MAX_SIZE else 0

    def steps(self) -> Iterator[int]:
        findings = self._findings
        try:
            while not findings.is_settled:
                yield from self._decide((findings.lower_bound + findings.band - 1) // 2)
        except SatError as error:  # The searches go on without SAT.
            findings.sat_failure = str(error)
        finally:
            self._helper.close()

    def _decide(self, band: int) -> Iterator[int]:
        findings, question = self._findings, question_for(self._findings.network, band)
        verdict: Verdict = question.formula().work() if self._n_pairs * band <= _MAX_SMALL else None
        while verdict is None and findings.lower_bound <= band < findings.band:
            yield 0
            verdict = self._helper.work_on(question, lambda: not findings.over.is_set())
        if verdict is False:
            findings.offer_bound(band + 1, Proof.SAT, ())
        elif isinstance(verdict, np.ndarray):
            findings.offer_plan(verdict, "sat")
        yield 0


def question_for(network: Network, band: int) -> BandQuestion:
    graph, demands, starts, owners = network.graph, network.demands, network.starts, network.owners
    ends = graph.edges()
    sizes = demands[ends].prod(axis=1)
    edge = np.repeat(np.arange(len(ends)), sizes)
    u, v = ends[edge].T
    of_u, of_v = np.divmod(np.arange(len(edge)) - (np.cumsum(sizes) - sizes)[edge], demands[v])
    apart = np.column_stack([starts[u] + of_u, starts[v] + of_v, separations_of(graph)[edge]])
    later = np.flatnonzero(network.turns)
    ascending = np.column_stack([later - 1, later, network.own_separations[owners[later]]])
    single = np.flatnonzero(demands == 1)
    low = (int(starts[single[loads(graph)[single].argmax()]]),) if len(single) else ()
    return BandQuestion(band, len(owners), apart[apart[:, 2] > 0], ascending, low)
