"""The sidebar's solver settings."""

import math
from collections.abc import Callable
from typing import Any

import streamlit as st

from colorlab.solver.initializers import INITIALIZERS
from colorlab.solver.settings import ITERATIONS_PER_VERTEX, MAX_COUNT, MAX_K, Settings
from colorlab.ui.memory import remembered
from colorlab.ui.text import show_text

FIRST_SETTINGS = Settings(seed=1)


def pick_settings(prefix: str = "", first: Settings = FIRST_SETTINGS) -> Settings:
    """Each widget's key is the prefix and the name of its setting."""
    values: dict[str, Any] = {}

    def ask(widget: Callable[..., Any], label: str, name: str, **options: Any) -> Any:
        values[name] = remembered(widget, label, prefix + name, getattr(first, name), **options)
        return values[name]

    def ask_optional(label: str, name: str, low: int, high: int, placeholder: str) -> Any:
        return ask(
            st.number_input, label, name, value=None, min_value=low, max_value=high, placeholder=placeholder
        )

    meaning = "Each neighbor that has a color makes it this many times less likely to be drawn."
    base = ask(st.number_input, "Base", "base", min_value=1.0, step=1.0, format="%g", help=meaning)
    temperature = Settings(base=base).temperature
    shown = f"{temperature:.2f}" if math.isfinite(temperature) else "∞"
    show_text(f"Temperature {shown}. A larger base is colder.", "caption")

    initializer_place = st.container()
    ask(st.number_input, "Seed", "seed", min_value=0, max_value=MAX_COUNT)
    with st.expander("More settings"):
        k = ask_optional("Fixed number of colors", "k", 1, MAX_K, "Off: find the fewest")
        ask_optional("Iteration budget", "max_iterations", 0, MAX_COUNT, f"{ITERATIONS_PER_VERTEX} a vertex")
        ask(st.checkbox, "Stop when a clique proves it best", "stop_at_bound", disabled=k is not None)
    with initializer_place:
        init = ask(st.selectbox, "Initializer", "init", options=list(INITIALIZERS), disabled=k is not None)
        show_text(
            INITIALIZERS[init].summary if k is None else f"A random start, as k is fixed at {k}.", "caption"
        )
    return Settings(**values)
