"""The configurations over many seeds."""

from collections.abc import Sequence
from functools import partial

import pandas as pd
import streamlit as st

from colorlab.experiments.ensemble import Ensemble
from colorlab.experiments.statistics import readable
from colorlab.experiments.verdict import METHOD, verdict
from colorlab.graphs.graph import Graph
from colorlab.phrases import counted
from colorlab.solver.settings import Settings
from colorlab.ui.background import follow_job, job_for
from colorlab.ui.handover import chart_of_runs
from colorlab.ui.showing import show_chart, show_table, show_text
from colorlab.views.charts.convergence import mean_curves, share_reached
from colorlab.views.charts.sweeps import run_dots
from colorlab.views.recipes import Origin
from colorlab.views.report import table_csv

MAX_SEEDS = 2000


def many_seeds(
    graph: Graph, origin: Origin, configurations: Sequence[Settings], names: Sequence[str], runs: int
) -> None:
    job = job_for("compare", (graph, configurations, runs), partial(Ensemble, graph, configurations, runs))
    follow_job(job, partial(_show, origin, names))


def _show(origin: Origin, names: Sequence[str], ensemble: Ensemble) -> None:
    if not ensemble.has_each:
        return
    runs, k = ensemble.runs(), None
    runs["configuration"] = [names[place] for place in runs["place"]]
    table, words = st.columns([3, 2])
    with table:
        if reached := ensemble.colors_reached():
            with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
                show_text("Compared at", fit=True)
                k = st.selectbox(
                    "Compared at",
                    reached,
                    format_func=partial(counted, noun="color"),
                    label_visibility="collapsed",
                    width=130,
                )
        shown = readable(ensemble.summary(k)).drop(columns="at k")
        if k is not None:
            shown.columns = pd.Index(
                ["k_best", f"hits at {k} (95% interval)", f"mean iterations to {k} (95% interval)"]
            )
        show_table(shown.set_axis(list(names)).rename_axis("configuration").reset_index())
    with words:
        if ensemble.results.is_complete:
            show_text("\n".join(verdict(runs, [name.partition(":")[0] for name in names])), "finding")
        else:
            show_text("The verdict waits for the last run, since an early look would favor luck.", "caption")
    show_chart(mean_curves(ensemble.curves(names)), key="mean curves")
    show_text("Means with 95% confidence bands. A run that has stopped keeps its last values.", "caption")

    shares, dots = st.columns(2, gap="medium")
    with shares:
        if k is not None:
            show_text(f"Share of runs that have reached {counted(k, 'color')}", "subheading")
            times = {name: ensemble.iterations_to(place, k) for place, name in enumerate(names)}
            show_chart(share_reached(times, int(ensemble.grid[-1])), key="shares")
        else:
            show_text("No run found a proper coloring.")
    with dots:
        show_text("Every run. Click one to watch it", "subheading")
        chart_of_runs(
            run_dots(runs), "compared runs", lambda run: (origin, ensemble.results.plan.run_at(run)[1])
        )
    show_text(METHOD, "caption")
    st.download_button(
        "Runs (CSV)", partial(table_csv, runs.drop(columns="place")), "comparison.csv", on_click="ignore"
    )
