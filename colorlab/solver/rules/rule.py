"""What a rule says about itself. Nothing outside its folder knows it by name."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from colorlab.solver.rules.explanation import Explanation

if TYPE_CHECKING:
    from colorlab.solver.engine import Engine

#: The settings that only some rules use. A schedule and its final base go with the base.
RULE_SETTINGS = ("base", "participation")


@dataclass(frozen=True, kw_only=True)
class Rule:
    title: str
    summary: str
    #: It imports the engine when called, so that listing the rules does not wait for Numba.
    load_engine: Callable[[], type["Engine"]]
    #: Its pseudocode and sentences, for the player.
    explanation: Explanation = field(default_factory=Explanation)
    #: Those of `RULE_SETTINGS` that have an effect on it.
    settings: tuple[str, ...] = ()
    #: Whether it has nothing left to do at a proper coloring with a fixed k.
    stops_when_proper: bool = True
    #: Roughly how many of the paper's iterations one of its own costs, given the number of vertices.
    cost: Callable[[int], int] = lambda _: 1

    @property
    def uses_base(self) -> bool:
        return "base" in self.settings

    @property
    def engine(self) -> type["Engine"]:
        return self.load_engine()
