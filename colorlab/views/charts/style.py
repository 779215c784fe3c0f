"""What the figures have in common."""

from collections.abc import Sequence
from html import escape

import numpy as np
import plotly.graph_objects as go
from numpy.typing import ArrayLike

from colorlab.drawing.palette import line_color

#: The color of marks that stand for no configuration. It shows on light and on dark.
NEUTRAL = "#8a94a0"
DASHES = ("solid", "dash", "dot", "dashdot")


def plain_text(text: object) -> str:
    """Plotly reads a few HTML tags, links among them, in every label."""
    return escape(str(text), quote=False)


def finish(figure: go.Figure, height: int, *, legend: bool = True, top: int = 30) -> go.Figure:
    place = {"orientation": "h", "x": 0, "y": 1, "yref": "container", "yanchor": "top", "title": None}
    margin = {"l": 10, "r": 10, "t": top + 30 * legend, "b": 10}
    figure.update_layout(height=height, margin=margin, showlegend=legend, legend=place)
    figure.update_annotations(font_size=15)
    return figure.update_xaxes(automargin=True).update_yaxes(automargin=True)


def line(x: ArrayLike, y: ArrayLike, name: str, place: int, **options: object) -> go.Scatter:
    """Lines differ in dash as well as color, for print and for color-blind viewers."""
    style = {"color": line_color(place), "width": 2.2, "dash": DASHES[place % len(DASHES)]}
    settings = {"mode": "lines", "legendgroup": str(place), "name": plain_text(name)} | options
    return go.Scatter(x=x, y=y, line=style, **settings)


def band(x: Sequence[float], low: ArrayLike, high: ArrayLike, place: int) -> go.Scatter:
    return go.Scatter(
        x=np.concatenate([x, np.flip(x)]),
        y=np.concatenate([high, np.flip(low)]),
        fill="toself",
        fillcolor=line_color(place),
        opacity=0.2,
        mode="none",
        hoverinfo="skip",
        legendgroup=str(place),
        showlegend=False,
    )
