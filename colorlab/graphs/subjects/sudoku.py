"""A Sudoku: a cell is a vertex, and cells of one row, column or box are neighbors."""

from dataclasses import dataclass, replace
from math import isqrt
from string import ascii_uppercase
from typing import Any, Self

import numpy as np

from colorlab.graphs.graph import Graph, Longs
from colorlab.graphs.limits import Limits
from colorlab.graphs.subject import Subject

SIDES = (4, 9, 16, 25)
_GAP_BETWEEN_BOXES = 0.35


@dataclass(frozen=True)
class Sudoku(Subject):
    """A puzzle. Its graph has the clues as pins, each digit being its own color.

    Attributes:
        clues: the given digit of each cell, row by row, with 0 for an empty cell.
    """

    kind = "sudoku"
    clues: tuple[int, ...]

    @property
    def side(self) -> int:
        """The number of rows, of columns and of digits."""
        return isqrt(len(self.clues))

    def graph(self) -> Graph:
        """The cells are called A1, A2, … by row and column."""
        rows, columns = np.divmod(np.arange(len(self.clues)), self.side)
        labels = tuple(f"{ascii_uppercase[r]}{c + 1}" for r, c in zip(rows, columns, strict=True))
        places = np.column_stack([columns, rows])
        clues = np.array(self.clues, dtype=np.int32)
        return replace(
            Graph.from_edges(labels, self._rivals()),
            positions=(places + places // isqrt(self.side) * _GAP_BETWEEN_BOXES) * [1, -1],
            pins=np.where(clues > 0, clues, -1).astype(np.int32) if clues.any() else None,
            chi_at_least=self.side,
            subject=self,
        )

    def clashes(self) -> Longs:
        """The pairs of cells whose clues break the rules."""
        pairs = self._rivals()
        first, second = np.array(self.clues)[pairs].T
        return pairs[np.flatnonzero((first == second) & (first > 0))]

    def _rivals(self) -> Longs:
        rows, columns = np.divmod(np.arange(len(self.clues)), self.side)
        boxes = rows // isqrt(self.side) * self.side + columns // isqrt(self.side)
        shares_unit = np.any([unit[:, None] == unit for unit in (rows, columns, boxes)], axis=0)
        return np.argwhere(np.triu(shares_unit, 1))

    def check(self, graph: Graph, _limits: Limits) -> None:
        """Raise a ValueError unless the graph's edges are this grid's."""
        if not np.array_equal(self._rivals(), graph.edges()):
            raise ValueError

    def saved(self) -> dict[str, Any]:
        return {"clues": self.clues}

    @classmethod
    def restored(cls, saved: dict[str, Any], n_vertices: int) -> Self:
        puzzle = cls(tuple(map(int, saved["clues"])))
        is_square = puzzle.side in SIDES and puzzle.side**2 == len(puzzle.clues) == n_vertices
        if not is_square or not all(0 <= clue <= puzzle.side for clue in puzzle.clues):
            raise ValueError
        return puzzle
