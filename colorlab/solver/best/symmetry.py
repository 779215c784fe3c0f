"""Looking by SAT for a coloring that shares a symmetry of the graph. It finds colorings, and proves nothing.

Where every vertex is in a clique of k, colorings are too rare for a local search. Asking that a few of the
graph's symmetries only permute the colors leaves a formula several times smaller, which often has a solution.
"""

from collections.abc import Iterator

import numpy as np

from colorlab.graphs.graph import Graph, Longs
from colorlab.solver.best.automorphisms import may_be_symmetric, random_group
from colorlab.solver.best.findings import Findings
from colorlab.solver.best.full_cliques import full_cliques
from colorlab.solver.best.sat import Question
from colorlab.solver.best.sat_helper import SatError, SatHelper

# In edges × colors.
_MAX_SIZE = 150_000
_N_DRAWS = 60
# By how far the k that the other searches are after lies above the lower bound.
_SHARES = {0: 5, 1: 1}
_HEAD_START_SECONDS = 0.3


class SymmetrySearch:
    """The search waits until the bounds are close."""

    def __init__(self, findings: Findings, seed: int) -> None:
        self._findings, self._seed, self._helper = findings, seed, SatHelper()

    def share(self) -> float:
        return _SHARES.get(self._findings.next_k - self._findings.lower_bound, 0)

    def seconds_elsewhere(self) -> float:
        return _HEAD_START_SECONDS + self._helper.seconds

    def steps(self) -> Iterator[int]:
        findings = self._findings
        core = findings.core(findings.lower_bound)
        questions = []
        for question in symmetric_questions(core.graph, core.k, self._seed):
            questions += [] if question is None else [question]
            yield 0

        def is_wanted() -> bool:
            return findings.lower_bound == core.k < findings.n_colors and not findings.over.is_set()

        # The smaller a formula, the more turns it gets.
        costs = {slot: float(each.variables.max()) ** 3 for slot, each in enumerate(questions)}
        spent = costs.copy()
        try:
            while spent and is_wanted():
                slot = min(spent, key=spent.__getitem__)
                spent[slot] += costs[slot]
                verdict = self._helper.work_on(questions[slot], is_wanted, slot)
                if isinstance(verdict, np.ndarray):
                    findings.offer_coloring(core.extended(verdict), "symmetry")
                if verdict is not None:
                    del spent[slot]
                yield 0
        except SatError as error:
            findings.sat_failure = str(error)
        finally:
            self._helper.close()


def symmetric_questions(graph: Graph, k: int, seed: int) -> Iterator[Question | None]:
    """A question for each kind of small group that turns up, and None while it works."""
    if not 0 < graph.n_edges * k <= _MAX_SIZE or not may_be_symmetric(graph):
        return
    cliques = full_cliques(graph, k)
    if cliques is None:
        return
    generator, kinds = np.random.default_rng(seed), set()
    for _ in range(_N_DRAWS):
        yield None
        group = random_group(graph, generator)
        # Groups whose members fix as many vertices, and turn as many edges round, are much the same.
        kind = tuple(sorted(_signature(graph, member) for member in group))
        if len(group) > 1 and kind not in kinds:
            kinds.add(kind)
            yield Question(graph, _shared_variables(group, k), cliques)


def _signature(graph: Graph, symmetry: Longs) -> tuple[int, int]:
    edges = graph.edges()
    return int((symmetry == np.arange(len(symmetry))).sum()), int(
        (symmetry[edges[:, 0]] == edges[:, 1]).sum()
    )


def _shared_variables(group: list[Longs], k: int) -> Longs:
    """A variable for each orbit of (vertex, color). Colors move in full orbits, and any left over stay."""
    size, colors = len(group), np.arange(k)
    places = {member.tobytes(): place for place, member in enumerate(group)}
    pairs = np.arange(len(group[0]) * k).reshape(-1, k)
    lowest = pairs
    for member in group:
        products = np.array([places[member[other].tobytes()] for other in group])
        moved = np.where(colors < k - k % size, colors - colors % size + products[colors % size], colors)
        lowest = np.minimum(lowest, pairs[np.ix_(member, moved)])
    return np.unique(lowest, return_inverse=True)[1].reshape(-1, k) + 1
