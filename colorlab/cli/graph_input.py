"""The GRAPH argument, and the flags that say how to read it."""

import sys
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Annotated

import typer

from colorlab.cli.terminal import progress, tell_notes
from colorlab.graphs.formats import FORMATS, open_source, read_bytes
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import LIBRARY_LIMITS
from colorlab.graphs.loading import load_graph, names_a_file
from colorlab.phrases import one_of
from colorlab.solver.saved_run import graph_and_settings
from colorlab.solver.settings import Settings

GRAPH_HELP = "A file or saved run, - for standard input, a sample or benchmark, or a spec such as queen:8."
GraphArgument = Annotated[str, typer.Argument(metavar="GRAPH", help=GRAPH_HELP)]


@dataclass
class ReadFlags:
    format: Annotated[str | None, typer.Option(help=f"Read the graph as {one_of(FORMATS)}.")] = None
    encoding: Annotated[str | None, typer.Option(help="The file's text encoding, such as cp1250.")] = None
    header: Annotated[bool | None, typer.Option(help="Whether a table's first row is a header.")] = None
    columns: Annotated[
        str | None, typer.Option(metavar="A,B", help="The two columns with the edges, by name or number.")
    ] = None


def open_graph(name: str, flags: ReadFlags) -> tuple[Graph, Settings | None]:
    """The graph, and the settings too if it is a saved run. Its notes are printed."""
    piped = sys.stdin.buffer.read(LIBRARY_LIMITS.bytes + 1) if name == "-" else None
    with progress("Loading the graph"):
        if piped is None and not names_a_file(name):
            graph, settings = load_graph(name), None
        else:
            content, file_name = (read_bytes(name), Path(name).name) if piped is None else (piped, "stdin")
            graph, settings = graph_and_settings(
                open_source(content, file_name, LIBRARY_LIMITS, **asdict(flags))
            )
    tell_notes(graph.notes)
    return graph, settings
