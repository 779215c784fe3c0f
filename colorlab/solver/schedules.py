"""The base as a function of the iteration. An entry in SCHEDULES appears wherever settings are chosen.

Only products, quotients and square roots are used, since those round alike on every machine.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import count
from typing import TYPE_CHECKING

from colorlab.graphs.graph import Graph

if TYPE_CHECKING:
    from colorlab.solver.settings import Settings

#: From this many iterations on, this base.
Stage = tuple[int, float]

_AUTO_HOTTEST, _AUTO_COLDEST = 3.5, 120.0
_AUTO_FIRST_STAGE_PER_VERTEX = 1


@dataclass(frozen=True)
class Schedule:
    summary: str
    stages: Callable[["Settings", Graph], Iterator[Stage]]
    uses_base: bool = True


def _ladder(first: float, last: float, halvings: int) -> list[float]:
    """From first to last in 2^halvings equal ratios."""
    ratio = last / first
    for _ in range(halvings):
        ratio = math.sqrt(ratio)
    bases = [first]
    for _ in range(2**halvings - 1):
        bases.append(min(max(bases[-1] * ratio, 1), max(first, last)))
    return [*bases, last]


def _constant(settings: "Settings", _graph: Graph) -> Iterator[Stage]:
    yield 0, settings.base


def _geometric(settings: "Settings", graph: Graph) -> Iterator[Stage]:
    bases, budget = _ladder(settings.base, settings.final_base, 6), settings.budget(graph)
    return ((step * budget // len(bases), base) for step, base in enumerate(bases))


def _auto(_settings: "Settings", graph: Graph) -> Iterator[Stage]:
    start, length = 0, max(_AUTO_FIRST_STAGE_PER_VERTEX * graph.n_vertices, 1)
    for _ in count():
        for base in _ladder(_AUTO_HOTTEST, _AUTO_COLDEST, 4):
            yield start, base
            start += length
        length *= 2


SCHEDULES = {
    "constant": Schedule("The base stays as it is.", _constant),
    "geometric": Schedule("The base moves to the final base by equal ratios, over the budget.", _geometric),
    "auto": Schedule(
        f"Cools from base {_AUTO_HOTTEST:g} to {_AUTO_COLDEST:g}, again and again, each time half as fast.",
        _auto,
        uses_base=False,
    ),
}
