"""The choice, under More settings, of what to ask of the graph."""

from dataclasses import replace

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from colorlab.errors import ColorLabError
from colorlab.graphs.graph import Graph
from colorlab.problems import PROBLEMS, USUAL, posable, pose, problem_of
from colorlab.ui.showing import show_text
from colorlab.ui.viewer import Chosen
from colorlab.ui.widgets import cached, last_value, remembered, set_next_time
from colorlab.views.recipes import Origin


def pick_problem(graph: Graph, origin: Origin, place: DeltaGenerator | None) -> Chosen:
    """A page that has no place for the choice shows it only while there is one to undo."""
    names = posable(graph)
    if last_value("problem", USUAL) not in names:
        choose_problem(USUAL)
    here = st.container()
    if len(names) == 1 or (place is None and last_value("problem", USUAL) == USUAL):
        return graph, origin
    titles = {name: PROBLEMS[name].title for name in names} | {USUAL: problem_of(graph).title}
    name = remembered(
        (place or here).selectbox, "Problem", "problem", USUAL, options=names, format_func=titles.get
    )
    if name == USUAL:
        return graph, origin
    with here:
        try:
            posed = cached("posed", (graph, name), lambda: pose(graph, name), "Setting up…")
        except ColorLabError as error:
            show_text(f"{error} The problem is not in use.", "error")
            return graph, origin
        if place is not None:
            show_text(f"Problem: {titles[name]}. Change it under More settings.", "finding")
    return posed, replace(origin, problem=name)


def choose_problem(name: str) -> None:
    set_next_time("problem", name or USUAL)
