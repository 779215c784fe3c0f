"""A Sudoku as one line of 81 characters or as a grid, with 0, a dot or nothing for an empty cell."""

import re

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.building import note_further_graphs
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.graph import Graph
from colorlab.graphs.subjects.sudoku import SIDES, Sudoku

_BLANKS = "._*?xX-"
_ONE_LINE = re.compile(rf'(?m)^(?:\w{{1,12}}[,; ])?\s*"?([0-9{_BLANKS}]{{81}})(?![\w.])')
_RULE = re.compile(r"[\s+|]*[-=─━]{3}[-=+|─━┼╋┌┐└┘├┤┬┴\s]*|[\s\[\]{},;]*")
_CELL = re.compile(rf"[0-9]{{1,2}}|[{_BLANKS}]?")
_FEWEST_CLUES = 17
_TITLE_LINES = 3


def recognize(source: Source) -> bool:
    """A grid of digits may be a weighted matrix, which however is symmetric or breaks Sudoku's rules."""
    puzzle, _, is_marked = _find(source)
    if puzzle is None or source.columns:
        return False
    grid = np.reshape(puzzle.clues, (puzzle.side, -1))
    is_hollow = not grid.diagonal().any()
    if grid.max() == 1 or (is_hollow and grid.any() and (grid == grid.T).all()):
        return False
    if is_marked or "sudoku" in source.file_name.lower() or source.extension in (".sdk", ".ss"):
        return len(puzzle.clashes()) <= puzzle.side
    n_clues = np.count_nonzero(grid)
    return puzzle.side > 4 and n_clues >= _FEWEST_CLUES and len(puzzle.clashes()) <= (0 if is_hollow else 3)


def read(source: Source) -> Graph:
    puzzle, n_further, _ = _find(source)
    if puzzle is None:
        raise GraphError("Expected a Sudoku: 81 digits or dots, on one line or in nine.")
    source.limits.check_size(vertices=len(puzzle.clues))
    graph = puzzle.graph()
    source.limits.check_size(edges=graph.n_edges)
    for first, second in puzzle.clashes()[:1].tolist():
        raise GraphError(
            f"This Sudoku has no solution: {graph.labels[first]} and {graph.labels[second]} "
            f"both have the clue {puzzle.clues[first]}."
        )
    note_further_graphs(source, n_further)
    return graph


def _find(source: Source) -> tuple[Sudoku | None, int, bool]:
    """The first puzzle, the number of others, and whether it is written as only a Sudoku would be."""
    text = source.beginning
    if (line := _ONE_LINE.search(text, 0, 2000)) and text.count("\n", 0, line.start()) <= 2 * _TITLE_LINES:
        return _puzzle(list(line[1])), len(_ONE_LINE.findall(source.text)) - 1, True
    text = re.sub(r"(?m)#.*|^[\w ]+=", "", text).replace("]", "]\n")
    lines = [
        line for line in text.split("\n", 3000)[:3000] if not _RULE.fullmatch(line) or line.count(",") == 8
    ]
    for side in SIDES:
        rows = [_cells(line, side) for line in lines[: side + _TITLE_LINES]]
        first = next((place for place, row in enumerate(rows[: _TITLE_LINES + 1]) if row), None)
        if first is None or sum(map(bool, rows[first : first + side])) < side:
            continue
        n_rows = sum(bool(_cells(line, side)) for line in lines)
        is_whole = n_rows % side == 0 or len(lines) == 3000 or len(source.text) > len(source.beginning)
        if is_whole and len(lines) <= n_rows + (n_rows // side + 1) * _TITLE_LINES:
            cells = [cell for row in rows[first : first + side] for cell in row]
            return _puzzle(cells), n_rows // side - 1, any(cell in (".", "_", "*", "?") for cell in cells)
    return None, 0, False


def _cells(line: str, side: int) -> list[str]:
    """The row's cells, or none if it is not a row of such a grid."""
    text = re.sub(r"[\[\]{}'|│┃!]", " ", line[:400]).strip(" ").removeprefix(", ").strip(" ")
    cells = [cell.strip(' "') for cell in re.split("[,;\t]", text)]
    if len(cells) == side + 1 and "" in (cells[0], cells[-1]):
        cells = cells[:-1] if cells[-1] == "" else cells[1:]
    if text.startswith('"') and "" in cells:  # A workbook's rows end at their last digit.
        cells += [""] * (side - len(cells))
    if len(cells) == 1:
        cells = text.split() if side > 9 else list(text.replace(" ", ""))
        if side <= 9 and len({len(word) for word in text.split()}) > 1:
            return []
    is_row = len(cells) == side and all(
        _CELL.fullmatch(c) and (not c.isdigit() or int(c) <= side) for c in cells
    )
    return cells if is_row else []


def _puzzle(cells: list[str]) -> Sudoku:
    return Sudoku(tuple(int(cell) if cell.isdigit() else 0 for cell in cells))
