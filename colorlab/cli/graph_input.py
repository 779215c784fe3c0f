"""The GRAPH argument, and the flags that say how to read it."""

import sys
from collections.abc import Callable, Hashable
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Annotated, Any

import typer

from colorlab.cli.terminal import progress, tell, tell_notes
from colorlab.errors import ColoringError
from colorlab.graphs.formats import FORMATS, open_file, open_source
from colorlab.graphs.formats.coloring import read_coloring
from colorlab.graphs.formats.pin_list import from_shown, parse_pins
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import LIBRARY_LIMITS
from colorlab.graphs.loading import load_graph, names_a_file
from colorlab.graphs.precoloring import with_pins, with_start
from colorlab.graphs.reading import Loss
from colorlab.phrases import one_of
from colorlab.solver.initializers import OWN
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
    layer: Annotated[
        str | None, typer.Option(help="The workbook's sheet, the archive's file or the map's layer.")
    ] = None
    name_field: Annotated[str | None, typer.Option(help="The field with a map's names.")] = None
    corners: Annotated[
        bool | None, typer.Option(help="Whether regions that meet at a point are neighbors.")
    ] = None
    tolerance: Annotated[float | None, typer.Option(help="The widest gap between neighbors on a map.")] = None


@dataclass
class GivenColorFlags:
    pins: Annotated[
        str | None, typer.Option(metavar="FILE|A=0,B=1", help="Vertices that keep these colors.")
    ] = None
    start: Annotated[Path | None, typer.Option(metavar="FILE", help="A coloring to start from.")] = None

    def on(self, graph: Graph) -> Graph:
        notes: list[str] = []

        def in_file(path: str | Path) -> dict[Hashable, Hashable]:
            return from_shown(graph, read_coloring(path, graph, notes))

        if self.pins is not None:
            is_typed = "=" in self.pins and not names_a_file(self.pins)
            graph = with_pins(graph, parse_pins(self.pins, graph) if is_typed else in_file(self.pins))
            if graph.pins is None:
                raise ColoringError(f"{self.pins} pins no vertex.")
        if self.start is not None:
            graph = with_start(graph, in_file(self.start))
        tell_notes(notes)
        return graph

    @property
    def implied(self) -> dict[str, Any]:
        """Settings that follow, unless their own flags say otherwise."""
        return {} if self.start is None else {"init": OWN}


def open_graph(
    name: str, flags: ReadFlags, posed: Callable[[Graph], Graph] = lambda graph: graph
) -> tuple[Graph, Settings | None]:
    """The graph, and a saved run's settings. How a file was read is printed, with its notes."""
    piped = sys.stdin.buffer.read(LIBRARY_LIMITS.bytes + 1) if name == "-" else None
    with progress("Loading the graph"):
        if piped is None and not names_a_file(name):
            graph, settings = replace(load_graph(name), reading=None), None
        elif piped is None:
            graph, settings = graph_and_settings(open_file(name, LIBRARY_LIMITS, **asdict(flags)))
        else:
            graph, settings = graph_and_settings(open_source(piped, "stdin", LIBRARY_LIMITS, **asdict(flags)))
    if graph.reading is not None:
        tell(graph.reading.sentence)
    graph = posed(graph)  # Some notes are not true of another problem.
    for note in graph.notes:
        tell(f"{'Warning' if isinstance(note, Loss) else 'Note'}: {note}")
    return graph, settings
