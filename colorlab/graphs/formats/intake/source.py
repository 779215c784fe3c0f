"""A graph file on its way in: its bytes, its text, the user's overrides, and the notes made about it."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from copy import copy
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePath

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.decoding import decode
from colorlab.graphs.formats.intake.splitting import split_table
from colorlab.graphs.formats.intake.table import Table
from colorlab.graphs.limits import LIBRARY_LIMITS, Limits
from colorlab.phrases import excerpt

_CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_CODE_FENCE = re.compile(r"^ *```\w* *$", re.MULTILINE)
_SAMPLE_SIZE = 65_536


@dataclass
class Source:
    data: bytes
    file_name: str = ""
    limits: Limits = LIBRARY_LIMITS
    #: Overrides; None leaves each to be worked out from the file.
    format: str | None = None
    encoding: str | None = None
    header: bool | None = None
    columns: str | Sequence[str | int] | None = None
    layer: str | None = None
    name_field: str | None = None
    corners: bool | None = None
    tolerance: float | None = None
    notes: list[str] = field(default_factory=list)
    #: The other sheets of a workbook, or the other layers of a map.
    layers: list[str] = field(default_factory=list)
    #: Gives the file that has the same name but this extension, as a shapefile's table does.
    companion: Callable[[str], bytes | None] = lambda _extension: None

    def with_own_notes(self) -> "Source":
        """A copy to try a reading on."""
        twin = copy(self)
        twin.notes = []
        return twin

    @property
    def column_names(self) -> list[str]:
        """The two columns that were asked for, if any."""
        given = self.columns.split(",") if isinstance(self.columns, str) else self.columns
        names = [str(name).strip() for name in given or ()] if self.columns else []
        if names and (len(names) != 2 or names[0] == names[1]):
            raise GraphError(
                f'Give two different columns, as in "from,to" or "2,3", not {excerpt(self.columns)}.'
            )
        return names

    @cached_property
    def text(self) -> str:
        """The decoded file, with `\\n` for every kind of line end."""
        text = decode(self.data, self.encoding, self.notes).lstrip("\ufeff").rstrip("\x00\x1a")
        if _CONTROL_CHARACTER.search(text, 0, _SAMPLE_SIZE):
            raise GraphError("This is binary data, such as an image or a document, not a graph file.")
        if not text or text.isspace():
            raise GraphError("The file is empty.")
        if "\r" in text:
            text = text.replace("\r\n", "\n").replace("\r", "\n")
        if text[:100].lstrip().startswith("```"):
            text = _CODE_FENCE.sub("", text)  # Pasted from Markdown.
        if not unicodedata.is_normalized("NFC", text):
            self.notes.append("Joined accents that were stored apart from their letters (Unicode NFC).")
            text = unicodedata.normalize("NFC", text)
        return text

    @cached_property
    def beginning(self) -> str:
        """Enough of the text to tell its format by."""
        return self.text[:_SAMPLE_SIZE]

    @cached_property
    def table(self) -> tuple[Table, str | None]:
        """The text as rows of cells, and their delimiter."""
        return split_table(self.text)

    @property
    def extension(self) -> str:
        return PurePath(self.file_name).suffix.lower()

    def line_at(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1

    def error_at(self, line: int, expected: str) -> GraphError:
        found = self.text.split("\n", line)[:line][-1].strip()
        return GraphError(f"Line {line:,}: expected {expected}, but found {excerpt(found)}.")
