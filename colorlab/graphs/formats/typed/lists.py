"""A name, a mark and a list: `A: B, C`, `A -> B C`, `A -- B, C`, `0 = [1, 2]`; and Cytoscape's SIF."""

import re

from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import NUMBER
from colorlab.graphs.formats.typed.lines import (
    LINES_ABOVE,
    Lines,
    Rows,
    are_several,
    bare,
    ends_in_another_notation,
    ignored_from,
    marks_are_in_names,
    split_names,
    table_of,
)

_HEAD = r""""[^"]+"|'[^']+'|\([^()]+\)|[^:,;\t{"]{1,200}?"""
_ROW = re.compile(rf"({_HEAD})\s{{0,40}}(?::(?!//)=?|-+>|=>|→|--+|=|\s[-–—](?=\s|$))\s*(.*)")
_MATRIX_ROW = re.compile(r"[-01](\s+[-01]){2,}")
_POINT = re.compile(r"\(\d+, ?\d+\)")
_SETTING = re.compile(r"(?i)graph(?: \w+)?:|[nmk] ?= ?\d+")
_TITLE = re.compile(r"(?i)gra(?:ph|f)\w* \w+,[\w ,]+\.?")
_WEIGHT = rf" ?(?:\( ?(?:\w+ ?[=:] ?)?{NUMBER} ?\)|: ?[\d.]+)"
_WEIGHTED_NAME = re.compile(rf"[(\[]\s*([^()\[\],]++),\s*{NUMBER}\s*\)|(?<=[\w'\"]){_WEIGHT}")


def interactions(source: Source, lines: Lines) -> Sheet | None:
    """A vertex, the kind of its edges, and their other ends."""
    if source.extension != ".sif":
        return None
    gap = "\t" if "\t" in source.beginning else None
    rows = [(number, line.split(gap)) for number, line in lines]
    return Sheet(table_of([(number, cells[:1] + cells[2:]) for number, cells in rows]), marked_as="lists")


def marked_lists(source: Source, lines: Lines) -> Sheet | None:
    """Lists that each follow a name and a mark. Counts, a title and lone names may stand among them."""
    lines = [(number, line) for number, line in lines if re.search(r"\w", line) and line[0] != "#"]
    if all(_MATRIX_ROW.fullmatch(line) for _, line in lines[1:]) and len(lines) > 2:
        return None
    notes: tuple[str, ...] = ()
    if ends_in_another_notation(lines):
        notes, lines = (ignored_from(lines[-1][0]),), lines[:-1]
    if _begins_with_title(lines):
        notes, lines = (f"Ignored the title on line {lines[0][0]:,}.", *notes), lines[1:]
    above, lines = _split_off_settings(lines)
    found = {number: row for number, line in lines if (row := _ROW.fullmatch(line))}
    others = [line for number, line in lines[LINES_ABOVE:] if number not in found]
    if len(found) < max((len(lines) - 2) / 2, 1) or any("," in line for line in others):
        return None
    if len(found) <= len(lines) / 2 and sum(" " in line for _, line in lines) > len(found) + 2:
        return None
    if len(found) > 3 and all(_POINT.fullmatch(row[2]) for row in found.values()):
        rests = [row[2][1:-1] for row in found.values()]  # Two neighbors or a place, and no weight.
    else:
        rests = [_list_text(row[2]) for row in found.values()]
    if any(":" in rest for rest in rests) or marks_are_in_names(source, "[-:=>]"):
        return None

    heads = _without_common_word([bare(row[1]) for row in found.values()], rests)
    is_one_each = not any(re.search("[,; ]", rest) for rest in rests)
    if is_one_each and all(" " in head for head in heads) and not set(heads) & set(rests):
        return None  # Edges with a last column such as 12:30 or weight=3.
    at_spaces = not any("," in rest or ";" in rest for rest in rests) and are_several(rests, set(heads))
    lists = {
        number: [head, *split_names(rest, at_spaces=at_spaces)]
        for number, head, rest in zip(found, heads, rests, strict=True)
    }
    rows = [
        (number, lists.get(number) or split_names(line, at_spaces=line[0].isdigit()))
        for number, line in lines
    ]
    known = set(heads)
    rows = [
        (number, [name for cell in cells for name in _split_at_and(cell, known)])
        for number, cells in _without_full_stops(rows, known)
    ]
    return Sheet(table_of(above + rows), marked_as="lists", first_line=min(found), notes=notes)


def _begins_with_title(lines: Lines) -> bool:
    """Above numbered lists, a line such as nauty's `Graph 1, order 4.` is no list, despite its comma."""
    if len(lines) < 2 or not _TITLE.fullmatch(lines[0][1]):
        return False
    return all(re.match(r"\d+ *:", line) for _, line in lines[1:])


def _split_off_settings(lines: Lines) -> tuple[Rows, Lines]:
    """Above lists with arrows, `Graph 2:` is a title and `k=4` a count. Neither is a vertex's list."""
    first = next((place for place, (_, line) in enumerate(lines[:LINES_ABOVE]) if "->" in line), 0)
    found = [setting for _, line in lines[:first] if (setting := _SETTING.fullmatch(line))]
    if len(found) < first or not first or not all("->" in line for _, line in lines[first:]):
        return [], lines
    counts = [(number, [line]) for number, line in lines[:first] if "=" in line]
    return counts, lines[first:]


def _split_at_and(cell: str, heads: set[str]) -> list[str]:
    """The names in a cell. France and Spain are two, and Bosnia and Herzegovina is one."""
    pieces = list(filter(None, re.split("(?:^| )(?:and|&) ", cell)))
    return pieces if cell not in heads and heads.issuperset(pieces) else [cell]


def _list_text(text: str) -> str:
    """A list's text without a remark, weights or brackets."""
    text = re.sub(r"\s(#|//)\s.*", "", text).strip().rstrip(",;")
    text = _WEIGHTED_NAME.sub(lambda found: found[1] or "", text)
    text = re.sub(" ?(-{1,9}>|→) ?", ", ", text)
    return text[1:-1] if text[:1] + text[-1:] in ("[]", "{}", "()") else text


def _without_common_word(heads: list[str], rests: list[str]) -> list[str]:
    """The heads without a word that they share. In "Vertex 1: 2 3" it is no part of the name."""
    word = re.match(r"[^\W\d]+[ _\[(]*(?=\d)|[^\W\d]{3,} ", heads[-1])
    if not word or any(word[0] in rest for rest in rests):
        return heads
    short = [head.removeprefix(word[0]).rstrip("])") for head in heads]
    named = {name for rest in rests for name in split_names(rest)}
    is_common = sum(head.startswith(word[0]) for head in heads) > max(len(heads) - 3, 1)
    return short if is_common and sum(head in named for head in short) > len(short) / 2 else heads


def _without_full_stops(rows: Rows, heads: set[str]) -> Rows:
    """The rows without their last period, if the lists end like sentences. "D.C." keeps its own."""
    lists = [cells for _, cells in rows if len(cells) > 1]
    if sum(cells[-1].endswith(".") for cells in lists) > len(lists) / 2:
        for cells in lists:
            cells[-1] = cells[-1] if cells[-1] in heads else cells[-1].removesuffix(".")
    return rows
