"""A graph that stands for nothing else. Problems that are much like it start from this one."""

from typing import TYPE_CHECKING

from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_text
from colorlab.problems.problem import Option, Problem, Request, Searching
from colorlab.problems.tables import names_by_color
from colorlab.solver.result import Result

if TYPE_CHECKING:
    import pandas as pd

_MAX_LISTED = 60
BALANCE = Option(
    "balance", "Use each color equally often", bool, False, help="As far as that costs no color."
)


def _search(request: Request) -> Searching:
    from colorlab.solver.best.search import ColorSearch

    balance = bool(request.options.get(BALANCE.name))
    return ColorSearch(request.graph, request.seconds, request.seed, None, request.earlier, balance=balance)


def _classes(graph: Graph, result: Result) -> "pd.DataFrame | None":
    if not 0 < graph.n_vertices <= _MAX_LISTED:
        return None
    return names_by_color("vertices", result.coloring.values(), map(label_text, result.coloring))


PROBLEM = Problem(
    title="Color the vertices",
    search=_search,
    options=(BALANCE,),
    method="This goes beyond the paper: several searches and a SAT solver work together.",
    table=_classes,
)
