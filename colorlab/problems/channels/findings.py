"""The narrowest plan and the highest bound so far, shared by the searches."""

import threading
from collections.abc import Sequence

import numpy as np

from colorlab.graphs.graph import Ints, Longs
from colorlab.problems.channels.kernels.packing import pack
from colorlab.problems.channels.network import Network, band_of
from colorlab.solver.result import Proof


class BandFindings:
    def __init__(self, network: Network, first_order: Ints | Longs) -> None:
        self.network = network
        self.lock, self.over = threading.RLock(), threading.Event()
        self.iterations = self.iterations_to_best = 0
        self.plan, self.method = self._packed(first_order), "greedy"
        self.band = band_of(self.plan)
        #: The witness is the transmitters that need `lower_bound` by themselves.
        self.lower_bound, self.proof = 0, Proof.CLIQUE
        self.witness: tuple[int, ...] = ()
        self.sat_failure = ""

    @property
    def is_settled(self) -> bool:
        return self.lower_bound >= self.band

    def offer_plan(self, channels: Ints | Longs, method: str) -> None:
        """Only the order of the channels is taken, so what is kept is valid whatever was offered."""
        plan = self._packed(channels)
        with self.lock:
            if band_of(plan) < self.band:
                self.plan, self.band, self.method = plan, band_of(plan), method
                self.iterations_to_best = self.iterations
                self._end_if_settled()

    def offer_bound(self, bound: int, proof: Proof, witness: Sequence[int]) -> None:
        with self.lock:
            if bound > self.lower_bound:
                self.lower_bound, self.proof, self.witness = bound, proof, tuple(witness)
            self._end_if_settled()

    def _end_if_settled(self) -> None:
        if self.is_settled:
            self.over.set()

    def _packed(self, channels: Ints | Longs) -> Longs:
        """The plan with each channel as low as those before it allow. A valid plan gets no wider."""
        network, graph = self.network, self.network.graph
        order = np.argsort(channels, kind="stable")
        in_order, lowest = network.owners[order], np.zeros(graph.n_vertices, dtype=np.int64)
        pack(in_order, graph.offsets, graph.neighbors, network.separations, network.own_separations, lowest)
        return in_order[np.argsort(network.owners[order], kind="stable")]
