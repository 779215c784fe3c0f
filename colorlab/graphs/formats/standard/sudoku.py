"""A Sudoku as one line or as a grid, with 0, a dot or nothing for an empty cell."""

import re
from string import ascii_uppercase

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.graph import Graph
from colorlab.graphs.reading import Loss
from colorlab.graphs.subjects.sudoku import SIDES, Sudoku
from colorlab.phrases import counted

_BLANKS = "._*?xX-"
_OTHER_BLANK = re.compile(r"(?i)(?<![\w-])-1\b|\b(?:none|null|nan)\b|[·•□]|#(?! ?[a-z]{2})|\"\"(?=[,\]])|''")
_ONE_LINE = re.compile(rf'(?m)^(?:\w{{1,12}}[,; ])?\s*"?([0-9{_BLANKS}]{{81}})(?![\w.])')
_BAR = "|│┃║!"
_RULE = re.compile(r"[\s+|:*.]*[-=─━═]{3}[-=+|:*.'\u2500-\u257f\s]*|[\s\[\]{},;\u2500-\u257f]*")
_CELL = re.compile(rf"[0-9]{{1,2}}|[{_BLANKS}]?")
_FEWEST_CLUES = {4: 4, 9: 17, 16: 55, 25: 150}
_TITLE_LINES = 3
_LINES_SEARCHED = 3000
_LONGEST_LINE = 400


def recognize(source: Source) -> bool:
    """A grid of digits may be a weighted matrix, which however is symmetric or breaks Sudoku's rules."""
    puzzle, _, is_marked = _find(source)
    if puzzle is None or source.columns:
        return False
    grid = np.reshape(puzzle.clues, (puzzle.side, -1))
    is_hollow = not grid.diagonal().any()
    if (grid.max() == 1 and "." * 12 not in source.beginning[:81]) or (
        is_hollow and grid.any() and (grid == grid.T).all()
    ):
        return False
    n_clashes = len(puzzle.clashes())
    if is_marked or "sudoku" in source.file_name.lower() or source.extension in (".sdk", ".ss"):
        return n_clashes <= puzzle.side
    if np.count_nonzero(grid) < _FEWEST_CLUES[puzzle.side]:
        return False
    if puzzle.side == 4:  # So few numbers fit the rules by chance, as edges or as padded lists.
        is_padded = (np.diff(grid > 0, axis=1, prepend=True).sum(axis=1) < 2).all()
        return n_clashes == 0 and not is_hollow and not is_padded and source.text.strip().count("\n") == 3
    return n_clashes <= (0 if is_hollow else 3)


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
    if n_further:
        source.notes.append(
            Loss(f"Read the first puzzle, and ignored {counted(n_further, 'further puzzle')}.")
        )
    return graph


def refuse_if_miscounted(source: Source) -> None:
    """A puzzle with a cell too few or too many must not pass for a table."""
    cells = re.sub(r"[\s|+]|---+", "", source.beginning[:1000])
    if re.fullmatch(r"[1-6.]{36}", cells) and "..." in cells and len(set(cells)) > 3:
        raise GraphError("This looks like a Sudoku with 6 rows. ColorLab takes those with 4, 9, 16 or 25.")
    if re.fullmatch(r"[0-9.]{72,90}", cells) and len(cells) != 81 and len(set(cells)) > 6:
        is_unbroken = len(source.text.split()) == 1
        is_grid = cells.count("0") > 35 and len(re.findall("[2-9]", cells)) > 14 and cells.count("1") < 10
        if is_unbroken or "..." in cells or (is_grid and source.text.strip().count("\n") == 8):
            raise GraphError(f"This looks like a Sudoku, but it has {len(cells)} cells, and a Sudoku has 81.")


def _find(source: Source) -> tuple[Sudoku | None, int, bool]:
    """The first puzzle, the number of others, and whether it is written as only a Sudoku would be."""
    text = source.beginning
    if (line := _ONE_LINE.search(text, 0, 2000)) and text.count("\n", 0, line.start()) <= 2 * _TITLE_LINES:
        return _puzzle(list(line[1])), len(_ONE_LINE.findall(source.text)) - 1, True
    text = re.sub(r'(?m)#.*|^[\w \[\]]+=|"\w+":', "", _OTHER_BLANK.sub(".", text))
    every_line = text.replace("]", "]\n").split("\n", _LINES_SEARCHED)[:_LINES_SEARCHED]
    lines = [line for line in every_line if not _RULE.fullmatch(line) or line.count(",") == 8]
    is_cut = len(every_line) == _LINES_SEARCHED or len(source.text) > len(source.beginning)
    for side in SIDES:
        cells, n_grids = _grids(lines, side, is_cut=is_cut)
        if cells:
            return _puzzle(cells), n_grids - 1, any(cell in (".", "_", "*", "?") for cell in cells)
    cells = [] if is_cut else _spaced_grid(text) or _all_cells(lines)
    return _puzzle(cells) if cells else None, 0, ".." in text and len(lines) == 1


def _grids(lines: list[str], side: int, *, is_cut: bool) -> tuple[list[str], int]:
    """The cells of the first grid, and the number of grids."""
    rows = [_cells(line, side) for line in lines[: side + _TITLE_LINES + 1]]
    if len(lines) == side + 1 and rows[0] == [str(number + 1) for number in range(side)]:
        lines, rows = lines[1:], rows[1:]  # The columns' numbers.
    first = next((place for place, row in enumerate(rows[: _TITLE_LINES + 1]) if row), None)
    if first is None or sum(map(bool, rows[first : first + side])) < side:
        return [], 0
    n_rows = sum(bool(_cells(line, side)) for line in lines)
    if (n_rows % side and not is_cut) or len(lines) > n_rows + (n_rows // side + 1) * _TITLE_LINES:
        return [], 0
    return [cell for row in rows[first : first + side] for cell in row], n_rows // side


def _cells(line: str, side: int) -> list[str]:
    """The row's cells, or none if it is not a row of such a grid."""
    line = re.sub(r"^ *[A-I][ :]+(?=[\d.|])", "", line[:_LONGEST_LINE]) if side == 9 else line[:_LONGEST_LINE]
    boxes = re.split(f"[{_BAR}]+", line.strip())
    text = re.sub(rf"[\[\]{{}}'{_BAR}]", " ", line).strip(" ").removeprefix(", ").strip(" ")
    cells = [
        cell.strip(' "') for cell in (boxes[1:-1] if len(boxes) == side + 2 else re.split("[,;\t]", text))
    ]
    if len(cells) == side + 1 and "" in (cells[0], cells[-1]):
        cells = cells[:-1] if cells[-1] == "" else cells[1:]
    if text.startswith('"') and "" in cells:  # A workbook's rows end at their last digit.
        cells += [""] * (side - len(cells))
    if len(cells) == 1:
        cells = text.split() if side > 9 and " " in text else list(text.replace(" ", ""))
        if side <= 9 and len({len(word) for word in text.split()}) > 1:
            return []
    is_row = len(cells) == side and all(
        (_CELL.fullmatch(cell) and (not cell.isdigit() or int(cell) <= side))
        or (side == 16 and re.fullmatch("[A-Pa-p]", cell))
        for cell in cells
    )
    return cells if is_row else []


def _spaced_grid(text: str) -> list[str]:
    """Nine lines with a space for each empty cell."""
    rows = text.strip("\n").split("\n")
    is_grid = len(rows) == 9 and all(re.fullmatch("[1-9 ]{0,9}", row) for row in rows) and "  " in text
    return list("".join(row.ljust(9) for row in rows)) if is_grid else []


def _all_cells(lines: list[str]) -> list[str]:
    """The cells in one run, whatever stands between them."""
    text = re.sub(rf"[\s,;/\[\]{{}}()\"'{_BAR}]", "", "".join(lines))
    fits = re.fullmatch(r"[0-9._]{81}", text) or (
        len(lines) == 1 and re.fullmatch(r"(?=.*\.)[1-4.]{16}", text)
    )
    return list(text) if fits else []


def _puzzle(cells: list[str]) -> Sudoku:
    """A grid of 16 may count on with letters: 1 to G, 0 to F, or A to P."""
    cells = [cell.upper() for cell in cells]
    digits = [str(number) for number in range(1, 26)]
    if set(cells) & set(ascii_uppercase[:16]):
        is_hex = "0" in cells and any(cell in _BLANKS for cell in cells)
        numerals = "0123456789" if is_hex else "123456789" if any(map(str.isdigit, cells)) else ""
        digits = list(numerals + ascii_uppercase)[:16]
    value = {digit: number for number, digit in enumerate(digits, 1)}
    return Sudoku(tuple(value.get(cell, value.get(cell.lstrip("0"), 0)) for cell in cells))
