"""The sidebar's solver settings."""

import math

import streamlit as st

from colorlab.solver.initializers import INITIALIZERS
from colorlab.solver.settings import ITERATIONS_PER_VERTEX, MAX_COUNT, MAX_K, Settings
from colorlab.ui.memory import remembered
from colorlab.ui.text import show_text


def pick_settings() -> Settings:
    base = remembered(
        st.number_input,
        "Base",
        "base",
        Settings.base,
        min_value=1.0,
        step=1.0,
        format="%g",
        help="Each neighbor that has a color makes it this many times less likely to be drawn.",
    )
    temperature = Settings(base=base).temperature
    shown = f"{temperature:.2f}" if math.isfinite(temperature) else "∞"
    show_text(f"Temperature {shown}. A larger base is colder.", "caption")

    initializer_place = st.container()
    seed = remembered(st.number_input, "Seed", "seed", 1, min_value=0, max_value=MAX_COUNT)
    with st.expander("More settings"):
        k = _optional("Fixed number of colors", "k", 1, MAX_K, "Off: find the fewest")
        budget = _optional(
            "Iteration budget", "max_iterations", 0, MAX_COUNT, f"{ITERATIONS_PER_VERTEX} a vertex"
        )
        stop_at_bound = remembered(
            st.checkbox, "Stop when a clique proves it best", "stop_at_bound", True, disabled=k is not None
        )
    with initializer_place:
        init = remembered(
            st.selectbox,
            "Initializer",
            "init",
            Settings.init,
            options=list(INITIALIZERS),
            disabled=k is not None,
        )
        show_text(
            INITIALIZERS[init].summary if k is None else f"A random start, as k is fixed at {k}.", "caption"
        )
    return Settings(base=base, init=init, seed=seed, k=k, max_iterations=budget, stop_at_bound=stop_at_bound)


def _optional(label: str, key: str, low: int, high: int, placeholder: str) -> int | None:
    return remembered(
        st.number_input, label, key, None, value=None, min_value=low, max_value=high, placeholder=placeholder
    )
