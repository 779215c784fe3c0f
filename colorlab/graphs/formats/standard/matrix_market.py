"""Matrix Market. SciPy's reader refuses the loose banners and counts that graph collections have."""

import re

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.building import build, build_from_matrix, note_edge_count, note_weights
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.splitting import split_on_spaces
from colorlab.graphs.formats.intake.table import ZERO, Table
from colorlab.graphs.graph import Graph, Longs

_BANNER = re.compile(r"\s*%+ ?MatrixMarket\b(.*)", re.IGNORECASE)


def recognize(source: Source) -> bool:
    return bool(_BANNER.match(source.beginning))


def read(source: Source) -> Graph:
    banner = _BANNER.match(source.beginning)
    words = banner[1].lower().split() if banner else []
    is_array = "array" in words
    is_symmetric = any(word.endswith(("symmetric", "hermitian")) for word in words)
    table = split_on_spaces(source.text)
    table = table[~table.matching("%.*")[table.column(0)]]
    if len(table) == 0:
        raise GraphError("The file ends before the line with the matrix's size.")
    sizes = [int(table.integers[table[:1].column(column)[0]]) for column in range(2 if is_array else 3)]
    if min(sizes) < 0:
        raise source.error_at(
            table.lines[0], "the numbers of rows, columns" + ("" if is_array else " and entries")
        )
    n_rows, n_columns, body = sizes[0], sizes[1], table[1:]
    n = n_rows if n_rows == n_columns else n_rows + n_columns
    source.limits.check_size(vertices=n)

    rows, _, values = body.cells_from(0 if is_array else 2)
    if not body.is_number[values].all():
        raise source.error_at(body.lines[rows[body.is_number[values].argmin()]], "numbers")
    is_edge = body.widths <= (0 if is_array else 2)
    is_edge[rows[~body.matching(ZERO)[values]]] = True
    if not body.matching(rf"{ZERO}|1(\.0*)?(e[-+]?0+)?")[values].all():
        note_weights(source)
    if is_array:
        pairs = _array_places(n_rows, n_columns, len(body), is_symmetric, "skew-symmetric" in words)
    else:
        pairs = _coordinates(source, body, n_rows, n_columns)
        if not is_edge.all():
            source.notes.append(f"Entries that are zero make no edge; the file has {(~is_edge).sum():,}.")

    if n_rows != n_columns:
        source.notes.append("The matrix is not square, so each row (r1…) and each column (c1…) is a vertex.")
        labels = [f"{side}{i + 1}" for side, count in (("r", n_rows), ("c", n_columns)) for i in range(count)]
        graph = build(source, labels, pairs[is_edge] + [0, n_rows])
    elif is_symmetric:
        graph = build(source, range(1, n + 1), pairs[is_edge])
    else:
        graph = build_from_matrix(source, range(1, n + 1), pairs[is_edge])
    if not is_array:
        note_edge_count(source, sizes[2], len(body), graph)
    return graph


def _coordinates(source: Source, body: Table, n_rows: int, n_columns: int) -> Longs:
    pairs = body.integers[np.column_stack([body.column(0), body.column(1)])] - 1
    is_outside = ((pairs < 0) | (pairs >= [n_rows, n_columns])).any(axis=1)
    if is_outside.any():
        expected = f"a row from 1 to {n_rows:,} and a column from 1 to {n_columns:,}"
        raise source.error_at(body.lines[is_outside.argmax()], expected)
    return pairs


def _array_places(n_rows: int, n_columns: int, found: int, is_symmetric: bool, is_skew: bool) -> Longs:
    """The places of the entries, which run down the columns, in just the lower triangle if symmetric."""
    expected = n_rows * (n_rows + (-1 if is_skew else 1)) // 2 if is_symmetric else n_rows * n_columns
    if found != expected or (is_symmetric and n_rows != n_columns):
        raise GraphError(f"Expected {expected:,} entries, one a line, but the file has {found:,}.")
    if is_symmetric:
        return np.column_stack(np.triu_indices(n_rows, int(is_skew)))
    return np.column_stack(np.divmod(np.arange(found), max(n_rows, 1))[::-1])
