"""An adjacency matrix as a table, with or without names above and beside it."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.building import as_labels, build_from_matrix, note_weights
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import Table
from colorlab.graphs.formats.tables.frame import CERTAIN, CONVENTIONAL, DOUBTFUL, Candidate, Frame
from colorlab.graphs.formats.tables.matrix_layout import (
    ENTRY,
    NO_EDGE,
    PLAIN_EDGE,
    Layout,
    find_by_names,
    find_by_shape,
)
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.reading import Loss
from colorlab.graphs.separations import with_separations
from colorlab.phrases import counted, excerpt, first_few

_SMALL = 6


def propose(frame: Frame) -> Iterator[Candidate]:
    header = None if frame.counts.lines else frame.source.header
    layout = find_by_shape(frame.table, header, frame.sheet.delimiter) or find_by_names(frame.table, header)
    if layout is not None and frame.sheet.marked_as == "lists" and layout.beside is None:
        return  # Each row begins with a name.
    if layout is not None and not frame.source.columns:
        fit = _fit(layout) * _weight_of_counts(frame, len(layout.entries))
        build = partial(_build, frame, layout)
        codes = _corner(layout.entries)
        mirrored = float((codes == codes.T).all() and len(codes) > 2)
        phrase = "the table as an adjacency matrix"
        yield Candidate(frame, "matrix", fit, phrase, build, rows=layout.entries, mirrored=mirrored)


def _corner(entries: Table) -> Ints:
    corner = entries[:100]
    return np.column_stack([corner.column(column) for column in range(len(corner))])


def _weight_of_counts(frame: Frame, n: int) -> float:
    if not frame.counts.lines:
        return 1
    if n in frame.counts.numbers:
        return 1.25
    return 0.4 if frame.counts.looks_like_data else 1.01


def _fit(layout: Layout) -> float:
    """A short edge list can be square by chance. A matrix is all 0 and 1, symmetric, or free of loops."""
    entries, n = layout.entries, len(layout.entries)
    is_framed = bool(layout.above and layout.beside)
    if is_framed and 2 * len(set(layout.above or ()) & set(layout.beside or ())) > n:
        return CERTAIN + 0.2
    if entries.widths.max() <= 0:
        return DOUBTFUL
    codes = _corner(entries)
    is_blank = entries.matching(NO_EDGE)[codes]
    is_hollow, is_symmetric = is_blank.diagonal().all(), (codes == codes.T).all()
    if n == 2:
        return CERTAIN if is_hollow and is_symmetric else DOUBTFUL
    is_plain = (is_blank | entries.matching(PLAIN_EDGE)[codes]).all()
    if is_hollow or (is_symmetric and (n > 3 or is_plain)):
        return CERTAIN + 0.2
    if is_plain:
        return CONVENTIONAL + 0.05 if is_framed else CERTAIN
    # With other names beside it than above, or no blank at all, it is a table that happens to be square.
    is_of_numbers = (is_blank | entries.is_number[codes]).all()
    return (
        CONVENTIONAL + 0.02 if n > _SMALL and not is_framed and is_blank.any() and is_of_numbers else DOUBTFUL
    )


def _build(frame: Frame, layout: Layout, source: Source) -> Graph:
    entries, n = layout.entries, len(layout.entries)
    if (n_stray := len(frame.table) - n - bool(layout.above)) > 0:
        source.notes.append(Loss(f"Ignored {counted(n_stray, 'row')} that the matrix has no column for."))
    if layout.other_columns:
        source.notes.append(
            Loss(f"Ignored the columns that the matrix has no row for: {first_few(layout.other_columns)}.")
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
    is_gap = entries.matching(r"(-1|9{3,}|2147483647)(\.0*)?")[codes]
    if (
        len(codes) and not is_gap.any()
    ):  # Or the highest number is round, and stands for infinity in many cells.
        is_highest = entries.integers[codes] == entries.integers[codes].max()
        is_gap = is_highest & entries.matching("99|10{2,}")[codes] & (is_highest.mean() > 0.25)
    if is_gap.any() and is_edge[rows != columns].all() and (is_edge & ~is_gap).any():
        is_edge &= ~is_gap
        gap = entries.texts(codes[is_gap][:1])[0].replace("-", "−")
        source.notes.append(f"Read {gap} as no edge, since the matrix has no 0 off its diagonal.")
    pairs = np.column_stack([vertex_of_row[rows], columns])[is_edge]
    graph = build_from_matrix(source, as_labels(names), pairs)
    if not entries.matching(PLAIN_EDGE)[codes[is_edge]].all():
        graph = with_separations(graph, pairs, entries.integers[codes[is_edge]], are_weights=True)
        note_weights(source, graph)
    return graph
