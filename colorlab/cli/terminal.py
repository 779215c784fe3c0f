"""Writing to the terminal, where the user's text must stay text."""

import json
import re
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Annotated

import typer
from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

from colorlab.phrases import Printable

EXIT_NOT_PROPER = 1
EXIT_BAD_INPUT = 2
EXIT_INTERRUPTED = 130

JsonFlag = Annotated[bool, typer.Option("--json", help="Print JSON.")]

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def _harmless(text: str) -> str:
    return _CONTROL.sub(lambda found: repr(found[0])[1:-1], text)


def show(line: str) -> None:
    print(Printable(_harmless(line)))


def tell(line: str) -> None:
    print(_harmless(line), file=sys.stderr)


def tell_notes(notes: Iterable[str]) -> None:
    for note in notes:
        tell(f"Note: {note}")


def show_fields(fields: Mapping[str, object]) -> None:
    show_table(fields.items())


def show_table(rows: Iterable[Sequence[object]]) -> None:
    for line in aligned(rows):
        show(line)


def aligned(rows: Iterable[Sequence[object]]) -> list[str]:
    """A line for each row, with the columns under each other."""
    texts = [list(map(str, row)) for row in rows]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in texts]


def show_json(fields: Mapping[str, object]) -> None:
    print(json.dumps(fields))


@contextmanager
def progress(description: str, total: float | None = None) -> Iterator[Progress]:
    """A bar with one task, which pulses if there is no total. It is drawn only on a terminal."""
    console = Console(stderr=True)
    columns = (TextColumn("{task.description}", markup=False), BarColumn(), TimeElapsedColumn())
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        bar.add_task(_harmless(description), total=total)
        yield bar
