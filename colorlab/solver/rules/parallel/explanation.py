"""Parallel rounds in words and pseudocode. They draw and remove colors as the paper does."""

from dataclasses import replace

from colorlab.solver.rules.explanation import CodeLine
from colorlab.solver.rules.petford_welsh import explanation as paper

_ROUND = "In this round, {movers} drew at once."
_JOINING = "Of {bad}, {count} joined this round, each with chance {participation}."
*_WEIGHING, _DRAW = paper.CHOOSE_COLOR

EXPLANATION = replace(
    paper.EXPLANATION,
    motion="bad vertices redraw in rounds, many at once",
    move_sentence=_ROUND,
    stay_sentence=_ROUND,
    move=(
        CodeLine("each bad vertex joins with chance q", _JOINING),
        CodeLine("all that joined ChooseColor at once"),
    ),
    subroutine=(
        *_WEIGHING,
        replace(_DRAW, story=_JOINING + " {vertex} draws color {new}, blind to the others' draws."),
    ),
    is_simultaneous=True,
)
