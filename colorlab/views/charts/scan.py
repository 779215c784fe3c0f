"""A scan's outcomes against the base. Each dot's `customdata` is its row in the scan's table."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import plotly.graph_objects as go
from numpy.typing import ArrayLike
from plotly.subplots import make_subplots

from colorlab.drawing.palette import line_color
from colorlab.experiments.scan_result import Scan, base_text
from colorlab.experiments.statistics import share_interval
from colorlab.solver.inspection.ladder import LADDER
from colorlab.views.charts.style import NEUTRAL, band, finish, line

_LABELED_BASES = {1.2: "1.2", 2: "2", 4: "4", 10: "10", 30: "30", 300: "300", 10_000: "10k"}
_USEFUL = line_color(2)


@dataclass(frozen=True)
class _Panel:
    title: str
    middle: "pd.Series[float]"
    low: ArrayLike
    high: ArrayLike
    #: As Plotly formats a number.
    number_format: str
    axis: dict[str, Any]


def scan_chart(found: Scan, current_base: float) -> go.Figure:
    """Colors and time; or at a fixed k, and where no run was proper, energy and the share solved."""
    table = found.table
    panels = _for_colors(table) if found.settings.k is None and table["solved"].any() else _for_energy(table)
    figure = make_subplots(1, 2, subplot_titles=[panel.title for panel in panels], horizontal_spacing=0.09)
    x, is_suggested = _place_of(table["base"]), (table["base"] == found.base).to_numpy()
    for column, panel in enumerate(panels, 1):
        known = panel.middle.notna().to_numpy()
        low, high = (np.asarray(end)[known] for end in (panel.low, panel.high))
        figure.add_trace(band(x[known].tolist(), low, high, 0), 1, column)
        curve = line(x, panel.middle, panel.title, 0, mode="lines+markers", showlegend=False).update(
            marker={"size": np.where(is_suggested, 13, 7), "opacity": 1, "line": {"width": 0}},
            customdata=list(range(len(table))),
            text=table["base"].map(base_text).tolist(),
            hovertemplate=f"Base %{{text}}: %{{y:{panel.number_format}}}<extra></extra>",
        )
        figure.add_trace(curve, 1, column).update_yaxes(panel.axis, col=column)
        _mark_bases(figure, column, found, current_base)
    figure.update_xaxes(
        title="← hot · Base · frozen →",
        tickvals=_place_of(list(_LABELED_BASES)),
        ticktext=list(_LABELED_BASES.values()),
        tickangle=0,
        range=[-0.7, len(LADDER) - 0.3],
        zeroline=False,
        fixedrange=True,
    )
    return finish(figure, 420).update_layout(
        legend={"traceorder": "normal", "itemclick": False, "itemdoubleclick": False}
    )


def _for_colors(table: pd.DataFrame) -> list[_Panel]:
    colors = table["mean_colors"], table["min_colors"], table["max_colors"]
    middle, low, high = (table[f"{each}_iterations"].clip(1) for each in ("median", "min", "max"))
    # Plotly's own ticks suit a short logarithmic axis, but clutter a long one.
    time_axis = {"type": "log", "tickformat": "~s", "dtick": 1 if high.max() > 50 * low.min() else "D2"}
    return [
        _Panel("Colors reached (mean)", *colors, ",.1f", _whole_number_axis(*colors[1:])),
        _Panel("Iterations to them (median)", middle, low, high, ",.0f", time_axis),
    ]


def _for_energy(table: pd.DataFrame) -> list[_Panel]:
    energy = table["mean_energy"], table["min_energy"], table["max_energy"]
    interval = share_interval((table["solved"] * table["runs"]).round(), table["runs"])
    share_axis = {"tickformat": ".0%", "range": [-0.04, 1.04]}
    return [
        _Panel("Energy reached (mean)", *energy, ",.1f", _whole_number_axis(*energy[1:])),
        _Panel("Share of runs solved", table["solved"], *interval, ".0%", share_axis),
    ]


def _whole_number_axis(low: "pd.Series[float]", high: "pd.Series[float]") -> dict[str, Any]:
    if high.max() - low.min() > 8:
        return {}
    return {"dtick": 1, "range": [low.min() - 0.6, high.max() + 0.6]}


def _mark_bases(figure: go.Figure, column: int, found: Scan, current_base: float) -> None:
    where = {"row": 1, "col": column, "showlegend": column == 1, "layer": "below"}
    hottest, coldest = _place_of(found.band)
    if found.base_matters:
        area = {"fillcolor": _USEFUL, "opacity": 0.16, "line_width": 0}
        figure.add_vrect(hottest - 0.5, coldest + 0.5, name="Useful band", **area, **where)
    marks = [("Suggested", found.base, _USEFUL, "solid")]
    if current_base != found.base and LADDER[0] <= current_base <= LADDER[-1]:
        marks.append(("In the sidebar", current_base, NEUTRAL, "dot"))
    for name, base, color, dash in marks:
        style = {"color": color, "dash": dash, "width": 2}
        figure.add_vline(float(_place_of(base)), name=f"{name}: {base_text(base)}", line=style, **where)


def _place_of(bases: ArrayLike) -> Any:
    """The ladder's bases stand evenly apart, which is nearly a logarithmic scale of temperature."""
    return np.interp(np.log(bases), np.log(LADDER), np.arange(len(LADDER)))
