"""An adjacency matrix as a table, with or without names above and beside it."""

import re
from dataclasses import dataclass

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.building import as_labels, build_from_matrix, note_weights
from colorlab.graphs.formats.source import Source
from colorlab.graphs.formats.table import NUMBER, ZERO, Table
from colorlab.graphs.graph import Graph
from colorlab.phrases import counted, excerpt

_NO_EDGE = f"|{ZERO}|-|–|\\.|na|nan|n/a|inf|false|no"
_PLAIN_EDGE = r"1([.,]0*)?(e[-+]?0+)?|x|✓|true|yes"
_MAX_STRAY_ROWS = 5


@dataclass(frozen=True)
class _Layout:
    """Where the n × n entries are. The names come from above them if there is a header, else from beside."""

    entries: Table
    above: list[str] | None
    beside: list[str] | None


def recognize(source: Source) -> bool:
    layout = None if source.columns else _find(source)
    if layout is None:
        return _is_incidence_table(source)
    if layout.above and layout.beside:
        return 2 * len(set(layout.above) & set(layout.beside)) > len(layout.above) or _looks_adjacent(layout)
    return _looks_adjacent(layout)


def read(source: Source) -> Graph:
    layout = _find(source)
    if layout is None:
        table = source.table[0]
        raise GraphError(
            f"Expected a square matrix of numbers, but the table has {counted(len(table), 'row')} and "
            f"{counted(int(table.widths.max(initial=0)), 'column')}. If it lists edges, set the format."
        )
    entries, n = layout.entries, len(layout.entries)
    if (n_stray := len(source.table[0]) - n - bool(layout.above)) > 0:
        source.notes.append(f"Ignored {counted(n_stray, 'row')} above or below the matrix.")
    names = layout.above or layout.beside or [str(vertex + 1) for vertex in range(n)]
    if len(set(names)) < n or "" in names:
        twice = next(name for name in names if not name or names.count(name) > 1)
        raise GraphError(f"Each column of a matrix needs a name of its own, and {excerpt(twice)} is not.")

    vertex_of_row = np.arange(n)
    if layout.beside and set(layout.beside) == set(names):
        number = {name: vertex for vertex, name in enumerate(names)}
        vertex_of_row = np.array([number[name] for name in layout.beside])
    elif layout.beside:
        row, column = next(pair for pair in zip(layout.beside, names, strict=True) if pair[0] != pair[1])
        source.notes.append(
            f"Matched rows to columns by place, as names differ: {excerpt(row)}, {excerpt(column)}."
        )

    rows, columns, codes = entries.cells_from(0)
    is_edge = ~entries.matching(_NO_EDGE)[codes]
    if not entries.matching(_PLAIN_EDGE)[codes[is_edge]].all():
        note_weights(source)
    return build_from_matrix(
        source, as_labels(names), np.column_stack([vertex_of_row[rows], columns])[is_edge]
    )


def _find(source: Source) -> _Layout | None:
    table = source.table[0]
    if len(table) == 0 or len(table) > table.widths.max() + 2 * _MAX_STRAY_ROWS:
        return None
    is_entry = table.matching(f"{NUMBER}|{_NO_EDGE}|{_PLAIN_EDGE}")
    for first in range(min(_MAX_STRAY_ROWS, len(table))):
        top = table.row(first)
        # Names above and beside, with a corner cell or none; then above only, beside only, or neither.
        for n, has_above, has_beside in (
            (len(top) - 1, True, True),
            (len(top), True, True),
            (len(top), True, False),
            (len(top) - 1, False, True),
            (len(top), False, False),
        ):
            rows = table[first + has_above : first + has_above + n]
            entries, below = rows.without_columns(has_beside), table[first + has_above + n :]
            if n < 2 or len(rows) < n or len(below) > _MAX_STRAY_ROWS or source.header is (not has_above):
                continue
            if entries.widths.max() > n or not is_entry[entries.cells_from(0)[2]].all():
                continue
            above = top[-n:] if has_above else None
            beside = rows.texts(rows.column(0)) if has_beside else None
            layout = _Layout(entries, above, beside)
            if _names_fit(layout, top, source.table[1]) and not _is_more_data(below, table[:first], n):
                return layout
    return None


def _names_fit(layout: _Layout, top: list[str], delimiter: str | None) -> bool:
    """Numbers can be names, but a row or column of entries must not be taken for them."""
    above, beside, n = layout.above, layout.beside, len(layout.entries)
    is_full = (layout.entries.widths == n).all()
    # Cells can be left blank only between delimiters, and in a matrix framed by names.
    if not is_full and not (above and beside and delimiter and len(top) > n):
        return False
    if above and beside and len(top) > n and _is_numeric(top[0]):
        return False
    if above and beside and set(above) == set(beside) and len(set(above)) == n:
        return True
    counting = ([str(number) for number in range(start, start + n)] for start in (0, 1))
    allowed = list(counting) if n > 2 else []
    return all(names in allowed or not all(map(_is_numeric, names)) for names in (above, beside) if names)


def _is_numeric(text: str) -> bool:
    return bool(re.fullmatch(NUMBER, text))


def _is_more_data(below: Table, above: Table, n: int) -> bool:
    """Stray rows are titles, totals and remarks. A full row means that this is not the whole table."""
    for table in (below, above):
        is_total = table.matching("(grand )?(total|sum).*")[table.column(0)]
        if ((table.widths >= n) & ~is_total).any():
            return True
    return False


def _looks_adjacent(layout: _Layout) -> bool:
    """A short edge list can be square by chance. A matrix is all 0 and 1, symmetric, or free of loops."""
    entries, n = layout.entries, len(layout.entries)
    if n > 6:
        return True
    codes = np.column_stack([entries.column(column) for column in range(n)])
    is_blank = entries.matching(_NO_EDGE)[codes]
    if n == 2:
        return bool(is_blank.diagonal().all() and codes[0, 1] == codes[1, 0])
    is_plain = (is_blank | entries.matching(_PLAIN_EDGE)[codes]).all()
    return bool(is_plain or is_blank.diagonal().all() or (n > 3 and (codes == codes.T).all()))


def _is_incidence_table(source: Source) -> bool:
    """Marks in a table that is not square: better refused as a matrix than misread as edges."""
    body = source.table[0][1:1000]
    if source.columns or len(body) < 2 or body.widths.max() < 4:
        return False
    return bool(body.matching(f"{_NO_EDGE}|{_PLAIN_EDGE}")[body.cells_from(1)[2]].all()) and (
        len(set(body.column(1).tolist())) > 1 or not body.is_number[body.column(0)].all()
    )
