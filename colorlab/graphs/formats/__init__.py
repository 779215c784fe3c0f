"""Reading graph files. The library, the command line, uploads and pasted text all come through here."""

import os
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path, PurePath
from typing import TypedDict, Unpack

from colorlab.errors import GraphError
from colorlab.graphs.formats import dimacs, edge_list, node_link
from colorlab.graphs.formats.source import Source
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import LIBRARY_LIMITS, Limits
from colorlab.phrases import excerpt, one_of


@dataclass(frozen=True)
class Format:
    read: Callable[[Source], Graph]
    recognize: Callable[[Source], bool]


#: The first that recognizes a file reads it.
FORMATS = {
    "json": Format(node_link.read, node_link.recognize),
    "dimacs": Format(dimacs.read, dimacs.recognize),
    "edgelist": Format(edge_list.read, lambda _source: True),
}


class ReadOptions(TypedDict, total=False):
    """Overrides for what is otherwise worked out from the file."""

    format: str | None
    encoding: str | None
    #: Whether a table's first row is a header.
    header: bool | None
    #: The names, or numbers from 1, of the two columns that hold an edge's ends: "from,to".
    columns: str | None


def read_graph(
    path: str | os.PathLike[str], *, limits: Limits = LIBRARY_LIMITS, **options: Unpack[ReadOptions]
) -> Graph:
    """Read a graph file. Whatever was changed or assumed is in the graph's `notes`."""
    file = Path(path)
    try:
        limits.check_bytes(file.stat().st_size)
        with file.open("rb") as stream:
            data = stream.read(None if file.is_file() else limits.bytes + 1)
    except OSError as error:
        raise GraphError(f"Cannot read {path}: {error.strerror}.") from None
    return parse_graph(data, file.name, limits=limits, **options)


def parse_graph(
    content: bytes | str,
    file_name: str = "",
    *,
    limits: Limits = LIBRARY_LIMITS,
    **options: Unpack[ReadOptions],
) -> Graph:
    """Read a graph from a file's bytes, or from text."""
    if isinstance(content, str):
        content, options["encoding"] = content.encode(errors="backslashreplace"), "utf-8"
    limits.check_bytes(len(content))
    source = Source(content, file_name, limits, **options)
    name = source.format or next(name for name, format in FORMATS.items() if format.recognize(source))
    if name not in FORMATS:
        raise GraphError(f"The format must be {one_of(FORMATS)}, not {excerpt(name)}.")
    graph = FORMATS[name].read(source)
    return replace(graph, name=graph.name or PurePath(file_name).stem, notes=tuple(source.notes))
