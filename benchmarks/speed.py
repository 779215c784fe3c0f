"""The kernel's iterations a second, against the plain-Python oracle making the same run."""

from statistics import geometric_mean, median
from time import perf_counter

import colorlab
from benchmarks.common import published_graph, report
from tests.oracle import Oracle, neighbor_lists

GRAPHS = ("queen14_14", "le450_25c", "dsjc250.9", "dsjc500.5")
SEEDS = (1, 2, 3)
# The kernel's run is over in milliseconds, so it is repeated all through the oracle's to share its noise.
SLICES = 20


def _rates(graph: colorlab.Graph, seed: int) -> tuple[float, float]:
    total = colorlab.solve(graph, seed=seed).iterations
    oracle = Oracle(neighbor_lists(graph), seed=seed)
    oracle_steps = oracle.iterations(total)
    kernel_seconds = oracle_seconds = 0.0
    for _ in range(SLICES):
        run = colorlab.Run(graph, colorlab.Settings(seed=seed))
        began = perf_counter()
        run.advance()
        kernel_seconds += (perf_counter() - began) / SLICES
        began = perf_counter()
        for _ in zip(range(total // SLICES + 1), oracle_steps, strict=False):
            pass
        oracle_seconds += perf_counter() - began
    if oracle.colors != run.colors.tolist():
        raise AssertionError("The two did not make the same run.")
    return total / kernel_seconds, total / oracle_seconds


def measure() -> list[bool]:
    ratios = []
    for name in GRAPHS:
        graph = colorlab.read_graph(published_graph(name))
        rates = [_rates(graph, seed) for seed in SEEDS]
        ratios.append(median(kernel / oracle for kernel, oracle in rates))
        kernel, oracle = map(median, zip(*rates, strict=True))
        print(f"{name}: kernel {kernel:,.0f}/s, oracle {oracle:,.0f}/s, ratio {ratios[-1]:.0f}", flush=True)
    return [report("Geometric mean of the ratios", geometric_mean(ratios), at_least=200)]
