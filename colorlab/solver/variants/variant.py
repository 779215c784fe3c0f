"""What a variant of the walk says about itself. Nothing outside its folder knows it by name."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from colorlab.errors import SettingsError
from colorlab.graphs.graph import Graph, Ints, Words
from colorlab.solver.result import Result
from colorlab.solver.rules.rule import Rule
from colorlab.solver.settings import Settings

if TYPE_CHECKING:
    from colorlab.solver.engine import Engine


class Bound(NamedTuple):
    lower: int
    #: The vertex numbers of a large clique.
    clique: tuple[int, ...]
    #: A coloring without bad edges that has at most this many colors ends the run. −1 if none does.
    enough_colors: int


class Variant(ABC):
    #: What it looks for, as in "the walk for channels", and a sentence on how.
    goal: ClassVar[str]
    summary: ClassVar[str] = ""
    #: Whether pins, other rules, scans, diagnoses and χ mean anything for it.
    is_coloring: ClassVar[bool] = False
    #: Whether it seeks a coloring without bad edges, and then removes the top color unless k is fixed.
    removes_colors: ClassVar[bool] = True

    #: The settings that it has no use for, and other names for those that mean something else to it.
    unused: ClassVar[tuple[str, ...]] = ()
    labels: ClassVar[Mapping[str, str]] = {}
    about_base: ClassVar[str]
    usual_base: ClassVar[float]

    def takes(self, setting: str) -> bool:
        return setting not in self.unused

    def fitted(self, settings: Settings) -> Settings:
        """The settings, with the defaults for those that it has no use for."""
        defaults = {name: getattr(Settings, name) for name in self.unused}
        return replace(settings, **defaults) if defaults else settings

    def check(self, graph: Graph, settings: Settings) -> None:
        """Refuse what would otherwise be ignored."""
        for name in self.unused:
            if (value := getattr(settings, name)) != getattr(Settings, name):
                raise SettingsError(f"The walk for {self.goal} has no setting {name}, so leave out {value}.")
        if graph.pins is not None:
            self.require_coloring("A pin")

    def require_coloring(self, feature: str) -> None:
        if not self.is_coloring:
            raise SettingsError(f"{feature} is only for coloring, and this graph is posed for {self.goal}.")

    @abstractmethod
    def rule_for(self, settings: Settings) -> Rule:
        """The rule that moves the vertices, with its engine and its explanation."""

    @abstractmethod
    def bound(self, graph: Graph, settings: Settings) -> Bound: ...

    @abstractmethod
    def start(self, graph: Graph, settings: Settings, stream: Words) -> tuple[Ints, int]:
        """The first colors, and the size of the palette that they come from."""

    def figures(self, engine: "Engine") -> dict[str, int]:
        """The numbers of the coloring that the run would answer with now."""
        return {
            "n_colors": engine["best_n_colors"],
            "energy": engine["best_energy"],
            "iterations_to_best": engine["best_iteration"],
        }

    @abstractmethod
    def result(self, engine: "Engine", **shared: Any) -> Result:
        """The run's answer. `shared` has every field of a `Result` but the coloring, proof and method."""
