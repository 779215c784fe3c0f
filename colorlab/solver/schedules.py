"""The base as a function of the iteration. An entry in SCHEDULES appears wherever settings are chosen.

Only products, quotients and square roots are used, since those round alike on every machine.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

#: From this many iterations on, this base.
Stage = tuple[int, float]

_AUTO_HOTTEST, _AUTO_COLDEST = 3.5, 120.0
_AUTO_FIRST_STAGE_PER_VERTEX = 1


class Course(NamedTuple):
    """What a schedule may know of its run."""

    base: float
    final_base: float
    budget: int
    n_vertices: int


@dataclass(frozen=True)
class Schedule:
    summary: str
    stages: Callable[[Course], Iterator[Stage]]
    #: Which of base and final_base have an effect on it.
    settings: tuple[str, ...] = ()


def _ladder(first: float, last: float, halvings: int) -> list[float]:
    """The bases from first to last, in 2^halvings equal ratios."""
    ratio = last / first
    for _ in range(halvings):
        ratio = math.sqrt(ratio)
    bases = [first]
    for _ in range(2**halvings - 1):
        bases.append(min(max(bases[-1] * ratio, 1), max(first, last)))
    return [*bases, last]


def _constant(course: Course) -> Iterator[Stage]:
    yield 0, course.base


def _geometric(course: Course) -> Iterator[Stage]:
    bases = _ladder(course.base, course.final_base, 6)
    return ((step * course.budget // len(bases), base) for step, base in enumerate(bases))


def _auto(course: Course) -> Iterator[Stage]:
    start, length = 0, max(_AUTO_FIRST_STAGE_PER_VERTEX * course.n_vertices, 1)
    for _ in count():
        for base in _ladder(_AUTO_HOTTEST, _AUTO_COLDEST, 4):
            yield start, base
            start += length
        length *= 2


SCHEDULES = {
    "constant": Schedule("The base stays as it is.", _constant, ("base",)),
    "geometric": Schedule(
        "The base moves to the final base by equal ratios, over the budget.",
        _geometric,
        ("base", "final_base"),
    ),
    "auto": Schedule(
        f"Cools from base {_AUTO_HOTTEST:g} to {_AUTO_COLDEST:g}, again and again, each time half as fast.",
        _auto,
    ),
}
