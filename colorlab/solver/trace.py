"""The record of what the solver did."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from colorlab.graphs.graph import Ints


class Column(IntEnum):
    """The columns of a trace's rows, in the order in which the kernel writes them."""

    PHASE = 0
    BAD_VERTICES = 1
    ENERGY = 2
    MAX_COLOR = 3
    N_COLORS = 4
    MOVES_SO_FAR = 5


class Step(NamedTuple):
    """One iteration, and the state after it.

    Attributes:
        iteration: Its number, from 1.
        phase: 1 up to the first proper coloring, then 2.
        moves: (label, old color, new color) for each draw. A vertex may draw its own color again.
        bad_vertices: How many vertices have a neighbor of their own color.
        energy: How many edges have one color at both ends.
        max_color: The size of the palette.
        n_colors: The colors in use, which can be fewer than `max_color`.
        seed: The seed that repeats the run.
    """

    iteration: int
    phase: int
    moves: tuple[tuple[Hashable, int, int], ...]
    bad_vertices: int
    energy: int
    max_color: int
    n_colors: int
    seed: int


@dataclass(frozen=True)
class Trace:
    """Consecutive iterations. Row 0 is the state at `start`; row i is the state i iterations later."""

    start: int
    rows: Ints
    #: (vertex, old, new) rows. Row i's MOVES_SO_FAR says how many of them lead up to it.
    moves: Ints

    def __len__(self) -> int:
        return len(self.rows) - 1

    @property
    def end(self) -> int:
        """The last iteration."""
        return self.start + len(self)

    @classmethod
    def join(cls, pieces: Sequence["Trace"]) -> "Trace":
        """One trace from pieces that each start where the one before ends."""
        rows = [pieces[0].rows]
        for piece in pieces[1:]:
            later = piece.rows[1:].copy()
            later[:, Column.MOVES_SO_FAR] += rows[-1][-1, Column.MOVES_SO_FAR]
            if len(later):
                rows.append(later)
        return cls(pieces[0].start, np.concatenate(rows), np.concatenate([piece.moves for piece in pieces]))

    def steps(self, labels: Sequence[Hashable], seed: int) -> Iterator[Step]:
        """A `Step` for each iteration, with its vertices named by these labels."""
        moves = tuple((labels[vertex], old, new) for vertex, old, new in self.moves.tolist())
        first = 0
        for iteration, row in enumerate(self.rows[1:].tolist(), self.start + 1):
            phase, bad_vertices, energy, max_color, n_colors, last = row
            yield Step(iteration, phase, moves[first:last], bad_vertices, energy, max_color, n_colors, seed)
            first = last
