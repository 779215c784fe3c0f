"""`colorlab verify`"""

from pathlib import Path
from typing import Annotated

import typer

from colorlab.cli import terminal
from colorlab.cli.graph_input import GraphArgument, ReadFlags, open_graph
from colorlab.errors import ColorLabError
from colorlab.graphs import verification
from colorlab.graphs.formats.coloring import read_coloring
from colorlab.graphs.formats.intake.json_text import label_to_json


def verify(
    name: GraphArgument,
    path: Annotated[
        Path, typer.Argument(metavar="COLORING", help="A table of vertex and color, JSON or GraphML.")
    ],
    *,
    reading: ReadFlags,
    as_json: terminal.JsonFlag = False,
) -> None:
    """Check a coloring. Exits with 1 if it has bad edges."""
    graph, _ = open_graph(name, reading)
    notes: list[str] = []
    try:
        verdict = verification.verify(graph, read_coloring(path, graph, notes))
    except ColorLabError as error:
        raise ColorLabError(f"{path.name}: {error}") from None
    terminal.tell_notes(notes)
    if as_json:
        figures = {"proper": verdict.proper, "n_colors": verdict.n_colors, "energy": len(verdict.bad_edges)}
        terminal.show_json(figures | {"bad_edges": label_to_json(verdict.bad_edges)})
    else:
        terminal.show(verdict.summary)
    if not verdict.proper:
        raise typer.Exit(terminal.EXIT_NOT_PROPER)
