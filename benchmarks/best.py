"""`best` on the paper's 52 DIMACS graphs, beside other libraries at equal time."""

from concurrent.futures import ProcessPoolExecutor
from itertools import repeat
from multiprocessing import get_context
from time import perf_counter

import colorlab
from benchmarks.common import papers_graphs, report
from benchmarks.peers import PEERS, fewest_colors

SECONDS = 10


def measure() -> list[bool]:
    colorlab.best(colorlab.generate("queen:3"))
    overs: dict[str, list[int]] = {name: [] for name in ("best", *PEERS)}
    proved, longest = 0, 0.0
    print(f"graph | χ | best | lower bound | seconds | {' | '.join(PEERS)}")
    with ProcessPoolExecutor(2, get_context("forkserver")) as pool:
        for name, graph, chi in papers_graphs():
            began = perf_counter()
            result = colorlab.best(graph, time_limit=SECONDS, seed=1)
            seconds = perf_counter() - began
            if not colorlab.verify(graph, result.coloring).proper or result.lower_bound > chi:
                raise AssertionError(f"The answer for {name} is wrong.")
            theirs = list(pool.map(fewest_colors, PEERS, repeat(graph), repeat(SECONDS), repeat(chi)))
            for over, n_colors in zip(overs.values(), [result.n_colors, *theirs], strict=True):
                over.append(n_colors - chi)
            proved, longest = proved + result.optimal, max(longest, seconds)
            print(
                name,
                chi,
                result.n_colors,
                result.lower_bound,
                f"{seconds:.2f}",
                *theirs,
                sep=" | ",
                flush=True,
            )
    for name, over in overs.items():
        print(f"{name}: χ on {over.count(0)}, {sum(over)} colors over")
    print(f"The longest call took {longest:.2f} s.")
    return [
        report("Graphs at χ", overs["best"].count(0), at_least=42),
        report("Colors over", sum(overs["best"]), at_most=18),
        report("Proved optimal", proved, at_least=36),
        report(
            "Graphs on which a peer wins",
            sum(row[0] > min(row) for row in zip(*overs.values(), strict=True)),
            at_most=0,
        ),
    ]
