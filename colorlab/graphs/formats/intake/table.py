"""Rows of cells, of any length, held as arrays so that millions of them cost no Python loop."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from colorlab.graphs.graph import Ints, Longs

Mask = NDArray[np.bool_]

#: The code of an empty or missing cell.
EMPTY = 0
NUMBER = r"[-+]?(\d[\d.,]*|[.,]\d+)([eE][-+]?\d+)?%?"
CONNECTOR = "<?[-=]+>|<-+|-+|–|—|→|↔"
ZERO = r"[-+]?(0+[.,]?0*|[.,]0+)([eE][-+]?\d+)?"
_TEXT = "text"
_FEW_WORDS = 100
_LONGEST_MATCHED = 500


@dataclass(frozen=True, eq=False)
class Table:
    """Rows of cells. Each distinct text is a word, and a cell is its word's code."""

    words: Any
    cells: Ints
    starts: Longs
    widths: Longs
    #: The line of the file that each row is on.
    lines: Longs
    #: What has been worked out about the words. Parts of a table share it, as they share the words.
    known: dict[object, Any] = field(default_factory=dict)

    @classmethod
    def from_lists(cls, rows: Any, lines: Longs) -> "Table":
        """A table of an Arrow array of lists of text, trimmed, without blank rows and trailing cells."""
        texts = pc.utf8_trim_whitespace(rows.flatten()).cast(pa.large_string())
        encoded = pa.concat_arrays([pa.array([""], pa.large_string()), texts]).dictionary_encode()
        cells = encoded.indices.to_numpy()[1:]
        bounds = rows.offsets.to_numpy().astype(np.int64)
        bounds -= bounds[0]
        last_filled = np.maximum.accumulate(np.where(cells != EMPTY, np.arange(1, len(cells) + 1), 0))
        widths = np.concatenate([[0], last_filled])[bounds[1:]] - bounds[:-1]
        return cls(encoded.dictionary, cells, bounds[:-1], widths, lines)[widths > 0]

    @classmethod
    def from_rows(cls, rows: Sequence[Sequence[str]], lines: Sequence[int]) -> "Table":
        lists = pa.array(rows, pa.large_list(pa.large_string()))
        return cls.from_lists(lists, np.array(lines, dtype=np.int64))

    def __len__(self) -> int:
        return len(self.starts)

    def __getitem__(self, rows: slice | Mask) -> "Table":
        return Table(
            self.words, self.cells, self.starts[rows], self.widths[rows], self.lines[rows], self.known
        )

    def row(self, index: int) -> list[str]:
        return self.texts(self.cells[self.starts[index] : self.starts[index] + self.widths[index]])

    def column(self, index: int) -> Ints:
        """The codes in a column. Every reader asks for the first two, so those are kept, and shared."""
        if index in self._first_columns:
            return self._first_columns[index]
        cells = np.where(index < self.widths, self.cells.take(self.starts + index, mode="clip"), EMPTY)
        if index < 2:
            cells.flags.writeable = False
            self._first_columns[index] = cells
        return cells

    @cached_property
    def _first_columns(self) -> dict[int, Ints]:
        return {}

    def cells_from(self, first_column: int) -> tuple[Longs, Longs, Ints]:
        """The row, column and code of every cell from a column on."""
        counts = np.maximum(self.widths - first_column, 0)
        rows = np.repeat(np.arange(len(self)), counts)
        columns = np.arange(len(rows)) - (np.cumsum(counts) - counts)[rows] + first_column
        return rows, columns, self.cells[self.starts[rows] + columns]

    def without_columns(self, count: int) -> "Table":
        if count == 0:
            return self
        return replace(self, starts=self.starts + count, widths=self.widths - count)

    def texts(self, codes: Ints | Longs) -> list[str]:
        if len(self.words) < _FEW_WORDS:
            if str not in self.known:
                self.known[str] = self.words.to_pylist()
            return [self.known[str][code] for code in codes.tolist()]
        texts: list[str] = self.words.take(codes).to_pylist()
        return texts

    def matching(self, pattern: str) -> Mask:
        """For each word, whether the whole of it matches, in any letter case. The mask is shared."""
        if pattern not in self.known:
            self.known[pattern] = _matching(self.words, pattern)
        found: Mask = self.known[pattern]
        return found

    def text_matching(self, pattern: str) -> Mask:
        """Like `matching`, but never true of digits alone, which skips most words of a large file."""
        if (_TEXT, pattern) not in self.known:
            codes = np.flatnonzero(self.integers < 0)
            self.known[_TEXT, pattern] = np.zeros(len(self.words), dtype=bool)
            self.known[_TEXT, pattern][codes] = _matching(self.words.take(codes), pattern)
        found: Mask = self.known[_TEXT, pattern]
        return found

    def lone_rows(self, pattern: str) -> Mask:
        """For each row, whether it is one cell that matches."""
        is_lone: Mask = self.widths == 1
        return is_lone & self.text_matching(pattern)[self.column(0)] if is_lone.any() else is_lone

    def among(self, codes: Ints | Longs) -> Mask:
        """For each word, whether it is one of these. The empty word never is."""
        found = np.zeros(len(self.words), dtype=bool)
        found[codes] = True
        found[EMPTY] = False
        return found

    def n_distinct(self, codes: Ints | Longs) -> int:
        return int(np.count_nonzero(self.among(codes)))

    def counts_rows(self, column: int) -> bool:
        """Whether a column goes 1, 2, 3, … from any start."""
        values = self.integers[self[:10_000].column(column)]
        return len(values) > 2 and values[0] >= 0 and bool((np.diff(values) == 1).all())

    def recoded(self, new_codes: Ints | Longs, words: Any) -> "Table":
        """The table with each word's code replaced. Cells that become empty at a row's end are dropped."""
        cells = new_codes.astype(np.int32)[self.cells]
        last_filled = np.maximum.accumulate(np.where(cells != EMPTY, np.arange(1, len(cells) + 1), 0))
        widths = last_filled[self.starts + self.widths - 1] - self.starts
        return Table(words, cells, self.starts, widths, self.lines)[widths > 0]

    @property
    def is_number(self) -> Mask:
        return (self.integers >= 0) | self.text_matching(NUMBER)

    @property
    def integers(self) -> Longs:
        """Each word's value if it is all digits, else −1."""
        if int not in self.known:
            is_digits = pc.and_(pc.ascii_is_decimal(self.words), pc.less(pc.binary_length(self.words), 19))
            self.known[int] = pc.if_else(is_digits, self.words, "-1").cast(pa.int64()).to_numpy()
        values: Longs = self.known[int]
        return values

    @property
    def usual_width(self) -> int:
        """The commonest length among rows of two cells or more."""
        return int(np.bincount(self.widths[self.widths > 1], minlength=1).argmax())


def filled_down(codes: Ints) -> Ints:
    """A column in which each empty cell has the name above it, as spreadsheets mean it."""
    return codes[np.maximum.accumulate(np.where(codes == EMPTY, 0, np.arange(len(codes))))]


def _matching(words: Any, pattern: str) -> Mask:
    if len(words) < _FEW_WORDS:  # Arrow compiles the pattern anew each time, which takes longer than this.
        matches = re.compile(pattern, re.IGNORECASE | re.ASCII).fullmatch
        return np.array([bool(matches(word[:_LONGEST_MATCHED])) for word in words.to_pylist()], dtype=bool)
    found = pc.match_substring_regex(words, f"^(?:{pattern})$", ignore_case=True)
    return np.asarray(found.to_numpy(zero_copy_only=False))
