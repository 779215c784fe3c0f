"""The paper's walk under the auto schedule, from DSatur, on its 52 DIMACS graphs."""

from concurrent.futures import ThreadPoolExecutor

import colorlab
from benchmarks.common import papers_graphs, report

SECONDS = 5


def _colors_over(graph: colorlab.Graph, chi: int) -> int:
    return colorlab.solve(graph, init="dsatur", schedule="auto", time_limit=SECONDS, seed=1).n_colors - chi


def measure() -> list[bool]:
    with ThreadPoolExecutor(2) as pool:
        futures = {name: pool.submit(_colors_over, graph, chi) for name, graph, chi in papers_graphs()}
    overs = {name: future.result() for name, future in futures.items()}
    print(
        f"{sum(overs.values())} colors over:",
        ", ".join(f"{name} {over}" for name, over in overs.items() if over),
    )
    return [report("Graphs at χ", list(overs.values()).count(0), at_least=37)]
