"""Marks in a table that is no adjacency matrix: students against exams, or vertices against edges."""

import re
from collections.abc import Iterator
from functools import partial

import numpy as np

from colorlab.graphs import titles
from colorlab.graphs.formats.intake.building import as_labels, build
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import Mask, Table
from colorlab.graphs.formats.tables.enrollments import enrolled, leaning
from colorlab.graphs.formats.tables.frame import DOUBTFUL, LIKELY, Candidate, Frame
from colorlab.graphs.formats.tables.matrix_layout import NO_EDGE, PLAIN_EDGE
from colorlab.graphs.graph import Graph, Longs

_ROWS_SAMPLED = 200


def propose(frame: Frame) -> Iterator[Candidate]:
    table = frame.table
    if len(table) < 3 or table.widths.max() < 3 or frame.sheet.marked_as or frame.source.columns:
        return
    table = table[int(np.searchsorted(table.lines, frame.header_line or 0)) :]
    top, width = table[1:_ROWS_SAMPLED], int(table.widths.max())
    if len(top) < 2 or top.n_distinct(top.column(width // 2)) > 6:
        return
    if table.matching(titles.TOTAL)[table[-1:].cells_from(0)[2]].any():
        table = table[:-1]
    is_mark = table.matching(f"{PLAIN_EDGE}|y|-1")
    is_entry = is_mark | table.matching(f"{NO_EDGE}|n")
    first, end = _columns_of_marks(table, is_mark, is_entry)
    has_header = not is_entry[table[:1].cells_from(first)[2][: end - first]].all()
    body = table[int(has_header) :]
    if end - first < max(first + 1, width - end, 2) or (
        not has_header and (np.ptp(body.widths) or end < width)
    ):
        return
    rows, columns, codes = body.cells_from(first)
    marks = np.column_stack([rows, columns - first])[is_mark[codes] & (columns < end)]
    stray_lines = body.lines[rows[~is_entry[codes] & (columns < end)]]
    above = table.row(0)[first:end] if has_header else [str(place + 1) for place in range(end - first)]
    name_column = 0 if first else end if end < width and body.column(end).all() else None
    has_names = name_column is not None
    beside = (
        [str(place + 1) for place in range(len(body))]
        if name_column is None
        else body.texts(body.column(name_column))
    )
    if len(stray_lines) and not has_header:
        return
    if len(marks) == 0 or len(set(above) - {""}) < end - first:
        return
    is_matrix = has_header and has_names and 2 * len(set(above) & set(beside)) > len(above)
    is_matrix &= not all(map(str.isdigit, beside)) or abs(len(above) - len(beside)) < 3
    is_matrix |= not (has_header and has_names) and abs(len(above) - len(beside)) < 1
    candidate = partial(Candidate, frame, rows=body)

    corner = titles.folded("".join(table.row(0)[name_column:][:1])) if has_header and has_names else ""
    lean = leaning(above) - leaning(beside)
    lean += bool(titles.STUDENT.search(corner)) - (bool(titles.COURSE.match(corner)) and lean <= 0)
    has_exam_rows = lean < -0.3 and len(set(beside)) == len(beside)
    is_near_square = not has_names and abs(len(above) - len(beside)) < 2 and abs(lean) <= 0.3
    fit = DOUBTFUL if is_matrix or is_near_square or not has_header else LIKELY + 0.05
    for format, labels, ids, ordered in (
        ("enrollments", above, beside, marks),
        ("rosters", beside, above, marks[:, ::-1]),
    ):
        if len(set(labels)) < len(labels):
            continue
        lines = (
            "rows as students and the columns as exams"
            if labels is above
            else "rows as exams and the columns as students"
        )
        is_likelier = has_exam_rows == (format == "rosters")
        make = partial(_enrolled, labels, ids if has_names else None, ordered, stray_lines)
        yield candidate(format, fit if is_likelier else DOUBTFUL, f"the {lines}", make, verb="clashes with")
        if (
            (np.bincount(ordered[:, 0], minlength=len(ids)) == 2).all()
            and not is_matrix
            and not len(stray_lines)
        ):
            line = "row" if labels is above else "column"
            phrase = f"each {line} as an edge between the two vertices that it marks"
            fit_of_edges = LIKELY + 0.1 if abs(lean) <= 0.3 else DOUBTFUL
            yield candidate("incidence", fit_of_edges, phrase, partial(_incident, labels, ordered))


def _columns_of_marks(table: Table, is_mark: Mask, is_entry: Mask) -> tuple[int, int]:
    """The longest run of columns with marks. Names, sums and remarks may stand on either side of it."""
    width = int(table.widths.max())
    _, columns, codes = table[1:].cells_from(0)
    n_others, n_marks = (np.bincount(columns, mask[codes], width) for mask in (~is_entry, is_mark))
    header = table.row(0) + [""] * (width - int(table.widths[0]))
    # One slip among the marks does not make the column something else.
    has_slip = (n_others <= max(1, len(table) / 50)) & (n_marks > 0) & (len(table) > 4)
    fits = [
        not re.fullmatch(titles.TOTAL, title, re.IGNORECASE)
        and (n_others[column] == 0 or (has_slip[column] and not titles.is_measure(title)))
        for column, title in enumerate(header)
    ]
    bounds = np.flatnonzero(np.diff(np.array([False, *fits, False]))).reshape(-1, 2).tolist()
    first, end = max(bounds, key=lambda run: run[1] - run[0], default=(0, 0))
    return first, end


def _enrolled(
    labels: list[str], ids: list[str] | None, marks: Longs, stray_lines: Longs, source: Source
) -> Graph:
    if len(stray_lines):
        raise source.error_at(int(stray_lines[0]), "a 1, an x, a 0 or nothing in each cell")
    return enrolled(source, as_labels(labels), marks[:, 0], marks[:, 1], ids)


def _incident(labels: list[str], marks: Longs, source: Source) -> Graph:
    return build(source, as_labels(labels), marks[np.argsort(marks[:, 0], kind="stable"), 1])
