"""`best` on 72 DIMACS graphs, the paper's 52 among them. Only those left unproved take their 10 s."""

import sys
from functools import cache
from pathlib import Path
from time import perf_counter
from typing import NamedTuple

import colorlab
from benchmarks.common import published_folder, report
from colorlab.graphs.catalog import catalog

SECONDS, N_GRAPHS = 10, 72


class Row(NamedTuple):
    over: int
    lower_bound: int
    proved: bool
    seconds: float
    method: str


def published_files() -> dict[str, Path]:
    """The catalog's graphs that are in the folder, or in one called `hard` beside it."""
    paths = [*published_folder().glob("*.col"), *(published_folder().parent / "hard").glob("*.col")]
    return {path.stem: path for path in sorted(paths) if path.stem in catalog()}


@cache
def run_best(name: str) -> Row:
    """The graph is read from its file, and so does not know its χ."""
    graph, known = colorlab.read_graph(published_files()[name]), catalog()[name].best_known
    colorlab.best(colorlab.generate("queen:3"))
    began = perf_counter()
    result = colorlab.best(graph, time_limit=SECONDS, seed=1)
    seconds = perf_counter() - began
    if not colorlab.verify(graph, result).proper or result.lower_bound > known:
        raise AssertionError(f"The answer for {name} is wrong.")
    return Row(result.n_colors - known, result.lower_bound, result.optimal, seconds, result.method)


def measure() -> list[bool]:
    names = published_files()
    if len(names) != N_GRAPHS:
        sys.exit(
            f"The bars are for {N_GRAPHS} graphs, but {published_folder()} and ../hard have {len(names)}."
        )
    print("graph | best known | best | lower bound | seconds | found by")
    for name in names:
        row, known = run_best(name), catalog()[name].best_known
        print(
            name,
            known,
            known + row.over,
            row.lower_bound,
            f"{row.seconds:.2f}",
            row.method,
            sep=" | ",
            flush=True,
        )
    rows = [run_best(name) for name in names]
    papers = [run_best(name) for name in names if catalog()[name].in_paper]
    print(f"The longest call took {max(row.seconds for row in rows):.2f} s.")
    return [
        report("Graphs at the best known count", sum(row.over <= 0 for row in rows), at_least=58),
        report("Colors over", sum(max(row.over, 0) for row in rows), at_most=42),
        report("Proved optimal", sum(row.proved for row in rows), at_least=46),
        report("The paper's graphs at χ", sum(row.over == 0 for row in papers), at_least=44),
        report("The paper's graphs, colors over", sum(row.over for row in papers), at_most=10),
        report("The paper's graphs, proved optimal", sum(row.proved for row in papers), at_least=39),
    ]
