"""Reading graph files. The library, the command line, uploads and pasted text all come through here.

`intake/` turns bytes into text and cells, and `standard/` has the formats with a signature. For the rest,
`typed/` makes a table of typed notation or nested data, and `tables/` weighs the readings of a table.
"""

import os
from pathlib import Path
from typing import IO, Any, Unpack

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.containers import unwrap
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.registry import FORMATS, format_of, read_source
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import LIBRARY_LIMITS, Limits
from colorlab.graphs.reading import ReadOptions
from colorlab.phrases import all_of

__all__ = [
    "FORMATS",
    "ReadOptions",
    "format_of",
    "open_file",
    "open_source",
    "parse_graph",
    "read_bytes",
    "read_graph",
    "read_source",
]


def read_graph(
    path: str | os.PathLike[str] | IO[Any], *, limits: Limits = LIBRARY_LIMITS, **options: Unpack[ReadOptions]
) -> Graph:
    """Read a graph, a map, enrollments or a Sudoku from a file. Every option is worked out if it is left out.

    Args:
        path: the file's path, or a file object that is open for reading.
        limits: the largest file and graph to accept.
        format: the name of a format such as "dimacs", or of a table's reading: "edgelist", "adjlist",
            "rowlist", "matrix", "incidence", "enrollments", "groups" or "rosters".
        encoding: the text's encoding, such as "cp1250".
        header: whether a table's first row is a header or a line of counts, and not data.
        columns: two columns by name or by number from 1, as "from,to" or (2, 3). They hold an edge's ends,
            or with `format` a row's own name and where its list begins.
        layer: the sheet of a workbook, the file of an archive or the layer of a TopoJSON map.
        name_field: the field that names a map's regions.
        corners: whether regions that meet only at a point are neighbors.
        tolerance: the widest gap between neighboring regions, in the map's units.

    Returns:
        The graph. Its `reading` says how the file was read, and its `notes` what was changed or assumed.

    Raises:
        GraphError: the file cannot be opened, is damaged or too large, or no reading accounts for it.

    >>> import io
    >>> file = io.StringIO("Region,Neighbors\\nNorth,East;West\\nEast,North\\nWest,North")
    >>> read_graph(file).reading.sentence
    'Read each row as a region and its neighbors: North borders East and West.'
    """
    if isinstance(path, str | os.PathLike):
        return read_source(open_file(path, limits, **options))
    if not hasattr(path, "read"):
        raise GraphError(
            f"Expected a path or an open file, not {type(path).__name__}. For bytes, use parse_graph."
        )
    try:
        content = path.read(limits.bytes + 1)
    except (OSError, ValueError) as error:
        raise GraphError(f"Cannot read the file: {error}. Open it for reading, in binary mode.") from None
    name = getattr(path, "name", "")
    return parse_graph(content, Path(name).name if isinstance(name, str) else "", limits=limits, **options)


def parse_graph(
    content: bytes | str,
    file_name: str = "",
    *,
    limits: Limits = LIBRARY_LIMITS,
    **options: Unpack[ReadOptions],
) -> Graph:
    """Read a graph from text, or from a file's bytes.

    Args:
        content: anything that a file for `read_graph` may hold.
        file_name: a name for the graph, whose extension is a hint at the format.
        limits: the largest content and graph to accept.
        options: the options of `read_graph`.

    Returns:
        The graph, with its `reading` and `notes`.

    Raises:
        GraphError: the content is damaged or too large, or no reading accounts for it.

    >>> parse_graph("1-2 2-3 3-1")
    <Graph: 3 vertices, 3 edges>
    """
    return read_source(open_source(content, file_name, limits, **options))


def read_bytes(path: str | os.PathLike[str], limits: Limits = LIBRARY_LIMITS) -> bytes:
    file = Path(path)
    try:
        limits.check_bytes(file.stat().st_size)
        with file.open("rb") as stream:
            return stream.read(None if file.is_file() else limits.bytes + 1)
    except OSError as error:
        raise GraphError(f"Cannot read {path}: {error.strerror}.") from None


def open_file(path: str | os.PathLike[str], limits: Limits, **options: Unpack[ReadOptions]) -> Source:
    def companion(suffix: str) -> bytes | None:
        files = (Path(path).with_suffix(spelling) for spelling in (suffix, suffix.upper()))
        return next((read_bytes(file, limits) for file in files if file.is_file()), None)

    source = open_source(read_bytes(path, limits), Path(path).name, limits, **options)
    if source.file_name == Path(path).name:
        source.companion = companion
    return source


def open_source(
    content: bytes | str, file_name: str, limits: Limits, **options: Unpack[ReadOptions]
) -> Source:
    if unknown := set(options) - set(ReadOptions.__annotations__):
        raise TypeError(
            f"There is no option {unknown.pop()}. The options are {all_of(ReadOptions.__annotations__)}."
        )
    if isinstance(content, str):
        content, options["encoding"] = content.encode(errors="backslashreplace"), "utf-8"
    limits.check_bytes(len(content))
    source = Source(bytes(content), file_name, limits, **options)
    unwrap(source)
    return source
