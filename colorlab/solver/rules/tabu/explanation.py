"""Tabu search in words and pseudocode."""

from colorlab.solver.rules.explanation import CodeLine, Explanation

EXPLANATION = Explanation(
    motion="the best move that is not banned is made",
    move_sentence="{vertex} had the best move, and went from color {old} to color {new}.",
    repair_sentence="its {movers} chose again from the {palette} left",
    move=(
        CodeLine(
            "list the bad vertices' moves",
            "The moves of {bad} are compared. {vertex} has the best that is not banned.",
        ),
        CodeLine(
            "Sᵢ ← neighbors of v with color i", "{vertex} counts the colors of its {neighbors}.", "counts"
        ),
        CodeLine(
            "change ← Sᵢ − S of v's own color", "Each move would change the energy by this much.", "weights"
        ),
        CodeLine(
            "make the best move not banned, and ban its undoing",
            "{vertex} takes color {new}: no move that is not banned does better. {effect}",
            "color",
        ),
    ),
    repair=CodeLine("its vertices each take their rarest color"),
    repair_story="{vertex} takes color {new}, rarest around it.",
)
