"""A rule that is a Python function of the user's. The phases and the removal of a color stay the paper's."""

from typing import TYPE_CHECKING

from colorlab.solver.own_code import OwnCode
from colorlab.solver.rules.explanation import CodeLine, Explanation
from colorlab.solver.rules.rule import Rule

if TYPE_CHECKING:
    from colorlab.solver.engine import Engine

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
    return Explanation(
        motion="your rule recolors vertices",
        move=(
            CodeLine(
                f"v, color ← {code}(state, rng)", "Your rule picks {vertex}, with its {neighbors}.", "counts"
            ),
            CodeLine("give v that color", "{vertex} takes color {new}. {effect}", "color"),
        ),
    )
