"""The paper's figures and tables, from a reproduction's numbers."""

import pandas as pd
import plotly.graph_objects as go
from plotly.subplots import make_subplots

from colorlab.drawing.palette import line_color
from colorlab.experiments.paper.parts import INITS, PARTS
from colorlab.views.charts.convergence import mean_curves
from colorlab.views.charts.style import NEUTRAL, finish

_THEIRS = {"name": "the paper, random2", "mode": "markers", "legendgroup": "paper"}
_CROSS = {"symbol": "x-thin", "size": 8, "line": {"width": 2, "color": NEUTRAL}}


def paper_figure(name: str, data: pd.DataFrame) -> go.Figure:
    if PARTS[name].is_curves:
        return mean_curves(data)
    return {"figure-2": _kendall, "figure-3": _fewest_colors, "figure-4": _percent_over}[name](data)


def side_by_side(table: pd.DataFrame) -> pd.DataFrame:
    """A row a graph, and for each setting our figures with the paper's in brackets."""
    setting = table["init"] if table["init"].nunique() > 1 else "base " + table["base"].astype(str)
    columns = {}
    for name, rows in table.set_index(["graph", "chi"]).groupby(setting.to_numpy(), sort=False):
        for figure, title in {"k_best": "k_best", "hits": "hits", "mean_iterations": "iterations"}.items():
            ours, theirs = (rows[each].astype(float).map(_whole) for each in (figure, f"{figure}_paper"))
            columns[name, title] = ours + " (" + theirs + ")"
    bound = "k" if table["graph"].str.startswith("balanced").all() else "χ"
    return pd.DataFrame(columns).rename_axis(["graph", bound])


def _whole(value: float) -> str:
    return "none" if pd.isna(value) else f"{value:,.0f}"


def _kendall(data: pd.DataFrame) -> go.Figure:
    sizes = data["vertices"].unique()
    figure = make_subplots(1, len(sizes), shared_yaxes=True, subplot_titles=[f"N = {n}" for n in sizes])
    for column, size in enumerate(sizes, 1):
        for place, init in enumerate(INITS):
            rows = data[(data["vertices"] == size) & (data["init"] == init)]
            common = {"x": rows["density"].astype(str), "offsetgroup": init, "showlegend": column == 1}
            bars = go.Bar(y=rows["tau"].round(2), name=init, legendgroup=init, text=rows["stars"], **common)
            figure.add_trace(bars.update(marker_color=line_color(place), textposition="outside"), 1, column)
            if rows["tau_paper"].notna().any():
                figure.add_scatter(
                    y=rows["tau_paper"].round(2), marker=_CROSS, row=1, col=column, **common, **_THEIRS
                )
    figure.update_xaxes(title="Density ρ", type="category").update_yaxes(range=[-1.1, 1.1])
    figure.update_yaxes(title="τ (below 0: a larger base is faster)", col=1)
    return finish(figure, 380).update_layout(scattermode="group")


def _fewest_colors(data: pd.DataFrame) -> go.Figure:
    figure, names = go.Figure(), data["graph"].str.removeprefix("balanced_")
    ring = {"symbol": "circle-open", "size": 15, "color": NEUTRAL}
    figure.add_scatter(x=names, y=data["chi"], name="k, the planted bound", mode="markers", marker=ring)
    for place, (init, symbol) in enumerate(zip(INITS, ("circle", "triangle-up", "diamond"), strict=True)):
        rows, marker = (
            data["init"] == init,
            {"symbol": symbol, "size": 11 - 3 * place, "color": line_color(place)},
        )
        figure.add_scatter(
            x=names[rows], y=data["k_best"][rows].astype(float), name=init, mode="markers", marker=marker
        )
    figure.update_xaxes(title="balanced_N_k_P_i", type="category", tickangle=-90, tickfont_size=10, dtick=1)
    return finish(figure.update_yaxes(title="Colors", dtick=1), 380, top=5)


def _percent_over(data: pd.DataFrame) -> go.Figure:
    figure = go.Figure()
    for place, init in enumerate(INITS):
        rows = data[data["init"] == init]
        figure.add_bar(
            x=rows["graph"], y=rows["percent_over"].round(1), name=init, marker_color=line_color(place)
        )
    rows = data.dropna(subset="percent_over_paper")
    figure.add_scatter(x=rows["graph"], y=rows["percent_over_paper"].round(1), marker=_CROSS, **_THEIRS)
    figure.update_xaxes(type="category", tickangle=-90, tickfont_size=10, dtick=1)
    return finish(figure.update_yaxes(title="Colors over χ, %"), 400, top=5)
