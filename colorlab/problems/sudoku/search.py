"""Solving a Sudoku, or showing that it has no solution."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import isqrt

from colorlab.errors import ColoringError
from colorlab.graphs.conflicts import bad_edges
from colorlab.graphs.graph import Graph
from colorlab.graphs.precoloring import pinned_colors
from colorlab.phrases import Printable, all_of, counted, first_few
from colorlab.solver.best.answer import BestResult, values_of
from colorlab.solver.best.search import ColorSearch
from colorlab.solver.result import StopReason

_MAX_NAMED = 20
# A puzzle that has no solution gets this long for a grid with few clashes.
_CLOSEST_SECONDS = 0.5


@dataclass(frozen=True, kw_only=True)
class SudokuResult(BestResult):
    #: The witness's clues, such as "A1 = 5", and its empty cells.
    clues: tuple[str, ...]
    blanks: tuple[str, ...]

    @property
    def bounds(self) -> str:
        return "Solved" if self.proper else "No solution" if self.impossible else "Not solved yet"

    @property
    def summary(self) -> str:
        if self.proper:
            return Printable(f"Solved: each row, column and box has the digits 1 to {self.k}.")
        closest = f"The closest grid found has {counted(self.energy, 'clashing pair')}."
        if self.impossible:
            return Printable(f"This Sudoku has no solution. {self._reason()} {closest}")
        ending = "was interrupted" if self.stop_reason == StopReason.INTERRUPTED else "ran out of time"
        return Printable(f"The search {ending} before it knew if there is a solution. {closest}")

    def _reason(self) -> str:
        if max(len(self.clues), len(self.blanks)) > _MAX_NAMED or not self.clues:
            cells = counted(len(self.blanks), "cell")
            return f"A set of {counted(len(self.clues), 'clue')} leaves no way to fill {cells}."
        clues = (
            f"The clues {all_of(self.clues)} leave" if self.clues[1:] else f"The clue {self.clues[0]} leaves"
        )
        return f"{clues} {'no way to fill' if self.blanks[1:] else 'no digit for'} {all_of(self.blanks)}."


class SudokuSearch(ColorSearch):
    def __init__(self, graph: Graph, seconds: float, seed: int) -> None:
        side = isqrt(graph.n_vertices)
        _check_clues(graph, side)
        super().__init__(graph, seconds, seed, None, k=side)

    @property
    def progress(self) -> str:
        return (
            "It has no solution. Looking for the reason." if self._is_refuted else "Looking for a solution."
        )

    @property
    def _is_refuted(self) -> bool:
        return self._findings.lower_bound > self._findings.next_k

    def run(self, watch: Callable[[ColorSearch], None] = lambda _: None) -> SudokuResult:
        def stop_once_explained(_: ColorSearch) -> None:
            if self._is_refuted and not self._findings.witness_may_shrink and self.seconds > _CLOSEST_SECONDS:
                self.stop()
            watch(self)

        found, graph = super().run(stop_once_explained), self._graph
        if found.impossible:
            found = replace(found, stop_reason=StopReason.LOWER_BOUND)
        digits = {} if graph.pins is None else dict(zip(graph.labels, graph.pins.tolist(), strict=True))
        return SudokuResult(
            **values_of(found),
            clues=tuple(f"{cell} = {digits[cell]}" for cell in found.witness if digits.get(cell, -1) > 0),
            blanks=tuple(str(cell) for cell in found.witness if digits.get(cell, -1) < 0),
        )


def _check_clues(graph: Graph, side: int) -> None:
    if graph.pins is None:
        return
    if strays := [digit for digit in pinned_colors(graph).tolist() if not 1 <= digit <= side]:
        raise ColoringError(f"A clue must be a digit from 1 to {side}, not {strays[0]}.")
    if pairs := bad_edges(graph.edges(), graph.pins).tolist():
        clashes = [
            f"{graph.labels[u]} and {graph.labels[v]} both have the clue {graph.pins[u]}" for u, v in pairs
        ]
        raise ColoringError(f"This Sudoku has no solution: {first_few(clashes, 4)}.")
