"""A table's first rows, with what a reading makes of each cell."""

import re
from typing import Literal

import numpy as np

from colorlab.graphs.formats.tables.frame import Candidate
from colorlab.graphs.formats.tables.tidying import ERROR
from colorlab.graphs.reading import Cell

_ROWS, _CELLS, _LONGEST_CELL = 8, 12, 80


def first_rows(taken: Candidate) -> tuple[tuple[int, tuple[Cell, ...]], ...]:
    frame, whole = taken.frame, taken.frame.sheet.table
    data = frame.body if taken.rows is None else taken.rows
    n_blank_columns = frame.table.starts[0] - whole.starts[np.searchsorted(whole.lines, frame.table.lines[0])]

    def role(line: int, column: int, text: str) -> Literal["used", "header", "ignored"]:
        if line in data.lines[: 2 * _ROWS]:
            is_used = taken.used is None or column - int(n_blank_columns) in taken.used
            return "used" if is_used and not re.fullmatch(ERROR, text) else "ignored"
        names_vertices = (taken.rows is not None and line == data.lines[0] - 1) or (
            len(frame.declared) > 0 and line < data.lines[0]
        )
        return "header" if names_vertices or line in (frame.header_line, *frame.counts.lines) else "ignored"

    def cells(line: int, texts: list[str]) -> tuple[Cell, ...]:
        return tuple(Cell(text[:_LONGEST_CELL], role(line, at, text)) for at, text in enumerate(texts))

    lines = whole.lines[:_ROWS].tolist()
    return tuple((line, cells(line, whole.row(place)[:_CELLS])) for place, line in enumerate(lines))
