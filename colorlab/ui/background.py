"""Long work beside the page, which stays usable meanwhile."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from colorlab.ui.jobs import Job, Kind
from colorlab.ui.showing import show_text
from colorlab.ui.viewer import viewer
from colorlab.ui.warm_up import warm_up

# Drawing the results costs the server far more than moving the bar.
_PROGRESS_SECONDS, _RESULTS_SECONDS = 0.5, 3
# Most comparisons and scans are over by then, and appear whole.
_SECONDS_BEFORE_PROGRESS = 1.5


def current_job(name: str) -> Job[Any] | None:
    return _jobs().get(name)


def start_job(name: str, inputs: object, prepare: Callable[[], Kind]) -> Job[Kind]:
    """A viewer has one job running at most, so the others are cancelled."""
    warm_up()
    _cancel_all(_jobs())
    job = _jobs()[name] = Job(inputs, prepare)
    return job


def job_for(name: str, inputs: object, prepare: Callable[[], Kind]) -> Job[Kind]:
    """The job for these inputs. If they are new, it starts unasked."""
    job = current_job(name)
    with st.container():
        if job is None or job.inputs != inputs:
            job = start_job(name, inputs, prepare)
            job.wait(_SECONDS_BEFORE_PROGRESS)
    return job


def follow_job(job: Job[Kind], show: Callable[[Kind], None]) -> None:
    """Show the job's progress, and under it whatever results there are."""
    was_running = job.is_running

    @st.fragment(run_every=_PROGRESS_SECONDS if was_running else None)
    def show_progress() -> None:
        if was_running and not job.is_running:
            st.rerun()  # Only that stops the polling.
        _show_progress(job, was_running)

    @st.fragment(run_every=_RESULTS_SECONDS if was_running else None)
    def show_results() -> None:
        if job.work is not None:
            show(job.work)

    show_progress()
    show_results()


def _show_progress(job: Job[Any], is_running: bool) -> None:
    if job.error:
        show_text(job.error, "error")
    if job.error or (job.is_finished and not is_running):
        return
    done, total = (job.work.n_done, job.work.n_runs) if job.work else (0, 0)
    count = f"{done:,} of {total:,} runs" if job.work else "Gathering the graphs…"
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.progress(done / max(total, 1), count if is_running else f"Stopped at {count}")
        if is_running and st.button("Cancel"):
            job.cancel()
            job.wait(1)
            st.rerun()
        if not is_running and st.button("Continue") and not job.is_running:
            _cancel_all(_jobs())
            job.start()
            st.rerun()


def _jobs() -> dict[str, Job[Any]]:
    return _cancelled_on_leaving(viewer().jobs)


def _cancel_all(jobs: dict[str, Job[Any]]) -> None:
    for job in list(jobs.values()):
        job.cancel()


@st.cache_resource(scope="session", on_release=_cancel_all, show_spinner=False)
def _cancelled_on_leaving(_jobs: dict[str, Job[Any]]) -> dict[str, Job[Any]]:
    """The jobs, cancelled when the tab closes or drops. Their results stay, in case it comes back."""
    return _jobs
