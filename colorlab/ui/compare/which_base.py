"""The scan of bases, on the current graph and the Run page's settings."""

from dataclasses import replace
from functools import partial

import streamlit as st

from colorlab.experiments.scan_result import base_text, readable_table
from colorlab.experiments.scanning import Scanner, why_no_scan
from colorlab.graphs.generators import title_of
from colorlab.graphs.graph import Graph
from colorlab.solver.settings import Settings
from colorlab.ui.background import follow_job, job_for
from colorlab.ui.given_colors import pick_given_colors, usable
from colorlab.ui.handover import chart_of_runs, watch
from colorlab.ui.settings_picker import pick_settings
from colorlab.ui.showing import show_table, show_text
from colorlab.ui.viewer import viewer
from colorlab.views.charts.scan import scan_chart
from colorlab.views.recipes import Origin, link_parameters
from colorlab.views.report import table_csv


def pick_scanned_run(graph: Graph, origin: Origin) -> tuple[Graph, Origin, Settings]:
    """Fill the sidebar with the Run page's own widgets, so a change here is a change there."""
    settings = pick_settings(graph)
    graph, origin = pick_given_colors(graph, origin)
    settings = usable(settings, graph)
    viewer().address.shared = link_parameters(origin, settings)
    return graph, origin, settings


def which_base(graph: Graph, origin: Origin, settings: Settings) -> None:
    show_text(title_of(graph), "subheading")
    if reason := why_no_scan(settings):
        show_text(f"{reason} Choose another under More settings to scan the bases.", "finding")
        return
    scanned = replace(settings, base=Settings.base)  # The sidebar's base is only marked in the chart.
    job = job_for("scan", (graph, scanned), partial(Scanner, graph, scanned))
    follow_job(job, partial(_show, origin, settings))


def _show(origin: Origin, settings: Settings, scanner: Scanner) -> None:
    if not scanner.n_done:
        return
    is_over = scanner.n_done == scanner.n_runs
    found = scanner.result()
    row = st.container(horizontal=True, vertical_alignment="center")
    with row:
        if is_over:
            show_text(found.summary, "note" if found.rough else "finding")
        else:
            show_text("So far. The leading bases get more runs before one is chosen.", "caption")
    if row.button(f"Run at base {base_text(found.base)}", type="primary"):
        watch(origin, found.settings)
    bases = found.table["base"].tolist()
    chart_of_runs(
        scan_chart(found, settings.base), "scan", lambda row: (origin, replace(settings, base=bases[row]))
    )
    if settings.k is None and found.table["solved"].any():
        about = "The blue shading spans the runs. Times compare only where the colors are level."
    else:
        about = "The blue shading spans the runs on the left, and is a 95% interval on the right."
    show_text(f"{about} Click a dot to run at its base.", "caption")
    with st.expander("The figures"):
        show_table(readable_table(found))
        st.download_button("Table (CSV)", partial(table_csv, found.table), "scan.csv", on_click="ignore")
