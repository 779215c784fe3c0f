"""The link in the address bar: followed on arrival and on Back, and kept up to date between."""

import json
from collections.abc import Callable, Mapping
from typing import Any, TypeVar
from urllib.parse import urlencode

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from colorlab.errors import GraphError
from colorlab.solver.settings import PORTABLE, value_in
from colorlab.ui.given_colors import choose_given_colors
from colorlab.ui.graph_picker import FIRST_SAMPLE, choose_graph, choose_source
from colorlab.ui.history import own_graph_ticket, revisit_own_graph
from colorlab.ui.settings_picker import FIRST_SETTINGS, choose_settings, choose_values
from colorlab.ui.viewer import viewer
from colorlab.ui.widgets import remembered, set_next_time
from colorlab.views.recipes import LANES, MAX_LINKED_TEXT, OWN_GRAPH, Origin, settings_in_link

Value = TypeVar("Value")
_OWN_KEY = "own"
_REPLACE_LINK = '<script>history.replaceState(history.state, "", %s)</script>'


def follow_link(is_new_page: bool) -> list[str]:
    """Set the widgets from the link, if the viewer has just come to it. Returns what was wrong with it."""
    address, parameters = viewer().address, st.query_params.to_dict()
    context = get_script_run_ctx()
    is_arrival = address.followed is None
    address.is_revisit = not is_arrival and context is not None and context.is_history_navigation
    address.is_new_page = is_new_page
    address.page.clear()
    if is_arrival or address.is_revisit or is_new_page:
        address.followed = parameters
    if not (is_arrival or address.is_revisit):
        return []  # From page to page the widgets know the graph and settings, and better than a link.

    faults = []
    for prefix in ("", *LANES):
        values, wrong = settings_in_link(parameters, prefix)
        faults += wrong
        if address.is_revisit and (values or not prefix):
            choose_settings(FIRST_SETTINGS, prefix)  # A link names only what differs from these.
        choose_values(values)
    address.shared = {
        key: text for key, text in parameters.items() if key in ("graph", "problem", "pins", *PORTABLE)
    }
    return faults + _follow_graph(parameters)


def _follow_graph(parameters: Mapping[str, str]) -> list[str]:
    if revisit_own_graph(parameters.get(_OWN_KEY, "")):
        return []
    choose_given_colors(
        Origin(problem=parameters.get("problem", ""), pins=parameters.get("pins", "")[:MAX_LINKED_TEXT])
    )
    if (name := parameters.get("graph", FIRST_SAMPLE)) == OWN_GRAPH:
        choose_source("Upload")
        return ["It was made for an uploaded or pasted graph, which a link cannot carry."]
    try:
        choose_graph(Origin(name))
    except GraphError as error:
        return [str(error)]
    return []


def shared_link() -> dict[str, str]:
    """The parameters that every page's link has."""
    ticket = own_graph_ticket()
    return viewer().address.shared | ({_OWN_KEY: ticket} if ticket else {})


def show_link() -> None:
    """A changed link is a new entry in the browser's history, so that Back undoes the change."""
    address = viewer().address
    parameters = shared_link() | address.page
    with st.sidebar.container():
        if address.is_new_page:
            # Arriving is no change. Streamlit would add an entry all the same, and Back would seem dead.
            st.html(_REPLACE_LINK % json.dumps(f"?{urlencode(parameters)}"), unsafe_allow_javascript=True)
        elif st.query_params.to_dict() != parameters:
            st.query_params.from_dict(parameters)


def linked(widget: Callable[..., Any], label: str, key: str, first: Value, **options: Any) -> Value:
    """Like `remembered`, and the value is in the page's link whenever it differs from `first`."""
    address = viewer().address
    text = (address.followed or {}).pop(key, None)
    if text is not None and (given := _acceptable(text[:MAX_LINKED_TEXT], first, options)) is not None:
        set_next_time(key, given)
    elif address.is_revisit:
        set_next_time(key, first)
    value = remembered(widget, label, key, first, **options)
    if value != first:
        address.page[key] = ",".join(value) if isinstance(value, list) else str(value)
    return value


def _acceptable(text: str, first: object, options: dict[str, Any]) -> object:
    """The text as a value that the widget takes, or None."""
    if isinstance(first, list):
        return [each for each in dict.fromkeys(text.split(",")) if each in options["options"]]
    value = text if isinstance(first, str) else value_in(text)
    if type(value) is not type(first) or value not in options.get("options", [value]):
        return None
    return value if options.get("min_value", value) <= value <= options.get("max_value", value) else None
