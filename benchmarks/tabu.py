"""Tabu search's iterations a second, against gcol's TabuCol, at a k that neither reaches."""

import random
from importlib import import_module
from statistics import median
from time import perf_counter

import colorlab
from benchmarks.common import published_graph, report

CASES = {"dsjc250.5": 26, "le450_25c": 24}
OUR_ITERATIONS, THEIR_ITERATIONS = 2_000_000, 20_000


def _rates(graph: colorlab.Graph, k: int, seed: int) -> tuple[float, float]:
    run = colorlab.Run(graph, colorlab.Settings(rule="tabu", k=k, seed=seed, max_iterations=OUR_ITERATIONS))
    began = perf_counter()
    run.advance()
    ours = run.iteration / (perf_counter() - began)

    # Its public functions do not say how many iterations they made.
    gcol, converted = import_module("gcol.node_coloring"), colorlab.to_networkx(graph)
    random.seed(seed)
    start, weights = (
        {vertex: random.randrange(k) for vertex in converted},
        gcol._getEdgeWeights(converted, None),
    )
    began = perf_counter()
    _, _, iterations = gcol._tabucol(converted, k, start, weights, THEIR_ITERATIONS, 0)
    return ours, iterations / (perf_counter() - began)


def measure() -> list[bool]:
    met = []
    for name, k in CASES.items():
        rates = [_rates(colorlab.read_graph(published_graph(name)), k, seed) for seed in (1, 2, 3)]
        ours, theirs = map(median, zip(*rates, strict=True))
        print(f"{name} at k = {k}: ours {ours:,.0f}/s, gcol {theirs:,.0f}/s")
        met.append(report("Ratio", median(ours / theirs for ours, theirs in rates), at_least=300))
    return met
