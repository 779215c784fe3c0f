"""How a file was read, and what was lost on the way."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypedDict


class ReadOptions(TypedDict, total=False):
    """Overrides for what is otherwise worked out from the file. `read_graph` explains each."""

    format: str | None
    encoding: str | None
    header: bool | None
    columns: str | Sequence[str | int] | None
    layer: str | None
    name_field: str | None
    corners: bool | None
    tolerance: float | None


class Loss(str):
    """A note which says that some of the file's data is not in the graph, or that it may be misread."""

    __slots__ = ()

    def __new__(cls, text: str) -> "Loss":
        """Make a note of this text."""
        return super().__new__(cls, text)


class Cell(NamedTuple):
    """One cell of a file's first rows, and what became of it."""

    text: str
    role: Literal["used", "header", "ignored"]


@dataclass(frozen=True)
class Alternative:
    """Another way to read a file.

    Attributes:
        title: the reading in a few words, such as "Each row is an edge".
        options: the options of `read_graph` that choose it.
    """

    title: str
    options: ReadOptions


@dataclass(frozen=True)
class Reading:
    """How a file became a graph.

    Attributes:
        format: the name that the option `format` has for this reading.
        sentence: the reading in words, with an example from the file.
        rows: the first rows of a table, each as its line number and its cells.
        alternatives: the other readings that the file allows, the likeliest first.
    """

    format: str
    sentence: str
    rows: tuple[tuple[int, tuple[Cell, ...]], ...] = field(default=(), repr=False)
    alternatives: tuple[Alternative, ...] = ()
