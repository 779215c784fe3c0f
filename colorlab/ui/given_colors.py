"""The sidebar's pins, and the viewer's own coloring to start from."""

from dataclasses import replace

import streamlit as st

from colorlab.errors import ColorLabError
from colorlab.graphs.formats import open_source
from colorlab.graphs.formats.coloring import coloring_in
from colorlab.graphs.formats.pin_list import from_shown, parse_pins
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_text
from colorlab.graphs.limits import APP_LIMITS
from colorlab.graphs.numbering import first_number
from colorlab.graphs.precoloring import with_pins, with_start
from colorlab.problems import problem_of
from colorlab.solver.initializers import OWN
from colorlab.solver.settings import Settings
from colorlab.solver.variants import variant_of
from colorlab.ui.problem_picker import choose_problem
from colorlab.ui.showing import show_text
from colorlab.ui.viewer import Chosen, viewer
from colorlab.ui.widgets import (
    cached,
    current_value,
    remembered,
    set_next_time,
)
from colorlab.views.recipes import Origin


def pick_given_colors(graph: Graph, origin: Origin, init_key: str = "init") -> Chosen:
    """Whatever does not fit the graph is explained and left out."""
    if not variant_of(graph).is_coloring:
        viewer().graph_with_colors = None
        return graph, origin

    def keep_start() -> None:
        file = current_value("start uploader")
        viewer().start = file and (file.name, file.getvalue())
        if file:
            set_next_time(init_key, OWN)

    say = problem_of(graph).words.say
    with st.expander(say("Pins and your own coloring")):
        meaning = say("These vertices keep these colors. A pasted table of vertex and color will do too.")
        text = remembered(
            st.text_area, "Pins", "pins", "", placeholder=_example_pins(graph), help=meaning, height=68
        ).strip()
        megabytes = APP_LIMITS.bytes // 1_000_000
        shown = st.file_uploader(
            "File to start from", key="start uploader", on_change=keep_start, max_upload_size=megabytes
        )
        start = viewer().start
        if start and not shown:  # The widget comes back empty after a change of page.
            show_text(start[0], "caption")
            st.button("Remove it", on_click=lambda: setattr(viewer(), "start", None))

    def pinned(graph: Graph) -> Graph:
        return with_pins(graph, parse_pins(text, graph))

    def started(graph: Graph, name: str, content: bytes) -> Graph:
        coloring = coloring_in(open_source(content, name, APP_LIMITS), graph)
        return with_start(graph, from_shown(graph, coloring))

    with st.container():
        try:
            if text:
                graph = cached("pinned", (graph, text), lambda: pinned(graph), "Reading the pins…")
                origin = replace(origin, pins=text)
        except ColorLabError as error:
            show_text(f"{error} Your pins are not in use.", "error")
        try:
            if start:
                graph = cached(
                    "started", (graph, start), lambda: started(graph, *start), "Reading the coloring…"
                )
                origin = replace(origin, start=start)
        except ColorLabError as error:
            show_text(f"{start and start[0]}: {error} It is not in use.", "error")
    viewer().graph_with_colors = graph, origin
    return graph, origin


def _example_pins(graph: Graph) -> str:
    """With the graph's own names, and its colors' numbers as they are shown."""
    pins = enumerate(graph.labels[:2], first_number(graph))
    return ", ".join(f"{label_text(label)[:30]}={color}" for color, label in pins)


def choose_pins(text: str) -> None:
    set_next_time("pins", text)


def choose_given_colors(origin: Origin) -> None:
    """Set the widgets to all that the origin has besides the graph itself."""
    choose_problem(origin.problem)
    choose_pins(origin.pins)
    viewer().start = origin.start


def usable(settings: Settings, graph: Graph) -> Settings:
    if settings.init == OWN and graph.start is None:
        show_text("Until you give a coloring to start from, the initializer is greedy.", "note")
        return replace(settings, init="greedy")
    return settings
