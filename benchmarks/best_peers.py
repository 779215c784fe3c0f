"""`best` on the paper's 52 DIMACS graphs, beside other libraries at equal time."""

from concurrent.futures import ProcessPoolExecutor
from itertools import repeat
from multiprocessing import get_context

from benchmarks.best import SECONDS, run_best
from benchmarks.common import papers_graphs, report
from benchmarks.peers import PEERS, fewest_colors


def measure() -> list[bool]:
    overs: dict[str, list[int]] = {name: [] for name in ("best", *PEERS)}
    print(f"graph | χ | {' | '.join(overs)}")
    with ProcessPoolExecutor(2, get_context("forkserver")) as pool:
        for name, graph, chi in papers_graphs():
            counts = [chi + run_best(name).over]
            counts += pool.map(fewest_colors, PEERS, repeat(graph), repeat(SECONDS), repeat(chi))
            for over, n_colors in zip(overs.values(), counts, strict=True):
                over.append(n_colors - chi)
            print(name, chi, *counts, sep=" | ", flush=True)
    for name, over in overs.items():
        print(f"{name}: χ on {over.count(0)}, {sum(over)} colors over")
    n_lost = sum(row[0] > min(row) for row in zip(*overs.values(), strict=True))
    return [report("Graphs on which a peer wins", n_lost, at_most=0)]
