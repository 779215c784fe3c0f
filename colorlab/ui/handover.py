"""From a mark in a chart to that very run on the Run page."""

from collections.abc import Callable

import plotly.graph_objects as go
import streamlit as st

from colorlab.solver.settings import Settings
from colorlab.ui.given_colors import choose_given_colors
from colorlab.ui.graph_picker import choose_graph
from colorlab.ui.settings_picker import choose_settings
from colorlab.ui.showing import show_chart
from colorlab.views.recipes import Origin


def watch(origin: Origin, settings: Settings) -> None:
    """Open this run on the Run page."""
    choose_graph(origin)
    choose_given_colors(origin)
    choose_settings(settings)
    st.switch_page("app.py")


def chart_of_runs(figure: go.Figure, key: str, run_at: Callable[[int], tuple[Origin, Settings]]) -> None:
    """Show a figure whose marks open their runs. Each has a run's number as its `customdata`."""
    event = show_chart(figure, key, on_select="rerun", selection_mode="points")
    for point in event.selection.points:
        if isinstance(point.get("customdata"), int):
            watch(*run_at(point["customdata"]))
