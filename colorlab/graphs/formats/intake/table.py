"""Rows of cells, of any length, held as arrays so that millions of them cost no Python loop."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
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
ZERO = r"[-+]?(0+[.,]?0*|[.,]0+)([eE][-+]?\d+)?"


@dataclass(frozen=True, eq=False)
class Table:
    """Each distinct cell text is a word, and a cell is its word's code. Row r is `widths[r]` cells long."""

    words: Any
    cells: Ints
    starts: Longs
    widths: Longs
    #: The line of the file that each row is on.
    lines: Longs

    @classmethod
    def from_lists(cls, rows: Any, lines: Longs) -> "Table":
        """From an Arrow array of lists of text. Cells are trimmed; blank rows and trailing cells dropped."""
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
        chosen = replace(self, starts=self.starts[rows], widths=self.widths[rows], lines=self.lines[rows])
        # The words are shared, and so is what has been worked out about them.
        vars(chosen).update(
            {name: vars(self)[name] for name in ("is_number", "integers") if name in vars(self)}
        )
        return chosen

    def row(self, index: int) -> list[str]:
        return self.texts(self.cells[self.starts[index] : self.starts[index] + self.widths[index]])

    def column(self, index: int) -> Ints:
        cells = self.cells.take(self.starts + index, mode="clip")
        return np.where(index < self.widths, cells, EMPTY)

    def cells_from(self, first_column: int) -> tuple[Longs, Longs, Ints]:
        """The row, column and code of every cell from a column on."""
        counts = np.maximum(self.widths - first_column, 0)
        rows = np.repeat(np.arange(len(self)), counts)
        columns = np.arange(len(rows)) - (np.cumsum(counts) - counts)[rows] + first_column
        return rows, columns, self.cells[self.starts[rows] + columns]

    def without_columns(self, count: int) -> "Table":
        return replace(self, starts=self.starts + count, widths=self.widths - count)

    def texts(self, codes: Ints | Longs) -> list[str]:
        texts: list[str] = self.words.take(codes).to_pylist()
        return texts

    def matching(self, pattern: str) -> Mask:
        """For each word, whether the whole of it matches, in any letter case."""
        found = pc.match_substring_regex(self.words, f"^(?:{pattern})$", ignore_case=True)
        return np.asarray(found.to_numpy(zero_copy_only=False))

    @cached_property
    def is_number(self) -> Mask:
        return self.matching(NUMBER)

    @cached_property
    def integers(self) -> Longs:
        """Each word's value if it is all digits, else −1."""
        digits = pc.if_else(pa.array(self.matching(r"\d{1,18}")), self.words, "-1")
        return np.asarray(digits.cast(pa.int64()).to_numpy())

    @property
    def usual_width(self) -> int:
        """The commonest length among rows of two cells or more."""
        return int(np.bincount(self.widths[self.widths > 1], minlength=1).argmax())
