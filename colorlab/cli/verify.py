"""`colorlab verify`"""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from colorlab.cli import terminal
from colorlab.cli.graph_input import GraphArgument, ReadFlags, open_graph
from colorlab.errors import ColorLabError
from colorlab.graphs import verification
from colorlab.graphs.formats import open_source, read_bytes
from colorlab.graphs.formats.coloring import coloring_in, colors_edges
from colorlab.graphs.formats.plan import names_channels, plan_in
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_to_json
from colorlab.graphs.limits import LIBRARY_LIMITS
from colorlab.graphs.subjects.channels import as_channels
from colorlab.graphs.subjects.edges import Edges


def verify(
    name: GraphArgument,
    path: Annotated[
        Path, typer.Argument(metavar="COLORING", help="A table of vertex and color, JSON or GraphML.")
    ],
    *,
    channels: Annotated[
        bool, typer.Option("--channels", help="It is a channel plan, though no column is called channel.")
    ] = False,
    demands: Annotated[
        bool, typer.Option(help="Whether a channel plan must meet the graph's demands.")
    ] = True,
    reading: ReadFlags,
    as_json: terminal.JsonFlag = False,
) -> None:
    """Check a coloring or a channel plan. Exits with 1 if it has bad edges or unmet demands."""
    source = open_source(read_bytes(path), path.name, LIBRARY_LIMITS)
    with _blamed_on(path):
        is_plan = channels or names_channels(source)
        posed = as_channels if is_plan else _as_edges if colors_edges(source) else lambda graph: graph
    graph, _ = open_graph(name, reading, posed)
    with _blamed_on(path):
        given = plan_in(source, graph) if is_plan else coloring_in(source, graph)
        verdict = verification.verify(graph, given, demands=demands)
    terminal.tell_notes(source.notes)
    if as_json:
        figures: dict[str, object] = {
            "proper": verdict.proper,
            "n_colors": verdict.n_colors,
            "energy": len(verdict.bad_edges),
        }
        if isinstance(verdict, verification.PlanVerdict):
            figures = {
                "proper": verdict.proper,
                "band": verdict.n_colors,
                "underserved": label_to_json(verdict.underserved),
            }
        terminal.show_json(figures | {"bad_edges": label_to_json(verdict.bad_edges)})
    else:
        terminal.show(verdict.summary)
    if (
        isinstance(verdict, verification.PlanVerdict)
        and verdict.underserved
        and demands
        and graph.demands is not None
    ):
        terminal.tell("To check a plan of one channel each, add --no-demands.")
    if not verdict.proper:
        raise typer.Exit(terminal.EXIT_NOT_PROPER)


def _as_edges(graph: Graph) -> Graph:
    return graph if isinstance(graph.subject, Edges) else Edges(graph).graph(LIBRARY_LIMITS)


@contextmanager
def _blamed_on(path: Path) -> Iterator[None]:
    try:
        yield
    except ColorLabError as error:
        raise ColorLabError(f"{path.name}: {error}") from None
