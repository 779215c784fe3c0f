"""How the user's file was read: a sentence above the drawing, with its rows and other readings behind it."""

from html import escape
from pathlib import Path

import streamlit as st

from colorlab.graphs.formats import parse_graph
from colorlab.graphs.formats.alternatives import SizedAlternative, sized_alternatives
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_text
from colorlab.graphs.limits import APP_LIMITS
from colorlab.graphs.reading import Loss, Reading, ReadOptions
from colorlab.phrases import counted
from colorlab.ui.own_graph import choose_options, own_graph_on_show
from colorlab.ui.showing import show_text
from colorlab.ui.widgets import cached
from colorlab.views.recipes import Origin

_STYLES = Path(__file__).with_suffix(".css")
_ROLES = {"used": "used", "header": "header or counts", "ignored": "ignored"}


def show_reading() -> None:
    """It shows nothing unless the graph was uploaded or pasted."""
    with st.container():  # Always there, so that the player keeps its place on the page.
        graph, origin = own_graph_on_show() or (None, None)
        if graph is None or origin is None or graph.reading is None:
            return
        st.html(_STYLES)
        n_losses = sum(isinstance(note, Loss) for note in graph.notes)
        with st.container(horizontal=True, vertical_alignment="center", key="reading"):
            show_text(graph.reading.sentence, "caption")
            details = st.popover(
                counted(n_losses, "warning") if n_losses else "How it was read",
                icon=":material/warning:" if n_losses else ":material/table_view:",
                key="reading-details",
                on_change="rerun",
            )
        if details.open:  # The other readings are made only for someone who looks.
            with details, st.container(key="reading-panel"):
                _show_details(graph, graph.reading, origin)


def show_notes(notes: tuple[str, ...]) -> None:
    """Warnings first and in color; the harmless notes after them, in small print."""
    if losses := [f"⚠ {note}" for note in notes if isinstance(note, Loss)]:
        show_text("\n".join(losses), "note")
    if harmless := [note for note in notes if not isinstance(note, Loss)]:
        show_text(" ".join(harmless), "caption")


def _show_details(graph: Graph, reading: Reading, origin: Origin) -> None:
    show_text(f"{reading.sentence} That makes {_size(graph.n_vertices, graph.n_edges)}.")
    if reading.rows:
        st.html(_rows_as_html(reading))
    show_notes(graph.notes)
    others = cached("other readings", graph, lambda: _other_readings(graph, origin), "Trying other readings…")
    if others:
        show_text("Is that not what the file means? Read it another way:", "caption")
    for place, other in enumerate(others):
        # A title may quote the file, and a button's label would be taken for Markdown.
        with st.container(horizontal=True, vertical_alignment="center", key=f"other-reading-{place}"):
            show_text(other.title)
            size = _size(other.n_vertices, other.n_edges)
            st.button(size, key=f"reading-{place}", on_click=choose_options, args=(origin, other.options))
    if any(origin.options.get(name) is not None for name in ("format", "header", "columns", "layer")):
        automatic = origin.options | ReadOptions(format=None, header=None, columns=None, layer=None)
        st.button(
            "Back to the first reading", type="tertiary", on_click=choose_options, args=(origin, automatic)
        )


def _size(n_vertices: int, n_edges: int) -> str:
    return f"{counted(n_vertices, 'vertex')} and {counted(n_edges, 'edge')}"


def _other_readings(graph: Graph, origin: Origin) -> list[SizedAlternative]:
    def read(options: ReadOptions) -> Graph:
        return parse_graph(
            origin.text or origin.content, origin.file_name or "", limits=APP_LIMITS, **options
        )

    return sized_alternatives(graph, origin.options, read)


def _rows_as_html(reading: Reading) -> str:
    rows = (
        f'<tr><th scope="row">{line}</th>'
        + "".join(f'<td class="{role}">{escape(label_text(text))}</td>' for text, role in cells)
        + "</tr>"
        for line, cells in reading.rows
    )
    table = f'<table aria-label="The first rows">{"".join(rows)}</table>'
    legend = " ".join(f'<span class="{role}">{words}</span>' for role, words in _ROLES.items())
    return f'<div class="colorlab-rows"><div>{table}</div><p>{legend}</p></div>'
