"""The paper's tables and figures, made again."""

import io
from dataclasses import asdict
from functools import partial
from zipfile import ZIP_DEFLATED, ZipFile

import pandas as pd
import streamlit as st

from colorlab.experiments.paper.findings import GRADING, agreement, findings
from colorlab.experiments.paper.parts import CREDIT, FULL, PARTS, QUICK, Effort, title_of
from colorlab.experiments.paper.reproduction import Reproduction
from colorlab.ui.address_bar import linked
from colorlab.ui.background import current_job
from colorlab.ui.experiments.experiment import Experiment, show_what_will_run
from colorlab.ui.showing import show_chart, show_table, show_text
from colorlab.views.charts.paper import paper_figure, side_by_side
from colorlab.views.report import REPORT_NAME, caveats, explanation, report_files, report_page

_MODES = {"quick": "Quick: seconds", "full": "Full: minutes"}


def paper_view() -> Experiment:
    mode = linked(st.radio, "Runs", "mode", "quick", options=list(_MODES), format_func=_MODES.get)
    download = linked(st.checkbox, "Download missing DIMACS graphs", "download", True)
    show_text(CREDIT, "caption")
    introduction = (
        "Its four tables and eight figures from our own runs, with the published values beside them."
    )
    show_plan = partial(_show_plan, QUICK if mode == "quick" else FULL)
    prepare = partial(Reproduction, quick=mode == "quick", download=download)
    return Experiment("The paper, reproduced", introduction, show_plan, (mode, download), prepare, _show)


def _show_plan(effort: Effort, has_room: bool) -> None:
    show_what_will_run(
        f"the paper’s starts and bases, {effort.balanced_runs} times each on balanced graphs and "
        f"{effort.dimacs_runs} times on DIMACS graphs.",
        pd.DataFrame({"It makes": [title_of(name) for name in PARTS]}) if has_room else None,
    )


def _show(reproduction: Reproduction) -> None:
    data = reproduction.data
    if data:
        name = st.selectbox(
            "Part", list(data), format_func=title_of, key="part", label_visibility="collapsed"
        )
        if name.startswith("table"):
            table = side_by_side(data[name])
            st.dataframe(table.reset_index(level=1).astype(str))
        else:
            show_chart(paper_figure(name, data[name]), key="paper figure")
        show_text(explanation(name), "caption")
    if agreed := agreement(data):
        show_text(agreed.summary, "finding")
    if found := findings(data):
        show_text("The paper’s claims, in these runs", "subheading")
        show_table(pd.DataFrame([asdict(finding) for finding in found]))
        show_text(GRADING, "caption")
    for caveat in caveats(reproduction):
        show_text(caveat, "note")
    # The tables are made after the last run, so counting the runs would offer a report without them.
    if (job := current_job("paper")) is not None and job.is_finished:
        with st.container(horizontal=True):
            st.download_button(
                "Report (HTML)", partial(report_page, reproduction), REPORT_NAME, on_click="ignore"
            )
            st.download_button(
                "With CSV files (ZIP)", partial(_zipped, reproduction), "reproduction.zip", on_click="ignore"
            )


def _zipped(reproduction: Reproduction) -> bytes:
    content = io.BytesIO()
    with ZipFile(content, "w", ZIP_DEFLATED) as archive:
        for name, file in report_files(reproduction):
            archive.writestr(name, file)
    return content.getvalue()
