"""The choice, under More settings, of what to ask of the graph."""

from dataclasses import replace

import streamlit as st

from colorlab.errors import ColorLabError
from colorlab.graphs.graph import Graph
from colorlab.problems import PROBLEMS, USUAL, posable, pose, problem_of
from colorlab.ui.showing import show_text
from colorlab.ui.viewer import Chosen
from colorlab.ui.widgets import cached, last_value, remembered, set_next_time
from colorlab.views.recipes import Origin


def pick_problem(graph: Graph, origin: Origin) -> Chosen:
    names = posable(graph)
    if last_value("problem", USUAL) not in names:
        choose_problem(USUAL)
    if len(names) == 1:
        return graph, origin
    titles = {name: PROBLEMS[name].title for name in names} | {USUAL: problem_of(graph).title}
    name = remembered(st.selectbox, "Problem", "problem", USUAL, options=names, format_func=titles.get)
    if name == USUAL:
        return graph, origin
    try:
        return cached("posed", (graph, name), lambda: pose(graph, name), "Setting up…"), replace(
            origin, problem=name
        )
    except ColorLabError as error:
        show_text(str(error), "error")
        return graph, origin


def keep_problem(graph: Graph, origin: Origin) -> Chosen:
    """For a page with no place for the choice, which it then shows only to let it be undone."""
    return (graph, origin) if last_value("problem", USUAL) == USUAL else pick_problem(graph, origin)


def choose_problem(name: str) -> None:
    set_next_time("problem", name or USUAL)
