"""The GRAPH argument, and the flags that say how to read it."""

import sys
from typing import Annotated

import typer

from colorlab.cli.terminal import progress, tell
from colorlab.graphs.formats import FORMATS, ReadOptions, parse_graph
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import LIBRARY_LIMITS
from colorlab.graphs.loading import load_graph
from colorlab.phrases import one_of

GRAPH_HELP = "A file, - for standard input, a sample's name, or a generator spec such as queen:8."

GraphArgument = Annotated[str, typer.Argument(metavar="GRAPH", help=GRAPH_HELP)]
FormatOption = Annotated[str | None, typer.Option(help=f"Read the file as {one_of(FORMATS)}.")]
EncodingOption = Annotated[str | None, typer.Option(help="The file's text encoding, such as cp1250.")]
HeaderOption = Annotated[
    bool | None, typer.Option("--header/--no-header", help="Whether a table's first row is a header.")
]
ColumnsOption = Annotated[
    str | None, typer.Option(metavar="A,B", help="The two columns with the edges, by name or number.")
]


def open_graph(
    name: str, format: str | None, encoding: str | None, header: bool | None, columns: str | None
) -> Graph:
    """Load the graph, and print its notes."""
    options = ReadOptions(format=format, encoding=encoding, header=header, columns=columns)
    if name == "-":
        graph = parse_graph(sys.stdin.buffer.read(LIBRARY_LIMITS.bytes + 1), "stdin", **options)
    else:
        with progress("Loading the graph"):
            graph = load_graph(name, **options)
    for note in graph.notes:
        tell(f"Note: {note}")
    return graph
