"""`communities` beside networkx's Louvain and label propagation, by NMI with the known groups and by time."""

import sys
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from statistics import mean
from time import perf_counter
from typing import Any

import networkx as nx
import numpy as np
from scipy.stats import entropy

import colorlab
from benchmarks.common import published_folder, report

Groups = Iterable[set[Hashable]]

#: The mean NMI that a plain prototype of the published rule reached, over 30 seeds.
PROTOTYPE = {"karate": 0.56, "dolphins": 0.79, "football": 0.88, "polbooks": 0.55}
SEEDS, PLANTED_SEEDS = 100, 5
METHODS: dict[str, Callable[[Any, int], Groups]] = {
    "ColorLab": lambda graph, seed: colorlab.communities(graph, seed=seed),
    "Louvain": lambda graph, seed: nx.community.louvain_communities(graph, seed=seed),
    "label propagation": lambda graph, seed: list(nx.community.asyn_lpa_communities(graph, seed=seed)),
}


def nmi(groups: Groups, truth: Mapping[Any, Hashable]) -> float:
    """The mutual information of two groupings, over the mean of their entropies."""
    pairs = np.array(
        [(str(number), str(truth[label])) for number, group in enumerate(groups) for label in group]
    )
    found, known, joint = (
        entropy(np.unique(values, axis=0, return_counts=True)[1]) for values in (*pairs.T, pairs)
    )
    return float(2 * (found + known - joint) / (found + known))


def planted(n: int, size: int, mixing: float, seed: int) -> tuple[Any, dict[int, int]]:
    """Groups of one size and a mean degree near 16. `mixing` is the share of edges that go anywhere."""
    rng = np.random.default_rng(seed)
    first = rng.integers(n, size=8 * n)
    inside = first // size * size + rng.integers(size, size=len(first))
    second = np.where(rng.random(len(first)) < mixing, rng.integers(n, size=len(first)), inside)
    graph = nx.empty_graph(n)
    graph.add_edges_from(np.column_stack([first, second])[first != second].tolist())
    return graph, {vertex: vertex // size for vertex in range(n)}


def compare(name: str, cases: Sequence[tuple[Any, Mapping[Any, Hashable], int]]) -> float:
    scores = {
        method: mean(nmi(find(graph, seed), truth) for graph, truth, seed in cases)
        for method, find in METHODS.items()
    }
    remark = "Louvain wins" if scores["Louvain"] > scores["ColorLab"] + 0.005 else ""
    print(name, *(f"{score:.3f}" for score in scores.values()), remark, sep=" | ", flush=True)
    return scores["ColorLab"]


def measure() -> list[bool]:
    folder = published_folder().parent / "problems" / "communities"
    if not folder.is_dir():
        sys.exit(f"This benchmark needs the four networks and their groups in {folder}.")
    print(f"mean NMI | {' | '.join(METHODS)} |")
    scores = {}
    for name in PROTOTYPE:
        edges, truth = (
            [line.split("\t")[:2] for line in (folder / f"{name}.{part}.tsv").read_text().splitlines()]
            for part in ("edges", "truth")
        )
        network = nx.from_edgelist((u, v) for u, v in edges)
        scores[name] = compare(name, [(network, dict(truth), seed) for seed in range(SEEDS)])
    for size in (50, 250):
        for mixing in (0.2, 0.4, 0.5, 0.6):
            cases = [(*planted(1000, size, mixing, seed), seed) for seed in range(PLANTED_SEEDS)]
            compare(f"1,000 vertices in groups of {size}, mixing {mixing}", cases)

    large, known = planted(100_000, 100, 0.3, 1)
    print(f"100,000 vertices and {large.number_of_edges():,} edges in groups of 100, mixing 0.3:")
    seconds = {}
    for method, find in METHODS.items():
        began = perf_counter()
        groups = find(large, 1)
        seconds[method] = perf_counter() - began
        ratio = seconds[method] / seconds["ColorLab"]
        print(f"{method}: {seconds[method]:.2f} s ({ratio:.1f} × ColorLab's), NMI {nmi(groups, known):.3f}")
    return [report(f"NMI on {name}", scores[name], at_least=PROTOTYPE[name] - 0.05) for name in PROTOTYPE]
