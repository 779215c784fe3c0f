"""Small pieces of wording that messages share."""

import sys
from collections.abc import Iterable, Sequence

_PLURALS = {"vertex": "vertices"}
_IN_ASCII = str.maketrans({"χ": "chi", "≤": "<=", "≥": ">=", "–": "-", "−": "-", "×": "x", "’": "'"})


class Printable(str):
    """Text that `print` cannot fail on. Where the console lacks χ or ≤, they are spelled out."""

    __slots__ = ()

    def __str__(self) -> str:
        text, encoding = super().__str__(), getattr(sys.stdout, "encoding", None) or "utf-8"
        try:
            text.encode(encoding)
        except UnicodeEncodeError:
            return text.translate(_IN_ASCII).encode(encoding, "backslashreplace").decode(encoding)
        return text


def counted(number: int, noun: str) -> str:
    """`1 edge`, `2,000 edges`, `3 isolated vertices`."""
    *adjectives, last = noun.split()
    if number != 1:
        last = _PLURALS.get(last, last + "s")
    return " ".join([f"{number:,}", *adjectives, last])


def excerpt(value: object, limit: int = 60) -> str:
    """The user's text in quotes, short enough for a message."""
    text = str(value)
    return f'"{text}"' if len(text) <= limit else f'"{text[:limit]}…"'


def first_few(values: Sequence[object], limit: int = 8) -> str:
    shown = ", ".join(str(value) for value in values[:limit])
    return shown if len(values) <= limit else f"{shown} and {len(values) - limit:,} more"


def one_of(names: Iterable[str]) -> str:
    return _listed(names, "or")


def all_of(names: Iterable[str]) -> str:
    return _listed(names, "and")


def _listed(names: Iterable[str], conjunction: str) -> str:
    *others, last = names
    return f"{', '.join(others)} {conjunction} {last}" if others else last
