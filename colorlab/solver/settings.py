"""Everything that decides a run besides its graph. Widgets, flags and keyword arguments all come here."""

import math
import secrets
import sys
from dataclasses import dataclass, field, fields
from numbers import Integral, Real
from typing import Any

from colorlab.errors import SettingsError
from colorlab.graphs.graph import Graph
from colorlab.phrases import one_of
from colorlab.solver.initializers import INITIALIZERS

ITERATIONS_PER_VERTEX = 500
MAX_K = 65_536
# The largest integer that a browser holds exactly, so that every run can be shown in the app.
MAX_COUNT = 2**53 - 1
_ALWAYS_GIVEN = ("base", "init", "seed")


def draw_seed() -> int:
    """A fresh seed, short enough to read out."""
    return secrets.randbelow(1_000_000_000)


def plain(value: Any) -> Any:
    """10 for 10.0."""
    return int(value) if isinstance(value, float) and value.is_integer() and value < 1e15 else value


def value_in(text: str) -> Any:
    """A setting's value from a link or a list of values. `Settings` says whether it will do."""
    for kind in (int, float):
        try:
            return kind(text)
        except ValueError:
            continue
    return {"true": True, "false": False}.get(text.lower(), text)


@dataclass(frozen=True, kw_only=True)
class Settings:
    #: b in the weights b^(−S). A larger base is colder.
    base: float = 10.0
    init: str = "random2"
    seed: int = field(default_factory=draw_seed)
    #: Look for a coloring with k colors (Algorithm 1, from a random start) instead of the fewest.
    k: int | None = None
    #: By default, 500 for each vertex that has an edge.
    max_iterations: int | None = None
    #: Seconds of solving. Where this ends a run depends on the machine.
    time_limit: float | None = None
    #: Stop at a coloring with as few colors as the clique found.
    stop_at_bound: bool = True

    def __post_init__(self) -> None:
        self._check_real("base", 1)
        self._check_whole("seed", 0, MAX_COUNT)
        if self.k is not None:
            self._check_whole("k", 1, MAX_K)
        if self.max_iterations is not None:
            self._check_whole("max_iterations", 0, MAX_COUNT)
        if self.time_limit is not None:
            self._check_real("time_limit", 0)
        if not isinstance(self.init, str) or self.init not in INITIALIZERS:
            raise SettingsError(f"init must be {one_of(INITIALIZERS)}, not {self.init!r}.")
        if self.stop_at_bound not in (True, False):
            raise SettingsError(f"stop_at_bound must be True or False, not {self.stop_at_bound!r}.")

    @property
    def temperature(self) -> float:
        return 1 / math.log(self.base) if self.base > 1 else math.inf

    def given(self) -> dict[str, Any]:
        """The settings that have to be named to repeat the run: the main three, and any that were changed."""
        values = {each.name: getattr(self, each.name) for each in fields(self)}
        return {
            name: plain(value)
            for name, value in values.items()
            if name in _ALWAYS_GIVEN or value != getattr(Settings, name)
        }

    def budget(self, graph: Graph) -> int:
        if self.max_iterations is not None:
            return self.max_iterations
        return ITERATIONS_PER_VERTEX * (graph.n_vertices - graph.n_isolated)

    def _check_real(self, name: str, low: float) -> None:
        value = getattr(self, name)
        is_number = isinstance(value, Real) and not isinstance(value, bool)
        too_large = isinstance(value, int) and value > sys.float_info.max
        if not is_number or too_large or not low <= value < math.inf:
            raise SettingsError(f"{name} must be a finite number of at least {low}, not {value!r}.")
        object.__setattr__(self, name, float(value))

    def _check_whole(self, name: str, low: int, high: int) -> None:
        value = getattr(self, name)
        if isinstance(value, bool) or not isinstance(value, Integral) or not low <= int(value) <= high:
            raise SettingsError(f"{name} must be a whole number from {low} to {high:,}, not {value!r}.")
        object.__setattr__(self, name, int(value))


#: The settings that decide a run on every machine alike, and so go into links and tables.
PORTABLE = tuple(each.name for each in fields(Settings) if each.name != "time_limit")
