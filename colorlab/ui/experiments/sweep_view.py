"""A sweep of the viewer's own design."""

from functools import partial

import pandas as pd
import streamlit as st

from colorlab.errors import ColorLabError
from colorlab.experiments.journal import csv_of
from colorlab.experiments.naming import configuration_names, named_summary, named_table
from colorlab.experiments.statistics import readable
from colorlab.phrases import counted, first_few
from colorlab.ui.experiments.experiment import Experiment, show_what_will_run
from colorlab.ui.experiments.sweep_choices import ChosenSweep, SweepChoices, pick_sweep
from colorlab.ui.handover import chart_of_runs, watch
from colorlab.ui.showing import show_table, show_text
from colorlab.ui.widgets import remembered
from colorlab.views.charts.sweeps import MAX_HEAT_COLUMNS, MAX_HEAT_ROWS, MEASURES, heat_map, run_dots
from colorlab.views.report import table_csv

_MAX_LISTED = 15
_COMMON_K = (
    "Hits and iterations are at the fewest colors that any run reached on the graph, or at the fixed k."
)


def sweep_view() -> Experiment:
    choices = pick_sweep()
    introduction = "Every graph in the sidebar, under every combination of its settings, many times over."
    return Experiment("Sweep", introduction, partial(_show_plan, choices), choices, choices.prepare, _show)


def _show_plan(choices: SweepChoices, has_room: bool) -> None:
    try:
        graphs, settings = choices.graph_sources(), choices.configurations()
    except ColorLabError as error:
        show_text(str(error), "note")
        return
    if not graphs:
        show_text("Choose at least one graph in the sidebar.", "note")
        return
    show_what_will_run(
        f"{counted(len(graphs), 'graph')} × {counted(len(settings), 'configuration')} × "
        f"{counted(choices.runs, 'seed')} = {counted(len(graphs) * len(settings) * choices.runs, 'run')}"
        + ("." if has_room else f", on {first_few([name for name, _ in graphs])}.")
    )
    if has_room:
        tables = (
            pd.DataFrame(graphs, columns=["Graph", "From"]),
            pd.DataFrame({"Configuration": configuration_names(settings)}),
        )
        for column, table in zip(st.columns([3, 2], gap="large"), tables, strict=True):
            with column:
                show_table(table[:_MAX_LISTED])
                if len(table) > _MAX_LISTED:
                    show_text(f"And {len(table) - _MAX_LISTED:,} more.", "caption")


def _show(sweep: ChosenSweep) -> None:
    for note in sweep.notes[:20]:
        show_text(note, "note")
    if not sweep.n_done:
        return

    runs = named_table(sweep.results)
    summary = named_summary(runs)
    views = {"Heat map": _show_heat_map, "Runs": _show_runs, "Table": _show_cells}
    for tab, show in zip(
        st.tabs(list(views), key="sweep tab", on_change="rerun"), views.values(), strict=True
    ):
        if tab.open:
            with tab:
                show(sweep, runs, summary)
    with st.container(horizontal=True):
        every = f"{counted(len(runs), 'run')} (CSV)"
        st.download_button(every, lambda: b"".join(csv_of(sweep.results)), "runs.csv", on_click="ignore")
        st.download_button("Summary (CSV)", lambda: table_csv(summary), "summary.csv", on_click="ignore")


def _show_heat_map(sweep: ChosenSweep, _runs: pd.DataFrame, summary: pd.DataFrame) -> None:
    measure = remembered(
        st.segmented_control,
        "Measure",
        "measure",
        "mean_colors",
        options=list(MEASURES),
        format_func=lambda name: MEASURES[name].title,
        required=True,
        label_visibility="collapsed",
    )
    chart_of_runs(heat_map(summary, measure), "heat map", sweep.run_at)
    about_k = _COMMON_K if measure.startswith("common_") else ""
    show_text(f"Within a row, darker is worse. Click a cell to watch its best run. {about_k}", "caption")
    if summary["graph"].nunique() > MAX_HEAT_ROWS or summary["configuration"].nunique() > MAX_HEAT_COLUMNS:
        show_text(
            f"It shows {MAX_HEAT_ROWS} graphs and {MAX_HEAT_COLUMNS} settings. The table has all.", "note"
        )


def _show_runs(sweep: ChosenSweep, runs: pd.DataFrame, _summary: pd.DataFrame) -> None:
    name = st.selectbox("Graph", list(sweep.origins), label_visibility="collapsed", width=420)
    chart_of_runs(run_dots(runs[runs["graph"] == name]), "sweep runs", sweep.run_at)
    show_text("A dot a run. Click one to watch it.", "caption")


def _show_cells(sweep: ChosenSweep, _runs: pd.DataFrame, summary: pd.DataFrame) -> None:
    shown = summary[["graph", "configuration"]].join(readable(summary))
    event = st.dataframe(shown, hide_index=True, key="cells", on_select="rerun", selection_mode="single-row")
    for row in event["selection"]["rows"]:
        watch(*sweep.run_at(int(summary["best_run"].iloc[row])))
    show_text(f"Select a row to watch its best run. {_COMMON_K} The mean is over the hits.", "caption")
