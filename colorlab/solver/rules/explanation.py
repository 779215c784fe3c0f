"""How the player explains a rule. The defaults say only what is true of any rule.

A text may name `{vertex}`, its `{old}` and `{new}` colors, its `{neighbors}`, the move's `{effect}` on the
energy, the `{bad}` vertices before the iteration, its `{movers}` and their `{count}`, the `{palette}`, and
any of the rule's own settings but the base.
"""

from dataclasses import dataclass
from typing import Literal

#: How far a line has come: to the vertex, its counts, what each color weighs, or the color that it takes.
Progress = Literal["vertex", "counts", "weights", "color"]


@dataclass(frozen=True)
class CodeLine:
    """A line of pseudocode. Next line stops at those that have a story."""

    text: str
    story: str = ""
    reaches: Progress = "vertex"
    depth: int = 0


@dataclass(frozen=True, kw_only=True)
class Explanation:
    #: A clause for when play is too fast to tell single moves.
    motion: str = "the rule recolors vertices"
    #: The sentences for an iteration: one that changed a color, one that did not, and a removal of a color.
    move_sentence: str = "{vertex} went from color {old} to color {new}."
    stay_sentence: str = "{vertex} kept color {new}."
    repair_sentence: str = "its {movers} took colors from the {palette} left"
    #: The pseudocode of an ordinary iteration.
    move: tuple[CodeLine, ...] = (
        CodeLine("the rule names a vertex and a color", "{vertex} takes color {new}. {effect}", "color"),
    )
    #: The line for the vertices of a removed color, and what became of one of them.
    repair: CodeLine = CodeLine("its vertices take other colors")
    repair_story: str = "{vertex} takes color {new}."
    #: What both of those go on to, listed under the loop. A function's source can stand here.
    subroutine: tuple[CodeLine, ...] = ()
    #: Whether color i is drawn with weight base^(−S_i). If not, the player shows no probabilities.
    draws_by_weight: bool = False
    #: Whether an ordinary iteration's moves are all made against the coloring before it.
    is_simultaneous: bool = False
