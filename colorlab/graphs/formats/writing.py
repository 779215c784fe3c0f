"""Writing graph files."""

import os
from collections.abc import Callable
from pathlib import Path

from colorlab.errors import GraphError
from colorlab.files import write_atomically
from colorlab.graphs.formats.standard import dimacs, node_link
from colorlab.graphs.formats.tables import edge_list
from colorlab.graphs.graph import Graph
from colorlab.phrases import excerpt, one_of

WRITERS: dict[str, Callable[[Graph], str]] = {
    "dimacs": dimacs.write,
    "edgelist": edge_list.write,
    "json": node_link.write,
}
_BY_EXTENSION = {".csv": "edgelist", ".edges": "edgelist", ".txt": "edgelist", ".json": "json"}


def format_graph(graph: Graph, format: str) -> bytes:
    if format not in WRITERS:
        raise GraphError(f"The format to write must be {one_of(WRITERS)}, not {excerpt(format)}.")
    return WRITERS[format](graph).encode(errors="backslashreplace")


def write_graph(graph: Graph, path: str | os.PathLike[str], *, format: str | None = None) -> None:
    """DIMACS keeps only the edges, an edge list the labels too, and JSON everything."""
    file = Path(path)
    write_atomically(file, [format_graph(graph, format or _BY_EXTENSION.get(file.suffix.lower(), "dimacs"))])
