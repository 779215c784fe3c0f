"""The Boltzmann machine's step as a rule for coloring."""

from typing import TYPE_CHECKING

from colorlab.solver.rules.boltzmann.explanation import EXPLANATION
from colorlab.solver.rules.rule import Rule

if TYPE_CHECKING:
    from colorlab.solver.engine import Engine


def _load_engine() -> type["Engine"]:
    from colorlab.solver.rules.boltzmann.engine import Boltzmann

    return Boltzmann


RULE = Rule(
    title="Boltzmann machine",
    summary="Any vertex may draw, bad or not. At a fixed k it goes on past proper colorings.",
    settings=("base",),
    stops_when_proper=False,
    explanation=EXPLANATION,
    load_engine=_load_engine,
)
