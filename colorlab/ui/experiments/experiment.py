"""What the experiments share: a heading, a button that starts them, and their results as they come."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import pandas as pd
import streamlit as st

from colorlab.ui.background import current_job, follow_job, start_job
from colorlab.ui.showing import show_table, show_text


def show_what_will_run(sentence: str, details: pd.DataFrame | None = None) -> None:
    show_text(f"What will run: {sentence}", "finding")
    if details is not None:
        show_table(details)


@dataclass(frozen=True)
class Experiment:
    title: str
    introduction: str
    #: Says what will run. It is told whether there is room for details, as there is before any results.
    show_plan: Callable[[bool], None]
    #: The sidebar's choices, to tell whether the results are theirs.
    inputs: object
    #: Builds the work. It is called in another thread, and so must not use Streamlit.
    prepare: Callable[[], Any]
    show_results: Callable[[Any], None]

    def show(self, name: str) -> None:
        with st.container(horizontal=True, vertical_alignment="center"):
            show_text(self.title, "heading")
            is_asked = st.button("Run the experiment", type="primary", icon=":material/play_arrow:")
        show_text(self.introduction)
        with st.container():
            if is_asked:
                start_job(name, self.inputs, self.prepare).wait(0.7)
            job = current_job(name)
            if job is not None and job.inputs != self.inputs and not job.error:
                show_text("The sidebar has changed since these results. Run again to apply it.", "note")
            if job is None or job.inputs != self.inputs:
                self.show_plan(job is None)
        if job is not None:
            follow_job(job, self.show_results)
