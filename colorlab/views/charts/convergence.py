"""Configurations over many seeds, through time."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
import plotly.graph_objects as go
from plotly.subplots import make_subplots

from colorlab.experiments.statistics import Floats
from colorlab.views.charts.style import band, finish, line

_TITLES = {"bad_vertices": "Bad vertices", "max_color": "Colors", "energy": "Energy (bad edges)"}
_TIME_AXIS = {"type": "log", "title": "Iteration", "dtick": 1, "tickformat": "~s"}


def mean_curves(curves: pd.DataFrame) -> go.Figure:
    """A chart of `Ensemble.curves`. The time axis is logarithmic, so it starts at iteration 1."""
    figure = make_subplots(1, len(_TITLES), subplot_titles=list(_TITLES.values()), horizontal_spacing=0.05)
    for place, (name, rows) in enumerate(
        curves[curves["iteration"] > 0].groupby("configuration", sort=False)
    ):
        x = rows["iteration"].tolist()
        for column, curve in enumerate(_TITLES, 1):
            mean, margin = rows[curve].to_numpy(), rows[f"{curve}_margin"].to_numpy()
            figure.add_trace(band(x, (mean - margin).clip(0), mean + margin, place), 1, column)
            figure.add_trace(line(x, mean.round(2), str(name), place, showlegend=column == 1), 1, column)
    figure.update_xaxes(_TIME_AXIS, matches="x").update_yaxes(rangemode="tozero")
    return finish(figure, 320).update_layout(hovermode="x")


def share_reached(times: Mapping[str, Floats], last: int) -> go.Figure:
    """The share of each configuration's runs whose time is at most t."""
    figure = go.Figure()
    for place, (name, each) in enumerate(times.items()):
        ordered = np.sort(each.clip(1))
        x = np.unique([1, *ordered[np.isfinite(ordered)], max(last, 1)])
        share = np.searchsorted(ordered, x, side="right") / len(ordered)
        figure.add_trace(line(x, share, name, place).update(line_shape="hv"))
    figure.update_xaxes(_TIME_AXIS).update_yaxes(tickformat=".0%", range=[-0.02, 1.02], title="Share of runs")
    return finish(figure, 300, top=5).update_layout(hovermode="x")
