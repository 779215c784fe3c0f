"""The Export menu: files, and the run as a link, Python or a command."""

import re
from dataclasses import replace
from functools import partial
from urllib.parse import urlencode, urlsplit

import streamlit as st

from colorlab.graphs.graph import Graph
from colorlab.solver.rules import RULES
from colorlab.solver.settings import Settings
from colorlab.ui.showing import show_text
from colorlab.views.exports import EXPORTS
from colorlab.views.exports.job import Job
from colorlab.views.exports.replay import most_replayed
from colorlab.views.recipes import Origin, as_command, as_python, link_parameters

# The player saves PNG and SVG itself, exactly as they are on screen.
_GROUPS = {
    "This run’s best coloring": ("csv", "json", "graphml", "pyvis"),
    "The whole run": ("trace", "gif", "replay", "run"),
}
# A download is made in memory while the viewer waits, so its run must be short enough.
_MAX_BUDGET = 100_000_000
_MAX_TRACED = 2_500_000
_MAX_QUOTED_TEXT = 20_000


def export_menu(graph: Graph, origin: Origin, settings: Settings) -> None:
    with st.popover("Export", icon=":material/download:", type="tertiary"), st.container(width=480):
        files, link, python, command = st.tabs(["Files", "Link", "Copy as Python", "Copy as command"])
        with files:
            for column, (title, kinds) in zip(st.columns(len(_GROUPS)), _GROUPS.items(), strict=True):
                with column:
                    show_text(title, "caption")
                    for kind in kinds:
                        _download_button(kind, graph, settings)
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
        python.code(as_python(origin, graph, settings), "python", wrap_lines=True)
        command.code(as_command(origin, graph, settings), "bash", wrap_lines=True)


def _download_button(kind: str, graph: Graph, settings: Settings) -> None:
    export, budget = EXPORTS[kind], settings.budget(graph)
    refusal = export.refusal(graph)
    limit = (_MAX_TRACED if kind == "trace" else _MAX_BUDGET) // RULES[settings.rule].cost(graph.n_vertices)
    if kind != "run" and budget > limit:
        refusal = f"The budget is over {limit:,} iterations. Lower it, or use `colorlab export`."
    is_cut = kind == "replay" and budget > most_replayed(graph, settings)
    stem = re.sub(r"[^\w.]+", "-", graph.name)[:80].strip("-.") or "graph"
    st.download_button(
        export.title,
        partial(_make, kind, graph, settings),
        file_name=f"{stem}-seed-{settings.seed}{export.ending}",
        help=refusal
        or (f"It holds the first {most_replayed(graph, settings):,} iterations." if is_cut else None),
        disabled=refusal is not None,
        on_click="ignore",
        width="stretch",
    )


def _make(kind: str, graph: Graph, settings: Settings) -> bytes:
    return b"".join(EXPORTS[kind].make(Job(graph, settings)))
