"""Graphs from a DataFrame of edges, of enrollments or with a matrix. pandas is not imported here."""

from collections.abc import Hashable
from typing import Any

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs import titles
from colorlab.graphs.from_python import from_lists, from_matrix, from_pairs
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import LIBRARY_LIMITS
from colorlab.graphs.separations import separation_key
from colorlab.graphs.subjects.enrollments import Enrollments
from colorlab.phrases import first_few


def from_frame(frame: Any) -> Graph:
    names = [titles.folded(str(title)) for title in frame.columns]
    ends = titles.named_ends(names)
    if ends is None and len(frame) == len(names) == frame.index.nunique():
        as_text = [str(label) for label in frame.index]
        if set(as_text) == set(map(str, frame.columns)) and (len(names) > 2 or as_text != ["0", "1"]):
            ordered = frame.rename(columns=str)[as_text]
            return from_matrix(_numbers_in(ordered), tuple(frame.index.tolist()))
        if len(names) > 2 and set(np.unique(frame.astype(str))) <= {"0", "1", "0.0", "1.0"}:
            return from_matrix(_numbers_in(frame), tuple(frame.columns.tolist()))
    students, exams = (titles.columns_of(kind, names) for kind in (titles.STUDENT, titles.COURSE))
    if ends is None and len(students) == 1 and exams and students[0] not in exams:
        return _from_enrollments(frame, students[0], exams)
    has_only_weights = all(titles.MEASURE.search(name) for name in names[2:])
    if ends is None and (len(names) < 2 or not has_only_weights):
        raise GraphError(
            f"Cannot tell which two of the columns {first_few(list(frame.columns))} hold the edges. "
            'Pass just those, as in frame[["from", "to"]].'
        )
    columns = [_cells(frame, column) for column in ends or (0, 1)]
    present = [cell for row in zip(*columns, strict=True) for cell in row if cell is not None]
    if any(isinstance(cell, list | set) for cell in present):
        return from_lists({vertex: others or () for vertex, others in zip(*columns, strict=True)})
    key, _ = separation_key([name for place, name in enumerate(names) if place not in (ends or (0, 1))])
    values = _cells(frame, names.index(key)) if key else [None] * len(frame)
    rows = [row for row in zip(*columns, values, strict=True) if row[0] is not None and row[1] is not None]
    return from_pairs((row[:2] for row in rows), dict.fromkeys(present), data={key: [row[2] for row in rows]})


def _numbers_in(frame: Any) -> Any:
    try:
        return frame.to_numpy(dtype=float, na_value=0)
    except (TypeError, ValueError):
        raise GraphError(
            "The DataFrame is labeled like a matrix, but not all its cells are numbers."
        ) from None


def _cells(frame: Any, column: int) -> list[Any]:
    """A column's values, with None for a blank, and with whole numbers as ints though pandas made floats."""
    series = frame.iloc[:, column]
    return [
        None if is_blank else int(cell) if isinstance(cell, float) and cell.is_integer() else cell
        for cell, is_blank in zip(series.tolist(), series.isna().tolist(), strict=True)
    ]


def _from_enrollments(frame: Any, student_column: int, exam_columns: list[int]) -> Graph:
    students: dict[Hashable, int] = {}
    exams: dict[Hashable, int] = {}
    rows = zip(*(_cells(frame, column) for column in [student_column, *exam_columns]), strict=True)
    pairs = [
        (students.setdefault(student, len(students)), exams.setdefault(exam, len(exams)))
        for student, *cells in rows
        for cell in cells
        for exam in (cell if isinstance(cell, list | set) else [cell])
        if student is not None and exam is not None
    ]
    takers, taken = np.array(pairs, dtype=np.int64).reshape(-1, 2).T
    return Enrollments.from_pairs(len(exams), takers, taken, list(students)).graph(
        tuple(exams), LIBRARY_LIMITS
    )
