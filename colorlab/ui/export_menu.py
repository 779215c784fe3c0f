"""The Export menu: files, and the run as a link, Python or a command."""

import re
from dataclasses import replace
from urllib.parse import urlencode, urlsplit

import streamlit as st

from colorlab.graphs.graph import Graph
from colorlab.solver.result import Result
from colorlab.solver.rules import RULES
from colorlab.solver.settings import Settings
from colorlab.ui.best_menu import known_best
from colorlab.ui.clipboard import allow_copying
from colorlab.ui.showing import show_text
from colorlab.views.exports import EXPORTS
from colorlab.views.exports.material import Material
from colorlab.views.exports.pictures import font_notes
from colorlab.views.exports.replay import most_replayed
from colorlab.views.recipes import Origin, as_command, as_python, link_parameters

# The player saves PNG and SVG itself, exactly as they are on screen.
_COLORINGS = [kind for kind, each in EXPORTS.items() if not each.needs_run and not each.takes_iteration]
_WHOLE_RUNS = [kind for kind, each in EXPORTS.items() if each.needs_run]
# A download is made in memory while the viewer waits, so its run must be short enough.
_MAX_BUDGET = 100_000_000
_MAX_TRACED = 2_500_000
_MAX_QUOTED_TEXT = 20_000


def export_menu(graph: Graph, origin: Origin, settings: Settings) -> None:
    with st.popover("Export", icon=":material/download:", type="tertiary"), st.container(width=480):
        allow_copying()
        files, link, python, command = st.tabs(["Files", "Link", "Copy as Python", "Copy as command"])
        with files:
            coloring, whole = st.columns(2)
            with coloring:
                given = _pick_coloring(graph, settings)
                for kind in _COLORINGS:
                    _download_button(kind, graph, given)
            with whole:
                show_text("The whole run", "caption")
                for kind in _WHOLE_RUNS:
                    _download_button(kind, graph, settings)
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
        python.code(as_python(origin, graph, settings), "python", wrap_lines=True)
        command.code(as_command(origin, graph, settings), "bash", wrap_lines=True)


def _pick_coloring(graph: Graph, settings: Settings) -> Settings | Result:
    """The search's coloring once there is one, unless the viewer asks for the run's."""
    if (best := known_best(graph)) is None:
        show_text("This run’s best coloring", "caption")
        return settings
    sources: dict[str, Settings | Result] = {"Best found": best, "This run’s": settings}
    source = st.segmented_control(
        "Coloring", list(sources), default="Best found", required=True, label_visibility="collapsed"
    )
    return sources[source]


def _download_button(kind: str, graph: Graph, given: Settings | Result) -> None:
    export = EXPORTS[kind]
    refusal, remark = export.refusal(graph), None
    if isinstance(given, Settings):
        budget, cost = given.budget(graph), RULES[given.rule].cost(graph.n_vertices)
        limit = (_MAX_TRACED if kind == "trace" else _MAX_BUDGET) // cost
        if kind != "run" and budget > limit:
            refusal = f"The budget is over {limit:,} iterations. Lower it, or use `colorlab export`."
        if kind == "replay" and budget > most_replayed(graph, given):
            remark = f"It holds the first {most_replayed(graph, given):,} iterations."
    stem = re.sub(r"[^\w.]+", "-", graph.name)[:80].strip("-.") or "graph"
    source = f"seed-{given.seed}" if isinstance(given, Settings) else "best"
    st.download_button(
        export.title,
        lambda: b"".join(export.make(Material(graph, given))),
        file_name=f"{stem}-{source}{export.ending}",
        help=refusal or remark,
        disabled=refusal is not None,
        on_click="ignore",
        width="stretch",
    )
