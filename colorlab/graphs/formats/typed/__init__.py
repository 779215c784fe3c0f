"""From text to a sheet, by the notation that it is typed in. Most files are in none, and are plain tables."""

import re
from collections.abc import Callable
from itertools import product

from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import CONNECTOR, NUMBER
from colorlab.graphs.formats.typed import brackets, lisp, lists, pairs, sections, statements
from colorlab.graphs.formats.typed.lines import Lines, lines_of

_NOTATIONS: tuple[Callable[[Source, Lines], Sheet | None], ...] = (
    lisp.association_list,
    lists.interactions,
    statements.calls,
    statements.own_keywords,
    statements.keyword_lines,
    sections.sections,
    brackets.packed_matrix,
    brackets.half_matrix,
    brackets.tuple_vertices,
    brackets.bracketed_rows,
    pairs.weighted_pairs,
    pairs.joined_pairs,
    lists.marked_lists,
)
# It numbers a line that has a notation of its own: `1. A: B, C`, `- A: B`, `e1 = (1, 2)`.
_ITEM_MARK = re.compile(r"^(?:\d+[.)]|[-*•]|e_?\d+ ?[:=]) +(?=\S)")
_LINES_SAMPLED = 300


def sheet_of(source: Source) -> Sheet:
    """The text as a sheet, in the first notation that all of it is in, or else as a plain table."""
    whole_lines = source.beginning.rpartition("\n")[0] if source.beginning != source.text else source.text
    sample = (lines_of(whole_lines) or lines_of(source.text))[:_LINES_SAMPLED]
    if sample and not _is_plain(source, sample):
        if sheet := _in_a_notation(source, sample):
            return sheet
        if source.format is None and not source.columns:
            statements.refuse_other_statements(sample)
    return Sheet(*source.table)


def _in_a_notation(source: Source, sample: Lines) -> Sheet | None:
    is_cut_short = len(sample) == _LINES_SAMPLED and sections.lists_vertices(sample)
    if is_cut_short and (sheet := sections.sections(source, lines_of(source.text))):
        return sheet
    is_itemized = len(sample) > 2 and all(_ITEM_MARK.match(line) for _, line in sample)
    for is_bare, notation in product((True, False) if is_itemized else (False,), _NOTATIONS):
        trim: Callable[[Lines], Lines] = _without_item_marks if is_bare else list
        sheet = notation(source, trim(sample)) and notation(source, trim(lines_of(source.text)))
        if sheet and (sheet.marked_as or not is_bare):
            return sheet
    return None


def _without_item_marks(lines: Lines) -> Lines:
    return [(number, _ITEM_MARK.sub("", line) or line) for number, line in lines]


def _is_plain(source: Source, lines: Lines) -> bool:
    """Whether a text is CSV from a program, or has `a -> b` on every line, which splits faster as a table."""
    if re.match(r'"[^"]*"[,;\t]"|(source|from)[,;\t]', lines[0][1], re.IGNORECASE):
        return True
    rows = [line.split() for _, line in lines]
    wide = [row for row in rows[2:] or rows if len(row) > 1]
    if not wide or {len(row) for row in wide} != {max(map(len, rows))} or re.search("[,;]", source.beginning):
        return False
    if not all(len(row) in (3, 4) and re.fullmatch(CONNECTOR, row[1]) for row in wide):
        return False
    is_list = len({row[0] for row in wide}) == len(wide) and wide[0][0].isdigit() and wide[0][-1].isdigit()
    return len(wide[0]) == 3 or (all(re.fullmatch(NUMBER, row[3]) for row in wide) and not is_list)
