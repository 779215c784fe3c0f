"""The sidebar's choice of graph."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from colorlab.errors import ColorLabError, GraphError
from colorlab.graphs.catalog import catalog, catalog_graph
from colorlab.graphs.formats import parse_graph
from colorlab.graphs.formats.writing import format_graph
from colorlab.graphs.generators import FAMILIES, format_spec, generate, parse_spec, title_of
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import APP_LIMITS
from colorlab.graphs.samples import sample, sample_names, sample_problem
from colorlab.phrases import excerpt
from colorlab.ui.own_graph import choose_own_graph, pasted, uploaded
from colorlab.ui.problem_picker import choose_problem, pick_problem
from colorlab.ui.reading import show_notes
from colorlab.ui.showing import show_text
from colorlab.ui.viewer import Chosen, viewer
from colorlab.ui.widgets import cached, current_value, last_value, remembered, set_next_time
from colorlab.views.recipes import Origin

FIRST_SAMPLE = "us_states"
_EDITED, _BLANK, _MORE = "edited", "blank", "more"
_BLANK_GRAPH: Chosen = (
    replace(Graph.from_edges((), []), name="Your graph"),
    Origin(text='{"graph": {"name": "Your graph"}, "nodes": [], "edges": []}'),
)
Choice = TypeVar("Choice", bound=str | None)


def pick_graph(problem_place: DeltaGenerator | None = None) -> Chosen:
    """The chosen graph, posed as the chosen problem. While the choice is incomplete, the last one stays."""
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
    chosen = None
    with st.container():
        try:
            chosen = _SOURCES[source]()
        except ColorLabError as error:
            show_text(str(error), "error")
            show_text(f"Still showing {title_of(shown[0])}.", "caption")
    if chosen is not None:
        shown = viewer().graph = chosen
    graph, origin = pick_problem(*shown, problem_place)
    with st.container():
        if chosen is not None:
            if graph.description:
                show_text(graph.description, "caption")
            show_notes(graph.notes)
    return graph, origin


def choose_source(source: str) -> None:
    set_next_time("source", source)


def choose_graph(origin: Origin) -> None:
    """Set the widgets to a graph. A name only ever chooses from the tables, so a link cannot name a file."""
    widgets: dict[str, object]
    if origin.text == _BLANK_GRAPH[1].text:
        widgets = {"source": "Sample", "sample": _BLANK}
    elif origin.name is None:
        choose_own_graph(origin)
        return
    elif origin.name in _benchmark_titles(in_paper=False):
        widgets = {"source": "Sample", "sample": _MORE, "benchmark": origin.name}
    elif origin.name in sample_names() or origin.name in catalog():
        widgets = {"source": "Sample", "sample": origin.name}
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
    show_edited_graph((parse_graph(text), Origin(text=text)))


def show_edited_graph(chosen: Chosen) -> None:
    viewer().edited_graph = chosen
    for key, value in {"source": "Sample", "sample": _EDITED}.items():
        set_next_time(key, value)


def built_in_titles() -> dict[str, str]:
    return _sample_titles() | _benchmark_titles(in_paper=True) | _benchmark_titles(in_paper=False)


def _sample_titles() -> dict[str, str]:
    return {name: sample(name).name for name in sorted(sample_names(), key=lambda name: sample(name).name)}


def _benchmark_titles(*, in_paper: bool) -> dict[str, str]:
    def naturally(name: str) -> list[str]:
        """So that queen8_8 comes before queen10_10."""
        return [part.zfill(9) if part.isdigit() else part.lower() for part in re.split(r"(\d+)", name)]

    names = (name for name, entry in catalog().items() if entry.in_paper == in_paper)
    return {name: f"DIMACS {name}" for name in sorted(names, key=naturally)}


def _choose(label: str, key: str, first: Choice, titles: dict[str, str], **options: object) -> Choice:
    return remembered(
        st.selectbox,
        label,
        key,
        first,
        options=list(titles),
        format_func=titles.get,
        label_visibility="collapsed",
        filter_mode="contains",
        **options,
    )


def _sample() -> Chosen | None:
    """The samples, then the paper's benchmarks. The many other benchmarks have a list of their own."""
    edited = viewer().edited_graph
    titles = {_BLANK: "Draw your own"} | ({_EDITED: "Your edited graph"} if edited else {}) | _sample_titles()
    titles |= {_MORE: "More benchmarks…"} | _benchmark_titles(in_paper=True)
    name: str | None = _choose("Sample", "sample", FIRST_SAMPLE, titles, on_change=_pose_as_meant)
    if name == _MORE:
        others = {
            name: f"{name} ({catalog()[name].vertices:,} vertices)"
            for name in _benchmark_titles(in_paper=False)
        }
        name = _choose(
            "Benchmark", "benchmark", None, others, index=None, placeholder="Choose, or type a name"
        )
    if name is None:
        return None
    if edited and name == _EDITED:
        return edited
    if name == _BLANK:
        return _BLANK_GRAPH
    load = catalog_graph if name in catalog() else sample
    return cached("graph", name, lambda: (load(name), Origin(name)), "Fetching the graph…")


def _pose_as_meant() -> None:
    """A sample that was made for a problem opens as that problem, which the next sample does not inherit."""
    before, now = (sample_problem(name) for name in (last_value("sample", ""), current_value("sample")))
    if before or now:
        choose_problem(now)


def _generated() -> Chosen:
    name = _choose("Family", "family", "balanced", {name: family.title for name, family in FAMILIES.items()})
    parameters = FAMILIES[name].parameters
    # Side by side, the fields have room for their numbers or for step buttons, but not for both.
    with st.container(key="paired-numbers" if len(parameters) > 1 else None):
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
