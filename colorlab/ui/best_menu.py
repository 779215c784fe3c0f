"""The "Find the best coloring" button, and the search behind it."""

from typing import Any

import streamlit as st

from colorlab.graphs.graph import Graph
from colorlab.phrases import counted
from colorlab.problems import problem_of
from colorlab.problems.problem import Option, Request
from colorlab.solver.best.answer import BestResult
from colorlab.solver.best.timed import DEFAULT_SECONDS
from colorlab.solver.settings import draw_seed
from colorlab.ui.downloads import download_button
from colorlab.ui.jobs import BestJob
from colorlab.ui.showing import show_table, show_text
from colorlab.ui.viewer import viewer
from colorlab.ui.widgets import remembered

_MORE_SECONDS = (10, 60)


def known_best(graph: Graph) -> BestResult | None:
    job = _job_for(graph)
    return None if job is None else job.result


def best_menu(graph: Graph) -> None:
    problem = problem_of(graph)
    if problem.search is None:
        return
    menu = st.popover(
        "Find the best coloring", icon=":material/trophy:", type="tertiary", key="best", on_change="rerun"
    )
    box, job = menu.container(width=380, key="best-answer"), _job_for(graph)
    # The browser has no widgets in a closed menu, so it would miss their values and send back blanks.
    if menu.open:
        with box:
            options = _pick_options(problem.title, problem.options)
        if job is None or job.request.options != options:
            job = _start(Request(graph, options, DEFAULT_SECONDS, draw_seed()))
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

    with box:
        follow()


def _pick_options(problem: str, options: tuple[Option, ...]) -> dict[str, Any]:
    """The numbers share a row."""
    row = st.container(horizontal=True, gap="xsmall") if any(each.kind is int for each in options) else st
    values = {}
    for each in options:
        widget: Any = {int: row.number_input, bool: st.checkbox, str: st.text_input}[each.kind]
        details: dict[str, Any] = {"help": each.help or None}
        if each.kind is not bool:
            details["placeholder"] = each.placeholder
        if each.kind is int:
            details |= {"min_value": each.low, "max_value": each.high}
            details |= {"value": None} if each.default is None else {}
        values[each.name] = remembered(widget, each.label, f"{problem}.{each.name}", each.default, **details)
    return values


def _job_for(graph: Graph) -> BestJob | None:
    """A search on some other graph is cancelled."""

    def identity(graph: Graph) -> tuple[object, ...]:
        return graph.fingerprint, graph.labels, graph.subject

    job = viewer().best_job
    if job is not None and identity(job.request.graph) != identity(graph):
        job.cancel()
        job = viewer().best_job = None
    return job


def _start(request: Request) -> BestJob:
    start_search = problem_of(request.graph).search
    assert start_search is not None
    if (earlier := viewer().best_job) is not None:
        earlier.cancel()
    job = viewer().best_job = BestJob(request, start_search)
    job.thread.join(0.4)
    return job


def _show_progress(job: BestJob) -> None:
    if job.search is None:
        st.progress(0.0, "Getting ready.")
    else:
        st.progress(min(job.search.seconds / job.request.seconds, 1), job.search.progress)
    st.button("Stop", on_click=job.cancel)


def _show_answer(job: BestJob) -> None:
    graph, result = job.request.graph, job.result
    problem = problem_of(graph)
    if job.error:
        show_text(job.error, "error")
    if result is not None:
        show_text(result.summary, "finding" if result.succeeded else "note")
    with st.container(horizontal=True):
        if result is not None:
            download_button(next(iter(problem.files), "csv"), graph, result, key="best file", width="content")
        is_settled = result is not None and result.stop_reason in ("lower_bound", "reached_k", "settled")
        for seconds in () if is_settled or job.error else _MORE_SECONDS:
            if st.button(f"{counted(seconds, 'second')} more"):
                _start(Request(graph, job.request.options, seconds, draw_seed(), result))
                st.rerun()
    if result is not None:
        if (table := problem.table(graph, result)) is not None:
            show_table(table)
        show_text(problem.method, "caption")
