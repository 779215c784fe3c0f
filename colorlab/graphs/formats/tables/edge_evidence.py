"""What speaks for and against reading a table's rows as edges."""

import re

import numpy as np

from colorlab.graphs import titles
from colorlab.graphs.formats.intake.table import CONNECTOR, EMPTY, Table
from colorlab.graphs.formats.tables.edge_columns import (
    Ends,
    is_joined,
)
from colorlab.graphs.formats.tables.frame import (
    CERTAIN,
    CONVENTIONAL,
    DOUBTFUL,
    POSSIBLE,
    REMOTE,
    Frame,
)
from colorlab.graphs.formats.tables.headers import NUMBERED_PAIR, look_alike, shape_of
from colorlab.graphs.formats.tables.margins import COLOR
from colorlab.graphs.graph import Ints
from colorlab.phrases import excerpt

_DATE_OR_TIME = r"\d[\dTZ:./+-]*"
_ROWS_SAMPLED = 10_000
_COLUMNS_COMPARED = 12


def edge_fit(frame: Frame, ends: Ends, pairs: Ints, *, is_named: bool) -> tuple[float, str]:
    """The fit of edges between these columns, and a sentence on any doubt."""
    body, top = frame.body, frame.body[:_ROWS_SAMPLED]
    if frame.list_column is not None and frame.list_column.column in ends:
        return DOUBTFUL, f"The cells of column {frame.column_name(frame.list_column.column)} are lists."
    if frame.source.columns:
        return CERTAIN, ""
    if frame.sheet.marked_as == "lists":
        return REMOTE, ""
    if any(title == "weight" for column, title in enumerate(frame.titles) if column in ends):
        return REMOTE, str(
            frame.source.error_at(frame.header_line or 1, "two columns of vertices, besides the weight")
        )
    if not is_named and frame.width < 2:
        return REMOTE, 'Expected an edge on each line, such as "a b" or "a,b".'
    is_loop = pairs[: len(top), 0] == pairs[: len(top), 1]
    is_marks = frame.width > 2 + (len(top) < 4) and top.matching("[01x]?")[top.cells_from(1)[2]].all()
    if not is_named and (
        (len(top) > 3 and is_loop.mean() > 0.5)
        or (len(top) > 2 and is_marks and (is_loop.any() or top.n_distinct(top.column(1)) < 3))
    ):
        return REMOTE, "It is like a matrix, but not a square matrix."
    if not frame.header and _is_block_of_numbers(top, frame.width):
        return DOUBTFUL, "It is a block of numbers, but not a square matrix."
    is_apart = not body.among(pairs[:, 0])[pairs[:, 1]].any() and not len(frame.declared)
    if doubt := _dropped_names(frame, ends, pairs, is_named=is_named):
        return DOUBTFUL, doubt
    if is_named or frame.sheet.marked_as == "pairs" or is_joined(top):
        return CERTAIN * 0.9, ""
    first, second = (codes[codes != EMPTY] for codes in pairs[: len(top)].T)
    if is_apart and _are_titled_as_details(frame, ends):
        return DOUBTFUL, "By their titles, its columns describe things, and do not join them."
    is_paired = NUMBERED_PAIR.fullmatch(" ".join(frame.titles[:2])) and ends == (0, 1)
    is_plain = frame.width < 4 and (is_paired or not frame.header) and look_alike(body, first, second)
    is_plain &= len(body) < 11 or not body.counts_rows(0)
    if is_apart and not is_plain and (doubt := _no_vertices(frame, first, second)):
        return DOUBTFUL, doubt
    if is_apart and len(second) > 2 and top.text_matching(COLOR)[second].all():
        return DOUBTFUL, "It gives each name a color, so it seems to be a coloring."
    if (
        frame.width > 2
        and frame.header
        and not is_paired
        and top.is_number[first].all()
        and _are_measurements(top, pairs[: len(top)])
    ):
        return DOUBTFUL, "Its columns seem to hold measurements, and not the ends of edges."
    alone = top.column(0)[top.widths == 1]
    if len(alone) > 0.8 * len(top) and top.n_distinct(alone) < 0.9 * len(alone):
        return REMOTE, "Most of its lines hold just one value."
    return POSSIBLE if frame.is_ragged and top.is_number[first].all() else CONVENTIONAL, ""


def _is_block_of_numbers(top: Table, width: int) -> bool:
    """Whether the rows are few for their length, and hold whole numbers far beyond an edge's weight."""
    return 6 < width == top.usual_width >= len(top) / 2 and bool(
        (top.integers[top.cells_from(2)[2]] >= 0).all()
    )


def _dropped_names(frame: Frame, ends: Ends, pairs: Ints, *, is_named: bool) -> str:
    """What the other columns hold that cannot pass for weights or remarks."""
    if frame.width <= 2:
        return ""
    is_vertex = frame.body.among(pairs.ravel())
    top = frame.body[: len(frame.body) if frame.is_ragged else _ROWS_SAMPLED]
    rows, columns, codes = top.cells_from(len(frame.header) if is_named else 0)
    is_remark = np.isin(rows, rows[top.text_matching("#.*|//.*")[codes] & (columns > 1)])
    is_other = ~np.isin(columns, ends) & (codes != EMPTY) & ~is_remark & ~top.text_matching(CONNECTOR)[codes]
    rows, columns, codes = rows[is_other], columns[is_other], codes[is_other]
    is_number = top.is_number[codes]
    is_name = is_vertex[codes] & ~is_number
    if (top.integers[pairs[:_ROWS_SAMPLED]] >= 0).any(axis=1).mean() > 0.5:
        # Numbers pass for weights in an even table, unless they are so many that they make a list.
        is_listed = (top.integers[codes] >= 0) & (columns >= len(frame.header))
        is_many = frame.width > 4 and is_vertex[codes].mean() > 0.9 if len(codes) else False
        widths = np.unique(top.widths[top.widths > 1])
        is_name |= is_listed & (is_many or widths.max(initial=0) - widths.min(initial=frame.width) > 1)
    if is_name.any() and (len(np.unique(rows[is_name])) > len(top) / 50 or frame.is_ragged):
        place = is_name.argmax()
        name = excerpt(top.texts(codes[place : place + 1])[0])
        return f"As edges, it would lose vertices, such as {name} on line {top.lines[rows[place]]:,}."
    is_word = ~is_number & ~top.text_matching(_DATE_OR_TIME)[codes] & (columns >= len(frame.header))
    is_column = len(top) > 2 and np.count_nonzero(is_word) == len(top) and np.ptp(columns[is_word]) == 0
    is_column |= len(top) > 5 and not frame.is_ragged and bool((top.integers[pairs[: len(top)]] >= 0).all())
    if is_word.any() and frame.sheet.delimiter is None and not is_column:
        expected = "two names (if names have spaces, put commas between them)"
        return str(frame.source.error_at(top.lines[rows[is_word.argmax()]], expected))
    if is_word.any() and len(np.unique(top.widths[top.widths > 1])) > 2:
        return "Its rows differ in length, so they are not edges."
    return ""


def _are_titled_as_details(frame: Frame, ends: Ends) -> bool:
    """Whether the titles are like "student, year" or "student name, student id", or one is the rows' id."""
    if max(ends) >= len(frame.titles):
        return False
    first, second = (frame.titles[column] for column in ends)
    stems = [re.sub("(name|id|code|no|number)$", "", title) for title in (first, second)]
    is_record = first == "id" and frame.body.n_distinct(frame.body.column(ends[0])) == len(frame.body) > 5
    return is_record or titles.is_measure(frame.header[ends[1]]) or (first != second and stems[0] == stems[1])


def _no_vertices(frame: Frame, first: Ints, second: Ints) -> str:
    """A sentence if two columns with no name in common are rather a list of things and their details."""
    body = frame.body
    if len(first) < 2 or len(second) == 0:
        return "" if frame.width < 4 else "It has just one row."
    is_list = body.n_distinct(first) == len(first)
    has_decimals = any(
        (body.is_number[codes] & body.text_matching(r".*\d[.,]\d*[1-9].*")[codes]).any()
        for codes in (first, second)
    )
    differ_in_kind = body.is_number[first].all() != body.is_number[second].all()
    has_details = frame.width > 2 and not body.is_number[body[:100].cells_from(2)[2]].all()
    has_details |= differ_in_kind and len(frame.header) > 3
    is_series = [len(set(map(shape_of, body.texts(codes[:200])))) < 3 for codes in (first, second)]
    is_key = is_list and len(first) > 5 and body.n_distinct(second) == len(second)
    is_key &= is_series[0] != is_series[1] or (frame.width > 2 and not all(is_series))
    is_key |= (
        frame.width > 3 and len(first) > 5 and body.n_distinct(np.append(first, second)) > 1.7 * len(first)
    )
    is_key |= len(first) > 10 and body.counts_rows(0) and int(np.ptp(body.integers[second])) > 3 * len(first)
    if has_decimals or is_key or (is_list and differ_in_kind) or (has_details and len(first) > 2):
        return (
            "No two of its columns have a name in common, so its rows seem to describe things, not join them."
        )
    return ""


def _are_measurements(top: Table, pairs: Ints) -> bool:
    """Whether the ends are often equal within a row, have fractions, or are only 0 and 1.

    Or the same few pairs come over and over, and another column has their values too.
    """
    if len(pairs) > 2 and top.matching("[01]")[pairs].all():
        return True
    if len(pairs) > 4 * len(np.unique(pairs, axis=0)):
        is_end = top.among(pairs.ravel())
        columns = [top.column(column) for column in range(min(top.usual_width, _COLUMNS_COMPARED))]
        if sum(is_end[codes].mean() > 0.9 and top.n_distinct(codes) > 3 for codes in columns) > 2:
            return True
    has_fractions = top.text_matching(r".*\.\d*[1-9]\d*")[pairs].mean() > 0.5
    return bool(has_fractions or (len(pairs) > 5 and (pairs[:, 0] == pairs[:, 1]).mean() > 0.15))
