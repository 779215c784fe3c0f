"""Min-conflicts as a rule in plain Python, against the plain-Python oracle's walk."""

from statistics import median
from time import perf_counter

import colorlab
from benchmarks.common import published_graph, report
from colorlab.solver.own_code import OwnCode
from examples.min_conflicts import min_conflicts
from tests.oracle import Oracle, neighbor_lists

SEEDS = (1, 2, 3)
# The two take turns, so that they share the machine's noise.
SLICES, SLICE = 20, 2500


def _rates(graph: colorlab.Graph, seed: int) -> tuple[float, float]:
    run = colorlab.Run(graph, colorlab.Settings(rule=OwnCode.of(min_conflicts), seed=seed))
    oracle_steps = Oracle(neighbor_lists(graph), seed=seed).iterations(SLICES * SLICE)
    own_seconds = oracle_seconds = 0.0
    n_oracle_steps = 0
    for _ in range(SLICES):
        began = perf_counter()
        run.advance(SLICE)
        own_seconds += perf_counter() - began
        began = perf_counter()
        n_oracle_steps += sum(1 for _ in zip(range(SLICE), oracle_steps, strict=False))
        oracle_seconds += perf_counter() - began
    return run.iteration / own_seconds, n_oracle_steps / oracle_seconds


def measure() -> list[bool]:
    graph = colorlab.read_graph(published_graph("queen10_10"))
    rates = [_rates(graph, seed) for seed in SEEDS]
    own, oracle = map(median, zip(*rates, strict=True))
    print(f"queen10_10: min-conflicts {own:,.0f}/s, oracle {oracle:,.0f}/s", flush=True)
    return [report("Median ratio", median(own / oracle for own, oracle in rates), at_least=1 / 3)]
