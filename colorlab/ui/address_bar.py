"""The link in the address bar: read once when a viewer arrives, and kept up to date after."""

from collections.abc import Callable
from typing import Any, TypeVar

import streamlit as st

from colorlab.errors import GraphError
from colorlab.solver.settings import PORTABLE, value_in
from colorlab.ui.graph_picker import choose_graph
from colorlab.ui.memory import remembered, set_next_time, store
from colorlab.views.recipes import LANES, MAX_LINKED_TEXT, OWN_GRAPH, Origin, settings_in_link

Value = TypeVar("Value")


def follow_link() -> list[str]:
    """Set the widgets from the link. Returns what was wrong with it, the first time only."""
    page_link().clear()
    if "arrival" in st.session_state:
        return []
    parameters, faults = st.query_params.to_dict(), []
    for prefix in ("", *LANES):
        values, wrong = settings_in_link(parameters, prefix)
        faults += wrong
        for key, value in values.items():
            set_next_time(key, value)
    if (name := parameters.get("graph")) == OWN_GRAPH:
        set_next_time("source", "Upload")
        faults.append("It was made for an uploaded or pasted graph, which a link cannot carry.")
    elif name is not None:
        try:
            choose_graph(Origin(name))
        except GraphError as error:
            faults.append(str(error))
    set_next_time("pins", parameters.get("pins", "")[:MAX_LINKED_TEXT])
    shared_link().update(
        {key: text for key, text in parameters.items() if key in ("graph", "pins", *PORTABLE)}
    )
    st.session_state["arrival"] = parameters
    return faults


def shared_link() -> dict[str, str]:
    """The graph and the Run page's settings, which every page's link carries."""
    return store("shared link")


def page_link() -> dict[str, str]:
    """What the current page adds to that."""
    return store("page link")


def show_link() -> None:
    parameters = shared_link() | page_link()
    if st.query_params.to_dict() != parameters:
        st.query_params.from_dict(parameters)


def linked(widget: Callable[..., Any], label: str, key: str, first: Value, **options: Any) -> Value:
    """Like `remembered`, and the value is in the page's link whenever it differs from `first`."""
    text = store("arrival").pop(key, None)
    if text is not None and (given := _acceptable(text[:MAX_LINKED_TEXT], first, options)) is not None:
        set_next_time(key, given)
    value = remembered(widget, label, key, first, **options)
    if value != first:
        page_link()[key] = ",".join(value) if isinstance(value, list) else str(value)
    return value


def _acceptable(text: str, first: object, options: dict[str, Any]) -> object:
    """The text as a value that the widget takes, or None."""
    if isinstance(first, list):
        return [each for each in dict.fromkeys(text.split(",")) if each in options["options"]]
    value = text if isinstance(first, str) else value_in(text)
    if type(value) is not type(first) or value not in options.get("options", [value]):
        return None
    return value if options.get("min_value", value) <= value <= options.get("max_value", value) else None
