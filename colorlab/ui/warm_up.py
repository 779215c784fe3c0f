"""Compiling the solver: the paper's part behind a message, and all the rest in the background."""

import logging
import threading
from concurrent.futures import BrokenExecutor
from importlib import import_module

import streamlit as st

from colorlab.problems.compiling import compile_everything
from colorlab.processes import ProcessPool
from colorlab.solver.compiling import compile_papers_kernels

# The first page has the cores to itself for this long.
_DELAY_SECONDS = 3
_SLOW_IMPORTS = ("scipy.stats", "plotly.subplots", "pyvis.network")


@st.cache_resource(show_spinner="Compiling the solver. This takes about ten seconds, the first time only.")
def warm_up() -> None:
    compile_papers_kernels()
    timer = threading.Timer(_DELAY_SECONDS, _prepare_the_rest)
    timer.daemon = True
    timer.start()


def _prepare_the_rest() -> None:
    """A helper compiles, since a thread here would hold the GIL. The server then reads its work from disk."""
    pool = ProcessPool(1, low_priority=True)
    try:
        pool.submit(compile_everything).result()
    except BrokenExecutor:
        logging.getLogger(__name__).warning("Compiling in the background was cut short.")
        return
    finally:
        pool.kill()
    compile_everything()
    for module in _SLOW_IMPORTS:
        import_module(module)
