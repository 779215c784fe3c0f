"""Rows as programs print them: `{1,2},{2,3}`, `[[0 1] [1 0]]`, `[0 1; 1 0]`, `(0, 0) (0, 1)`, `0110`."""

import re
from collections import Counter
from typing import Literal

from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.typed.lines import LINES_ABOVE, Lines, split_names, table_of
from colorlab.graphs.formats.typed.pairs import joined_pairs

_GROUP = re.compile(r"[(\[{<]([^()\[\]{}<>]*+)[)\]}>]")
_TUPLE = re.compile(r"\([^(),]*+,[^()]*+\)")
_DECLARATION = re.compile(r"(?m)^[^\W\d][\w .\[\]()<>,]{0,40}?[=:]\s*(?:\w+\.)?(?:array|matrix)?")


def packed_matrix(_source: Source, lines: Lines) -> Sheet | None:
    n = len(lines[-1][1])
    if not 2 < len(lines) <= n + 1 or any(len(line) != n or line.strip("01") for _, line in lines[-n:]):
        return None
    return Sheet(table_of([(number, list(line)) for number, line in lines[-n:]]))


def half_matrix(_source: Source, lines: Lines) -> Sheet | None:
    """One triangle of a matrix. It has the diagonal unless a 1 there, or a count above, says otherwise."""
    count = int(lines[0][1]) if re.fullmatch("[2-9]|[1-9][0-9]{1,5}", lines[0][1]) else None
    lines = lines[count is not None :]
    entry = r"\d++" if count == len(lines) + 1 else "[01]"
    if len(lines) < 3 or not all(re.fullmatch(rf"{entry}([\s,;]+{entry})*[,;]?", line) for _, line in lines):
        return None
    rows = [re.findall(entry, line) for _, line in lines]
    if count and max(int(cell[:9]) for row in rows for cell in row) in range(2, count + 1):
        return None  # Rather lists of neighbors, than weights.
    is_upper = len(rows[0]) > 1
    lower = [row[::-1] for row in rows[::-1]] if is_upper else rows
    if [len(row) for row in lower] != list(range(1, len(rows) + 1)):
        return None
    if count == len(rows) + 1 or (count is None and len({row[-1] for row in lower}) > 1):
        lower = [["0"], *([*row, "0"] for row in lower)]
    square = [row + ["0"] * (len(lower) - len(row)) for row in lower]
    square = [row[::-1] for row in square[::-1]] if is_upper else square
    return Sheet(table_of(list(enumerate(square, lines[0][0]))))


def tuple_vertices(_source: Source, lines: Lines) -> Sheet | None:
    """Vertices as networkx writes those of a grid. Unlike typed edges, they come more than once."""
    lines = [(number, line) for number, line in lines if not line.startswith("#")]
    if not all(_TUPLE.match(line) for _, line in lines):
        return None
    rows = [(number, _TUPLE.findall(line.partition("{")[0])) for number, line in lines]
    uses = Counter(cell for _, cells in rows for cell in cells)
    if len(rows) < 2 or uses.total() <= max(len(uses), len(rows)):
        return None
    return Sheet(table_of(rows), marked_as="lists" if all("):" in line for _, line in lines) else None)


def bracketed_rows(source: Source, lines: Lines) -> Sheet | None:
    """A row for each innermost pair of brackets, if only punctuation and a declaration are outside them."""
    first = next((place for place, (_, line) in enumerate(lines) if re.search(r"[(\[{<]", line)), len(lines))
    if first > LINES_ABOVE or first == len(lines):
        return None
    text, n_declarations = _DECLARATION.subn("", "\n".join(s for _, s in lines[first:]))
    groups = _GROUP.findall(text)
    if not groups or n_declarations > 2 or re.search(r"[^\s,;.()\[\]{}]", _GROUP.sub("", text)):
        return None
    if len(groups) == 1:  # As MATLAB has a matrix, or a list of typed edges.
        groups = [line.strip() for line in re.split("[;\n]", groups[0]) if line.strip()]
        if groups and (joined := joined_pairs(source, list(enumerate(groups, 1)))):
            return joined
    start = lines[first][0]
    above = [(number, split_names(line)) for number, line in lines[:first]]
    rows = list(enumerate(map(split_names, groups), start))
    is_pairs = all(len(cells) == 2 for _, cells in rows[n_declarations > 1 :])
    marked_as: Literal["pairs"] | None = "pairs" if is_pairs else None
    return Sheet(
        table_of(above + rows), marked_as=marked_as, first_line=start, last_line=start + len(rows) - 1
    )
