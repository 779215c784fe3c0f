"""The paper's statistics for a table of runs, and how far they can be trusted."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from scipy import special

from colorlab.experiments.results import CONFIGURATION

CONFIDENCE = 0.95
_QUANTILE = (1 + CONFIDENCE) / 2
Floats = NDArray[np.float64]


def margin_of_mean(deviation: ArrayLike, count: ArrayLike) -> Floats:
    """Half the width of Student's interval. With fewer than two values it is not a number."""
    count = np.asarray(count, dtype=float)
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.asarray(special.stdtrit(count - 1, _QUANTILE) * np.asarray(deviation) / np.sqrt(count))


def share_interval(successes: ArrayLike, trials: ArrayLike) -> tuple[Floats, Floats]:
    """Wilson's interval, which stays sensible when all of the trials succeed, or none."""
    hits, n = np.asarray(successes, dtype=float), np.asarray(trials, dtype=float)
    z = special.ndtri(_QUANTILE)
    center = (hits + z**2 / 2) / (n + z**2)
    margin = z * np.sqrt(hits * (n - hits) / n + z**2 / 4) / (n + z**2)
    return np.where(hits == 0, 0, center - margin), np.where(hits == n, 1, center + margin)


def colors_reached(runs: pd.DataFrame) -> "pd.Series[float]":
    """Each run's colors, or NaN if it never was proper. With a fixed k, a proper run has reached k."""
    return runs["k"].astype(float).fillna(runs["n_colors"]).where(runs["proper"])


def summarize(runs: pd.DataFrame, by: Sequence[str] = ("graph", *CONFIGURATION)) -> pd.DataFrame:
    """The paper's statistics for a sweep, with 95% confidence intervals.

    Args:
        runs: a table from `sweep`, or its CSV file as pandas reads it.
        by: the columns whose values make a row. By default the graph and every setting but the seed.

    Returns:
        A table with the columns in `by`, and these:

        runs: how many runs the row stands for.
        k_best: the fewest colors of any of them. It is missing if none was proper.
        hits: how many reached k_best. `hit_share_low` and `hit_share_high` bound their share.
        mean_iterations: the mean iterations to k_best over the hits, with `_low` and `_high` ends.
        mean_colors: the mean colors of the proper runs.
        best_seed, best_run: the seed and the number of the quickest hit.
        common_k: the fewest colors of any run on the row's graph, or the row's fixed k.
        common_hits, common_mean_iterations, and their intervals: the same figures at common_k.

        Compare rows by the `common_` columns: a row with a worse k_best has an easier mark to hit.

    Raises:
        KeyError: if `runs` lacks a column that `by` names, or one of a sweep's own.

    >>> import colorlab
    >>> summary = summarize(colorlab.sweep("queen:6", base=[1.5, 10], runs=5))
    >>> summary["k_best"].tolist(), summary["common_k"].tolist(), summary["common_hits"].tolist()
    ([9, 7], [7, 7], [0, 5])
    """
    keys = list(by)
    runs = runs.assign(colors=colors_reached(runs))
    runs["cell"] = runs.groupby(keys, dropna=False, sort=False).ngroup()
    same_task = runs.groupby([name for name in ("graph", "k") if name in runs], dropna=False)
    runs["common_k"] = runs["k"].astype(float).fillna(same_task["colors"].transform("min"))
    best = runs.sort_values(["cell", "colors", "energy", "iterations_to_best"]).drop_duplicates("cell")
    cells = runs.groupby("cell")

    def figures_at(k: "pd.Series[float]") -> pd.DataFrame:
        return hit_figures(runs["iterations_to_best"].where(runs["colors"] == k), runs["cell"])

    summary = best.set_index("cell")[keys]
    summary["runs"] = cells.size()
    summary["k_best"] = cells["colors"].min().astype("Int64")
    summary = summary.join(figures_at(cells["colors"].transform("min")))
    summary["mean_colors"] = cells["colors"].mean()
    summary[["best_seed", "best_run"]] = best.set_index("cell")[["seed", "run"]]
    # A row that spans several graphs has no one k, though each of its runs is judged at its graph's.
    summary["common_k"] = cells["common_k"].min().where(cells["common_k"].nunique() == 1).astype("Int64")
    return summary.join(figures_at(runs["common_k"]).add_prefix("common_")).reset_index(drop=True)


def hit_figures(iterations: "pd.Series[Any]", groups: "pd.Series[Any]") -> pd.DataFrame:
    """Each group's hits and mean iterations, with intervals. A run that missed has NaN for its iterations."""
    grouped = iterations.astype(float).groupby(groups)
    hits, mean = grouped.count(), grouped.mean()
    low, high = share_interval(hits, grouped.size())
    margin = margin_of_mean(grouped.std(), hits)
    return pd.DataFrame(
        {
            "hits": hits,
            "hit_share_low": low,
            "hit_share_high": high,
            "mean_iterations": mean,
            "mean_iterations_low": (mean - margin).clip(0),
            "mean_iterations_high": mean + margin,
        }
    )


def readable(summary: pd.DataFrame) -> pd.DataFrame:
    """A summary's figures at the common k as short texts, each with its interval."""

    def hits(row: Any) -> str:
        interval = f"{row.common_hit_share_low:.0%} to {row.common_hit_share_high:.0%}"
        return f"{row.common_hits:,} of {row.runs:,} ({interval})"

    def iterations(row: Any) -> str:
        if not row.common_hits:
            return "–"
        interval = f" ({row.common_mean_iterations_low:,.0f} to {row.common_mean_iterations_high:,.0f})"
        return f"{row.common_mean_iterations:,.0f}{interval if row.common_hits > 1 else ''}"

    rows: list[Any] = list(summary.itertuples())
    return pd.DataFrame(
        {
            "k_best": ["none" if pd.isna(row.k_best) else str(row.k_best) for row in rows],
            "at k": ["–" if pd.isna(row.common_k) else str(row.common_k) for row in rows],
            "hits (95% interval)": [hits(row) for row in rows],
            "mean iterations (95% interval)": [iterations(row) for row in rows],
        },
        index=summary.index,
    )
