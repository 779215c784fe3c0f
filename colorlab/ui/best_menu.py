"""The "Find the best coloring" button, and the search behind it."""

import pandas as pd
import streamlit as st

from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_text
from colorlab.phrases import counted
from colorlab.solver.best.answer import BestResult
from colorlab.solver.best.search import DEFAULT_SECONDS
from colorlab.ui.jobs import BestJob
from colorlab.ui.showing import show_table, show_text
from colorlab.ui.viewer import viewer
from colorlab.views.exports.data import coloring_table

_MORE_SECONDS = (10, 60)
_MAX_LISTED = 60


def known_best(graph: Graph) -> BestResult | None:
    job = _job_for(graph)
    return None if job is None else job.result


def best_menu(graph: Graph) -> None:
    menu = st.popover(
        "Find the best coloring", icon=":material/trophy:", type="tertiary", key="best", on_change="rerun"
    )
    job = _job_for(graph)
    if job is None and menu.open:
        job = _start(graph, int(DEFAULT_SECONDS))
    if job is None:
        return
    was_running = job.thread.is_alive()

    @st.fragment(run_every=0.5 if was_running else None)
    def follow() -> None:
        if was_running and not job.thread.is_alive():
            st.rerun()
        if was_running:
            _show_progress(job)
        else:
            _show_answer(job)

    with menu, st.container(width=420):
        follow()


def _job_for(graph: Graph) -> BestJob | None:
    """A search on some other graph is cancelled."""
    job = viewer().best_job
    if job is not None and (job.graph.fingerprint, job.graph.labels) != (graph.fingerprint, graph.labels):
        job.cancel()
        job = viewer().best_job = None
    return job


def _start(graph: Graph, seconds: int) -> BestJob:
    job = viewer().best_job = BestJob(graph, seconds, known_best(graph))
    job.thread.join(0.4)
    return job


def _show_progress(job: BestJob) -> None:
    if job.search is None:
        st.progress(0.0, "Getting ready. The first time, compiling takes about twenty seconds.")
    else:
        lower, upper = job.search.bounds
        st.progress(
            min(job.search.seconds / job.seconds, 1), f"So far it needs from {lower} to {upper} colors."
        )
    st.button("Stop", on_click=job.cancel)


def _show_answer(job: BestJob) -> None:
    graph, result = job.graph, job.result
    if job.error:
        show_text(job.error, "error")
    if result is not None:
        show_text(result.summary, "finding")
        if 0 < graph.n_vertices <= _MAX_LISTED:
            show_table(_classes(result))
        show_text("This goes beyond the paper: several searches and a SAT solver work together.", "caption")
    with st.container(horizontal=True):
        if result is not None:
            name = f"{result.n_colors}-coloring.csv"
            st.download_button(
                "Coloring (CSV)", lambda: coloring_table(graph, result), name, on_click="ignore"
            )
        for seconds in _MORE_SECONDS if result is None or not result.optimal else ():
            if st.button(f"{counted(seconds, 'second')} more"):
                _start(graph, seconds)
                st.rerun()


def _classes(result: BestResult) -> pd.DataFrame:
    names = pd.DataFrame({"color": result.coloring.values(), "vertices": map(label_text, result.coloring)})
    return names.groupby("color", as_index=False).agg(", ".join)
