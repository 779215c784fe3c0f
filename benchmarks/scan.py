"""The base that a scan suggests, against fixed bases, on the paper's 52 DIMACS graphs."""

from statistics import median
from time import perf_counter

import colorlab
from benchmarks.common import papers_graphs, report
from colorlab.experiments.paper.parts import BASES
from colorlab.experiments.scan_result import Scan
from colorlab.experiments.scanning import DEFAULT_SECONDS, scan

LARGE_GRAPH = "gnp:n=100000,p=0.0001"


def _timed_scan(graph: colorlab.Graph) -> tuple[Scan, float]:
    began = perf_counter()
    return scan(graph, seed=1), perf_counter() - began


def measure() -> list[bool]:
    scan(colorlab.generate("queen:4"))
    seconds, suggested, n_rough = [], [], 0
    over = dict.fromkeys(["suggested", *BASES], 0.0)
    n_useful = dict.fromkeys([*BASES, "all four"], 0)
    for name, graph, chi in papers_graphs():
        found, taken = _timed_scan(graph)
        # Seeds 1 to 3, which no scan uses.
        runs = colorlab.sweep(graph, base=[found.base, *BASES], runs=3)
        assert runs["proper"].all()
        overs = (runs.groupby("base")["n_colors"].mean() - chi).to_dict()
        for key in over:
            over[key] += overs[found.base if key == "suggested" else key]
        is_useful = [found.band[0] <= base <= found.band[1] for base in BASES]
        for key, is_in_band in zip(n_useful, [*is_useful, all(is_useful)], strict=True):
            n_useful[key] += is_in_band
        seconds.append(taken)
        suggested.append(found.base)
        n_rough += found.rough
        band = "{:g} to {:g}".format(*found.band) if found.base_matters else "no difference"
        print(
            f"{name}: base {found.base:g} ({band}), {overs[found.base]:.1f} over, {taken:.1f} s", flush=True
        )
    print("Colors over:", ", ".join(f"{key} {total:.1f}" for key, total in over.items()))
    print("Graphs whose useful band holds:", ", ".join(f"{key} {count}" for key, count in n_useful.items()))
    print(
        f"Bases from {min(suggested):g} to {max(suggested):g}; {n_rough} rough; longest {max(seconds):.1f} s"
    )
    large, taken = _timed_scan(colorlab.generate(LARGE_GRAPH))
    print(f"{LARGE_GRAPH}: {large.summary}")
    return [
        report("Colors over χ at the suggested base, mean of three seeds", over["suggested"], at_most=60),
        report("Median scan, seconds", median(seconds), at_most=2),
        report("A large graph's scan against its time limit", taken / DEFAULT_SECONDS, at_most=1.1),
    ]
