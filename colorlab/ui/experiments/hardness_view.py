"""The ready experiment on hardness."""

import streamlit as st

from colorlab.experiments import hardness
from colorlab.experiments.naming import named_table
from colorlab.experiments.plan import configurations
from colorlab.experiments.ranges import setting_values
from colorlab.experiments.sweeping import Sweep
from colorlab.solver.settings import Settings
from colorlab.ui.address_bar import linked
from colorlab.ui.experiments.experiment import Experiment, show_what_will_run
from colorlab.ui.handover import chart_of_runs
from colorlab.ui.showing import show_text
from colorlab.views.charts.sweeps import hardness_chart
from colorlab.views.recipes import Origin
from colorlab.views.report import table_csv

_INTRODUCTION = (
    "Can the walk 3-color a random graph? It depends on the mean degree. "
    f"The paper expects the hard graphs between {hardness.WINDOW[0]} and {hardness.WINDOW[1]}."
)


def hardness_view() -> Experiment:
    n = linked(
        st.number_input, "Vertices", "vertices", hardness.VERTICES, min_value=20, max_value=1000, step=50
    )
    count = linked(
        st.number_input,
        "Graphs a degree",
        "per_degree",
        hardness.GRAPHS_PER_DEGREE,
        min_value=1,
        max_value=100,
        step=10,
    )
    base = linked(
        st.text_input, "Base", "hardness_base", str(hardness.OPTIONS["base"]), help="Or two, such as 4, 10."
    )

    def prepare() -> Sweep:
        settings = configurations(hardness.OPTIONS | {"base": setting_values(base)}, 1)
        return Sweep(hardness.hardness_plan(settings, n, count))

    def show_plan(has_room: bool) -> None:
        degrees = hardness.DEGREES
        n_graphs = len(hardness.KINDS) * len(degrees) * count
        show_what_will_run(
            f"one run at base {base} on each of {n_graphs:,} graphs of {n:,} vertices: {count} planted and "
            f"{count} unplanted at each of {len(degrees)} mean degrees from {degrees[0]} to {degrees[-1]}."
        )
        if has_room:
            show_text(hardness.EXPLANATION)

    return Experiment(
        "Where 3-coloring gets hard", _INTRODUCTION, show_plan, (n, count, base), prepare, _show
    )


def _show(sweep: Sweep) -> None:
    if not sweep.n_done:
        return

    def run_at(number: int) -> tuple[Origin, Settings]:
        spec, settings = sweep.results.plan.run_at(number)
        return Origin(spec), settings

    runs = hardness.hardness_runs(named_table(sweep.results), sweep.results.plan)
    summary = hardness.hardness_summary(runs)
    chart_of_runs(hardness_chart(summary, runs), "hardness", run_at)
    show_text(
        "Bands are 95% intervals. A failed run counts with its whole budget. Click a dot to watch it.",
        "caption",
    )
    show_text(hardness.EXPLANATION)
    with st.container(horizontal=True):
        st.download_button("Runs (CSV)", lambda: table_csv(runs), "hardness-runs.csv", on_click="ignore")
        st.download_button("Summary (CSV)", lambda: table_csv(summary), "hardness.csv", on_click="ignore")
