"""A sweep's cells and runs. Each mark's `customdata` is the number of the run that it stands for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
import plotly.graph_objects as go
from plotly.subplots import make_subplots

from colorlab.drawing.palette import line_color
from colorlab.experiments.hardness import KINDS, WINDOW
from colorlab.experiments.statistics import colors_reached, readable
from colorlab.phrases import counted
from colorlab.views.charts.style import NEUTRAL, band, finish, line, plain_text

MAX_HEAT_ROWS, MAX_HEAT_COLUMNS, MAX_DOTS = 120, 48, 5000
# From the fewest colors up. The last stands for all that are left.
_SHAPES = ("circle", "square-open", "triangle-up-open", "diamond-open", "cross-thin-open")
_NEVER_PROPER_SHAPE = "x-thin-open"
_BETTER_TO_WORSE = [[0, "#e3f1fb"], [0.5, "#56a6dc"], [1, "#0b3c68"]]


@dataclass(frozen=True)
class Measure:
    title: str
    number_format: str
    #: 1 if more is worse, −1 if more is better.
    sign: int = 1


MEASURES = {
    "k_best": Measure("Fewest colors", ",.0f"),
    "mean_colors": Measure("Mean colors", ",.2f"),
    "common_hits": Measure("Hits", ",.0f", sign=-1),
    "common_mean_iterations": Measure("Mean iterations", ",.0f"),
}


def heat_map(summary: pd.DataFrame, measure: str) -> go.Figure:
    """Graphs by configurations. The cells are bars, since Plotly's own heat map cannot be selected in."""
    rows = list(summary["graph"].unique()[:MAX_HEAT_ROWS])
    columns = list(summary["configuration"].unique()[:MAX_HEAT_COLUMNS])
    cells = summary[summary["graph"].isin(rows) & summary["configuration"].isin(columns)]
    values, shown = cells[measure].astype(float), MEASURES[measure]
    # Graphs differ far more than settings do, so each row has a scale of its own.
    badness = values * shown.sign
    low, high = (badness.groupby(cells["graph"]).transform(end) for end in ("min", "max"))
    shade = ((badness - low) / (high - low)).fillna(0).where(values.notna(), 1)
    details = readable(cells)
    bars = go.Bar(
        orientation="h",
        x=np.full(len(cells), 0.98),
        base=cells["configuration"].map(columns.index) - 0.49,
        y=cells["graph"].map(rows.index),
        width=0.92,
        marker={"color": shade, "colorscale": _BETTER_TO_WORSE, "cmin": 0, "cmax": 1},
        text=["none" if np.isnan(value) else format(value, shown.number_format) for value in values],
        textposition="inside",
        insidetextanchor="middle",
        textangle=0,
        textfont={"color": np.where(shade > 0.6, "#ffffff", "#111111").tolist()},
        hovertext=[
            "<br>".join(f"{key}: {text}" for key, text in row.items()) for _, row in details.iterrows()
        ],
        hoverinfo="text",
        customdata=cells["best_run"].tolist(),
    )
    figure = go.Figure(bars)
    names = [plain_text(name).replace(", ", "<br>") for name in columns]
    figure.update_xaxes(_ticks(names), side="top", range=[-0.5, len(columns) - 0.5])
    figure.update_yaxes(_ticks([plain_text(_short(name)) for name in rows]), range=[len(rows) - 0.5, -0.5])
    return finish(figure, 80 + max(24, 44 - len(rows)) * len(rows), legend=False, top=10)


def run_dots(runs: pd.DataFrame) -> go.Figure:
    """One graph's runs, a dot each. Color shows the configuration, and shape the colors reached."""
    names = list(runs["configuration"].unique()[:MAX_HEAT_COLUMNS])
    runs = _thinned(runs[runs["configuration"].isin(names)])
    runs = runs.assign(colors=colors_reached(runs).fillna(np.inf))
    figure = go.Figure()
    for name, shape, rows in _by_shape(runs):
        places = rows["configuration"].map(names.index)
        marker = {"symbol": shape, "size": 8, "opacity": 0.8, "line": {"width": 1.4 * (shape != "circle")}}
        common = {"name": name, "legendgroup": name, "mode": "markers"}
        figure.add_scatter(
            x=rows["iterations_to_best"],
            y=places + (rows["seed"] * 0.618034 % 1 - 0.5) * 0.6,
            marker=marker | {"color": [line_color(place) for place in places]},
            text=("Seed " + rows["seed"].astype(str) + ": " + rows["colors"].map(_outcome)).tolist(),
            customdata=rows["run"].tolist(),
            hovertemplate="%{text}, iteration %{x:,}<extra></extra>",
            showlegend=False,
            **common,
        )
        # The legend would borrow the color of the first dot.
        figure.add_scatter(x=[None], y=[None], marker=marker | {"color": NEUTRAL}, **common)
    figure.update_xaxes(title="Iterations to the run’s best coloring", rangemode="tozero")
    figure.update_yaxes(_ticks([plain_text(name) for name in names]), range=[len(names) - 0.5, -0.5])
    return finish(figure, 110 + 34 * len(names), top=5)


def hardness_chart(summary: pd.DataFrame, runs: pd.DataFrame) -> go.Figure:
    titles = ["Runs that found a 3-coloring", "Iterations: each run, and the median"]
    figure = make_subplots(1, 2, subplot_titles=titles, horizontal_spacing=0.08)
    runs = _thinned(runs)
    lines = [(each, kind) for each in summary["configuration"].unique() for kind in KINDS.values()]
    for place, (configuration, kind) in enumerate(lines):
        name = kind if len(lines) == len(KINDS) else f"{kind}, {configuration}"
        means, dots = (
            t[(t["configuration"] == configuration) & (t["kind"] == kind)] for t in (summary, runs)
        )
        x = means["mean_degree"].tolist()
        figure.add_trace(band(x, means["success_low"], means["success_high"], place), 1, 1)
        figure.add_trace(line(x, means["success"], name, place), 1, 1)
        figure.add_trace(
            line(x, means["median_iterations"], name, place, showlegend=False, hoverinfo="skip"), 1, 2
        )
        marks = go.Scatter(
            x=dots["mean_degree"] + (0.03 if place % 2 else -0.03),
            y=dots["iterations"].clip(1),
            mode="markers",
            marker={"color": line_color(place), "size": 5, "opacity": 0.35},
            customdata=dots["run"].tolist(),
            text=np.where(dots["proper"], "found", "not found"),
            hovertemplate="%{text} after %{y:,} iterations<extra></extra>",
            legendgroup=str(place),
            showlegend=False,
        )
        figure.add_trace(marks, 1, 2)
    note = {"text": f"{WINDOW[0]} to {WINDOW[1]}", "textposition": "bottom center"}
    figure.add_vrect(*WINDOW, fillcolor=NEUTRAL, opacity=0.22, line_width=0, layer="below", label=note)
    figure.update_xaxes(title="Mean degree", dtick=1)
    figure.update_yaxes(tickformat=".0%", range=[-0.09, 1.03], col=1)
    figure.update_yaxes(type="log", dtick=1, tickformat="~s", col=2)
    return finish(figure, 420)


def _by_shape(runs: pd.DataFrame) -> Iterator[tuple[str, str, pd.DataFrame]]:
    """The legend's entries, each with its shape and its runs."""
    proper = runs[runs["proper"]]
    counts = sorted(proper["colors"].unique())
    for shape, count in zip(_SHAPES, counts, strict=False):
        if shape == _SHAPES[-1] and count < counts[-1]:
            yield f"{count:,.0f} or more", shape, proper[proper["colors"] >= count]
        else:
            yield _outcome(count), shape, proper[proper["colors"] == count]
    if len(proper) < len(runs):
        yield _outcome(np.inf), _NEVER_PROPER_SHAPE, runs[~runs["proper"]]


def _outcome(colors: float) -> str:
    return counted(int(colors), "color") if colors < np.inf else "never proper"


def _thinned(runs: pd.DataFrame) -> pd.DataFrame:
    """An even sample by iterations, which keeps the quickest run and the slowest."""
    if len(runs) <= MAX_DOTS:
        return runs
    return runs.sort_values("iterations_to_best").iloc[np.linspace(0, len(runs) - 1, MAX_DOTS).astype(int)]


def _ticks(names: Sequence[str]) -> dict[str, object]:
    marks = {"tickvals": list(range(len(names))), "ticktext": list(names)}
    return marks | {"showgrid": False, "zeroline": False, "fixedrange": True}


def _short(name: str) -> str:
    return name if len(name) <= 44 else f"{name[:20]}…{name[-23:]}"
