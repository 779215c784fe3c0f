"""What the notations share: numbered lines, and the names in a typed list."""

import re
from collections.abc import Collection

from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import Table
from colorlab.graphs.reading import Loss

Lines = list[tuple[int, str]]
Rows = list[tuple[int, list[str]]]

#: Count lines and a title may stand above the lines that are in a notation.
LINES_ABOVE = 4
_COMMENT = re.compile(r"(#|%|//)(\s|#|$)|```")
_QUOTES = "\"'“”‘’`"  # noqa: RUF001
_MARK = re.compile(r"<?(?<![-=])[-=]++>|:")
_SHORT_NAME = re.compile(r"\w{1,3}|\D*\d+")


def lines_of(text: str) -> Lines:
    stripped = enumerate(map(str.strip, text.split("\n")), 1)
    return [(number, line) for number, line in stripped if line and not _COMMENT.match(line)]


def table_of(rows: Rows) -> Table:
    return Table.from_rows([cells for _, cells in rows], [number for number, _ in rows])


def with_vertices(rows: Rows, vertices: list[str]) -> Rows:
    """The rows, and below them one for each vertex that they do not name."""
    named = {name for _, cells in rows for name in cells}
    alone = [[name] for name in dict.fromkeys(vertices) if name not in named]
    return rows + list(enumerate(alone, rows[-1][0] + 1))


def ends_in_another_notation(lines: Lines) -> bool:
    """Whether the lines have one mark, and the last several of another, as `1<->5 2<->6` below `4: 1 2`."""
    last = _MARK.findall(lines[-1][1]) if len(lines) > 2 * LINES_ABOVE else []
    if len(last) < 2:
        return False
    marks = {found[0] if (found := _MARK.search(line)) else "" for _, line in lines[LINES_ABOVE:-1]}
    return len(marks) == 1 and marks.isdisjoint(["", *last])


def ignored_from(line: int) -> Loss:
    return Loss(f"Ignored the text below the data, from line {line:,} on.")


def bare(name: str) -> str:
    """A name without the quotes around it."""
    name = name.strip()
    return name[1:-1] if len(name) > 1 and name[0] in _QUOTES and name[-1] in _QUOTES else name


def split_names(text: str, *, at_spaces: bool = True) -> list[str]:
    """Names between commas or semicolons, or failing those between spaces. Quotes keep a name whole."""
    gap = ",;" if not at_spaces or "," in text or ";" in text else r"\s"
    closes = rf"(?=\s*(?:[{gap}]|$))"
    names = re.findall(rf"""\s*("[^"]*"{closes}|'[^']*'{closes}|[^{gap}]+)""", text.strip())
    return [name for name in map(bare, names) if name]


def are_several(texts: Collection[str], heads: Collection[str]) -> bool:
    """Whether the texts with spaces in them are several names each, unlike "West Virginia"."""
    spaced = [text for text in texts if " " in text or "\t" in text]
    known = {*heads, *texts}
    pieces = [bare(piece) for text in spaced for piece in text.split()]
    if not spaced or any(" " in head for head in heads):
        return any(re.search(r"\d\s+\d", text) for text in spaced)
    is_name = [piece in known or bool(_SHORT_NAME.fullmatch(piece)) for piece in pieces]
    return sum(is_name) > 0.6 * len(pieces) or max(len(text.split()) for text in spaced) > 3


def marks_are_in_names(source: Source, marks: str) -> bool:
    """Whether first cells with these marks come again in the plain table, as in `12:30,13:00`."""
    table = source.table[0][:2000]
    is_shared = table.among(table.cells_from(1)[2]) & table.text_matching(f".*{marks}.*")
    return bool(len(table) and is_shared[table.column(0)].mean() > 0.3)
