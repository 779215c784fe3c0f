"""A rule that is a Python function of the user's. The phases and the removal of a color stay the paper's."""

from typing import TYPE_CHECKING

from colorlab.solver.own_code import OwnCode
from colorlab.solver.rules.explanation import Explanation, Line
from colorlab.solver.rules.rule import Rule

if TYPE_CHECKING:
    from colorlab.solver.engine import Engine

_MAX_SOURCE_LINES = 80
# A call of plain Python, in the paper's compiled iterations.
_COST = 200


def rule_for(code: OwnCode) -> Rule:
    def load_engine() -> type["Engine"]:
        from colorlab.solver.rules.own.engine import OwnRule

        return type("OwnRule", (OwnRule,), {"code": code})

    return Rule(
        title=str(code),
        summary=f"{code.summary or 'A rule of yours.'} The base counts when a color is removed.",
        settings=("base",),
        cost=lambda _: _COST,
        explanation=_explanation_of(code),
        load_engine=load_engine,
    )


def _explanation_of(code: OwnCode) -> Explanation:
    source = [line.expandtabs(4) for line in code.lines[:_MAX_SOURCE_LINES] if line.strip()]
    source += ["    …"] * (len(code.lines) > _MAX_SOURCE_LINES)
    return Explanation(
        motion="your rule recolors vertices",
        move=(
            Line(
                f"v, color ← {code}(state, rng)", "Your rule picks {vertex}, with its {neighbors}.", "counts"
            ),
            Line("give v that color", "{vertex} takes color {new}. {effect}", "color"),
        ),
        subroutine=tuple(
            Line(line.lstrip(), depth=(len(line) - len(line.lstrip()) + 3) // 4) for line in source
        ),
    )
