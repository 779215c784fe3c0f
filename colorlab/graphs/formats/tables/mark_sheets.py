"""Marks in a table that is no adjacency matrix: students against exams, or vertices against edges."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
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


@dataclass(frozen=True)
class _Marks:
    """A block of marks in a table. Rows and columns with no names of their own go by their numbers."""

    body: Table
    #: The row and the column of each mark.
    places: Longs
    above: list[str]
    beside: list[str]
    has_header: bool
    has_row_names: bool
    #: The folded title of the column of names.
    corner: str
    #: The lines with a cell that is neither a mark nor a blank.
    stray_lines: Longs

    @property
    def is_like_matrix(self) -> bool:
        n_more = abs(len(self.above) - len(self.beside))
        if not (self.has_header and self.has_row_names):
            return n_more == 0
        shares_names = 2 * len(set(self.above) & set(self.beside)) > len(self.above)
        return shares_names and (n_more < 3 or not all(map(str.isdigit, self.beside)))


def propose(frame: Frame) -> Iterator[Candidate]:
    if frame.sheet.marked_as or frame.source.columns or (marks := _find_marks(frame)) is None:
        return
    above, beside = marks.above, marks.beside
    lean = leaning(above) - leaning(beside)
    lean += bool(titles.STUDENT.search(marks.corner)) - (
        bool(titles.COURSE.match(marks.corner)) and lean <= 0
    )
    has_exam_rows = lean < -0.3 and len(set(beside)) == len(beside)
    is_near_square = not marks.has_row_names and abs(len(above) - len(beside)) < 2 and abs(lean) <= 0.3
    fit = DOUBTFUL if marks.is_like_matrix or is_near_square or not marks.has_header else LIKELY + 0.05
    candidate = partial(Candidate, frame, rows=marks.body)
    for format, labels, ids, pairs, line, phrase in (
        ("enrollments", above, beside, marks.places, "row", "students and the columns as exams"),
        ("rosters", beside, above, marks.places[:, ::-1], "column", "exams and the columns as students"),
    ):
        if len(set(labels)) < len(labels):
            continue
        is_likelier = has_exam_rows == (format == "rosters")
        make = partial(_enrolled, labels, ids if marks.has_row_names else None, pairs, marks.stray_lines)
        yield candidate(format, fit if is_likelier else DOUBTFUL, f"the rows as {phrase}", make)
        has_two_each = (np.bincount(pairs[:, 0], minlength=len(ids)) == 2).all()
        if has_two_each and not marks.is_like_matrix and len(marks.stray_lines) == 0:
            yield candidate(
                "incidence",
                LIKELY + 0.1 if abs(lean) <= 0.3 else DOUBTFUL,
                f"each {line} as an edge between the two vertices that it marks",
                partial(_incident, labels, pairs),
            )


def _find_marks(frame: Frame) -> _Marks | None:
    table = frame.table
    if len(table) < 3 or table.widths.max() < 3:
        return None
    start = int(np.searchsorted(table.lines, frame.header_line or 0))
    top = table[start + 1 : _ROWS_SAMPLED]
    if len(top) < 2 or top.n_distinct(top.column(int(top.widths.max()) // 2)) > 6:
        return None
    is_mark = table.matching(f"{PLAIN_EDGE}|y|-1")
    is_entry = is_mark | table.matching(f"{NO_EDGE}|n")
    while start and table.widths[start - 1] >= table.widths[start] and _has_marks(table, start):
        start -= 1  # A slip among the marks made its row look like the header.
    has_totals = table.matching(titles.TOTAL)[table[-1:].cells_from(0)[2]].any()
    table = table[start : -1 if has_totals else None]

    width, (first, end) = int(table.widths.max()), _columns_of_marks(table, is_mark, is_entry)
    header = table.row(0) + [""] * (width - int(table.widths[0]))
    has_header = not is_entry[table[:1].cells_from(first)[2][: end - first]].all()
    body = table[int(has_header) :]
    rows, columns, codes = body.cells_from(first)
    places = np.column_stack([rows, columns - first])[is_mark[codes] & (columns < end)]
    stray_lines = body.lines[rows[~is_entry[codes] & (columns < end)]]
    above = header[first:end] if has_header else _numbers(end - first)
    if len(places) == 0 or len(set(above) - {""}) < max(end - first, first + 1, width - end, 2):
        return None
    if not has_header and (np.ptp(body.widths) or end < width or len(stray_lines)):
        return None
    name_column = 0 if first else end
    has_names = first > 0 or bool(end < width and body.column(end).all())
    beside = body.texts(body.column(name_column)) if has_names else _numbers(len(body))
    corner = titles.folded(header[name_column]) if has_header and has_names else ""
    return _Marks(body, places, above, beside, has_header, has_names, corner, stray_lines)


def _has_marks(table: Table, row: int) -> bool:
    return 2 * sum(cell in ("0", "1", "x") for cell in table.row(row)) >= int(table.widths[row])


def _numbers(count: int) -> list[str]:
    return [str(place + 1) for place in range(count)]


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
