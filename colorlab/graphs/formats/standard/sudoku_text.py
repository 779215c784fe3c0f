"""Finding a Sudoku's cells in a text: one line, a grid, or a list of the clues."""

import re
from string import ascii_uppercase
from typing import NamedTuple

import numpy as np

from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.subjects.sudoku import SIDES, Sudoku

_BLANKS = "._*?xX-"
_OTHER_BLANK = re.compile(r"(?i)(?<![\w-])-1\b|\b(?:none|null|nan)\b|[·•□]|#(?! ?[a-z]{2})|\"\"(?=[,\]])|''")
_ONE_LINE = re.compile(
    rf'(?m)^(?:\w[\w.]{{0,11}}[,;\t ]){{0,3}}\s*"?([0-9{_BLANKS}]{{81}}|[0-9A-P{_BLANKS}]{{256}})(?![\w.])'
)
_BAR = "|│┃║!"
_RULE = re.compile(r"[\s+|!:*.]*[-=─━═]{3}[-=+|!:*.'\u2500-\u257f\s]*|[\s\[\]{},;\u2500-\u257f]*")
_CELL = re.compile(rf"[0-9]{{1,2}}|[{_BLANKS}]?")
_AS_FLOAT = re.compile(r"(?<![\w.])(\d{1,2})(?:\.0+|(?:\.0+)?[eE]\+00)(?=[\s,;\]]|$)")
_CLUE = re.compile(r"\(?(\d{1,2})[ ,;\t]+(?:(\d)[ ,;\t]+)?([1-9])\)?")
# Fewer rows of small numbers may keep the rules by chance.
_FEWEST_LISTED_CLUES = 25
_TITLE_LINES = 3
_LINES_SEARCHED = 3000
_LONGEST_LINE = 400


class Found(NamedTuple):
    puzzle: Sudoku
    n_further: int = 0
    #: Whether it is written as only a Sudoku would be.
    is_marked: bool = False


def find_sudoku(source: Source) -> Found | None:
    """The first puzzle in the text."""
    text = source.beginning
    if (line := _ONE_LINE.search(text, 0, 2000)) and text.count("\n", 0, line.start()) <= 2 * _TITLE_LINES:
        return Found(_puzzle(list(line[1])), len(_ONE_LINE.findall(source.text)) - 1, is_marked=True)
    text = re.sub(r'(?m)#.*|^[\w \[\]]+=|"\w+":', "", _OTHER_BLANK.sub(".", _AS_FLOAT.sub(r"\1", text)))
    every_line = text.replace("]", "]\n").split("\n", _LINES_SEARCHED)[:_LINES_SEARCHED]
    lines = [line for line in every_line if not _RULE.fullmatch(line) or line.count(",") == 8]
    is_cut = len(every_line) == _LINES_SEARCHED or len(source.text) > len(source.beginning)
    for side in SIDES:
        cells, n_grids = _grids(lines, side, is_cut=is_cut)
        if cells:
            is_marked = states_boxes(text, side) or any(cell in (".", "_", "*", "?") for cell in cells)
            return Found(_puzzle(cells), n_grids - 1, is_marked)
    if is_cut:
        return None
    if cells := _spaced_grid(text) or _all_cells(lines):
        return Found(_puzzle(cells), is_marked=".." in text and len(lines) == 1)
    return _listed_clues(lines, is_named=is_named_as_sudoku(source))


def is_named_as_sudoku(source: Source) -> bool:
    return "sudoku" in source.file_name.lower() or source.extension in (".sdk", ".ss")


def states_boxes(text: str, side: int) -> bool:
    """Whether the first line gives the side and then the size of a box, as in `6 2 3`."""
    sizes = re.match(rf"\s*{side}[ ,]+([2-9])[ ,]+([2-9])[ ;]*\n", text)
    return sizes is not None and int(sizes[1]) * int(sizes[2]) == side


def last_rows(text: str, side: int) -> list[tuple[int, list[int]]]:
    """The number and the clues of each of the last lines, if the text is about as long as a grid."""
    lines = [(n, line) for n, line in enumerate(text.split("\n", 100), 1) if not _RULE.fullmatch(line)]
    if not side <= len(lines) <= side + _TITLE_LINES:
        return []
    rows = [(number, _cells(line, side)) for number, line in lines[-side:]]
    return [(number, [int(cell) if cell.isdigit() else 0 for cell in cells]) for number, cells in rows]


def _listed_clues(lines: list[str], *, is_named: bool) -> Found | None:
    """A line for each clue: the cell's number, or its row and column, and then the digit."""
    found = [clue for line in lines[:82] if (clue := _CLUE.fullmatch(line.strip()))]
    if len(found) < max(len(lines) - 1, 17 if is_named else _FEWEST_LISTED_CLUES):
        return None
    if len({clue[2] is None for clue in found}) > 1:
        return None
    numbers = np.array([[int(number) for number in clue.groups() if number] for clue in found])
    places, digits = numbers[:, :-1], numbers[:, -1]
    is_by_row = places.shape[1] == 2
    if is_by_row and not is_named and (places[:, 0] != places[:, 1]).all():
        return None  # Edges with weights.
    for first in (1, 0) if is_by_row else (0, 1):
        if places.min() >= first and places.max() - first < (9 if is_by_row else 81):
            clues = np.zeros(81, dtype=np.int64)
            clues[(places - first) @ ([9, 1] if is_by_row else [1])] = digits
            puzzle = Sudoku(tuple(clues.tolist()))
            if np.count_nonzero(clues) == len(digits) and len(puzzle.clashes()) == 0:
                return Found(puzzle, is_marked=True)
    return None


def _grids(lines: list[str], side: int, *, is_cut: bool) -> tuple[list[str], int]:
    """The cells of the first grid, and the number of grids."""
    rows = [_cells(line, side) for line in lines[: side + _TITLE_LINES + 1]]
    if len(lines) == side + 1 and rows[0] == [str(number + 1) for number in range(side)]:
        lines, rows = lines[1:], rows[1:]  # The columns' numbers.
    first = next((place for place, row in enumerate(rows[: _TITLE_LINES + 1]) if row), None)
    if first is None or sum(map(bool, rows[first : first + side])) < side:
        return [], 0
    n_rows = sum(bool(_cells(line, side)) for line in lines)
    if n_rows == side + 1 and first > 0 and not any(rows[first]):
        first, n_rows = first + 1, side  # A spreadsheet's empty row, below a title.
        rows = [_cells(line, side) for line in lines]
    if (n_rows % side and not is_cut) or len(lines) > n_rows + (n_rows // side + 1) * _TITLE_LINES:
        return [], 0
    return [cell for row in rows[first : first + side] for cell in row], n_rows // side


def _cells(line: str, side: int) -> list[str]:
    """The row's cells, or none if it is not a row of such a grid."""
    line = re.sub(r"^ *[A-I][ :]+(?=[\d.|])", "", line[:_LONGEST_LINE]) if side == 9 else line[:_LONGEST_LINE]
    boxes = re.split(f"[{_BAR}]+", line.strip())
    text = re.sub(rf"[\[\]{{}}'{_BAR}]", " ", line).strip(" ").removeprefix(", ").strip(" ")
    cells = [
        cell.strip(' "\u00a0')
        for cell in (boxes[1:-1] if len(boxes) == side + 2 else re.split("[,;\t]", text))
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
