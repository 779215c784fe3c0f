"""From a mark in a chart to that very run on the Run page."""

from collections.abc import Callable
from dataclasses import asdict
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from colorlab.solver.settings import Settings
from colorlab.ui.given_colors import choose_given_colors
from colorlab.ui.graph_picker import choose_graph
from colorlab.ui.memory import set_next_time
from colorlab.views.recipes import Origin

CHART_CONFIG = {"displayModeBar": False}


def watch(origin: Origin, settings: Settings) -> None:
    choose_graph(origin)
    choose_given_colors(origin)
    for name, value in asdict(settings).items():
        set_next_time(name, value)
    st.switch_page("app.py")


def chart_of_runs(figure: go.Figure, key: str, run_at: Callable[[int], tuple[Origin, Settings]]) -> None:
    """The figure's marks carry run numbers as their `customdata`."""
    event: Any = st.plotly_chart(
        figure, key=key, on_select="rerun", selection_mode="points", config=CHART_CONFIG
    )
    for point in event.selection.points:
        if isinstance(point.get("customdata"), int):
            watch(*run_at(point["customdata"]))
