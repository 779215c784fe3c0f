"""Conflicts left at q colors, beside published neural solvers, and an annealer on the QUBO at equal time."""

import csv
import re
from concurrent.futures import ProcessPoolExecutor
from itertools import combinations, count, repeat
from multiprocessing import get_context
from pathlib import Path
from time import perf_counter

import dimod
import numpy as np
from dwave.samplers import SimulatedAnnealingSampler
from numpy.typing import NDArray

import colorlab
from benchmarks.best import SECONDS, published_files
from benchmarks.common import report

_BARS = {"queen11_11": 7, "queen13_13": 15}
# The annealer's own range of inverse temperatures suits any model. This narrower one does better here.
_BETA_RANGES = (None, (3.0, 12.0))


def qubo(graph: colorlab.Graph, q: int) -> dimod.BinaryQuadraticModel:
    """A bit for each vertex and color: −1 for each, +2 for two of a vertex, +1 for one across an edge."""
    bits = np.arange(graph.n_vertices * q).reshape(-1, q)
    own = bits[:, list(combinations(range(q), 2))].reshape(-1, 2)
    shared = bits[graph.edges()].transpose(0, 2, 1).reshape(-1, 2)
    couplings = (*np.concatenate([own, shared]).T, np.repeat([2.0, 1.0], [len(own), len(shared)]))
    return dimod.BinaryQuadraticModel.from_numpy_vectors(np.full(bits.size, -1.0), couplings, 0, "BINARY")


def repaired(graph: colorlab.Graph, bits: NDArray[np.int8]) -> list[int]:
    """A vertex with no color, or with several, takes the one that the fewest of its neighbors have."""
    colors = np.where(bits.sum(axis=1) == 1, bits.argmax(axis=1), -1)
    for vertex in np.flatnonzero(colors < 0):
        around = colors[graph.neighbors[graph.offsets[vertex] : graph.offsets[vertex + 1]]]
        colors[vertex] = np.bincount(around[around >= 0], minlength=bits.shape[1]).argmin()
    return list(colors.tolist())


def anneal(graph: colorlab.Graph, q: int, beta_range: tuple[float, float] | None) -> tuple[int, float]:
    """The fewest conflicts, and the seconds to them. Each anneal is longer, as far as the time allows."""
    began, model, sweeps = perf_counter(), qubo(graph, q), 100
    fewest = graph.n_edges, 0.0
    for seed in count():
        before = perf_counter()
        found = SimulatedAnnealingSampler().sample(model, beta_range, 1, sweeps, seed=seed).first.sample
        bits = np.array([found[bit] for bit in range(len(found))]).reshape(-1, q)
        conflicts, now = len(colorlab.verify(graph, repaired(graph, bits)).bad_edges), perf_counter()
        fewest = min(fewest, (conflicts, now - began))
        sweeps = min(4 * sweeps, int(sweeps * (began + SECONDS - now) / (now - before)))
        if conflicts == 0 or sweeps < 100:
            break
    return fewest


def _graph_at_hand(name: str) -> colorlab.Graph | None:
    if name in published_files():
        return colorlab.read_graph(published_files()[name])
    square = re.fullmatch(r"queen(\d+)_\1", name)
    return colorlab.generate(f"queen:{square[1]}") if square else None


def measure() -> list[bool]:
    lines = Path(__file__).with_name("learned_solvers.csv").read_text(encoding="utf-8").splitlines()
    header, *rows = csv.reader(line for line in lines if not line.startswith("#"))
    graphs = {name: _graph_at_hand(name) for name, *_ in rows}
    if missing := [name for name, graph in graphs.items() if graph is None]:
        print(f"These are left out, as their files are not at hand: {', '.join(missing)}.")
    colorlab.best(colorlab.generate("queen:3"))
    print("graph", "q", "best", "annealer", *header[2:], sep=" | ")
    ours, wins = {}, []
    with ProcessPoolExecutor(2, get_context("forkserver")) as pool:
        for name, q, *published in rows:
            if (graph := graphs[name]) is None:
                continue
            began = perf_counter()
            result = colorlab.best(graph, k=int(q), time_limit=SECONDS, seed=1)
            seconds, verdict = perf_counter() - began, colorlab.verify(graph, result)
            if verdict.n_colors > int(q):
                raise AssertionError(f"The answer for {name} has too many colors.")
            ours[name] = len(verdict.bad_edges)
            annealed, taken = min(pool.map(anneal, repeat(graph), repeat(int(q)), _BETA_RANGES))
            cells = f"{ours[name]} ({seconds:.2f} s)", f"{annealed} ({taken:.2f} s)"
            print(name, q, *cells, *published, sep=" | ", flush=True)
            theirs = zip(["The annealer", *header[2:]], [str(annealed), *published], strict=True)
            wins += [f"{who} wins on {name}." for who, n in theirs if n != "-" and int(n) < ours[name]]
    print(" ".join(wins) or "Nobody leaves fewer conflicts than best on any graph.")
    return [report(f"Conflicts on {name}", ours[name], at_most=bar) for name, bar in _BARS.items()]
