"""The Export menu: files, and the run as a link, Python or a command."""

from dataclasses import replace
from urllib.parse import urlencode, urlsplit

import streamlit as st

from colorlab.graphs.graph import Graph
from colorlab.problems import problem_of
from colorlab.solver.result import Result
from colorlab.solver.settings import Settings
from colorlab.ui.best_menu import known_best
from colorlab.ui.clipboard import allow_copying
from colorlab.ui.downloads import download_button
from colorlab.ui.showing import show_text
from colorlab.views.exports import exports_for
from colorlab.views.exports.pictures import font_notes
from colorlab.views.recipes import Origin, as_command, as_python, link_parameters

_MAX_QUOTED_TEXT = 20_000


def export_menu(graph: Graph, origin: Origin, settings: Settings) -> None:
    with st.popover("Export", icon=":material/download:", type="tertiary"), st.container(width=480):
        allow_copying()
        files, link, python, command = st.tabs(["Files", "Link", "Copy as Python", "Copy as command"])
        with files:
            _show_files(graph, settings)
            for note in font_notes(graph):
                show_text(f"GIF: {note}", "note")
            show_text("The buttons under the drawing save it as PNG or SVG.", "caption")
        with link:
            if origin.is_in_link:
                query = urlencode(link_parameters(origin, settings), safe=":,=")
                st.code(urlsplit(st.context.url or "")._replace(query=query).geturl(), None, wrap_lines=True)
            else:
                show_text("A link cannot carry your own graph or coloring. Save the run, and send that file.")
        if origin.text and len(origin.text) > _MAX_QUOTED_TEXT:
            origin = replace(origin, file_name="pasted.txt", text=None)
            for tab in (python, command):
                tab.caption("First save the pasted text as pasted.txt.")
        if known_best(graph) is not None:
            for tab in (link, python, command):
                tab.caption("This repeats the run in the player, and not the search for the best.")
        python.code(as_python(origin, graph, settings), "python", wrap_lines=True)
        command.code(as_command(origin, graph, settings), "bash", wrap_lines=True)


def _show_files(graph: Graph, settings: Settings) -> None:
    """The coloring is the search's once there is one, unless the viewer asks for the run's."""
    given: Settings | Result = settings
    words = problem_of(graph).words
    if (best := known_best(graph)) is not None:
        sources = ["The best found", "This run’s"]
        source = st.segmented_control(words.say("Coloring"), sources, default=sources[0], required=True)
        given = best if source == sources[0] else settings
    coloring, whole = st.columns(2)
    with coloring:
        of_run = "This run’s best coloring" if words.seeks_proper else "This run’s last coloring"
        found = "The best coloring found" if best is None or best.succeeded else "The closest coloring found"
        show_text(words.say(of_run if given is settings else found), "caption")
    with whole:
        show_text("The whole run", "caption")
    for kind, export in exports_for(graph).items():
        # The player saves PNG and SVG itself, exactly as they are on screen.
        if export.needs_run or not export.takes_iteration:
            with whole if export.needs_run else coloring:
                download_button(kind, graph, settings if export.needs_run else given, width="stretch")
