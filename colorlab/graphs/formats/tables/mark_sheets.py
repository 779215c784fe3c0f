"""Marks in a table that is no adjacency matrix: students against exams, or vertices against edges."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from colorlab.graphs import titles
from colorlab.graphs.formats.intake.building import as_labels, build
from colorlab.graphs.formats.intake.source import Source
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
    top = table[1:_ROWS_SAMPLED]
    if len(top) < 2 or top.n_distinct(top.cells_from(int(top.widths.max()) // 2)[2]) > 6:
        return
    is_mark = table.matching(f"{PLAIN_EDGE}|y|-1")
    is_entry, width = is_mark | table.matching(f"{NO_EDGE}|n"), int(table.widths.max())
    _, columns, codes = table[1:].cells_from(0)
    first = int(columns[~is_entry[codes]].max(initial=-1)) + 1
    has_header = not is_entry[table[:1].cells_from(first)[2]].all()
    body = table[int(has_header) :]
    if width - first < max(first + 1, 2) or (not has_header and np.ptp(body.widths) > 0):
        return
    rows, columns, codes = body.cells_from(first)
    marks = np.column_stack([rows, columns - first])[is_mark[codes]]
    above = table.row(0)[first:] if has_header else [str(place + 1) for place in range(width - first)]
    beside = body.texts(body.column(0)) if first else [str(place + 1) for place in range(len(body))]
    if len(marks) == 0 or len(set(above) - {""}) < width - first:
        return
    is_matrix = has_header and first > 0 and 2 * len(set(above) & set(beside)) > len(above)
    is_matrix &= not all(map(str.isdigit, beside)) or abs(len(above) - len(beside)) < 3
    is_matrix |= not (has_header and first) and abs(len(above) - len(beside)) < 1
    candidate = partial(Candidate, frame, rows=body)

    corner = titles.folded(table.row(0)[0]) if has_header and first else ""
    lean = leaning(above) - leaning(beside)
    lean += bool(titles.STUDENT.search(corner)) - (bool(titles.COURSE.match(corner)) and lean <= 0)
    has_exam_rows = lean < -0.3 and len(set(beside)) == len(beside)
    is_near_square = not first and abs(len(above) - len(beside)) < 2 and abs(lean) <= 0.3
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
        make = partial(_enrolled, labels, ids if first else None, ordered)
        yield candidate(format, fit if is_likelier else DOUBTFUL, f"the {lines}", make, verb="clashes with")
        if (np.bincount(ordered[:, 0], minlength=len(ids)) == 2).all() and not is_matrix:
            line = "row" if labels is above else "column"
            phrase = f"each {line} as an edge between the two vertices that it marks"
            fit_of_edges = LIKELY + 0.1 if abs(lean) <= 0.3 else DOUBTFUL
            yield candidate("incidence", fit_of_edges, phrase, partial(_incident, labels, ordered))


def _enrolled(labels: list[str], ids: list[str] | None, marks: Longs, source: Source) -> Graph:
    return enrolled(source, as_labels(labels), marks[:, 0], marks[:, 1], ids)


def _incident(labels: list[str], marks: Longs, source: Source) -> Graph:
    return build(source, as_labels(labels), marks[np.argsort(marks[:, 0], kind="stable"), 1])
