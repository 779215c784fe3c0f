"""The user's own graph, uploaded or pasted."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from colorlab.graphs.formats import FORMATS, ReadOptions, open_source
from colorlab.graphs.formats.tables.weighing import READINGS
from colorlab.graphs.limits import APP_LIMITS
from colorlab.solver.saved_run import graph_and_settings
from colorlab.ui.settings_picker import choose_settings
from colorlab.ui.showing import show_text
from colorlab.ui.viewer import Chosen, Upload, viewer
from colorlab.ui.widgets import (
    cached,
    current_value,
    last_value,
    remembered,
    set_next_time,
)
from colorlab.views.recipes import Origin

_AUTOMATIC = "automatic"
_HEADERS = {_AUTOMATIC: None, "first row": True, "none": False}
_FIRST_OPTIONS = {
    "format": _AUTOMATIC,
    "header": _AUTOMATIC,
    "columns": "",
    "encoding": "",
    "layer": "",
    "name_field": "",
    "corners": False,
    "tolerance": None,
}
_FORMAT_TITLES = {_AUTOMATIC: _AUTOMATIC} | {
    name: FORMATS[name].title for name in [*READINGS, *sorted(FORMATS.keys() - READINGS.keys())]
}


def choose_own_graph(origin: Origin) -> None:
    set_next_time("source", _source_of(origin))
    if origin.file_name is None:
        set_next_time("pasted", origin.text)
    else:
        viewer().upload = viewer().opened_run = Upload(origin.file_name, origin.content)
    choose_options(origin, origin.options)


def choose_options(origin: Origin, options: ReadOptions) -> None:
    header = next(label for label, value in _HEADERS.items() if value == options.get("header"))
    given = {key: value for key, value in options.items() if value is not None} | {"header": header}
    for key, value in (_FIRST_OPTIONS | given).items():
        set_next_time(f"{_source_of(origin)}.{key}", value)


def own_graph_on_show() -> Chosen | None:
    """The graph, if it is the upload or the pasted text that the sidebar has open."""
    chosen = viewer().graph
    if chosen is None or chosen[1].name is not None or last_value("source", "") != _source_of(chosen[1]):
        return None
    return chosen if chosen[1].file_name or chosen[1].text == last_value("pasted", "") else None


def _source_of(origin: Origin) -> str:
    return "Paste" if origin.file_name is None else "Upload"


def _forget_options(source: str) -> None:
    """They were meant for the last file, and would make some other graph of this one."""
    for key, value in _FIRST_OPTIONS.items():
        set_next_time(f"{source}.{key}", value)


def uploaded() -> Chosen | None:
    def keep_upload() -> None:
        file = current_value("uploader")
        viewer().upload = file and Upload(file.name, file.getvalue(), file.file_id)
        _forget_options("Upload")

    shown = st.file_uploader(
        "Graph file",
        key="uploader",
        on_change=keep_upload,  # The widget itself comes back empty after a change of page.
        max_upload_size=APP_LIMITS.bytes // 1_000_000,
        label_visibility="collapsed",
    )
    file = viewer().upload
    if file is None:
        show_text("A graph in any usual format, a spreadsheet, a map, enrollments or a saved run.", "caption")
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
    text = remembered(
        st.text_area,
        "Edges",
        "pasted",
        "",
        placeholder=example,
        on_change=_forget_options,
        args=("Paste",),
        label_visibility="collapsed",
    )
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
    def ask(widget: Callable[..., object], key: str, label: str, **options: object) -> Any:
        return remembered(widget, label, f"{source}.{key}", _FIRST_OPTIONS[key], **options)

    def ask_text(key: str, label: str, example: str) -> str | None:
        return str(ask(st.text_input, key, label, placeholder=example)).strip() or None

    with st.expander("Reading options"):
        format = ask(
            st.selectbox, "format", "Format", options=list(_FORMAT_TITLES), format_func=_FORMAT_TITLES.get
        )
        options = ReadOptions(
            format=None if format == _AUTOMATIC else format,
            header=_HEADERS[ask(st.selectbox, "header", "Header", options=list(_HEADERS))],
            columns=ask_text("columns", "Columns", "Such as from,to or 2,3"),
        )
        if source == "Upload":
            options["encoding"] = ask_text("encoding", "Encoding", "Such as cp1250")
            options["layer"] = ask_text("layer", "Layer", "A sheet, a packed file or a map's layer")
        if _may_be_map(source):
            options["name_field"] = ask_text("name_field", "Name field", "Such as NAME")
            options["corners"] = ask(st.checkbox, "corners", "Corners count as borders") or None
            options["tolerance"] = ask(
                st.number_input, "tolerance", "Tolerance for gaps", min_value=0.0, value=None, format="%g"
            )
    return options


def _may_be_map(source: str) -> bool:
    """Told from the file, since its options are shown before it is read."""
    upload = viewer().upload
    if source == "Paste" or upload is None:
        return "Polygon" in last_value("pasted", "")[:10_000]
    return (
        upload.name.lower().endswith((".zip", ".shp", ".geojson", ".topojson"))
        or b"Polygon" in upload.content[:100_000]
        or b'"Topology"' in upload.content[:1000]
    )
