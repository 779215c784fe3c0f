"""Reading a coloring: a table of vertex and color, a color a line, a DIMACS solution, JSON or GraphML."""

import os
import re
import unicodedata
from collections.abc import Hashable
from pathlib import Path

from colorlab.errors import ColoringError
from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.formats import open_source, read_bytes
from colorlab.graphs.formats.intake.json_text import opening, parse_json
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.spreadsheet import unguarded
from colorlab.graphs.formats.standard.graphml import nodes_with_data
from colorlab.graphs.formats.standard.xml_tree import parse_xml, root_name
from colorlab.graphs.formats.tables.tidying import ERROR
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import distinct_texts
from colorlab.graphs.limits import LIBRARY_LIMITS
from colorlab.graphs.subjects.edges import Edge, Edges
from colorlab.graphs.titles import folded, named_ends
from colorlab.phrases import counted, excerpt

_COLOR_TITLE = re.compile(r"colou?r([ _]?class)?|farbe|couleur|colore|cor|barva|kolor|slot", re.IGNORECASE)
_NO_COLOR = re.compile(f"nan?|n/a|<na>|null|none|{ERROR}", re.IGNORECASE)
_ROWS_SEARCHED = 10

Pairs = list[tuple[str, str]]


def read_coloring(
    path: str | os.PathLike[str], graph: GraphLike, notes: list[str] | None = None
) -> dict[Hashable, Hashable]:
    """Read a coloring of a graph, for `verify`, `with_pins` or `with_start`.

    Args:
        path: a table of vertices and colors, a color a line, a DIMACS solution, JSON or GraphML.
        graph: the graph whose vertices the file names.
        notes: a list to which whatever had to be assumed is added.

    Returns:
        A dict from each vertex's label to its color, as text.

    Raises:
        ColoringError: the file gives a vertex two colors, or has the wrong number of colors.
        GraphError: the file cannot be read.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     _ = Path(folder, "colors.csv").write_text("vertex,color\\n1,red\\n2,blue\\n")
    ...     read_coloring(f"{folder}/colors.csv", [(1, 2)])
    {1: 'red', 2: 'blue'}
    """
    source = open_source(read_bytes(path), Path(path).name, LIBRARY_LIMITS)
    try:
        return coloring_in(source, as_graph(graph))
    finally:
        if notes is not None:
            notes += source.notes


def labels_by_text(graph: Graph) -> dict[str, Hashable]:
    """A table loses a name's padding and normal form, so the name without them is accepted too."""
    exact = dict(zip(distinct_texts(graph), graph.labels, strict=True))
    return {unicodedata.normalize("NFC", text).strip(): label for text, label in exact.items()} | exact


def colors_edges(source: Source) -> bool:
    """Whether the file is a table whose header names two ends and a color."""
    is_table = root_name(source) is None and not opening(source).startswith(("{", "["))
    return is_table and _edge_columns(source) is not None


def _edge_columns(source: Source) -> tuple[int, int, int] | None:
    table, _ = source.table
    header = table.row(0) if len(table) else []
    ends = named_ends([folded(title) for title in header])
    colors = [column for column, title in enumerate(header) if _COLOR_TITLE.fullmatch(title)]
    return (*ends, colors[0]) if ends and colors else None


def _from_edge_table(source: Source, graph: Graph, label_of: dict[str, Hashable]) -> Pairs:
    """An edge may be listed with its ends in either order."""
    if not isinstance(graph.subject, Edges):
        raise ColoringError("The file colors edges, and not vertices.")
    (table, _), columns, pairs = source.table, _edge_columns(source) or (), []
    for number in range(1, len(table)):
        if len(row := table.row(number)) <= max(columns):
            raise source.error_at(int(table.lines[number]), "the two ends of an edge and its color")
        u, v, color = (row[column] for column in columns)
        forward, backward = (str(Edge(map(unguarded, ends))) for ends in ((u, v), (v, u)))
        pairs.append((backward if backward in label_of else forward, color))
    return pairs


def coloring_in(source: Source, graph: Graph) -> dict[Hashable, Hashable]:
    texts, label_of = distinct_texts(graph), labels_by_text(graph)
    if root_name(source) is not None:
        pairs = _from_graphml(source)
    elif re.match(r'\{|\[\s*[\d"\]]', opening(source)):
        pairs = _from_json(source, texts)
    elif colors_edges(source):
        pairs = _from_edge_table(source, graph, label_of)
    else:
        pairs = _from_table(source, texts, label_of)

    coloring: dict[Hashable, Hashable] = {}
    for name, text in pairs:
        # 1 and 1.0 are one color, and so are Red and red: taking them for two could hide a bad edge.
        color = _whole_if_so(unicodedata.normalize("NFKC", text).strip()).casefold()
        if _NO_COLOR.fullmatch(color):
            raise ColoringError(f"The coloring gives {excerpt(name)} no color, but {excerpt(text)}.")
        spellings = [unguarded(name), name, *([_whole_if_so(name)] if not name.isdigit() else [])]
        label = next((label_of[spelling] for spelling in spellings if spelling in label_of), name)
        if color and coloring.setdefault(label, color) != color:
            raise ColoringError(f"The coloring gives {excerpt(name)} two colors.")
    return coloring


def _whole_if_so(text: str) -> str:
    """The text, with a whole number such as `1.0`, `01` or `1e0` written as `1`."""
    if not re.fullmatch(r"[0-9]{1,15}([.,][0-9]*)?([eE][-+]?[0-9]{1,2})?", text):
        return text
    value = float(text.replace(",", "."))
    return str(int(value)) if value.is_integer() else text


def _in_order(colors: list[str], texts: list[str]) -> Pairs:
    if len(colors) != len(texts):
        raise ColoringError(
            f"The file lists {counted(len(colors), 'color')} with no names, "
            f"but the graph has {counted(len(texts), 'vertex')}."
        )
    return list(zip(texts, colors, strict=True))


def _from_graphml(source: Source) -> Pairs:
    return [
        (data.get("label") or data.get("name") or node.get("id", ""), color)
        for node, data in nodes_with_data(parse_xml(source))
        for title, color in data.items()
        if _COLOR_TITLE.fullmatch(title)
    ]


def _from_json(source: Source, texts: list[str]) -> Pairs:
    document = parse_json(source)
    if isinstance(document, dict) and isinstance(document.get("coloring"), dict | list):
        document = document["coloring"]
    values = document.values() if isinstance(document, dict) else document
    if any(isinstance(value, dict | list) for value in values):
        raise ColoringError('Expected JSON such as {"a": 0, "b": 1}, or a list of colors in vertex order.')
    colors = ["" if value is None else str(value) for value in values]
    return (
        list(zip(document, colors, strict=True)) if isinstance(document, dict) else _in_order(colors, texts)
    )


def _from_table(source: Source, texts: list[str], label_of: dict[str, Hashable]) -> Pairs:
    table, delimiter = source.table
    rows = [table.row(row) for row in range(len(table))]
    solution = [(row[1], row[2]) for row in rows if row[0] == "l" and len(row) > 2]
    if solution and "l" not in label_of and all(row[0] in ("c", "s", "l") for row in rows):
        return solution
    if len(rows) == 1 and len(rows[0]) == len(texts) != 2:
        return _in_order(rows[0], texts)
    if all(len(row) == 1 for row in rows):
        has_title = len(rows) == len(texts) + 1 and not rows[0][0].isdigit()
        colors = [row[0] for row in rows[has_title:]]
        if colors == texts and (has_title or not all(map(str.isdigit, colors))):
            raise ColoringError("The file lists the vertices, but no colors.")
        return _in_order(colors, texts)

    def is_vertex(cell: str) -> bool:
        return cell in label_of or unguarded(cell) in label_of

    name_column, color_column, first = 0, 1, 0
    for number, row in enumerate(rows[:_ROWS_SEARCHED]):
        titled = [column for column, cell in enumerate(row) if _COLOR_TITLE.fullmatch(cell)]
        if titled and len(row) > 1:
            color_column, first = titled[0], number + 1
            name_column = next(column for column, cell in enumerate(row) if cell and column != color_column)
            break
    else:
        # Other headers and titles: rows on top that name no vertex, and have no number for a color.
        while (
            first < len(rows) - 1
            and not is_vertex(rows[first][0])
            and not _whole_if_so(rows[first][-1]).isdigit()
        ):
            first += 1

    pairs: Pairs = []
    for line, row in zip(table.lines[first:].tolist(), rows[first:], strict=True):
        name = row[name_column] if name_column < len(row) else ""
        if len(pairs) >= len(texts) and not is_vertex(name) and not name.isdigit():
            source.notes.append(f"Ignored line {line:,}, which comes after every vertex and names none.")
        elif len(row) <= max(name_column, color_column) or (delimiter is None and len(row) > 2 and not first):
            raise source.error_at(line, "a vertex and its color")
        else:
            pairs.append((row[name_column], row[color_column]))
    return pairs
