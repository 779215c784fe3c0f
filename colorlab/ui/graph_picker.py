"""The sidebar's choice of graph."""

from collections.abc import Callable

import streamlit as st

from colorlab.errors import ColorLabError
from colorlab.graphs.formats import parse_graph
from colorlab.graphs.generators import FAMILIES, format_spec, generate
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import APP_LIMITS
from colorlab.graphs.samples import sample, sample_names
from colorlab.ui.memory import kept, remembered
from colorlab.ui.text import show_text

FIRST_SAMPLE = "us_states"


def pick_graph() -> Graph:
    """The chosen graph. While the choice is incomplete or wrong, the one before it stays."""
    source = remembered(
        st.segmented_control,
        "Graph",
        "source",
        "Sample",
        options=list(_SOURCES),
        required=True,
        width="stretch",
    )
    graph: Graph = st.session_state.get("graph") or sample(FIRST_SAMPLE)
    with st.container():
        try:
            chosen = _SOURCES[source]()
        except ColorLabError as error:
            show_text(f"{error} The previous graph is still shown.", "error")
        else:
            if chosen is not None:
                graph = st.session_state["graph"] = chosen
                if graph.description:
                    show_text(graph.description, "caption")
                for note in graph.notes:
                    show_text(note, "note")
    return graph


def _choose(label: str, key: str, first: str, titles: dict[str, str]) -> str:
    return remembered(
        st.selectbox,
        label,
        key,
        first,
        options=list(titles),
        format_func=titles.get,
        label_visibility="collapsed",
    )


def _sample() -> Graph:
    titles = {name: sample(name).name for name in sorted(sample_names(), key=lambda name: sample(name).name)}
    return sample(_choose("Sample", "sample", FIRST_SAMPLE, titles))


def _generated() -> Graph:
    name = _choose("Family", "family", "balanced", {name: family.title for name, family in FAMILIES.items()})
    parameters = FAMILIES[name].parameters
    columns = st.columns(min(len(parameters), 2), gap="xsmall")
    values = {}
    for place, parameter in enumerate(parameters):
        kind = type(parameter.default)
        values[parameter.name] = remembered(
            columns[place % 2].number_input,
            parameter.label,
            f"{name}.{parameter.name}",
            parameter.default,
            min_value=kind(parameter.low),
            max_value=kind(parameter.high),
            format="%d" if parameter.is_whole else "%g",
        )
    spec = format_spec(name, values)
    return _load(spec, lambda: generate(spec, limits=APP_LIMITS))


def _uploaded() -> Graph | None:
    def keep_upload() -> None:
        st.session_state["upload"] = st.session_state["uploader"]

    st.file_uploader(
        "Graph file",
        key="uploader",
        on_change=keep_upload,  # The widget itself comes back empty after a change of page.
        max_upload_size=APP_LIMITS.bytes // 1_000_000,
        label_visibility="collapsed",
    )
    file = st.session_state.get("upload")
    if file is None:
        show_text("A DIMACS .col file, or a list with an edge on each line.", "caption")
        return None
    return _load(file.file_id, lambda: parse_graph(file.getvalue(), file.name, limits=APP_LIMITS))


def _pasted() -> Graph | None:
    example = "An edge on each line, or DIMACS:\nAnn, Bo\nBo, Cy\nCy, Ann"
    text = remembered(st.text_area, "Edges", "pasted", "", placeholder=example, label_visibility="collapsed")
    # Leaving the box sends its text, so the button has only to be something to click.
    st.button("Use this graph", width="stretch")
    return (
        _load(("pasted", text), lambda: parse_graph(text, "Pasted graph", limits=APP_LIMITS))
        if text
        else None
    )


def _load(inputs: object, make: Callable[[], Graph]) -> Graph:
    with st.spinner("Loading the graph…"):
        return kept("graph", inputs, make)


_SOURCES: dict[str, Callable[[], Graph | None]] = {
    "Sample": _sample,
    "Generate": _generated,
    "Upload": _uploaded,
    "Paste": _pasted,
}
