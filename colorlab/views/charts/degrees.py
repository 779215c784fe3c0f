"""How many vertices have each degree."""

import numpy as np
import plotly.graph_objects as go

from colorlab.drawing.palette import color_of
from colorlab.graphs.graph import Graph


def degree_histogram(graph: Graph) -> go.Figure:
    degrees, counts = np.unique(graph.degrees, return_counts=True)
    bars = go.Bar(
        x=degrees,
        y=counts,
        width=0.85,
        marker={"color": color_of(0), "line": {"color": color_of(0), "width": 1}},
        hovertemplate="Degree %{x:,}<br>Vertices: %{y:,}<extra></extra>",
    )
    figure = go.Figure(bars).update_layout(height=300, margin={"l": 0, "r": 0, "t": 10, "b": 0})
    # Left alone, Plotly would put ticks between whole numbers on a short axis.
    figure.update_xaxes(title="Degree", dtick=1 if len(degrees) and np.ptp(degrees) < 12 else None)
    return figure.update_yaxes(title="Vertices", dtick=1 if counts.max(initial=0) < 6 else None)
