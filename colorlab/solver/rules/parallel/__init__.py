"""Parallel rounds, after Gabrovšek and Žerovnik."""

from typing import TYPE_CHECKING

from colorlab.solver.rules.parallel.explanation import EXPLANATION
from colorlab.solver.rules.rule import Rule

if TYPE_CHECKING:
    from colorlab.solver.engine import Engine


def _load_engine() -> type["Engine"]:
    from colorlab.solver.rules.parallel.engine import ParallelRounds

    return ParallelRounds


RULE = Rule(
    title="Parallel rounds",
    summary="Bad vertices draw at once, each blind to the others' draws. A round is one iteration.",
    settings=("base", "participation"),
    cost=lambda n: 1 + n // 2,
    explanation=EXPLANATION,
    load_engine=_load_engine,
)
