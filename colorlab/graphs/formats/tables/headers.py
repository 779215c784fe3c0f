"""Telling a table's header from its data."""

import re

import numpy as np

from colorlab.graphs import titles
from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import EMPTY, Table
from colorlab.graphs.graph import Ints

NUMBERED_PAIR = re.compile(r"(\D+)(?:0 \1[1]|1 \1[2])|(\D{2,})a \2b|u v|v w")
_KINDS = (titles.STUDENT, titles.COURSE, titles.NEIGHBOR, titles.REGION, titles.VERTEX)
_BRACKETED = re.compile(r"[(\[<]\D*[)\]>]")
_STYLES = [re.compile(style) for style in (r"0|[1-9]\d*", r"[A-Za-z]{1,2}\d*", r"[A-Z][^\W\d]*", "[a-z]+")]
_NAMES_COMPARED = 100
_ROWS_SEARCHED = 10
_ROWS_SAMPLED = 1000
_COLUMNS_SEARCHED = 12


def find_header(source: Source, sheet: Sheet, table: Table) -> tuple[int | None, bool]:
    """The header's row, and whether its own words say that it is one."""
    if source.header is False:
        return None, True
    first_wide = int(np.argmax(table.widths > 1))
    if sheet.has_header:
        return first_wide, True
    requested = [titles.folded(name) for name in source.column_names]
    for row in range(min(len(table), _ROWS_SEARCHED)):
        names = [name if name.isdigit() else titles.folded(name) for name in table.row(row)[:1000]]
        if all(map(str.isdigit, names)):
            continue
        if requested and all(name in names and not name.isdigit() for name in requested):
            return row, True
        ends = titles.named_ends(names)
        # "source,target" is a header whatever follows, but "z,a" may well be an edge.
        is_phrase = ends is not None and len(table) > 2 and _is_in_every_row(table, ends)
        if ends and len(names[ends[1]]) > 1 and names[ends[0]] in ("source", "from") and not is_phrase:
            return row, True
        if ends and row == first_wide and not _recurs(table, row) and not _is_like_data(table, row):
            return row, False
        n_titles = sum(any(kind.search(name) for kind in _KINDS) for name in names)
        is_top = row == first_wide or (table.widths[:row] < table.widths[row]).all()
        if n_titles > 1 and is_top and not _recurs(table, row) and not _is_like_data(table, row):
            return row, True
    if sheet.marked_as is None and (above := _row_above_numbers(table)) is not None:
        is_second = above > 0 and table.widths[above - 1] >= table.widths[above]
        return above - int(is_second and begins_with_units(table.row(above - 1), table[above:])), False
    is_apart = (
        sheet.marked_as is None and first_wide < _ROWS_SEARCHED and _stands_apart(table, first_wide, sheet)
    )
    return (first_wide if source.header or is_apart else None), False


def _is_in_every_row(table: Table, columns: tuple[int, int]) -> bool:
    """Whether the words of these columns are filler, as in "from 1 to 2"."""
    return all(table.n_distinct(table[:_ROWS_SAMPLED].column(column)) == 1 for column in columns)


def begins_with_units(header: list[str], body: Table) -> bool:
    """Whether the row below a header gives its columns' units or types, as `city,city,km` does."""
    if len(body) < 3:
        return False
    cells, below = body.row(0)[:_COLUMNS_SEARCHED], body[1:_ROWS_SAMPLED]
    own = body[:1].cells_from(0)[2]
    if body.is_number[own].any() or any(map(_BRACKETED.fullmatch, below.row(0))):
        return False
    ends = titles.named_ends([titles.folded(title) for title in header[:_COLUMNS_SEARCHED]]) or (0, 1)
    first, second = ([*cells, *[""] * _COLUMNS_SEARCHED][column] for column in ends)
    are_no_names = all(
        _BRACKETED.fullmatch(cell) or not any(map(str.isalnum, cell)) for cell in (first, second)
    )
    if not are_no_names and first != second:
        return False
    is_unit = any(
        _BRACKETED.fullmatch(cell) or (cell and below.is_number[below.column(column)].all())
        for column, cell in enumerate(cells)
    )
    return is_unit and (first == second == "" or not _recurs(body, 0))


def shape_of(name: str) -> str:
    """What the names of one series have in common: n1 and n25, or AL and TX."""
    return "a" * len(name) if len(name) < 3 and name.isalpha() else re.sub(r"\d+", "9", name)


def look_alike(table: Table, first: Ints, second: Ints) -> bool:
    """Whether two columns hold short names of one style: all numbers, all codes or all capitalized words."""
    names = table.texts(np.append(first[:_NAMES_COMPARED], second[:_NAMES_COMPARED]))
    return any(all(map(style.fullmatch, names)) for style in _STYLES)


def _is_like_data(table: Table, row: int) -> bool:
    """Whether a row's first name is one of a series that goes on below, as "Student 1" is."""
    first, below = table.row(row)[0], table[row + 1 :][:50]
    if {titles.folded(name) for name in table.row(row)[:2]} in ({"u", "v"}, {"x", "y"}, {"i", "j"}):
        return False
    stem = re.sub(r"(?<=[ _])[A-Za-z]$", "", first)
    names = below.texts(below.column(0))
    alike = [shape_of(name) == shape_of(first) or (stem != first and name.startswith(stem)) for name in names]
    return sum(alike) > len(alike) / 2


def _row_above_numbers(table: Table) -> int | None:
    """The last row of words above a column that has nothing but numbers."""
    top = table[:_ROWS_SAMPLED]
    for column in range(min(top.usual_width, _COLUMNS_SEARCHED)):
        codes = top.column(column)
        is_word = ~top.is_number[codes] & (codes != EMPTY)
        numbers = np.flatnonzero(top.is_number[codes])
        if len(numbers) == 0 or not 0 < numbers[0] <= _ROWS_SEARCHED:
            continue
        row = int(numbers[0]) - 1
        is_corner = column == 0 and codes[row] == EMPTY  # As R and pandas leave it above row numbers.
        if is_word[row + 1 : numbers[-1]].any() or not (is_word[row] or is_corner):
            continue
        if top.is_number[top.column(0)[: row + 1]].any() and column > 0:
            continue
        is_pandas = is_corner and table.row(row)[1:3] == ["0", "1"]
        if len(numbers) > is_word.sum() - numbers[0] and (is_pandas or not _recurs(table, row)):
            return row
    return None


def _stands_apart(table: Table, row: int, sheet: Sheet) -> bool:
    """Whether a row would be the only one that touches no other, or reads like "Exam 1, Exam 2"."""
    first, second = (titles.folded(name) for name in [*table.row(row), ""][:2])
    if len(table) == row + 1 or first.isdigit() or second.isdigit():
        return False
    if _recurs(table, row) or _is_like_data(table, row):
        return False
    if NUMBERED_PAIR.fullmatch(f"{first} {second}") or titles.NEIGHBOR.search(second):
        return True
    body = table[row + 1 :]
    if sheet.delimiter is None or np.count_nonzero(body.widths > 1) < 4:
        return False
    rows, _, codes = body[body.widths > 1].cells_from(0)
    is_shared = (np.bincount(codes)[codes] > 1) & (codes != EMPTY) & ~body.is_number[codes]
    is_shared |= body.is_number[body.column(0)].all() & (np.bincount(codes)[codes] > 1)
    return bool((np.bincount(rows, is_shared) > 0).mean() > 0.95)


def _recurs(table: Table, row: int) -> bool:
    """Whether either of the row's first two names comes again below."""
    own = table[row : row + 1]
    is_own = table.among(np.concatenate([own.column(0), own.column(1)]))
    below = table[row + 1 :]
    columns = range(min(int(below.widths.max(initial=0)), _COLUMNS_SEARCHED))
    return any(is_own[below.column(column)].any() for column in columns)
