"""What the searches share: the best coloring and the best lower bound so far."""

import threading
from collections.abc import Sequence
from functools import lru_cache, partial

import numpy as np

from colorlab.graphs.conflicts import is_bad
from colorlab.graphs.graph import Graph, Ints
from colorlab.solver.best.core import Core
from colorlab.solver.best.pins import Merged
from colorlab.solver.result import Proof, StopReason, without_gaps


class Findings:
    """The best coloring and bound so far. Vertex numbers are those of `graph`, whose pins are merged."""

    def __init__(self, whole: Graph, k: int | None = None, *, wants_closest: bool = True) -> None:
        """Unless it `wants_closest`, a proof that k colors cannot do ends the search."""
        self._wants_closest = wants_closest
        self.whole, self.merged = whole, Merged(whole)
        self.graph = self.merged.graph
        self._edges = self.graph.edges()
        #: The number of colors that was asked for, if any.
        self.k = k
        self.colors: Ints = np.arange(self.graph.n_vertices, dtype=np.int32)
        self.n_colors, self.method = self.graph.n_vertices + 1, ""
        #: The k-coloring of the whole graph with fewest bad edges, how many they are, and who found it.
        self.closest: Ints | None = None
        self.closest_energy, self.closest_method = whole.n_edges + 1, ""
        self.clique: Sequence[int] = ()
        self.lower_bound, self.proof = 0, Proof.CLIQUE
        #: Vertices that by themselves need `lower_bound` colors, and whether fewer of them might.
        self.witness: Sequence[int] = ()
        self.witness_may_shrink = False
        self.iterations = self.iterations_to_best = 0
        #: Why the SAT solver broke down, as a sentence, if it did.
        self.sat_failure = ""
        #: Set when nothing is left to do, or the time is up.
        self.over = threading.Event()
        self.lock = threading.Lock()
        # A vertex that copies another's color copies its bad edges too.
        self._cores = lru_cache(8)(partial(Core, self.graph, copy_twins=k is None))

    @property
    def is_settled(self) -> bool:
        """Whether no better coloring is wanted, or none can exist."""
        if self.k is None:
            return self.n_colors <= self.lower_bound
        is_closest = self.closest_energy == 1 or not self._wants_closest
        return self.n_colors <= self.k or (self.lower_bound > self.k and is_closest)

    def stop_reason(self, cut_short: StopReason) -> StopReason:
        if not self.is_settled:
            return cut_short
        has_room = self.lower_bound < self.n_colors <= self.next_k
        return StopReason.REACHED_K if has_room else StopReason.LOWER_BOUND

    @property
    def next_k(self) -> int:
        """The number of colors to look for."""
        return self.k or max(self.n_colors - 1, 1)

    def core(self, k: int) -> Core:
        """The part of the graph that matters at k. If none does, the k-coloring that this gives is kept."""
        core = self._cores(k)
        if core.graph.n_vertices == 0:
            self.offer_coloring(core.extended(np.empty(0, dtype=np.int32)), "peeling")
        return core

    def offer_coloring(self, colors: Ints, method: str) -> None:
        """The coloring counts only if it is proper, whatever its finder thinks."""
        if colors.min(initial=0) >= 0 and not is_bad(self._edges, colors).any():
            self._keep_if_better(without_gaps(colors), method)

    def _keep_if_better(self, colors: Ints, method: str) -> None:
        n_colors = int(np.count_nonzero(np.bincount(colors)))
        with self.lock:
            if n_colors < self.n_colors:
                self.colors = colors
                self.n_colors, self.method = n_colors, method
                self.iterations_to_best = self.iterations
            self._end_if_done()

    def offer_closest(self, colors: Ints, method: str) -> None:
        """Offer a k-coloring of the whole graph, in a run's color numbers, that keeps the pins."""
        energy = int(is_bad(self._edges if self.whole.pins is None else self.whole.edges(), colors).sum())
        if energy == 0:
            self.offer_coloring(self.merged.inward(colors), method)
        with self.lock:
            if 0 < energy < self.closest_energy and self.n_colors > self.next_k:
                self.closest, self.closest_energy, self.closest_method = colors.copy(), energy, method
                self.iterations_to_best = self.iterations
            self._end_if_done()

    def offer_clique(self, clique: Sequence[int]) -> None:
        with self.lock:
            if len(clique) > len(self.clique):
                self.clique = sorted(clique)
        self.offer_bound(len(clique), Proof.CLIQUE, clique)

    def offer_bound(self, bound: int, proof: Proof, witness: Sequence[int], may_shrink: bool = False) -> None:
        """The witness needs `bound` colors. Of two for one bound, the smaller is kept."""
        with self.lock:
            if (bound, -len(witness)) > (self.lower_bound, -len(self.witness)):
                self.lower_bound, self.proof, self.witness = bound, proof, sorted(witness)
                self.witness_may_shrink = may_shrink
            self._end_if_done()

    def leave_witness(self, bound: int) -> None:
        """Note that the witness for this bound will get no smaller."""
        with self.lock:
            self.witness_may_shrink &= bound != self.lower_bound
            self._end_if_done()

    def _end_if_done(self) -> None:
        if self.is_settled and not self.witness_may_shrink:
            self.over.set()
