"""Everything that decides a run besides its graph. Widgets, flags and keyword arguments all come here."""

import math
import secrets
import sys
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from itertools import takewhile
from numbers import Integral, Real
from typing import Any, ClassVar

from colorlab.errors import SettingsError
from colorlab.graphs.graph import Graph
from colorlab.phrases import one_of
from colorlab.solver.initializers import INITIALIZERS
from colorlab.solver.interventions import NewBase, format_interventions, parse_interventions
from colorlab.solver.own_code import NameTable
from colorlab.solver.rules import RULES
from colorlab.solver.rules.rule import RULE_SETTINGS
from colorlab.solver.schedules import SCHEDULES, Course, Stage

ITERATIONS_PER_VERTEX = 500
MAX_K = 65_536
MIN_PARTICIPATION = 0.001
# The largest integer that a browser holds exactly, so that every run can be shown in the app.
MAX_COUNT = 2**53 - 1
#: The settings whose value is a name from a table.
NAMED: dict[str, Mapping[str, Any]] = {"init": INITIALIZERS, "rule": RULES, "schedule": SCHEDULES}
_ALWAYS_GIVEN = ("base", "init", "seed")


def draw_seed() -> int:
    """A fresh seed, short enough to read out."""
    return secrets.randbelow(1_000_000_000)


def plain(value: Any) -> Any:
    """10 for 10.0."""
    return int(value) if isinstance(value, float) and value.is_integer() and value < 1e15 else value


def value_in(text: str) -> Any:
    """A setting's value from a link or a list of values. `Settings` says whether it will do."""
    for kind in (int, float) if len(text) < 100 else ():
        try:
            return kind(text)
        except ValueError:
            continue
    return {"true": True, "false": False}.get(text.lower(), text)


@dataclass(frozen=True, kw_only=True)
class Settings:
    """Everything that decides a run besides its graph. The defaults are the paper's algorithm.

    Args:
        base: b in the weights b^(−S). At least 1; larger is colder.
        init: An initializer's name, or a function `(graph, rng)` that returns {label: color}. "own" starts
            from the coloring given to `with_start`.
        seed: From 0 to 2^53 − 1. By default one is drawn.
        k: Look for a coloring with k colors (Algorithm 1, from a random start) instead of the fewest.
        max_iterations: By default 500 a vertex that has an edge; or none, for "auto" with a time limit.
        time_limit: Seconds of iterating. Where this ends a run depends on the machine.
        stop_at_bound: Whether to stop at a coloring with as few colors as the clique found.
        rule: How vertices move: "petford-welsh", "tabu", "parallel" or "boltzmann"; or a function
            `(state, rng)` that returns a vertex and its next color. See `State`.
        schedule: How the base changes: "constant", "geometric" or "auto".
        final_base: Where the geometric schedule ends.
        participation: The chance that a bad vertex takes part in a parallel round.
        interventions: Changes by hand, such as "120:base=4,300:@TX=2".

    Raises:
        SettingsError: A value is out of range or of the wrong kind.

    Example:
        >>> round(Settings(base=4, seed=1).temperature, 2)
        0.72
    """

    base: float = 10.0
    init: str = "random2"
    seed: int = field(default_factory=draw_seed)
    k: int | None = None
    max_iterations: int | None = None
    time_limit: float | None = None
    stop_at_bound: bool = True

    # The rest goes beyond the paper.
    rule: str = "petford-welsh"
    schedule: str = "constant"
    final_base: float = 80.0
    participation: float = 0.6
    interventions: str = ""

    # Not a field, so that it plays no part in equality and `replace` drops it.
    _is_of_search: ClassVar[bool] = False

    def __post_init__(self) -> None:
        self._check_real("base", 1)
        self._check_whole("seed", 0, MAX_COUNT)
        if self.k is not None:
            self._check_whole("k", 1, MAX_K)
        if self.max_iterations is not None:
            self._check_whole("max_iterations", 0, MAX_COUNT)
        if self.time_limit is not None:
            self._check_real("time_limit", 0)
        self._check_real("final_base", 1)
        self._check_real("participation", MIN_PARTICIPATION)
        if self.participation > 1:
            raise SettingsError(f"participation is a probability, so at most 1, not {self.participation!r}.")
        for name, table in NAMED.items():
            self._check_name(name, table)
        if not isinstance(self.interventions, str):
            raise SettingsError(
                f'interventions must be text such as "120:base=4", not {self.interventions!r}.'
            )
        object.__setattr__(
            self, "interventions", format_interventions(parse_interventions(self.interventions))
        )
        if not RULES[self.rule].uses_base and ":base=" in self.interventions:
            raise SettingsError(f"The {self.rule} rule has no base for an intervention to change.")
        if self.stop_at_bound not in (True, False):
            raise SettingsError(f"stop_at_bound must be True or False, not {self.stop_at_bound!r}.")

    @property
    def temperature(self) -> float:
        """1 / ln(base): the temperature of the Ising model that draws as this base does."""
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
        """The most iterations that a run on this graph may make."""
        if self.max_iterations is not None:
            return self.max_iterations
        if self.schedule == "auto" and self.time_limit is not None:
            return MAX_COUNT
        return ITERATIONS_PER_VERTEX * (graph.n_vertices - graph.n_isolated)

    def work(self, graph: Graph) -> int:
        """Roughly what the whole budget costs, in the paper's iterations."""
        return self.budget(graph) * RULES[self.rule].cost(graph.n_vertices)

    def stages(self, graph: Graph) -> list[Stage]:
        """Each base that the run will use, with the number of iterations after which it takes over."""
        if not RULES[self.rule].uses_base:
            return [(0, self.base)]
        changes = parse_interventions(self.interventions)
        by_hand = {each.iteration: each.base for each in changes if isinstance(each, NewBase)}
        end = min([max(self.budget(graph), 1), *by_hand])  # A base set by hand ends the schedule.
        course = Course(self.base, self.final_base, self.budget(graph), graph.n_vertices)
        stages = takewhile(lambda stage: stage[0] < end, SCHEDULES[self.schedule].stages(course))
        return list((dict(stages) | by_hand).items())

    def extended(self, graph: Graph) -> "Settings":
        """These settings, with the default budget added to their budget."""
        more = replace(self, max_iterations=None, time_limit=None).budget(graph)
        return replace(self, max_iterations=min(self.budget(graph) + more, MAX_COUNT))

    @property
    def extensions(self) -> list[str]:
        """What the run uses that is not in the paper."""
        names = [] if INITIALIZERS[self.init].in_paper or not self.uses("init") else [f"{self.init} start"]
        changed = (name for name in ("rule", "schedule") if getattr(self, name) != getattr(Settings, name))
        return names + [f"{getattr(self, name)} {name}" for name in changed if self.uses(name)]

    def trimmed(self) -> "Settings":
        """The same run, with the defaults for the settings that have no effect."""
        unused = (each.name for each in fields(self) if not self.uses(each.name))
        return replace(self, **{name: getattr(Settings, name) for name in unused})

    def uses(self, name: str) -> bool:
        """Whether a setting has any effect, given the others."""
        rule = RULES[self.rule]
        if name in ("base", "final_base"):
            return rule.uses_base and name in SCHEDULES[self.schedule].settings
        if name in RULE_SETTINGS:
            return name in rule.settings
        return {
            "init": self.k is None or INITIALIZERS[self.init].is_given,
            "stop_at_bound": self.k is None,
            "schedule": rule.uses_base,
        }.get(name, True)

    def _check_name(self, name: str, table: Mapping[str, Any]) -> None:
        value, hint = getattr(self, name), ""
        if isinstance(table, NameTable):
            value = table.resolved(value)
            hint = " If that is a function of your own, name its file with --plugin." * isinstance(value, str)
        if not isinstance(value, str) or value not in table:
            raise SettingsError(f"{name} must be {one_of(table)}, not {value!r}.{hint}")
        object.__setattr__(self, name, value)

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


def search_settings(seed: int, time_limit: float | None) -> Settings:
    """The settings in a result that no one run made, such as that of `best`."""
    settings = Settings(seed=seed, time_limit=time_limit)
    object.__setattr__(settings, "_is_of_search", True)
    return settings


def describes_a_run(settings: Settings) -> bool:
    return not settings._is_of_search


def check_describes_a_run(settings: Settings) -> None:
    if not describes_a_run(settings):
        raise SettingsError(
            "These settings come from a search for the best coloring, and a run under them would find some "
            "other coloring. Export the result itself: export(graph, result, path)."
        )


#: The settings that decide a run on every machine alike, and so go into links and tables.
PORTABLE = tuple(each.name for each in fields(Settings) if each.name != "time_limit")
#: The portable settings that make sense for many runs.
GENERAL = tuple(name for name in PORTABLE if name != "interventions")
