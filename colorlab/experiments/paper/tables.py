"""From our cells to the numbers of each table and figure, with the published ones beside them."""

from collections.abc import Callable
from functools import cache, partial
from pathlib import Path

import pandas as pd

_CELL = ["graph", "init", "base"]
_FIGURES = ["runs", "k_best", "hits", "mean_iterations"]
_STARS = {0.001: "***", 0.01: "**", 0.05: "*"}


@cache
def published() -> pd.DataFrame:
    """Tables A1 to A4, a row a cell. For a balanced graph, `chi` is its number of parts."""
    cells = pd.read_csv(Path(__file__).with_name("published.csv"))
    return cells.rename(columns={"initializer": "init"})


def _table(name: str, cells: pd.DataFrame) -> pd.DataFrame:
    theirs = published().query("table == @name")[[*_CELL, "chi", *_FIGURES]]
    both = theirs.merge(cells[[*_CELL, *_FIGURES]], on=_CELL, suffixes=("_paper", ""))
    return both[[*_CELL, "chi", *(column for each in _FIGURES for column in (each, f"{each}_paper"))]]


def _correlations(cells: pd.DataFrame) -> pd.DataFrame:
    from scipy.stats import kendalltau

    cells = cells[cells["graph"].str.startswith("balanced")]
    words = cells["graph"].str.split("_")
    rows = []
    for key, group in cells.groupby([words.str[1].astype(int), words.str[3].astype(int) / 100, "init"]):
        tau, p_value = kendalltau(group["base"], group["mean_iterations"], nan_policy="omit")
        stars = next((mark for level, mark in _STARS.items() if p_value < level), "")
        rows.append((*key, tau, p_value, stars))
    return pd.DataFrame(rows, columns=["vertices", "density", "init", "tau", "p_value", "stars"])


def _kendall(cells: pd.DataFrame) -> pd.DataFrame:
    """The paper lists every base for random2 alone, so only there can its τ be worked out."""
    theirs = _correlations(published().query("table == 'A2'"))
    keys = ["vertices", "density", "init"]
    return (
        _correlations(cells)
        .merge(theirs, "left", on=keys, suffixes=("", "_paper"))
        .fillna({"stars_paper": ""})
    )


def _best_over_bases(tables: tuple[str, str], cells: pd.DataFrame) -> pd.DataFrame:
    by_init, by_base = (published()[published()["table"] == name] for name in tables)
    ours = cells.groupby(["graph", "init"], as_index=False).agg(k_best=("k_best", "min"))
    theirs = by_base.groupby(["graph", "init"], as_index=False).agg(k_best_paper=("k_best", "min"))
    best = (
        by_init[["graph", "init", "chi"]].merge(ours).merge(theirs, "left").astype({"k_best_paper": "Int64"})
    )
    for suffix in ("", "_paper"):
        best[f"percent_over{suffix}"] = 100 * (best[f"k_best{suffix}"].astype(float) / best["chi"] - 1)
    return best


#: How each part that is not a set of curves follows from the cells.
FROM_CELLS: dict[str, Callable[[pd.DataFrame], pd.DataFrame]] = {
    "figure-2": _kendall,
    "figure-3": partial(_best_over_bases, ("A1", "A2")),
    "figure-4": partial(_best_over_bases, ("A3", "A4")),
    **{f"table-a{number}": partial(_table, f"A{number}") for number in range(1, 5)},
}
