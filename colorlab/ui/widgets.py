"""Widgets whose values last, and slow values that are made only when their inputs change."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import streamlit as st

from colorlab.errors import ColorLabError
from colorlab.ui.viewer import viewer

Value = TypeVar("Value")


def remembered(widget: Callable[..., Any], label: str, key: str, first: Value, **options: Any) -> Value:
    """Show a widget, with the value that it had last time or else `first`."""
    memory = viewer().widgets
    if key in memory.pending:
        st.session_state[key] = memory.pending.pop(key)
    elif key not in st.session_state:
        st.session_state[key] = memory.values.get(key, first)
    memory.values[key] = widget(label, key=key, **options)
    return cast(Value, memory.values[key])


def set_next_time(key: str, value: object) -> None:
    """Change a remembered widget's value for when it is next shown."""
    viewer().widgets.pending[key] = value


def is_pending(key: str) -> bool:
    return key in viewer().widgets.pending


def last_value(key: str, otherwise: Value) -> Value:
    """The value of a remembered widget that may not be on this page."""
    memory = viewer().widgets
    return cast(Value, (memory.values | memory.pending).get(key, otherwise))


def current_value(key: str) -> Any:
    """The value of a widget on this page, for its own callback or before it is shown. None at first."""
    return st.session_state.get(key)


def clear_value(key: str) -> None:
    """For a widget's own callback."""
    st.session_state[key] = None


def enter_page(title: str) -> bool:
    """Returns whether the page is new. Its widgets are then new to Streamlit, even those with old keys."""
    memory = viewer().widgets
    is_new = memory.page != title
    if is_new:
        memory.page, memory.pending = title, memory.values | memory.pending
    return is_new


def cached(name: str, inputs: object, make: Callable[[], Value], busy_text: str) -> Value:
    """This viewer's one value under `name`, made anew only when its inputs change."""
    cache = viewer().connection.cache
    place = st.empty()  # Always there, so that what follows keeps its place on the page.
    if name not in cache or cache[name][0] != inputs:
        with place, st.spinner(busy_text):
            try:
                cache[name] = (inputs, make())
            except ColorLabError as error:
                cache[name] = (inputs, str(error))  # Cached too, or each rerun would fail slowly again.
    if isinstance(cache[name][1], str):
        raise ColorLabError(cache[name][1])
    return cast(Value, cache[name][1])
