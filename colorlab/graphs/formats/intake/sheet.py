"""A table, with what its punctuation said about it."""

from dataclasses import dataclass
from typing import Literal

from colorlab.graphs.formats.intake.table import Table


@dataclass(frozen=True)
class Sheet:
    table: Table
    #: None for white space, between which a name may have been cut in two.
    delimiter: str | None = ","
    #: Punctuation may mark each row as a name and its list, or as a pair. Nested data may mark it as exams.
    marked_as: Literal["lists", "pairs", "groups"] | None = None
    #: The first line that is marked as data. Bare numbers from there on are no counts.
    first_line: int | None = None
    #: The line of the last row, which may be empty, where each row has its own brackets.
    last_line: int | None = None
    #: Whether its rows are the file's columns.
    is_transposed: bool = False
    #: Whether it stands under a heading or a key such as "edges" or "neighbors".
    is_titled: bool = False
    #: Whether its first wide row is known to be a header, as the fields of records are.
    has_header: bool = False
    #: Whether it is just a part of the text.
    is_part: bool = False
    #: What was left out in making it.
    notes: tuple[str, ...] = ()
