"""Narrowing the band for one channel each: a population of near plans, each improved by the descent."""

from collections.abc import Generator, Iterator

import numpy as np

from colorlab.graphs.conflicts import separations_of
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.subjects.channels import by_arc
from colorlab.problems.channels.findings import BandFindings
from colorlab.problems.channels.kernels import weighting
from colorlab.problems.channels.kernels.tents import LANES
from colorlab.solver.compiled.arrays import aligned_zeros
from colorlab.solver.compiled.stream import new_stream

_STEPS_PER_TURN = 1000
# A descent ends after this many steps a vertex without a gain.
_PATIENCE = 20
# A population starts afresh after this many children a member that did not beat its best.
_BARREN_GENERATIONS = 40
_UNKNOWN = np.iinfo(np.int64).max


def evolve(findings: BandFindings, size: int, seed: int) -> Iterator[int]:
    """Look for a plan in a band one narrower than the best. The members outlive a narrowing."""
    graph, rng = findings.network.graph, np.random.default_rng(seed)
    descent = _new_descent(graph, findings.band, seed)
    members: list[Ints] = []
    while not findings.is_settled:
        band = findings.band - 1
        # The best plan squeezed is nearly always the quickest way down, until the band gets tight.
        members = [findings.plan.astype(np.int32), *members[: size - 1]]
        yield from _evolve_in(band, findings, descent, members, size, rng)


def _evolve_in(
    band: int,
    findings: BandFindings,
    descent: weighting.Descent,
    members: list[Ints],
    size: int,
    rng: np.random.Generator,
) -> Iterator[int]:
    graph = findings.network.graph
    importance = graph.degrees.astype(np.float64) ** 2
    faults: list[int] = []
    n_barren = 0
    while findings.band > band:
        place = len(faults)
        if place == size:
            first, second = rng.choice(size, 2, replace=False).tolist()
            place = first if faults[first] > faults[second] else second
            start = _crossed(members[first], members[second], band, importance, rng)
        else:
            if place == len(members):
                members.append(rng.integers(band, size=graph.n_vertices, dtype=np.int32))
            start = np.minimum(members[place], band - 1)
            faults.append(_UNKNOWN)
        fault = yield from _improve(descent, start, band, findings)
        if fault == 0:
            findings.offer_plan(descent.kept, "weighting")
            return
        n_barren = 0 if fault < min(faults) else n_barren + 1
        if fault <= faults[place]:
            members[place], faults[place] = descent.kept.copy(), fault
        if n_barren > _BARREN_GENERATIONS * size:
            members.clear()
            faults.clear()


def _crossed(first: Ints, second: Ints, band: int, importance: np.ndarray, rng: np.random.Generator) -> Ints:
    """A child of two plans. The second is turned upside down if that brings it nearer to the first."""
    mirrored = band - 1 - second
    if importance @ np.abs(first - mirrored) < importance @ np.abs(first - second):
        second = mirrored
    # The child takes from it either any half of the vertices, or all that lie low in the band.
    is_taken = rng.random(len(first)) < 0.5 if rng.random() < 0.5 else second < band * rng.uniform(0.25, 0.75)
    return np.where(is_taken, second, first)


def _improve(
    descent: weighting.Descent, start: Ints, band: int, findings: BandFindings
) -> Generator[int, None, int]:
    """Descend from the start until that stops gaining, and return the fault of `descent.kept`."""
    descent.channels[:] = start
    weighting.begin(descent, band)
    tally = descent.tally
    while tally[weighting.LEAST_FAULT] and tally[weighting.IDLE_STEPS] < _PATIENCE * len(start):
        weighting.descend(descent, _STEPS_PER_TURN)
        yield _STEPS_PER_TURN
        if findings.band <= band:
            break
    return int(tally[weighting.LEAST_FAULT])


def _new_descent(graph: Graph, band: int, seed: int) -> weighting.Descent:
    n, m = graph.n_vertices, graph.n_edges
    width = -(-band // weighting.BLOCK) * weighting.BLOCK + LANES
    return weighting.Descent(
        tally=np.zeros(weighting.TALLY_SIZE, dtype=np.int64),
        stream=new_stream(seed),
        channels=np.zeros(n, dtype=np.int32),
        kept=np.zeros(n, dtype=np.int32),
        offsets=graph.offsets,
        neighbors=graph.neighbors,
        edge_of_arc=by_arc(graph, np.arange(m, dtype=np.int32)),
        edges=graph.edges(),
        separations=separations_of(graph),
        weights=np.ones(m, dtype=np.int32),
        charges=aligned_zeros(n, width, np.int32),
        bad=np.zeros(m, dtype=np.int32),
        places=np.zeros(m, dtype=np.int32),
    )
