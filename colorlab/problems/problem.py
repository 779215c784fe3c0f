"""What a problem says about itself. The hosts and the exports know no problem by name."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Protocol

from colorlab.graphs.graph import Graph
from colorlab.graphs.subject import Subject
from colorlab.problems.words import Words
from colorlab.solver.result import Result

if TYPE_CHECKING:
    import pandas as pd

    from colorlab.solver.best.answer import BestResult


@dataclass(frozen=True)
class Option:
    """A choice that the search takes. Its kind makes it a whole number, a switch or a text."""

    name: str
    label: str
    kind: type[int] | type[bool] | type[str]
    #: None for a number that may be left empty, and then `placeholder` says what that means.
    default: int | bool | str | None = None
    placeholder: str = ""
    help: str = ""
    low: int = 1
    high: int = 1_000_000


class Searching(Protocol):
    """A search that has been set up. Another thread may read it, or stop it, while it runs."""

    @property
    def seconds(self) -> float: ...

    @property
    def progress(self) -> str:
        """A sentence on how far it has come."""

    def run(self, watch: Callable[[Any], None]) -> "BestResult":
        """Search to the end, calling `watch` with the search several times a second."""

    def stop(self) -> None: ...


@dataclass(frozen=True)
class Request:
    """What Find the best coloring asks for."""

    graph: Graph
    #: A value for each of the problem's options.
    options: Mapping[str, Any]
    seconds: float
    seed: int
    #: The answer to the same question from a shorter search, to go on from.
    earlier: "BestResult | None" = None


@dataclass(frozen=True)
class FileKind:
    """A file in the problem's own terms, made from any result for its graph."""

    title: str
    #: How its name ends.
    ending: str
    write: Callable[[Graph, Result], bytes]
    #: Why it cannot be made of a graph, if it cannot.
    refusal: Callable[[Graph], str | None] = lambda _: None


@dataclass(frozen=True, kw_only=True)
class Problem:
    """An entry of PROBLEMS. Its functions import what is slow when called, so that listing stays quick."""

    title: str
    #: What it calls a vertex, a color and a conflict.
    words: Words = field(default_factory=Words)
    #: A graph with this kind of subject is this problem.
    subject: type[Subject] | None = None
    #: For a problem that the user may ask of an ordinary graph: the graph to solve for it, with that subject.
    pose: Callable[[Graph], Graph] | None = None
    can_pose: Callable[[Graph], bool] = lambda _: True

    #: The search behind Find the best coloring, if there is a best to find; its options; and how it works.
    search: Callable[[Request], Searching] | None = None
    options: tuple[Option, ...] = ()
    method: str = ""
    #: A result as a table of a few rows, or None if it would be too long.
    table: Callable[[Graph, Result], "pd.DataFrame | None"] = lambda _graph, _result: None
    #: Further kinds of export, by name. One with the name of a usual kind takes its place.
    files: Mapping[str, FileKind] = field(default_factory=dict)
    #: Compiles the kernels of its search, so that no click has to wait for that.
    compile: Callable[[], object] = lambda: None
