"""Writing graph files."""

import os
from collections.abc import Callable
from pathlib import Path

from colorlab.errors import GraphError
from colorlab.files import write_atomically
from colorlab.graphs.convert import GraphLike, as_graph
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


def write_graph(graph: GraphLike, path: str | os.PathLike[str], *, format: str | None = None) -> None:
    """Write a graph to a file, which is either written whole or left as it was.

    Args:
        graph: a `Graph`, or anything that `as_graph` takes.
        path: the file to write.
        format: "dimacs" keeps only the edges, "edgelist" the labels too, and "json" also coordinates,
            captions and pins. By default it follows from the file's extension, and is else "dimacs".

    Raises:
        GraphError: the format is unknown, or two labels would be written alike.
        ColorLabError: the file cannot be written.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     write_graph([(1, 2), (2, 3)], f"{folder}/path.csv")
    ...     Path(folder, "path.csv").read_text().split()
    ['source,target', '1,2', '2,3']
    """
    file, graph = Path(path), as_graph(graph)
    write_atomically(file, [format_graph(graph, format or _BY_EXTENSION.get(file.suffix.lower(), "dimacs"))])
