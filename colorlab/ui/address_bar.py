"""The link in the address bar: read once when a viewer arrives, and kept up to date after."""

import streamlit as st

from colorlab.errors import GraphError
from colorlab.graphs.catalog import catalog
from colorlab.graphs.generators import FAMILIES, parse_spec
from colorlab.graphs.samples import sample_names
from colorlab.phrases import excerpt
from colorlab.ui.memory import set_next_time
from colorlab.views.recipes import OWN_GRAPH, settings_in_link


def follow_link() -> list[str]:
    """Set the widgets from the link. Returns what was wrong with it, the first time only."""
    if st.session_state.get("followed link"):
        return []
    parameters = st.query_params.to_dict()
    values, faults = settings_in_link(parameters)
    try:
        values |= _graph_widgets(parameters["graph"]) if "graph" in parameters else {}
    except GraphError as error:
        faults.append(str(error))
    if parameters.get("graph") == OWN_GRAPH:
        faults.append("It was made for an uploaded or pasted graph, which a link cannot carry.")
    for key, value in values.items():
        set_next_time(key, value)
    st.session_state["followed link"] = True
    return faults


def _graph_widgets(name: str) -> dict[str, object]:
    """A link only ever chooses from these tables, so it cannot name a file."""
    if name == OWN_GRAPH:
        return {"source": "Upload"}
    if name in sample_names() or name in catalog():
        return {"source": "Sample", "sample": name}
    if name.partition(":")[0] not in FAMILIES:
        raise GraphError(f"There is no sample, benchmark or generator {excerpt(name)}.")
    family, values = parse_spec(name[:200])
    return {"source": "Generate", "family": family} | {
        f"{family}.{key}": value for key, value in values.items()
    }


def show_link(parameters: dict[str, str]) -> None:
    if st.query_params.to_dict() != parameters:
        st.query_params.from_dict(parameters)
