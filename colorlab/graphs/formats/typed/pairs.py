"""Edges typed with a dash or an arrow: `A-B`, `1-2 2-3 3-1`, `a -- b -- c`, `New York - Boston 215`."""

import re
from itertools import pairwise

from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import NUMBER
from colorlab.graphs.formats.typed.lines import (
    LINES_ABOVE,
    Lines,
    Rows,
    are_several,
    bare,
    marks_are_in_names,
    table_of,
)

_JOINT = re.compile(r" ?(?:<?[-=]{1,9}>|--+|–|—|→|↔) ?| - ")
_HYPHEN = re.compile(r"(?<=\w)-(?=\w)")
_FRINGE = re.compile(r"(?i)^(edges|e)\s*[:=]\s*|[.;,]$")
_WEIGHT = re.compile(rf" ?(?:[:=] ?{NUMBER}|\({NUMBER}\)|\[{NUMBER}\])$")
_WEIGHTED_JOINT = re.compile(rf" -+{NUMBER}-+>? ")
_THIRD_PART = re.compile(r"([^\W\d]\w*-[^\W\d]\w*)-\d+|((\d+) ?-+> ?\d+), ?\d+")
_THREE_NUMBERS = re.compile(r"(\d+)-(\d+)-(\d+)")
_WEIGHTED_PAIR = re.compile(rf"(\d+|[A-Za-z]\d*)(?:, ?| )(\d+|[A-Za-z]\d*) ?: ?{NUMBER}")
_LINES_SAMPLED = 50
# It stands for a joint, and cannot be in a text file.
_LINK = "\0"


def weighted_pairs(_source: Source, lines: Lines) -> Sheet | None:
    """`1,2:5` or `a b:5`, with a colon before the weight. Counts may stand above."""
    lines = [(number, line) for number, line in lines if line[0] != "#"]
    n_above = next((at for at, (_, line) in enumerate(lines[:LINES_ABOVE]) if ":" in line), None)
    found = [(number, _WEIGHTED_PAIR.fullmatch(line)) for number, line in lines[n_above or 0 :]]
    rows = [(number, [edge[1], edge[2]]) for number, edge in found if edge]
    if n_above is None or len(rows) < max(len(found), 3) or len({cells[0] for _, cells in rows}) < 2:
        return None
    above = [(number, line.split()) for number, line in lines[:n_above]]
    return Sheet(table_of(above + rows), marked_as="pairs", first_line=rows[0][0])


def joined_pairs(source: Source, lines: Lines) -> Sheet | None:
    lines = [(number, _FRINGE.sub("", re.sub("  +", " ", line))) for number, line in lines]
    if sum(bool(_WEIGHTED_JOINT.search(line)) for _, line in lines[:20]) > len(lines[:20]) / 2:
        lines = [(number, _WEIGHTED_JOINT.sub(" -> ", line)) for number, line in lines]
    joint = _JOINT if sum(bool(_JOINT.search(line)) for _, line in lines) > len(lines) / 3 else _HYPHEN
    if sum(bool(joint.search(line)) for _, line in lines) < max((len(lines) - LINES_ABOVE) / 3, 1):
        return None
    lines = _without_third_numbers(_without_third_parts(_without_weights(lines, joint), joint), joint)
    if lists := _as_lists(lines, joint):
        return lists
    rows: Rows = []
    side_by_side: list[str] = []
    first_line = None
    for number, line in lines:
        items = _items(joint.sub(_LINK, line), is_hyphen=joint is _HYPHEN)
        is_edge = [_LINK in item for item in items]
        if not any(is_edge) and (first_line is None or len(items) < 2):
            rows.append((number, items))  # Counts or a list of vertices above, or a vertex alone.
            continue
        is_odd = joint is _HYPHEN and re.search(r"[^\w\0 '\"’.]|\d | \d+\0\d", "".join(items))
        is_linked_list = ">" in line and any(item.count(_LINK) > 1 for item in items)
        if not all(is_edge) or is_odd or is_linked_list:
            return None
        first_line = first_line or number
        side_by_side += items if len(items) > 1 else []
        rows += [(number, list(pair)) for item in items for pair in pairwise(map(bare, item.split(_LINK)))]

    # Names with hyphens in them, in an ordinary table, come more than once.
    if len(set(side_by_side)) < 0.9 * len(side_by_side) or (
        joint is _HYPHEN and marks_are_in_names(source, "-")
    ):
        return None
    edges = [cells for number, cells in rows if number >= (first_line or 0) and len(cells) == 2]
    if first_line is None or are_several([head for _, head in edges], {tail for tail, _ in edges}):
        return None
    return Sheet(table_of(rows), marked_as="pairs", first_line=first_line)


def _as_lists(lines: Lines, joint: re.Pattern[str]) -> Sheet | None:
    """`A-B-C` is a path, unless each name begins one line and the lines agree as lists of neighbors."""
    if len(lines) < 4 or all(len(joint.findall(line)) < 2 for _, line in lines[:_LINES_SAMPLED]):
        return None
    rows = [
        (number, [name for cell in joint.split(line) if (name := bare(cell.strip("- ")))])
        for number, line in lines
    ]
    lists = {cells[0]: cells[1:] for _, cells in rows if cells}
    is_mutual = [name in lists.get(other, ()) for name, others in lists.items() for other in others]
    if len(lists) < len(rows) - 1 or sum(is_mutual) < 0.9 * len(is_mutual):
        return None
    return Sheet(table_of(rows), marked_as="lists")


def _without_weights(lines: Lines, joint: re.Pattern[str]) -> Lines:
    """Drop the 5 of `a->b:5` or `a-b (5)` if every edge ends so. In `9:00->9:30` it is part of a name."""
    edges = (line for _, line in lines if joint.search(line))
    if not all(
        (found := _WEIGHT.search(line)) and _is_one_edge(line[: found.start()], joint) for line in edges
    ):
        return lines
    return [(number, _WEIGHT.sub("", line) if joint.search(line) else line) for number, line in lines]


def _without_third_parts(lines: Lines, joint: re.Pattern[str]) -> Lines:
    """Drop the 5 of `a-b-5`, and of `1->2,5` if vertices begin several lines, which lists would not."""
    found = {}
    for number, line in lines:
        if edge := _THIRD_PART.fullmatch(line):
            found[number] = edge
        elif joint.search(line):
            return lines
    tails = [edge[3] for edge in found.values() if edge[3]]
    if len(found) < 3 or len(set(tails)) > 0.8 * len(tails):
        return lines
    return [
        (number, (found[number][1] or found[number][2]) if number in found else line)
        for number, line in lines
    ]


def _without_third_numbers(lines: Lines, joint: re.Pattern[str]) -> Lines:
    """Drop the 9 of `1-2-9` if the first two numbers make a graph, and the third are not its vertices."""
    found = {}
    for number, line in lines:
        if edge := _THREE_NUMBERS.fullmatch(line):
            found[number] = edge
        elif joint.search(line):
            return lines
    tails, heads, thirds = ({edge[part] for edge in found.values()} for part in (1, 2, 3))
    ends = tails | heads
    # Paths side by side have more ends than this, and seldom stop where no other begins or passes.
    are_weights = (
        len(thirds - ends) > 1 or len(found) > 6 or any(edge[2] == edge[3] for edge in found.values())
    )
    if len(found) < 3 or len(ends) > len(found) + 1 or not tails & heads or not are_weights:
        return lines
    return [(number, line.rpartition("-")[0] if number in found else line) for number, line in lines]


def _is_one_edge(text: str, joint: re.Pattern[str]) -> bool:
    ends = joint.split(text)
    return len(ends) == 2 and all(end and not re.search(r"[:=(\[,;]", end) for end in ends)


def _items(line: str, *, is_hyphen: bool) -> list[str]:
    """The edges of a line, without a weight."""
    items = [item.strip() for item in re.split("[,;\t]", line) if item.strip()]
    words = [word for item in items for word in item.split()]
    if all(_LINK in word or re.fullmatch(NUMBER, word) for word in words):
        items = words
    if len(items) == 2 and items[0].count(_LINK) == 1 and re.fullmatch(NUMBER, items[1]):
        is_neighbor = not is_hyphen and "".join(items).replace(_LINK, "").isdigit()  # As in `1 -> 2 3`.
        return items if is_neighbor else items[:1]
    return items
