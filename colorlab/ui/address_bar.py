"""The link in the address bar: read once when a viewer arrives, and kept up to date after."""

from collections.abc import Callable
from typing import Any, TypeVar

import streamlit as st

from colorlab.errors import GraphError
from colorlab.solver.settings import PORTABLE, value_in
from colorlab.ui.given_colors import choose_pins
from colorlab.ui.graph_picker import choose_graph, choose_source
from colorlab.ui.settings_picker import choose_values
from colorlab.ui.viewer import viewer
from colorlab.ui.widgets import (
    remembered,
    set_next_time,
)
from colorlab.views.recipes import LANES, MAX_LINKED_TEXT, OWN_GRAPH, Origin, settings_in_link

Value = TypeVar("Value")


def follow_link() -> list[str]:
    """Set the widgets from the link. Returns what was wrong with it, the first time only."""
    address = viewer().address
    address.page.clear()
    if address.followed is not None:
        return []
    parameters, faults = st.query_params.to_dict(), []
    for prefix in ("", *LANES):
        values, wrong = settings_in_link(parameters, prefix)
        faults += wrong
        choose_values(values)
    if (name := parameters.get("graph")) == OWN_GRAPH:
        choose_source("Upload")
        faults.append("It was made for an uploaded or pasted graph, which a link cannot carry.")
    elif name is not None:
        try:
            choose_graph(Origin(name))
        except GraphError as error:
            faults.append(str(error))
    choose_pins(parameters.get("pins", "")[:MAX_LINKED_TEXT])
    address.shared.update(
        {key: text for key, text in parameters.items() if key in ("graph", "pins", *PORTABLE)}
    )
    address.followed = parameters
    return faults


def show_link() -> None:
    parameters = viewer().address.shared | viewer().address.page
    if st.query_params.to_dict() != parameters:
        st.query_params.from_dict(parameters)


def linked(widget: Callable[..., Any], label: str, key: str, first: Value, **options: Any) -> Value:
    """Like `remembered`, and the value is in the page's link whenever it differs from `first`."""
    text = (viewer().address.followed or {}).pop(key, None)
    if text is not None and (given := _acceptable(text[:MAX_LINKED_TEXT], first, options)) is not None:
        set_next_time(key, given)
    value = remembered(widget, label, key, first, **options)
    if value != first:
        viewer().address.page[key] = ",".join(value) if isinstance(value, list) else str(value)
    return value


def _acceptable(text: str, first: object, options: dict[str, Any]) -> object:
    """The text as a value that the widget takes, or None."""
    if isinstance(first, list):
        return [each for each in dict.fromkeys(text.split(",")) if each in options["options"]]
    value = text if isinstance(first, str) else value_in(text)
    if type(value) is not type(first) or value not in options.get("options", [value]):
        return None
    return value if options.get("min_value", value) <= value <= options.get("max_value", value) else None
