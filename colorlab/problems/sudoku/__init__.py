"""A Sudoku: the colors are its digits."""

from typing import TYPE_CHECKING

from colorlab.graphs.graph import Graph
from colorlab.graphs.subjects import Sudoku
from colorlab.problems.problem import FileKind, Problem, Request, Searching
from colorlab.problems.sudoku.grid import digit_rows, grid_text
from colorlab.problems.words import Words
from colorlab.solver.result import Result

if TYPE_CHECKING:
    import pandas as pd

_MAX_SIDE_LISTED = 9


def _search(request: Request) -> Searching:
    from colorlab.problems.sudoku.search import SudokuSearch

    return SudokuSearch(request.graph, request.seconds, request.seed)


def _table(graph: Graph, result: Result) -> "pd.DataFrame | None":
    import pandas as pd

    rows = digit_rows(graph, result)
    if not result.proper or len(rows) > _MAX_SIDE_LISTED:
        return None
    table = pd.DataFrame(rows, columns=range(1, len(rows) + 1))
    table.insert(0, "", list("ABCDEFGHI"[: len(rows)]))
    return table


PROBLEM = Problem(
    title="Solve the Sudoku",
    words=Words(
        vertex=("cell", "cells"),
        edge=("pair of peers", "pairs of peers"),
        # Not "digit", since a walk may hold ten or more.
        color=("value", "values"),
        neighbor=("peer", "peers"),
        coloring=("grid", "grids"),
        proper_coloring=("clash-free grid", "clash-free grids"),
        bad_edge=("clash", "clashes"),
        bad_vertex=("clashing cell", "clashing cells"),
        phrases={
            "proper": "clash-free",
            "recolor": "change",
            "recolors": "changes",
            "was bad": "had a clash",
            "edge is bad": "cell clashes",
            "χ": "fewest values",
            "graph": "puzzle",
            "pinned": "given",
            "pinned to": "given",
        },
    ),
    subject=Sudoku,
    search=_search,
    method="This goes beyond the paper: several searches and a SAT solver work together.",
    table=_table,
    files={"grid": FileKind("Grid (text)", ".txt", grid_text)},
)
