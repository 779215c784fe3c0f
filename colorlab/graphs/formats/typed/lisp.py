"""Lists of neighbors as Lisp writes them: `(a (b c))` on each line, with comments after a semicolon."""

import re

from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.typed.lines import Lines, Rows, table_of

_OPENING = r"(?:\((?:set[fq]?|def\w+) [^\s()]+ ?)?'?"
_ENTRY = re.compile(rf"{_OPENING}(?:\( ?)?\(([\w-]+) \(([\w -]*)\) ?\)[ )]*")
_FRAME = re.compile(rf"{_OPENING}[ ()]*")


def association_list(_source: Source, lines: Lines) -> Sheet | None:
    rows: Rows = []
    for number, line in lines:
        code, _, comment = line.partition(";")
        code = " ".join(code.split())
        # Between entries, a semicolon is a delimiter and no comment.
        if code and comment.lstrip().startswith("("):
            return None
        if entry := _ENTRY.fullmatch(code):
            rows.append((number, [entry[1], *entry[2].split()]))
        elif not _FRAME.fullmatch(code):
            return None
    if len(rows) < 3 or len({cells[0] for _, cells in rows}) < len(rows):
        return None
    return Sheet(table_of(rows), marked_as="lists", first_line=rows[0][0])
