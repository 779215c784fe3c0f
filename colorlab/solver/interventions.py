"""Changes made by hand in the midst of a run. They are text, so that links, flags and files carry them alike.

`120:base=4` sets the base once 120 iterations are done. `300:@TX=2` gives vertex TX color 2, and that is
iteration 301. A name is percent-encoded, as in a link.
"""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from urllib.parse import quote, unquote

from colorlab.errors import SettingsError
from colorlab.phrases import excerpt

MAX_INTERVENTIONS = 200
_FORM = re.compile(r"([0-9]{1,15}):(?:base=([0-9.e+]+)|@([^=]*)=([0-9]{1,7}))")


@dataclass(frozen=True)
class NewBase:
    iteration: int
    base: float

    def __str__(self) -> str:
        return f"{self.iteration}:base={str(float(self.base)).removesuffix('.0')}"


@dataclass(frozen=True)
class Recoloring:
    iteration: int
    #: The vertex's label, as text.
    vertex: str
    color: int

    def __str__(self) -> str:
        return f"{self.iteration}:@{quote(self.vertex, safe='')}={self.color}"


Intervention = NewBase | Recoloring


@lru_cache(64)
def parse_interventions(text: str) -> tuple[Intervention, ...]:
    """The interventions in the text, in the order in which they act."""
    found = [_parse_one(item.strip()) for item in text.split(",") if item.strip()]
    if len(found) > MAX_INTERVENTIONS:
        raise SettingsError(f"A run takes at most {MAX_INTERVENTIONS} interventions.")
    if len(set(map(_moment, found))) < len(found):
        raise SettingsError("Two interventions of one kind fall on the same iteration.")
    return tuple(sorted(found, key=_moment))


def format_interventions(interventions: Iterable[Intervention]) -> str:
    return ",".join(map(str, interventions))


def branched(text: str, new: Intervention) -> str:
    """The text with one more intervention, and without those that would have come after it."""
    return format_interventions(
        [*(old for old in parse_interventions(text) if _moment(old) < _moment(new)), new]
    )


def _moment(intervention: Intervention) -> tuple[int, bool]:
    return intervention.iteration, isinstance(intervention, Recoloring)


def _parse_one(item: str) -> Intervention:
    if found := _FORM.fullmatch(item):
        if found[2] is None:
            return Recoloring(int(found[1]), unquote(found[3]), int(found[4]))
        try:
            if 1 <= float(found[2]) < math.inf:
                return NewBase(int(found[1]), float(found[2]))
        except ValueError:
            pass
    raise SettingsError(
        "An intervention is ITERATION:base=B with B at least 1, or ITERATION:@VERTEX=COLOR; not "
        f"{excerpt(item)}."
    )
