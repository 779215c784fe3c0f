"""The jobs that look for fewer colors within lists, where it matters which colors are left out."""

from collections.abc import Iterator

import numpy as np

from colorlab.graphs.conflicts import is_bad
from colorlab.graphs.graph import Graph, Ints
from colorlab.solver.best.findings import Findings
from colorlab.solver.best.kernels.placing import new_placing, place_vertices
from colorlab.solver.best.lists import Lists
from colorlab.solver.best.prover import Prover
from colorlab.solver.best.sat import ColorQuestion, variables_for
from colorlab.solver.compiled.bookkeeping import WORK_PER_CALL
from colorlab.solver.compiled.stream import Stream
from colorlab.solver.result import Proof

_STEPS_PER_VERTEX = 30


class ListFindings(Findings):
    """The colors keep their numbers. What the graph needs without its lists is still a lower bound."""

    def __init__(self, graph: Graph, lists: Lists, k: int | None) -> None:
        super().__init__(Graph(range(graph.n_vertices), graph.offsets, graph.neighbors), k)
        self.lists = lists

    def offer_coloring(self, colors: Ints, method: str) -> None:
        if self.lists.are_kept_by(colors) and not is_bad(self._edges, colors).any():
            self._keep_if_better(colors.copy(), method)


def drop_colors(findings: ListFindings, stream: Stream) -> Iterator[int]:
    """Do without a color, or exchange one for another. Now and then an attempt is given far longer."""
    graph, random, colors, attempt = findings.graph, np.random.default_rng(stream), findings.colors, 0
    while True:
        if np.count_nonzero(np.bincount(colors)) > findings.n_colors:
            colors, attempt = findings.colors, 0
        attempt += 1
        menus = findings.lists.menus(int(colors.max()) + 1)
        k = menus.is_open.shape[1]
        sizes = np.bincount(colors, minlength=k)
        is_used = sizes > 0
        if not is_used.all() and random.random() < 0.5:
            is_used[random.choice(np.flatnonzero(~is_used))] = True
        # A color that is some list's last cannot go.
        left = menus.is_open[1:] & is_used
        may_go = np.flatnonzero((sizes > 0) & ~left[left.sum(axis=1) == 1].any(axis=0))
        if not len(may_go):
            yield 0
            continue
        is_used[may_go[(sizes[may_go] * random.exponential(size=len(may_go))).argmin()]] = False
        placing = new_placing(
            graph, menus, np.where(is_used[colors], colors, k), is_used * len(colors), stream
        )
        steps_left = _STEPS_PER_VERTEX * len(colors) * (attempt & -attempt)
        while steps_left > 0 and np.count_nonzero(sizes) == findings.n_colors:
            n_steps = min(steps_left, 1 + WORK_PER_CALL // int(graph.mean_degree + k))
            steps_left -= n_steps
            if place_vertices(placing, n_steps) == 0:
                findings.offer_coloring(colors := placing.colors, "eviction")
                steps_left = 0
            yield n_steps


class ListProver(Prover):
    """Asks SAT for one color fewer than the best coloring has. Its witness is the whole graph."""

    def __init__(self, findings: ListFindings) -> None:
        super().__init__(findings, np.inf)
        self._lists = findings.lists

    @property
    def _next_k(self) -> int:
        return self._findings.next_k

    def _should_shrink(self) -> bool:
        return False

    def _climb(self) -> Iterator[int]:
        findings, k = self._findings, self._next_k
        graph = findings.graph
        if self._is_too_large(graph, max(k, len(self._lists.colors))):
            self._given_up_at = k
            return
        menus = self._lists.menus(k)
        question = ColorQuestion(graph, variables_for(menus.is_open[menus.rows]), most_colors=k)
        verdict = yield from self._ask(question, lambda: self._next_k == k)
        if verdict is False:
            findings.offer_bound(k + 1, Proof.SAT, range(graph.n_vertices))
        elif isinstance(verdict, np.ndarray):
            findings.offer_coloring(verdict, "sat")
