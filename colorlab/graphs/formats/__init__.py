"""Reading graph files. The library, the command line, uploads and pasted text all come through here."""

import os
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path, PurePath
from typing import TypedDict, Unpack

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.containers import unwrap
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.standard import (
    dimacs,
    dimacs_binary,
    dot,
    gexf,
    gml,
    graph6,
    graphml,
    matrix_market,
    metis,
    node_link,
    pajek,
    run_file,
)
from colorlab.graphs.formats.tables import adjacency_list, edge_list, matrix
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import LIBRARY_LIMITS, Limits
from colorlab.phrases import excerpt, one_of


@dataclass(frozen=True)
class Format:
    read: Callable[[Source], Graph]
    recognize: Callable[[Source], bool]


#: The first that recognizes a file reads it, so formats with a signature come before those with only a shape.
FORMATS = {
    "dimacs-binary": Format(dimacs_binary.read, dimacs_binary.recognize),
    "run": Format(run_file.read, run_file.recognize),
    "json": Format(node_link.read, node_link.recognize),
    "gexf": Format(gexf.read, gexf.recognize),
    "graphml": Format(graphml.read, graphml.recognize),
    "matrixmarket": Format(matrix_market.read, matrix_market.recognize),
    "dot": Format(dot.read, dot.recognize),
    "pajek": Format(pajek.read, pajek.recognize),
    "gml": Format(gml.read, gml.recognize),
    "graph6": Format(graph6.read, graph6.recognize),
    "dimacs": Format(dimacs.read, dimacs.recognize),
    "metis": Format(metis.read, metis.recognize),
    "matrix": Format(matrix.read, matrix.recognize),
    "adjlist": Format(adjacency_list.read, adjacency_list.recognize),
    "edgelist": Format(edge_list.read, lambda _source: True),
}
_ALIASES = {"sparse6": "graph6", "csv": "edgelist", "tsv": "edgelist", "mtx": "matrixmarket", "col": "dimacs"}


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
    return parse_graph(read_bytes(path, limits), Path(path).name, limits=limits, **options)


def read_bytes(path: str | os.PathLike[str], limits: Limits = LIBRARY_LIMITS) -> bytes:
    file = Path(path)
    try:
        limits.check_bytes(file.stat().st_size)
        with file.open("rb") as stream:
            return stream.read(None if file.is_file() else limits.bytes + 1)
    except OSError as error:
        raise GraphError(f"Cannot read {path}: {error.strerror}.") from None


def parse_graph(
    content: bytes | str,
    file_name: str = "",
    *,
    limits: Limits = LIBRARY_LIMITS,
    **options: Unpack[ReadOptions],
) -> Graph:
    """Read a graph from a file's bytes, or from text."""
    return read_source(open_source(content, file_name, limits, **options))


def open_source(
    content: bytes | str, file_name: str, limits: Limits, **options: Unpack[ReadOptions]
) -> Source:
    if isinstance(content, str):
        content, options["encoding"] = content.encode(errors="backslashreplace"), "utf-8"
    limits.check_bytes(len(content))
    source = Source(content, file_name, limits, **options)
    unwrap(source)
    return source


def format_of(source: Source) -> str:
    if source.format is None:
        return next(name for name, format in FORMATS.items() if format.recognize(source))
    name = _ALIASES.get(source.format.lower(), source.format.lower())
    if name not in FORMATS:
        raise GraphError(f"The format must be {one_of(FORMATS)}, not {excerpt(source.format)}.")
    return name


def read_source(source: Source) -> Graph:
    graph = FORMATS[format_of(source)].read(source)
    return replace(graph, name=graph.name or PurePath(source.file_name).stem, notes=tuple(source.notes))
