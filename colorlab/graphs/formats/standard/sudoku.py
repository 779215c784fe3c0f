"""Telling a Sudoku from a table of numbers, and reading it."""

import re

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.standard.sudoku_text import (
    find_sudoku,
    is_named_as_sudoku,
    last_rows,
    states_boxes,
)
from colorlab.graphs.graph import Graph, Longs
from colorlab.graphs.reading import Loss
from colorlab.phrases import counted

_FEWEST_CLUES = {4: 4, 9: 17, 16: 55, 25: 150}
_OTHER_SIDES = (6, 8, 10, 12)


def recognize(source: Source) -> bool:
    """A grid of digits may be a weighted matrix, which however is symmetric or breaks Sudoku's rules."""
    if source.columns or (found := find_sudoku(source)) is None:
        return False
    puzzle = found.puzzle
    grid = np.reshape(puzzle.clues, (puzzle.side, -1))
    is_hollow = not grid.diagonal().any()
    if (grid.max() == 1 and "." * 12 not in source.beginning[:81]) or (
        is_hollow and grid.any() and (grid == grid.T).all()
    ):
        return False
    n_clashes = len(puzzle.clashes())
    if found.is_marked or is_named_as_sudoku(source):
        return n_clashes <= puzzle.side
    if np.count_nonzero(grid) < _FEWEST_CLUES[puzzle.side]:
        # A matrix would hardly have loops, many different weights, and no clash among them.
        is_varied = min(len(np.unique(grid)), *(grid.any(axis=axis).sum() for axis in (0, 1))) > 4
        return bool(puzzle.side > 4 and not is_hollow and n_clashes == 0 and is_varied)
    if puzzle.side == 4:  # So few numbers fit the rules by chance, as edges or as padded lists.
        is_padded = (np.diff(grid > 0, axis=1, prepend=True).sum(axis=1) < 2).all()
        return n_clashes == 0 and not is_hollow and not is_padded and source.text.strip().count("\n") == 3
    return n_clashes <= (0 if is_hollow else 3)


def read(source: Source) -> Graph:
    if (found := find_sudoku(source)) is None:
        raise GraphError("Expected a Sudoku: 81 digits or dots, on one line or in nine.")
    puzzle, n_further, _ = found
    source.limits.check_size(vertices=len(puzzle.clues))
    graph = puzzle.graph()
    source.limits.check_size(edges=graph.n_edges)
    for first, second in puzzle.clashes()[:1].tolist():
        raise GraphError(
            f"This Sudoku has no solution: {graph.labels[first]} and {graph.labels[second]} "
            f"both have the clue {puzzle.clues[first]}."
        )
    if n_further:
        source.notes.append(
            Loss(f"Read the first puzzle, and ignored {counted(n_further, 'further puzzle')}.")
        )
    return graph


def refuse_near_miss(source: Source) -> None:
    """Raise if the text is a Sudoku of another size, or one with a slip, lest it pass for a table."""
    cells = re.sub(r"[\s|+]|---+", "", source.beginning[:1000])
    is_six = re.fullmatch(r"[1-6.]{36}", cells) and "..." in cells and len(set(cells)) > 3
    for side in _OTHER_SIDES:
        if (side == 6 and is_six) or _is_grid_of(source.beginning, side):
            raise GraphError(
                f"This looks like a Sudoku with {side} rows. ColorLab takes those with 4, 9, 16 or 25. "
                "If it is an adjacency matrix, set the format to matrix."
            )
    if re.fullmatch(r"[0-9.]{72,90}", cells) and len(cells) != 81 and len(set(cells)) > 6:
        is_unbroken = len(source.text.split()) == 1
        is_grid = cells.count("0") > 35 and len(re.findall("[2-9]", cells)) > 14 and cells.count("1") < 10
        if is_unbroken or "..." in cells or (is_grid and source.text.strip().count("\n") == 8):
            raise GraphError(f"This looks like a Sudoku, but it has {len(cells)} cells, and a Sudoku has 81.")
    rows = last_rows(source.beginning, 9)
    slips = [line for line, clues in rows if not clues]
    if len(slips) == 1 and _keeps_the_rules(np.array([clues for _, clues in rows if clues])):
        raise source.error_at(slips[0], "a row of a Sudoku, with nine digits or blanks")


def _is_grid_of(text: str, side: int) -> bool:
    rows = [clues for _, clues in last_rows(text, side)]
    if not rows or not all(rows):
        return False
    grid = np.array(rows)
    is_like_matrix = (grid == grid.T).all() or not (grid.diagonal().any() or states_boxes(text, side))
    return not is_like_matrix and _keeps_the_rules(grid)


def _keeps_the_rules(grid: Longs) -> bool:
    """Whether there are blanks and many clues, and no row or column has a clue twice."""
    n_clues, side = np.count_nonzero(grid), grid.shape[1]
    lines = [line[line > 0].tolist() for line in (*grid, *grid.T)]
    return 1.5 * side <= n_clues <= grid.size - side and all(len(set(line)) == len(line) for line in lines)
