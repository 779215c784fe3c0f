"""The walk for channels in words and pseudocode."""

from colorlab.solver.rules.explanation import CodeLine, Explanation

EXPLANATION = Explanation(
    motion="transmitters that are too close redraw their channel",
    move_sentence="{vertex} was too close to a neighbor, and went from channel {old} to channel {new}.",
    stay_sentence="{vertex} was too close to a neighbor, and drew its own channel {new} again.",
    repair_sentence="its {movers} drew again from the {palette} left",
    move=(
        CodeLine("v ← a bad vertex, at random", "{vertex} is picked from the {bad}."),
        CodeLine("ChooseChannel(v)"),
    ),
    repair=CodeLine("its vertices each ChooseChannel", "They draw in turn."),
    repair_story="{vertex} draws channel {new}.",
    subroutine=(
        CodeLine("ChooseChannel(v):"),
        CodeLine(
            "Sᵢ ← Σ max(0, d − |i − cᵤ|)",
            "Each of the {neighbors} of {vertex}, on a channel cᵤ, charges channel i what it lacks of their "
            "separation d.",
            "counts",
            1,
        ),
        CodeLine(
            "wᵢ ← b to the power −Sᵢ", "Each unit of penalty divides the weight by the base.", "weights", 1
        ),
        CodeLine("draw i with chance wᵢ / Σw", "{vertex} draws channel {new}. {effect}", "color", 1),
    ),
    draws_by_weight=True,
)
