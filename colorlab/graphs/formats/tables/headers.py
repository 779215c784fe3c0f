"""Telling a table's header from its data, and finding the two columns that hold the edges."""

import re
import unicodedata
from itertools import combinations

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import EMPTY, Table
from colorlab.phrases import excerpt, first_few

# Folded as by `_folded`. Headers in other languages are recognized by their place in the table.
_SOURCE_WORDS = """source src from start origin head parent tail quelle von ursprung origen desde fuente de
origine depart da origem van bron zrodlo od z izvor vir kalla fran источник от из 源 起点 始点"""
_TARGET_WORDS = """target tgt dst dest destination to end sink child head tail ziel nach zu bis destino hasta
objetivo cible vers arrivee a destinazione para naar doel cel do cilj ponor mal till цель до в
目标 终点 終点"""
_FILLER = r"(?:node|vertex)?(?:id|name|label)?"
_SOURCE, _TARGET = (
    re.compile(f"{_FILLER}(?:{'|'.join(words.split())}){_FILLER}") for words in (_SOURCE_WORDS, _TARGET_WORDS)
)
_NUMBERED_PAIR = re.compile(r"(\D{2,})(?:0 \1[1]|1 \1[2]|a \1b)")
_ROWS_SEARCHED = 10
_COLUMNS_COMPARED = 12


def find_edges(source: Source, table: Table, delimiter: str | None) -> tuple[Table, tuple[int, int], bool]:
    """The rows of data, the columns of an edge's two ends, and whether there was a header."""
    if source.header is False:
        return table, _chosen_columns(source, []) or (0, 1), False
    row, columns = _named_header(source, table)
    if row is None:
        row = _unnamed_header(source, table, delimiter)
    if row is None:
        return table, _chosen_columns(source, []) or (0, 1), False

    if row:
        source.notes.append(f"Ignored the title above line {table.lines[row]:,}.")
    names, body = table.row(row), table[row + 1 :]
    columns = _chosen_columns(source, names) or columns
    if columns is None:
        columns = _likeliest_columns(body) if delimiter and len(names) > 2 else (0, 1)
        if columns != (0, 1) or (delimiter and len(names) > 2):
            ends = " and ".join(excerpt(names[column]) for column in columns if column < len(names))
            source.notes.append(f"Took the edges from the columns {ends}. To use others, set the columns.")
    if not source.columns and any(
        _folded(names[column]) == "weight" for column in columns if column < len(names)
    ):
        raise source.error_at(table.lines[row], "two columns of vertices, besides the weight")
    return body, columns, True


def _folded(name: str) -> str:
    return "".join(char for char in unicodedata.normalize("NFKD", name.casefold()) if char.isalnum())


def _requested_columns(source: Source) -> list[str]:
    columns = [column.strip() for column in source.columns.split(",")] if source.columns else []
    if columns and (len(columns) != 2 or columns[0] == columns[1]):
        raise GraphError(
            f'Give two different columns, as in "from,to" or "2,3", not {excerpt(source.columns)}.'
        )
    return columns


def _chosen_columns(source: Source, names: list[str]) -> tuple[int, int] | None:
    if not source.columns:
        return None
    folded = [name.casefold() for name in names]
    indices = []
    for column in _requested_columns(source):
        if column.casefold() in folded:
            indices.append(folded.index(column.casefold()))
        elif re.fullmatch("[1-9][0-9]{0,5}", column):
            indices.append(int(column) - 1)
        else:
            known = f"The header has {first_few(names)}." if names else "With no header, give its number."
            raise GraphError(f"There is no column {excerpt(column)}. {known}")
    return indices[0], indices[1]


def _named_header(source: Source, table: Table) -> tuple[int | None, tuple[int, int] | None]:
    """A row that names the ends, in words that are not also vertices further down."""
    requested = [_folded(column) for column in _requested_columns(source)]
    for row in range(min(len(table), _ROWS_SEARCHED)):
        names = [_folded(name) for name in table.row(row)[:1000]]
        if requested and all(name in names and not name.isdigit() for name in requested):
            return row, None
        starts = [column for column, name in enumerate(names) if _SOURCE.fullmatch(name)]
        ends = [column for column, name in enumerate(names) if _TARGET.fullmatch(name)]
        columns = next(((start, end) for start in starts for end in ends if start != end), None)
        if columns is None:
            continue
        # "source,target" is a header whatever follows, but "z,a" may well be an edge.
        is_plain = min(len(names[column]) for column in columns) > 1 and names[columns[0]] in (
            "source",
            "from",
        )
        if is_plain or (not _recurs(table, row, columns) and (row == 0 or table.widths[:row].max() == 1)):
            if not is_plain:
                _note_header(source, table, row)
            return row, columns
    return None, None


def _unnamed_header(source: Source, table: Table, delimiter: str | None) -> int | None:
    row = _row_above_numbers(table)
    if row is None:
        row = int(np.argmax(table.widths > 1))
        if source.header or (row < _ROWS_SEARCHED and _stands_apart(table, row, delimiter)):
            _note_header(source, table, row)
            return row
        return None
    _note_header(source, table, row)
    return row


def _row_above_numbers(table: Table) -> int | None:
    """The last row of words above a column that has nothing but numbers."""
    top = table[: 100 * _ROWS_SEARCHED]
    for column in range(min(top.usual_width, _COLUMNS_COMPARED)):
        codes = top.column(column)
        is_word = ~top.is_number[codes] & (codes != EMPTY)
        first_number = int(np.argmax(top.is_number[codes]))
        numbers = np.flatnonzero(top.is_number[codes])
        if not 0 < first_number <= _ROWS_SEARCHED or is_word[first_number : numbers[-1]].any():
            continue
        row = first_number - 1
        if is_word[row] and len(numbers) > is_word.sum() - first_number and not _recurs(table, row, (0, 1)):
            return row
    return None


def _stands_apart(table: Table, row: int, delimiter: str | None) -> bool:
    """Whether a row would be the only edge that touches no other, or reads like "Exam 1, Exam 2"."""
    if len(table) == row + 1 or _recurs(table, row, (0, 1)):
        return False
    first, second = (_folded(name) for name in [*table.row(row), ""][:2])
    if first.isdigit() or second.isdigit():
        return False
    body = table[row + 1 :]
    if _NUMBERED_PAIR.fullmatch(f"{first} {second}") or (first, second) == ("u", "v"):
        stem = re.escape(table.row(row)[0][:-1])
        return len(stem) < 2 or not body.matching(f"{stem}.*")[body.column(0)].any()
    if delimiter is None:
        return False
    pairs = np.column_stack([body.column(0), body.column(1)])[body.widths > 1]
    uses = np.bincount(pairs.ravel(), minlength=1)
    return len(pairs) >= 4 and bool((uses[pairs].max(axis=1) > 1).mean() > 0.95)


def _recurs(table: Table, row: int, columns: tuple[int, int]) -> bool:
    codes = [table[row : row + 1].column(column)[0] for column in columns]
    below = table[row + 1 :]
    return any(
        np.isin(below.column(column), [code for code in codes if code != EMPTY]).any() for column in columns
    )


def _note_header(source: Source, table: Table, row: int) -> None:
    if source.header is None:
        line = excerpt(", ".join(table.row(row)))
        source.notes.append(
            f"Took line {table.lines[row]:,}, {line}, for a header. If it is data, set the header to none."
        )


def _likeliest_columns(body: Table) -> tuple[int, int]:
    """The two columns that share most of their values, leaving out row numbers and constants."""
    values = {}
    for column in range(min(body.usual_width, _COLUMNS_COMPARED)):
        codes = body[:10_000].column(column)
        distinct = set(codes.tolist()) - {EMPTY}
        counts_rows = len(codes) > 2 and (np.diff(body.integers[codes]) == 1).all()
        if not counts_rows and len(distinct) > 1:
            values[column] = distinct
    shared = {(a, b): len(values[a] & values[b]) for a, b in combinations(values, 2)}
    return max(shared, key=shared.__getitem__, default=(0, 1))
