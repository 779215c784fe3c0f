"""Time and memory to color a million-vertex random graph with 6 colors, against a graph a tenth the size."""

from statistics import median
from time import perf_counter

import numpy as np

import colorlab
from benchmarks.common import in_own_process, report
from colorlab.solver.compiling import compile_papers_kernels

SEEDS = (1, 2, 3, 4, 5)


def _seconds_to_six_colors(n: int, seed: int) -> float:
    graph = colorlab.Graph.from_edges(range(n), np.random.RandomState(seed).randint(n, size=(5 * n, 2)))
    began = perf_counter()
    run = colorlab.Run(graph, colorlab.Settings(seed=seed))
    while run.fewest_colors is None or run.fewest_colors > 6:
        if run.stop_reason:
            raise AssertionError("The run ended above 6 colors.")
        run.advance(n // 100)
    seconds = perf_counter() - began
    colors = np.fromiter(run.result().coloring.values(), dtype=int)
    if colors.max() > 5 or np.equal(*colors[graph.edges().T]).any():
        raise AssertionError("The coloring is not a proper one with 6 colors.")
    return seconds


def _times() -> list[tuple[float, float]]:
    compile_papers_kernels()
    return [
        (_seconds_to_six_colors(100_000, seed), _seconds_to_six_colors(1_000_000, seed)) for seed in SEEDS
    ]


def measure() -> list[bool]:
    times, gigabytes = in_own_process(_times)
    small, large = map(median, zip(*times, strict=True))
    print(f"100,000 vertices: {small:.2f} s; 1,000,000 vertices: {large:.2f} s")
    return [
        report("Ratio of the times", median(large / small for small, large in times), at_most=20),
        report("Peak memory of the whole process, GB", gigabytes, at_most=1.5),
    ]
