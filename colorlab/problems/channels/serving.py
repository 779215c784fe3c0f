"""Narrowing the band where transmitters need several channels."""

from collections.abc import Iterator
from itertools import count

import numpy as np

from colorlab.graphs.graph import Longs
from colorlab.problems.channels.findings import BandFindings
from colorlab.problems.channels.kernels import eviction
from colorlab.problems.channels.network import Network
from colorlab.solver.compiled.stream import new_stream

# A pattern gives the busiest transmitter up to this many channels.
_MAX_IN_PATTERN = 4


def serve_demands(findings: BandFindings, seed: int) -> Iterator[int]:
    """Look for a plan in a band one narrower than the best, starting from the best plan."""
    network = findings.network
    ledger = _new_ledger(network, network.demands, findings.band, seed)
    while not findings.is_settled:
        with findings.lock:
            plan, band = findings.plan, findings.band - 1
        ledger.held[:] = 0
        ledger.held[network.owners, plan] = 1
        eviction.begin(ledger, band)
        while findings.band > band:
            yield _serve(ledger)
            if not ledger.tally[eviction.N_WAITING]:
                findings.offer_plan(np.nonzero(ledger.held)[1], "eviction")
                break


def repeat_patterns(findings: BandFindings, seed: int) -> Iterator[int]:
    """Meet a part of the demands on a ring, and lay that end to end. It is best where demands are alike."""
    network = findings.network
    most = int(network.demands.max())
    repeats = sorted({-(-most // share) for share in range(1, _MAX_IN_PATTERN + 1)} - {1}, reverse=True)
    for turns in count(1) if repeats else ():
        for n_repeats in repeats:
            demands, period = -(-network.demands // n_repeats), (findings.band - 1) // n_repeats
            yield 0
            if period < network.own_separations[network.demands > 1].max():
                continue
            ledger = _new_ledger(network, demands, period, seed + turns)
            ledger.tally[eviction.IS_RING] = True
            eviction.begin(ledger, period)
            for _ in range(2 * turns):
                yield _serve(ledger)
                if not ledger.tally[eviction.N_WAITING]:
                    rounds, places = np.divmod(network.turns, demands[network.owners])
                    firsts = np.cumsum(demands) - demands
                    pattern = np.nonzero(ledger.held)[1]
                    findings.offer_plan(pattern[firsts[network.owners] + places] + rounds * period, "pattern")
                    break


def _serve(ledger: eviction.Ledger) -> int:
    before = int(ledger.tally[eviction.STEPS])
    eviction.serve(ledger)
    return int(ledger.tally[eviction.STEPS]) - before


def _new_ledger(network: Network, demands: Longs, band: int, seed: int) -> eviction.Ledger:
    graph, n = network.graph, network.graph.n_vertices
    starts = graph.offsets[:-1]
    return eviction.Ledger(
        tally=np.zeros(eviction.TALLY_SIZE, dtype=np.int64),
        stream=new_stream(seed),
        offsets=graph.offsets + np.arange(n + 1),
        neighbors=np.insert(graph.neighbors, starts, np.arange(n)),
        separations=np.insert(network.separations, starts, network.own_separations),
        demands=demands,
        weights=np.ones(n, dtype=np.int64),
        waiting=np.zeros(demands.sum(), dtype=np.int64),
        held=np.zeros((n, band), dtype=np.int32),
        charges=np.zeros((n, band), dtype=np.int64),
        bans=np.zeros((n, band), dtype=np.int64),
    )
