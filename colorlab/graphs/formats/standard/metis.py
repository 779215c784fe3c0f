"""METIS and Chaco graphs: `N M [format [constraints]]`, then line i lists vertex i's neighbors."""

import re

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.building import build_from_matrix, note_edge_count, note_weights
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.splitting import split_on_spaces
from colorlab.graphs.graph import Graph, Longs

_HEADER = re.compile(
    r"(?:[ \t]*+(?:%.*+)?\n)*+"  # Comments.
    r"[ \t]*(\d{1,18})[ \t]+(\d{1,18})(?:[ \t]+([01]{1,3})(?:[ \t]+(\d{1,4}))?)?[ \t]*$",
    re.MULTILINE,
)


def recognize(source: Source) -> bool:
    """Whether the extension or every count says METIS. By its shape, such a file is an edge list too."""
    header = _HEADER.match(source.beginning)
    if not header:
        return False
    if source.extension == ".metis":
        return True
    table = source.table[0]
    if int(header[2]) == 0 and len(table) == 1:
        return source.extension == ".graph" or source.text.count("\n") > max(int(header[1]) - 1, 1)
    is_even = np.bincount(table.widths).max(initial=0) >= 0.9 * len(table) - 2
    if source.extension == ".graph" and not is_even and not table[1:].counts_rows(0):
        return True
    if len(table) > int(header[1]) + 1:
        return False
    try:
        _, n_edges, arcs = _parse(source)
    except GraphError:
        return False
    is_mutual = np.array_equal(np.unique(arcs, axis=0), np.unique(arcs[:, ::-1], axis=0))
    return len(arcs) == 2 * n_edges > 0 and is_mutual


def read(source: Source) -> Graph:
    n, n_edges, arcs = _parse(source)
    source.limits.check_size(vertices=n)
    header = _HEADER.match(source.beginning)
    if header and "1" in (header[3] or ""):
        note_weights(source)
    graph = build_from_matrix(source, range(1, n + 1), arcs)
    note_edge_count(source, n_edges, graph.n_edges if len(arcs) == 2 * graph.n_edges else len(arcs), graph)
    return graph


def _parse(source: Source) -> tuple[int, int, Longs]:
    header = _HEADER.match(source.beginning)
    if not header:
        raise GraphError('Expected a first line such as "7 11", with the numbers of vertices and edges.')
    n = int(header[1])
    has_sizes, has_weights, has_edge_weights = (digit == "1" for digit in (header[3] or "").zfill(3))
    n_leading = has_sizes + has_weights * int(header[4] or 1)

    header_line = source.line_at(header.end())
    table = split_on_spaces(source.text)
    table = table[table.lines > header_line]
    is_comment = table.matching("%.*")[table.column(0)]
    # A blank line is a vertex with no neighbors, so a row's vertex follows from its line.
    vertices = (table.lines - header_line - 1 - np.cumsum(is_comment))[~is_comment]
    table = table[~is_comment]
    if (vertices >= n).any():
        raise source.error_at(table.lines[np.argmax(vertices >= n)], f"no more than {n:,} vertices' lines")

    rows, columns, codes = table.cells_from(n_leading)
    is_neighbor = (columns - n_leading) % (1 + has_edge_weights) == 0
    rows, neighbors = rows[is_neighbor], table.integers[codes[is_neighbor]] - 1
    is_outside = (neighbors < 0) | (neighbors >= n)
    if is_outside.any():
        raise source.error_at(table.lines[rows[is_outside.argmax()]], f"neighbors from 1 to {n:,}")
    return n, int(header[2]), np.column_stack([vertices[rows], neighbors])
