"""Coloring the edges, so that those at any one vertex all differ."""

from typing import TYPE_CHECKING

from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_cells, label_text
from colorlab.graphs.numbering import first_number
from colorlab.graphs.subjects.edges import Edge, Edges
from colorlab.problems.coloring import BALANCE
from colorlab.problems.problem import FileKind, Problem, Request, Searching
from colorlab.problems.tables import csv_file, names_by_color
from colorlab.problems.words import Words
from colorlab.solver.result import Result

if TYPE_CHECKING:
    import pandas as pd

_MAX_LISTED = 200


def _original(graph: Graph) -> Graph:
    assert isinstance(graph.subject, Edges)
    return graph.subject.original


def _search(request: Request) -> Searching:
    from colorlab.problems.edges.search import EdgeSearch

    graph, balance = request.graph, bool(request.options.get(BALANCE.name))
    return EdgeSearch(_original(graph), request.seconds, request.seed, line=graph, balance=balance)


def _compile() -> None:
    from colorlab.problems.edges.search import compile_paths

    compile_paths()


def _rows(graph: Graph, result: Result, names: list[int | str]) -> list[tuple[int | str, int | str, int]]:
    """The two ends and the color of each edge, color by color."""
    ends, first = _original(graph).edges().tolist(), first_number(graph)
    rows = zip(ends, result.coloring.values(), strict=True)
    return sorted(((names[u], names[v], color + first) for (u, v), color in rows), key=lambda row: row[2])


def _table(graph: Graph, result: Result) -> "pd.DataFrame | None":
    if graph.n_vertices > _MAX_LISTED:
        return None
    rows = _rows(graph, result, [label_text(label) for label in _original(graph).labels])
    return names_by_color("edges", (color for *_, color in rows), (str(Edge((u, v))) for u, v, _ in rows))


def _csv(graph: Graph, result: Result) -> bytes:
    return csv_file(("source", "target", "color"), _rows(graph, result, label_cells(_original(graph))))


PROBLEM = Problem(
    title="Color the edges",
    words=Words(
        vertex=("edge", "edges"),
        edge=("pair of edges that meet", "pairs of edges that meet"),
        neighbor=("adjacent edge", "adjacent edges"),
        bad_edge=("clash", "clashes"),
        bad_vertex=("clashing edge", "clashing edges"),
        phrases={
            "was bad": "had a clash",
            "edge is bad": "edge clashes",
            "χ": "χ′",
            "the graph has": "the line graph has",
        },
    ),
    subject=Edges,
    pose=lambda graph: Edges(graph).graph(),
    can_pose=lambda graph: graph.n_edges > 0,
    search=_search,
    options=(BALANCE,),
    method="By Vizing’s theorem, the edges need as many colors as meet at the busiest vertex, or one more.",
    table=_table,
    files={"csv": FileKind("Edge colors (CSV)", ".csv", _csv)},
    compile=_compile,
)
