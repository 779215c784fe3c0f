"""Writing CSV in which a label can never become a spreadsheet formula, and undoing that on the way in."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

# Text that already starts with apostrophes gets one more, which is what makes the guard reversible.
_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_NUMBER = re.compile(r"-?\d+(\.\d+)?")


def guarded(text: str) -> str:
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and guarded(text[1:]) == text else text


def to_csv(rows: Iterable[Sequence[object]]) -> str:
    """The rows as CSV. Text is guarded and quoted, lest a mark in it read as a delimiter or a comment."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC)
    writer.writerows([_cell(value) for value in row] for row in rows)
    return text.getvalue()


def _cell(value: object) -> object:
    return guarded(value) if isinstance(value, str) else value


def byte_order_mark(texts: Iterable[str]) -> str:
    """The mark that Excel needs to read UTF-8. Some programs trip on it, so plain ASCII goes without."""
    return "" if all(map(str.isascii, texts)) else "\ufeff"
