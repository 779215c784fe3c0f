"""The user's own graph, uploaded or pasted."""

from collections.abc import Callable

import streamlit as st

from colorlab.graphs.formats import FORMATS, ReadOptions, open_source
from colorlab.graphs.limits import APP_LIMITS
from colorlab.solver.saved_run import graph_and_settings
from colorlab.ui.settings_picker import choose_settings
from colorlab.ui.showing import show_text
from colorlab.ui.viewer import Chosen, Upload, viewer
from colorlab.ui.widgets import (
    cached,
    current_value,
    remembered,
    set_next_time,
)
from colorlab.views.recipes import Origin

_AUTOMATIC = "automatic"
_HEADERS = {_AUTOMATIC: None, "first row": True, "none": False}
_FIRST_OPTIONS = {"format": _AUTOMATIC, "header": _AUTOMATIC, "columns": "", "encoding": ""}


def choose_own_graph(origin: Origin) -> None:
    source = "Paste" if origin.file_name is None else "Upload"
    set_next_time("source", source)
    if origin.file_name is None:
        set_next_time("pasted", origin.text)
    else:
        viewer().upload = viewer().opened_run = Upload(origin.file_name, origin.content)
    header = next(label for label, value in _HEADERS.items() if value == origin.options.get("header"))
    given = {key: value for key, value in origin.options.items() if value} | {"header": header}
    for key, value in (_FIRST_OPTIONS | given).items():
        set_next_time(f"{source}.{key}", value)


def uploaded() -> Chosen | None:
    def keep_upload() -> None:
        file = current_value("uploader")
        viewer().upload = file and Upload(file.name, file.getvalue(), file.file_id)
        for key, value in _FIRST_OPTIONS.items():  # They were meant for the last file.
            set_next_time(f"Upload.{key}", value)

    shown = st.file_uploader(
        "Graph file",
        key="uploader",
        on_change=keep_upload,  # The widget itself comes back empty after a change of page.
        max_upload_size=APP_LIMITS.bytes // 1_000_000,
        label_visibility="collapsed",
    )
    file = viewer().upload
    if file is None:
        show_text("DIMACS, CSV, Excel, GraphML, GML, GEXF, DOT, JSON and more; or a saved run.", "caption")
        return None
    if shown is None:
        show_text(f"Using {file.name}.", "caption")
    options = _reading_options("Upload")

    def read() -> Chosen:
        name, content = file.name, file.content
        graph, settings = graph_and_settings(open_source(content, name, APP_LIMITS, **options))
        if settings is not None and viewer().opened_run != file:
            viewer().opened_run = file
            choose_settings(settings)
        # Naming a saved run's format keeps a copied command to the settings that are on screen.
        given = options if settings is None else ReadOptions(format="run")
        return graph, Origin(file_name=name, content=content, options=given)

    return cached("graph", (file, options), read, "Reading the graph…")


def pasted() -> Chosen | None:
    example = "Any text format, such as:\nAnn, Bo\nBo, Cy\nCy, Ann"
    text = remembered(st.text_area, "Edges", "pasted", "", placeholder=example, label_visibility="collapsed")
    # Leaving the box sends its text, so the button has only to be something to click.
    st.button("Use this graph", width="stretch")
    if not text:
        return None
    options = _reading_options("Paste")

    def read() -> Chosen:
        graph, _ = graph_and_settings(open_source(text, "Pasted graph", APP_LIMITS, **options))
        return graph, Origin(text=text, options=options)

    return cached("graph", (text, options), read, "Reading the graph…")


def _reading_options(source: str) -> ReadOptions:
    def ask(widget: Callable[..., object], label: str, **options: object) -> str:
        key = label.lower()
        return remembered(widget, label, f"{source}.{key}", _FIRST_OPTIONS[key], **options)

    with st.expander("Reading options"):
        format = ask(st.selectbox, "Format", options=[_AUTOMATIC, *sorted(FORMATS)])
        header = ask(st.selectbox, "Header", options=list(_HEADERS))
        columns = ask(st.text_input, "Columns", placeholder="Such as from,to or 2,3")
        encoding = ask(st.text_input, "Encoding", placeholder="Such as cp1250") if source == "Upload" else ""
    return ReadOptions(
        format=None if format == _AUTOMATIC else format,
        header=_HEADERS[header],
        columns=columns.strip() or None,
        encoding=encoding.strip() or None,
    )
