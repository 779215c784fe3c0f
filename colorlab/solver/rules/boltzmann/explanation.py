"""The Boltzmann machine's step in words and pseudocode. It draws and removes colors as the paper does."""

from dataclasses import replace

from colorlab.solver.rules.explanation import CodeLine
from colorlab.solver.rules.petford_welsh import explanation as paper

EXPLANATION = replace(
    paper.EXPLANATION,
    motion="any vertex may redraw its color",
    move_sentence="{vertex} was picked, and went from color {old} to color {new}.",
    stay_sentence="{vertex} was picked, and drew its own color {new} again.",
    move=(
        CodeLine("v ← any vertex, at random", "{vertex} is picked from all the vertices, bad or not."),
        CodeLine("ChooseColor(v)"),
    ),
)
