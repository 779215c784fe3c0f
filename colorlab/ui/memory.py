"""Widget values that last. Streamlit forgets a widget's value when it is hidden or the page changes."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import streamlit as st

from colorlab.errors import ColorLabError
from colorlab.ui.tidying import tidy_soon

Value = TypeVar("Value")


def store(name: str) -> dict[str, Any]:
    return cast(dict[str, Any], st.session_state.setdefault(name, {}))


@st.cache_resource(scope="session", on_release=tidy_soon, show_spinner=False)
def while_connected(name: str) -> dict[str, Any]:
    """A store for what is large and can be made again. It is freed as soon as the viewer's tab closes."""
    return {}


def remembered(widget: Callable[..., Any], label: str, key: str, first: Value, **options: Any) -> Value:
    """Show a widget, with the value that it had last time or else `first`."""
    values, pending = store("remembered"), store("pending")
    if key in pending:
        st.session_state[key] = pending.pop(key)
    elif key not in st.session_state:
        st.session_state[key] = values.get(key, first)
    values[key] = widget(label, key=key, **options)
    return cast(Value, values[key])


def set_next_time(key: str, value: object) -> None:
    """Change a widget's value for when it is next shown."""
    store("pending")[key] = value


def last_value(key: str, otherwise: Value) -> Value:
    """The value of a widget that may not be on this page."""
    return cast(Value, (store("remembered") | store("pending")).get(key, otherwise))


def enter_page(title: str) -> None:
    """A page's widgets are new to Streamlit, even those with the keys of the last page's."""
    if st.session_state.get("page") != title:
        st.session_state["pending"] = store("remembered") | store("pending")
        st.session_state["page"] = title


def kept(name: str, inputs: object, make: Callable[[], Value], busy_text: str) -> Value:
    """This viewer's one value under `name`, made anew only when its inputs change."""
    values = while_connected("kept")
    place = st.empty()  # Always there, so that what follows keeps its place on the page.
    if name not in values or values[name][0] != inputs:
        with place, st.spinner(busy_text):
            try:
                values[name] = (inputs, make())
            except ColorLabError as error:
                values[name] = (inputs, str(error))  # Kept too, or each rerun would fail slowly again.
    if isinstance(values[name][1], str):
        raise ColorLabError(values[name][1])
    return cast(Value, values[name][1])
