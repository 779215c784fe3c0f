"""`colorlab generate`"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from colorlab.cli.terminal import progress, show_fields, tell
from colorlab.graphs import generators
from colorlab.graphs.formats.writing import WRITERS, format_graph, write_graph
from colorlab.phrases import counted, one_of


def generate(
    spec: Annotated[
        str | None, typer.Argument(metavar="[SPEC]", help="Such as queen:8 or gnp:n=100,p=0.1,seed=2.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="By default, standard output.")
    ] = None,
    format: Annotated[
        str | None, typer.Option(help=f"{one_of(WRITERS)}. By default the extension decides, else dimacs.")
    ] = None,
) -> None:
    """Write a generated graph, or list the generators."""
    if spec is None:
        families = generators.FAMILIES.items()
        show_fields({generators.format_spec(*generators.parse_spec(name)): f.summary for name, f in families})
        return
    with progress("Generating the graph"):
        graph = generators.generate(spec)
        if output:
            write_graph(graph, output, format=format)
    if not output:
        sys.stdout.buffer.write(format_graph(graph, format or "dimacs"))
    facts = [counted(graph.n_vertices, "vertex"), counted(graph.n_edges, "edge"), graph.chi_statement]
    tell(f"{graph.name}: {', '.join(filter(None, facts))}")
