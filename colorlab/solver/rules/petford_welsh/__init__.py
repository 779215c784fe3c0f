"""The paper's rule."""

from typing import TYPE_CHECKING

from colorlab.solver.rules.petford_welsh.explanation import EXPLANATION
from colorlab.solver.rules.rule import Rule

if TYPE_CHECKING:
    from colorlab.solver.engine import Engine


def _load_engine() -> type["Engine"]:
    from colorlab.solver.rules.petford_welsh.engine import PetfordWelsh

    return PetfordWelsh


RULE = Rule(
    title="Petford–Welsh",
    summary="A bad vertex, picked at random, draws a color.",
    settings=("base",),
    explanation=EXPLANATION,
    load_engine=_load_engine,
)
