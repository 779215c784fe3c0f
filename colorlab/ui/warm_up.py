"""Compiling the solver behind a message."""

import threading
from importlib import import_module

import streamlit as st

from colorlab.solver.run import compile_kernels


@st.cache_resource(show_spinner="Compiling the solver. This takes about ten seconds, the first time only.")
def warm_up() -> None:
    compile_kernels()
    # A second's import, which would otherwise delay the first comparison.
    threading.Thread(target=import_module, args=("scipy.stats",), daemon=True).start()
