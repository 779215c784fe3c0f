"""What the searches share: the best coloring and the best lower bound so far."""

import threading
from collections.abc import Sequence
from functools import lru_cache, partial

import numpy as np

from colorlab.graphs.conflicts import is_bad
from colorlab.graphs.graph import Graph, Ints
from colorlab.solver.best.core import Core
from colorlab.solver.result import Proof


class Findings:
    def __init__(self, graph: Graph) -> None:
        self.graph, self._edges = graph, graph.edges()
        self.colors: Ints = np.arange(graph.n_vertices, dtype=np.int32)
        self.n_colors, self.method = graph.n_vertices + 1, ""
        self.clique: Sequence[int] = ()
        self.lower_bound, self.proof = 0, Proof.CLIQUE
        self.iterations = self.iterations_to_best = 0
        #: Why SAT stopped short, as a sentence, if it did.
        self.sat_failure = ""
        #: Set when the bounds meet, or the time is up.
        self.over = threading.Event()
        self.lock = threading.Lock()
        self._cores = lru_cache(4)(partial(Core, graph))

    def core(self, k: int) -> Core:
        """If nothing is left of the graph, that is a k-coloring already."""
        core = self._cores(k)
        if core.graph.n_vertices == 0:
            self.offer_coloring(core.extended(np.empty(0, dtype=np.int32)), "peeling")
        return core

    def offer_coloring(self, colors: Ints, method: str) -> None:
        """The coloring counts only if it is proper, whatever its finder thinks."""
        if colors.min(initial=0) < 0 or is_bad(self._edges, colors).any():
            return
        n_colors = int(np.count_nonzero(np.bincount(colors)))
        with self.lock:
            if n_colors < self.n_colors:
                self.colors, self.n_colors, self.method = colors, n_colors, method
                self.iterations_to_best = self.iterations
            self._check()

    def offer_clique(self, clique: Sequence[int]) -> None:
        with self.lock:
            if len(clique) > len(self.clique):
                self.clique = sorted(clique)
                if len(clique) >= self.lower_bound:
                    self.lower_bound, self.proof = len(clique), Proof.CLIQUE
            self._check()

    def refute(self, k: int) -> None:
        with self.lock:
            if k >= self.lower_bound:
                self.lower_bound, self.proof = k + 1, Proof.SAT
            self._check()

    def _check(self) -> None:
        if self.n_colors <= self.lower_bound:
            self.over.set()
