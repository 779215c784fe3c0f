"""Edge colorings, lists and balance beside gcol, on generated graphs.

gcol takes a number of iterations, not a time. Its TabuCol and its PartialCol each get a core, and are run
with ever twice as many for twice our time limit, so that their last run can be as long as ours. Within lists,
gcol looks only for a coloring, and not for one with few colors.
"""

import contextlib
import random
import signal
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from itertools import count
from math import inf
from multiprocessing import get_context
from time import perf_counter
from typing import Any

import gcol
import networkx as nx

import colorlab
from benchmarks.common import report

SECONDS = 3
Coloring = Mapping[Any, int]


@dataclass(frozen=True)
class Case:
    name: str
    ours: Callable[..., colorlab.BestResult]
    #: Takes a copy of the graph, since gcol may change it.
    theirs: Callable[..., Coloring]
    graph: "nx.Graph[Any]"
    #: Lower is better. It recounts everything, and is infinite for a coloring that breaks a rule.
    score: Callable[["nx.Graph[Any]", Coloring], float]


def _edge_colors(graph: "nx.Graph[Any]", coloring: Coloring) -> float:
    ends = {(end, color) for edge, color in coloring.items() for end in edge}
    return len(set(coloring.values())) if len(ends) == 2 * graph.number_of_edges() else inf


def _list_colors(allowed: Mapping[Any, list[int]], graph: "nx.Graph[Any]", coloring: Coloring) -> float:
    is_kept = all(coloring[vertex] in allowed[vertex] for vertex in graph)
    return len(set(coloring.values())) if is_kept and colorlab.verify(graph, coloring).proper else inf


def _gap(k: int, graph: "nx.Graph[Any]", coloring: Coloring) -> float:
    sizes = Counter(coloring.values())
    gap = max(sizes.values()) - min(sizes[color] for color in range(k))
    return gap if len(sizes) <= k and colorlab.verify(graph, coloring).proper else inf


def _edge_cases() -> Iterator[Case]:
    for name, graph in {
        "complete, 30": nx.complete_graph(30),
        "complete, 31": nx.complete_graph(31),
        "complete, 60": nx.complete_graph(60),
        "3-regular, 2,000": nx.random_regular_graph(3, 2000, seed=1),
        "10-regular, 500": nx.random_regular_graph(10, 500, seed=1),
        "random, 100, p = 0.5": nx.gnp_random_graph(100, 0.5, seed=1),
    }.items():
        yield Case(f"Edge colors: {name}", colorlab.color_edges, gcol.edge_coloring, graph, _edge_colors)


def _list_cases() -> Iterator[Case]:
    for n, p, n_colors, length in (
        (100, 0.1, 12, 4),
        (200, 0.1, 12, 3),
        (150, 0.5, 30, 10),
        (500, 0.1, 18, 8),
    ):
        graph, draw = nx.gnp_random_graph(n, p, seed=1), random.Random(1)
        allowed: dict[Any, list[int]] = {vertex: draw.sample(range(n_colors), length) for vertex in graph}
        yield Case(
            f"Colors within lists of {length} from {n_colors}: random, {n}, p = {p}",
            partial(colorlab.best, allowed=allowed),
            partial(gcol.node_list_coloring, allowed_cols=allowed),
            graph,
            partial(_list_colors, allowed),
        )


def _balance_cases() -> Iterator[Case]:
    for name, graph, k in (
        ("US states", colorlab.to_networkx(colorlab.load_graph("us_states")), 4),
        ("planar, 3,000", colorlab.to_networkx(colorlab.generate("planar:3000")), 5),
        ("scale-free, 1,000", nx.barabasi_albert_graph(1000, 3, seed=1), 4),
        ("geometric, 500", nx.random_geometric_graph(500, 0.1, seed=1), 15),
        ("random, 125, p = 0.5", nx.gnp_random_graph(125, 0.5, seed=1), 18),
        ("random, 500, p = 0.1", nx.gnp_random_graph(500, 0.1, seed=1), 13),
    ):
        ours, theirs = partial(colorlab.best, k=k, balance=True), partial(gcol.equitable_node_k_coloring, k=k)
        yield Case(f"Gap in class sizes at {k} colors: {name}", ours, theirs, graph, partial(_gap, k))


def _run_gcol(case: Case, enough: float, algorithm: int) -> tuple[float, float]:
    """Its best score, and the seconds to it. It stops at a score that nothing can beat."""

    def end(*_: object) -> None:
        raise TimeoutError

    random.seed(1)
    began, best = perf_counter(), (inf, 0.0)
    signal.signal(signal.SIGALRM, end)
    with contextlib.suppress(TimeoutError):
        signal.setitimer(signal.ITIMER_REAL, 2 * SECONDS)
        for doublings in count():
            with contextlib.suppress(ValueError):  # It found no coloring.
                coloring = case.theirs(case.graph.copy(), opt_alg=algorithm, it_limit=500 << doublings)
                seconds = perf_counter() - began
                best = min(best, (case.score(case.graph, coloring), seconds))
            if best[0] <= enough < inf:
                break
        signal.setitimer(signal.ITIMER_REAL, 0)
    return best


def _cell(score: float, seconds: float) -> str:
    return "none found" if score == inf else f"{score} ({seconds:.2f} s)"


def measure() -> list[bool]:
    colorlab.color_edges(nx.petersen_graph())
    differences = []
    print("case | ColorLab | gcol")
    with ProcessPoolExecutor(2, get_context("forkserver")) as pool:
        for case in (*_edge_cases(), *_list_cases(), *_balance_cases()):
            began = perf_counter()
            result = case.ours(case.graph, time_limit=SECONDS, seed=1)
            seconds, ours = perf_counter() - began, case.score(case.graph, result.coloring)
            enough = (ours if ours <= 1 else 0) if result.balance else result.lower_bound
            theirs = min(pool.map(partial(_run_gcol, case, enough), (2, 3)))
            cell = "proved impossible" if result.impossible else _cell(ours, seconds)
            print(case.name, cell, _cell(*theirs), sep=" | ", flush=True)
            differences.append((ours < theirs[0]) - (ours > theirs[0]))
    print(f"ColorLab is better in {differences.count(1)} cases, and equal in {differences.count(0)}.")
    return [report("Cases in which gcol is better", differences.count(-1), at_most=0)]
