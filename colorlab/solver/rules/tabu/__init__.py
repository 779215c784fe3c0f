"""Tabu search, after Hertz and de Werra's TabuCol."""

from typing import TYPE_CHECKING

from colorlab.solver.rules.rule import Rule
from colorlab.solver.rules.tabu.explanation import EXPLANATION

if TYPE_CHECKING:
    from colorlab.solver.engine import Engine


def _load_engine() -> type["Engine"]:
    from colorlab.solver.rules.tabu.engine import Tabu

    return Tabu


RULE = Rule(
    title="Tabu search",
    summary="The best move of any bad vertex is made, and may not be undone for a while. It uses no base.",
    cost=lambda n: 2 + n // 100,
    explanation=EXPLANATION,
    load_engine=_load_engine,
)
