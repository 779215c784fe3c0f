"""An adjacency matrix as a table, with or without names above and beside it."""

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.building import as_labels, build_from_matrix, note_weights
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.tables.matrix_layout import (
    ENTRY,
    NO_EDGE,
    PLAIN_EDGE,
    Layout,
    find_by_names,
    find_by_shape,
)
from colorlab.graphs.graph import Graph
from colorlab.phrases import counted, excerpt, first_few


def recognize(source: Source) -> bool:
    if source.columns:
        return False
    layout = find_by_shape(source)
    if layout is None:
        return find_by_names(source) is not None or _is_incidence_table(source)
    if layout.above and layout.beside:
        return 2 * len(set(layout.above) & set(layout.beside)) > len(layout.above) or _looks_adjacent(layout)
    return _looks_adjacent(layout)


def read(source: Source) -> Graph:
    layout = find_by_shape(source) or find_by_names(source)
    if layout is None:
        table = source.table[0]
        raise GraphError(
            f"Expected a square matrix of numbers, but the table has {counted(len(table), 'row')} and "
            f"{counted(int(table.widths.max(initial=0)), 'column')}. If it lists edges, set the format."
        )
    entries, n = layout.entries, len(layout.entries)
    if (n_stray := len(source.table[0]) - n - bool(layout.above)) > 0:
        source.notes.append(f"Ignored {counted(n_stray, 'row')} that the matrix has no column for.")
    if layout.other_columns:
        source.notes.append(
            f"Ignored the columns that the matrix has no row for: {first_few(layout.other_columns)}."
        )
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
    if not (is_entry := entries.matching(ENTRY)[codes]).all():
        raise source.error_at(
            entries.lines[rows[is_entry.argmin()]], "a number, an x or nothing in each cell"
        )
    is_edge = ~entries.matching(NO_EDGE)[codes]
    if not entries.matching(PLAIN_EDGE)[codes[is_edge]].all():
        note_weights(source)
    return build_from_matrix(
        source, as_labels(names), np.column_stack([vertex_of_row[rows], columns])[is_edge]
    )


def _looks_adjacent(layout: Layout) -> bool:
    """A short edge list can be square by chance. A matrix is all 0 and 1, symmetric, or free of loops."""
    entries, n = layout.entries, len(layout.entries)
    if entries.widths.max() <= 0:
        return False
    if n > 6:
        return True
    codes = np.column_stack([entries.column(column) for column in range(n)])
    is_blank = entries.matching(NO_EDGE)[codes]
    if n == 2:
        return bool(is_blank.diagonal().all() and codes[0, 1] == codes[1, 0])
    is_plain = (is_blank | entries.matching(PLAIN_EDGE)[codes]).all()
    return bool(is_plain or is_blank.diagonal().all() or (n > 3 and (codes == codes.T).all()))


def _is_incidence_table(source: Source) -> bool:
    """Marks in a table that is not square: better refused as a matrix than misread as edges."""
    body = source.table[0][1:1000]
    if source.columns or len(body) < 2 or body.widths.max() < 4:
        return False
    return bool(body.matching(f"{NO_EDGE}|{PLAIN_EDGE}")[body.cells_from(1)[2]].all()) and (
        len(set(body.column(1).tolist())) > 1 or not body.is_number[body.column(0)].all()
    )
