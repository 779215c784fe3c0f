"""A sweep on two cores against the same sweep on one, and the time that the default comparison takes."""

from statistics import median
from time import perf_counter

import colorlab
from benchmarks.common import report
from colorlab.experiments.ensemble import Ensemble
from colorlab.experiments.paper.parts import BASES
from colorlab.experiments.sweeping import Executor

# Long runs are nearly all kernel, and short ones nearly all Python.
SWEEPS = {
    "long runs": ("gnp:n=250,p=0.5,seed=1..4", 60),
    "short runs": ("balanced:n=60,k=3,p=0.5,seed=1..4", 10_000),
}
REPEATS = 3


def _seconds(spec: str, runs: int, workers: int) -> float:
    began = perf_counter()
    colorlab.sweep(spec, base=BASES, runs=runs, workers=workers)
    return perf_counter() - began


def _comparison_seconds() -> float:
    # Its clique is smaller than its χ, so no run stops before its budget.
    graph = colorlab.generate("gnp:n=60,p=0.5")
    began = perf_counter()
    list(Ensemble(graph, [colorlab.Settings(base=base, seed=1) for base in BASES], 100).fill(Executor()))
    return perf_counter() - began


def measure() -> list[bool]:
    colorlab.sweep("petersen", runs=1)
    print(f"4 bases × 100 seeds on 60 vertices: {median(_comparison_seconds() for _ in range(5)):.2f} s")
    met = []
    for name, (spec, runs) in SWEEPS.items():
        pairs = [(_seconds(spec, runs, 1), _seconds(spec, runs, 2)) for _ in range(REPEATS)]
        print(f"{name}: " + ", ".join(f"{one:.1f} s and {two:.1f} s" for one, two in pairs))
        met.append(
            report(f"Two cores against one, {name}", median(one / two for one, two in pairs), at_least=1.7)
        )
    return met
