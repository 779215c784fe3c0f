"""The paper's rule in words and pseudocode."""

from colorlab.solver.rules.explanation import CodeLine, Explanation

CHOOSE_COLOR = (
    CodeLine("ChooseColor(v):"),
    CodeLine(
        "Sᵢ ← neighbors of v with color i", "{vertex} counts the colors of its {neighbors}.", "counts", 1
    ),
    CodeLine(
        "wᵢ ← b to the power −Sᵢ", "Each neighbor divides its color's weight by the base.", "weights", 1
    ),
    CodeLine("draw i with chance wᵢ / Σw", "{vertex} draws color {new}. {effect}", "color", 1),
)

EXPLANATION = Explanation(
    motion="bad vertices redraw their color",
    move_sentence="{vertex} was bad, and went from color {old} to color {new}.",
    stay_sentence="{vertex} was bad, and drew its own color {new} again.",
    repair_sentence="its {movers} drew again from the {palette} left",
    move=(
        CodeLine("v ← a bad vertex, at random", "{vertex} is picked from the {bad}."),
        CodeLine("ChooseColor(v)"),
    ),
    repair=CodeLine("its vertices each ChooseColor", "They draw in turn."),
    repair_story="{vertex} draws color {new}.",
    subroutine=CHOOSE_COLOR,
    draws_by_weight=True,
)
