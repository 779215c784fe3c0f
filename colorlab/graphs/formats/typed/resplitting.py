"""Other ways to cut a text into rows and cells, for when its plain table holds no graph.

Each is a guess, so `weighing` takes one only where a reading of it is strongly borne out.
"""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import zip_longest

from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.typed.lines import (
    LINES_ABOVE,
    Lines,
    Rows,
    bare,
    ends_in_another_notation,
    ignored_from,
    lines_of,
    table_of,
)
from colorlab.graphs.formats.typed.streams import streamed

_LONGEST_TEXT = 2_000_000
_MARKS = r"[][(){}<>:;,|#=/\t→]|\.(?=\s|$)"
_NUMBERS = re.compile(r"[-\d\s.,;]*\d[\s,;]*")
_END_MARK = re.compile(r"(?i)[$*=]+|end|eof")


def other_sheets(source: Source) -> Iterator[Sheet]:
    if len(source.text) > _LONGEST_TEXT or not (lines := lines_of(source.text)):
        return
    if end := _end_of_data(lines):
        note = ignored_from(lines[end][0])
        yield from (replace(sheet, notes=(note,)) for sheet in _cuts(source, lines[:end]))
        return
    yield from streamed(lines)
    yield from _cuts(source, lines)
    table = source.table[0]
    if len(table) > 2 and 2 < table.widths[0] == table.widths.max() < _LONGEST_TEXT / len(table):
        columns = zip_longest(*map(table.row, range(len(table))), fillvalue="")
        rows = [(number, list(filter(None, cells))) for number, cells in enumerate(columns, 1)]
        # In a sheet of 0 and 1, the cells below an exam are no students.
        if table.matching("[01x]")[table.cells_from(0)[2]].mean() < 0.3:
            yield Sheet(table_of(rows), marked_as="lists", is_transposed=True)


def _end_of_data(lines: Lines) -> int | None:
    """The place of an end mark between numbers and text, or of a last line in a notation of its own."""
    is_numbers = [bool(_NUMBERS.fullmatch(line)) for _, line in lines]
    end = is_numbers.index(False) if not all(is_numbers) else 0
    if end > 2 and _END_MARK.fullmatch(lines[end][1]) and not any(is_numbers[end:]):
        return end
    return len(lines) - 1 if ends_in_another_notation(lines) else None


def _cuts(source: Source, lines: Lines) -> Iterator[Sheet]:
    for at_spaces in (False, True):
        rows = [(number, _cells(line, at_spaces=at_spaces)) for number, line in lines]
        for grouped in (rows, *_blocks(source, rows)):
            yield _sheet(_without_filler(grouped), lines if grouped is rows else None)
    yield from _cut_lines(lines)
    yield from _letters(lines)


def _cells(line: str, *, at_spaces: bool) -> list[str]:
    line = re.sub(r"^(\w+) ?-+>? ?(?=\w+(?:,|$))", r"\1,", line)
    pieces = re.split(_MARKS + (r"|\s" if at_spaces else ""), line)
    return [name for name in map(bare, pieces) if name.strip("-")]


def _without_filler(rows: Rows) -> Rows:
    """The rows without the words that all have and none is headed by, as in "Node 1 is joined to 2"."""
    wide = [cells for _, cells in rows if len(cells) > 1]
    uses = Counter(cell for cells in wide for cell in set(cells) if cell.isalpha() and len(cell) > 1)
    heads = Counter(cells[0] for cells in wide)
    filler = {word for word, count in uses.items() if count == len(wide) > 2 and heads[word] != 1}
    return [(number, [cell for cell in cells if cell not in filler]) for number, cells in rows]


def _sheet(rows: Rows, lines: Lines | None) -> Sheet:
    """The rows as a sheet, marked as lists if they begin with different names that are set off alike."""
    rows = [(number, cells) for number, cells in rows if cells] or [(1, ["?"])]
    marks = Counter(found[0] for _, line in lines or () if (found := re.search(r"[^\w\s]", line)))
    is_set_off = lines is None or any(mark in "[({:>|#" and n > len(rows) / 2 for mark, n in marks.items())
    heads = {cells[0] for _, cells in rows}
    is_known = [cell in heads for _, cells in rows for cell in cells[1:]]
    is_clear = not any(is_known) or sum(is_known) >= 0.9 * len(is_known)
    is_lists = is_set_off and is_clear and len(heads) >= max(len(rows) - 1, 3)
    return Sheet(table_of(rows), marked_as="lists" if is_lists else None)


def _blocks(source: Source, rows: Rows) -> Iterator[Rows]:
    """A name on one line and its list below: indented, up to a blank line, counted, or on the next line."""
    text = source.text.split("\n")
    is_alone = [len(cells) == 1 for _, cells in rows]
    is_count = [alone and cells[0].isdigit() for alone, (_, cells) in zip(is_alone, rows, strict=True)]
    for starts in (
        [not text[number - 1][0].isspace() for number, _ in rows],
        [number == 1 or not text[number - 2].strip() for number, _ in rows],
        [*is_count[1:], False],
        [place % 2 == 0 for place in range(len(rows))],
    ):
        heads = [alone for alone, start in zip(is_alone, starts, strict=True) if start]
        if not (starts[0] and all(heads) and 2 < len(heads) < len(rows)):
            continue
        blocks: Rows = []
        for (number, cells), start in zip(rows, starts, strict=True):
            blocks += [(number, [])] * start
            blocks[-1][1].extend(cells)
        if all(cells[1:2] == [str(len(cells) - 2)] for _, cells in blocks):
            blocks = [(number, cells[:1] + cells[2:]) for number, cells in blocks]
        yield blocks


def _cut_lines(lines: Lines) -> Iterator[Sheet]:
    """A last line that holds all the rows: `1 2; 1 3`, `1,2 1,3` or `(1 2) (1 3)`."""
    if len(lines) > LINES_ABOVE:
        return
    *others, (last, line) = lines
    above = [(number, text.split()) for number, text in others]
    if not all("".join(cells).isdigit() for _, cells in above):
        return
    for gap in (";", ",", " "):
        rows = [cells for piece in line.split(gap) if (cells := _cells(piece, at_spaces=True))]
        if len(rows) > 2 and (all(len(cells) == 2 for cells in rows) or gap == ";"):
            is_pairs = all(len(cells) == 2 for cells in rows)
            table = table_of(above + list(enumerate(rows, last)))
            yield Sheet(table, marked_as="pairs" if is_pairs else None, first_line=last)
    pairs = [list(pair) for pair in re.findall(r"\( ?(\d+)[ ,]+(\d+) ?\)", line)]
    if len(pairs) > 2 and re.fullmatch(r"[\d\s,()-]+", line):
        counts = [(last - 1, cells) for cells in [line.partition("(")[0].split()] if cells]
        yield Sheet(
            table_of(above + counts + list(enumerate(pairs, last))), marked_as="pairs", first_line=last
        )


def _letters(lines: Lines) -> Iterator[Sheet]:
    """Vertices of one letter, with nothing between them."""
    if len(lines) > 2 and all(re.fullmatch("[A-Z]+|[a-z]+", line) for _, line in lines):
        is_pairs = all(len(line) == 2 for _, line in lines)
        letters = [letter for _, line in lines for letter in line]
        if len(letters) >= 2 * len(set(letters)) and (is_pairs or set(letters) == {s[0] for _, s in lines}):
            rows = [(number, list(line)) for number, line in lines]
            yield Sheet(table_of(rows), marked_as="pairs" if is_pairs else None)
