"""The sidebar's choice of graph."""

from collections.abc import Callable

import streamlit as st

from colorlab.errors import ColorLabError, GraphError
from colorlab.graphs.catalog import catalog, catalog_graph
from colorlab.graphs.formats import parse_graph
from colorlab.graphs.formats.writing import format_graph
from colorlab.graphs.generators import FAMILIES, format_spec, generate, parse_spec
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import APP_LIMITS
from colorlab.graphs.samples import sample, sample_names
from colorlab.phrases import excerpt
from colorlab.ui.own_graph import choose_own_graph, pasted, uploaded
from colorlab.ui.showing import show_text
from colorlab.ui.viewer import Chosen, viewer
from colorlab.ui.widgets import (
    cached,
    remembered,
    set_next_time,
)
from colorlab.views.recipes import Origin

FIRST_SAMPLE = "us_states"
_EDITED = "edited"


def pick_graph() -> Chosen:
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
    shown = viewer().graph or (sample(FIRST_SAMPLE), Origin(FIRST_SAMPLE))
    with st.container():
        try:
            chosen = _SOURCES[source]()
        except ColorLabError as error:
            show_text(str(error), "error")
            show_text(f"Still showing {shown[0].name}.", "caption")
        else:
            if chosen is not None:
                shown = viewer().graph = chosen
                if shown[0].description:
                    show_text(shown[0].description, "caption")
                if shown[0].notes:
                    show_text("\n".join(shown[0].notes), "note")
    return shown


def choose_source(source: str) -> None:
    set_next_time("source", source)


def choose_graph(origin: Origin) -> None:
    """Set the widgets to a graph. A name only ever chooses from the tables, so a link cannot name a file."""
    if origin.name is None:
        choose_own_graph(origin)
        return
    if origin.name in sample_names() or origin.name in catalog():
        widgets: dict[str, object] = {"source": "Sample", "sample": origin.name}
    elif origin.name.partition(":")[0] in FAMILIES:
        family, values = parse_spec(origin.name[:200])
        widgets = {"source": "Generate", "family": family} | {
            f"{family}.{key}": values[key] for key in values
        }
    else:
        raise GraphError(f"There is no sample, benchmark or generator {excerpt(origin.name)}.")
    for key, value in widgets.items():
        set_next_time(key, value)


def choose_edited_graph(graph: Graph) -> None:
    """It joins the samples, so that whatever was pasted or uploaded stays."""
    text = format_graph(graph, "json").decode()
    viewer().edited_graph = parse_graph(text), Origin(text=text)
    for key, value in {"source": "Sample", "sample": _EDITED}.items():
        set_next_time(key, value)


def built_in_titles() -> dict[str, str]:
    titles = {name: sample(name).name for name in sorted(sample_names(), key=lambda name: sample(name).name)}
    return titles | {name: f"DIMACS {name}" for name in catalog()}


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


def _sample() -> Chosen:
    edited = viewer().edited_graph
    name = _choose(
        "Sample",
        "sample",
        FIRST_SAMPLE,
        ({_EDITED: "Your edited graph"} if edited else {}) | built_in_titles(),
    )
    if edited and name == _EDITED:
        return edited
    load = catalog_graph if name in catalog() else sample
    return cached("graph", name, lambda: (load(name), Origin(name)), "Fetching the graph…")


def _generated() -> Chosen:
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
    return cached("graph", spec, lambda: (generate(spec, limits=APP_LIMITS), Origin(spec)), "Generating…")


_SOURCES: dict[str, Callable[[], Chosen | None]] = {
    "Sample": _sample,
    "Generate": _generated,
    "Upload": uploaded,
    "Paste": pasted,
}
