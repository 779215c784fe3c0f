"""Finding where in a table an adjacency matrix lies."""

import re
from dataclasses import dataclass

import numpy as np

from colorlab.graphs.formats.intake.table import EMPTY, NUMBER, ZERO, Table
from colorlab.graphs.titles import TOTAL

NO_EDGE = f"|{ZERO}|-|–|\\.|na|nan|n/a|inf|∞|false|f|no"
PLAIN_EDGE = r"1([.,]0*)?(e[-+]?0+)?|x|✓|true|t|yes"
ENTRY = f"{NUMBER}|{NO_EDGE}|{PLAIN_EDGE}"
_MAX_STRAY_ROWS = 5


@dataclass(frozen=True)
class Layout:
    """Where the n × n entries are. The names come from above them if there is a header, else from beside."""

    entries: Table
    above: list[str] | None
    beside: list[str] | None
    other_columns: tuple[str, ...] = ()


def find_by_shape(table: Table, header: bool | None, delimiter: str | None) -> Layout | None:
    if len(table) == 0 or len(table) > table.widths.max() + 2 * _MAX_STRAY_ROWS:
        return None
    is_entry = table.matching(ENTRY)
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
            if n < 2 or len(rows) < n or len(below) > _MAX_STRAY_ROWS or header is (not has_above):
                continue
            if entries.widths.max() > n or not is_entry[entries.cells_from(0)[2]].all():
                continue
            above = top[-n:] if has_above else None
            beside = rows.texts(rows.column(0)) if has_beside else None
            higher = table[:first]
            if not (has_above or has_beside):  # The names may be farther up, above a row of colors.
                is_names = np.array([_are_names(higher.row(row), n) for row in range(first)], dtype=bool)
                above, higher = (
                    higher.row(int(is_names.argmax())) if is_names.any() else None,
                    higher[~is_names],
                )
            layout = Layout(entries, above, beside)
            if _names_fit(layout, top, delimiter) and not _is_more_data(below, higher, n):
                return layout
    return None


def find_by_names(table: Table, header: bool | None) -> Layout | None:
    """A matrix among other rows and columns, or with a bad cell, known by the names that it has twice."""
    if len(table) < 4 or len(table) > 2 * table.widths.max() + _MAX_STRAY_ROWS or header is False:
        return None
    for first in range(min(_MAX_STRAY_ROWS, len(table) - 3)):
        top, body = table.row(first), table[first + 1 :]
        titles = {title for title in top if title and not _is_numeric(title)}
        for column in range(len(top) + 1) if len(titles) > 2 else ():
            beside = body.texts(body.column(column))
            names = titles.intersection(beside)
            if len(names) < 3 or 2 * len(names) <= max(len(titles), len(body)):
                continue
            columns = [place for place, title in enumerate(top) if title in names]
            rows = body[np.array([name in names for name in beside])]
            cells = np.column_stack([rows.column(place) for place in columns])
            filled = cells[cells != EMPTY]
            if len(rows) == len(columns) and table.matching(ENTRY)[filled].sum() > 0.7 * len(filled):
                starts, widths = np.arange(len(rows)) * len(rows), np.full(len(rows), len(rows))
                entries = Table(table.words, cells.ravel(), starts, widths, rows.lines)
                others = tuple(
                    title for place, title in enumerate(top) if place != column and title not in names
                )
                return Layout(
                    entries, [top[place] for place in columns], rows.texts(rows.column(column)), others
                )
    return None


def _names_fit(layout: Layout, top: list[str], delimiter: str | None) -> bool:
    """Whether a layout's names are names. Numbers can be, but not a row or a column of entries."""
    above, beside, n = layout.above, layout.beside, len(layout.entries)
    is_full = (layout.entries.widths == n).all()
    # Cells can be left blank only between delimiters, and in a matrix framed by names.
    if not is_full and not (above and beside and delimiter and len(top) > n):
        return False
    if any(_are_marks(names) for names in (above, beside) if names):
        return False
    if above and beside and len(top) > n and _is_numeric(top[0]):
        return False
    if above and beside and set(above) == set(beside) and len(set(above)) == n:
        return True
    counting = ([str(number) for number in range(start, start + n)] for start in (0, 1))
    allowed = list(counting) if n > 2 else []
    return all(names in allowed or not all(map(_is_numeric, names)) for names in (above, beside) if names)


def _are_marks(cells: list[str]) -> bool:
    """Whether the cells are true and false, or one keyword again and again."""
    n_distinct = len(set(cells))
    return n_distinct < len(cells) and (
        n_distinct == 1 or all(re.fullmatch("(?i)[tf-]|true|false", cell) for cell in cells)
    )


def _are_names(cells: list[str], n: int) -> bool:
    return len(cells) == len(set(cells) - {""}) == n and not any(map(_is_numeric, cells))


def _is_numeric(text: str) -> bool:
    return bool(re.fullmatch(NUMBER, text))


def _is_more_data(below: Table, above: Table, n: int) -> bool:
    """Whether a full row lies outside the matrix, where only titles, totals and remarks may be."""
    for table in (below, above):
        is_total = table.matching(TOTAL)[table.column(0)]
        rows, _, codes = table.cells_from(0)
        if ((np.bincount(rows, codes != EMPTY, len(table)) >= n) & ~is_total).any():
            return True
    return False
