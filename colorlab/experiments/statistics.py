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
    """Not a number for a run that never was proper. With a fixed k, every proper run has reached k."""
    return runs["k"].astype(float).fillna(runs["n_colors"]).where(runs["proper"])


def summarize(runs: pd.DataFrame, by: Sequence[str] = ("graph", *CONFIGURATION)) -> pd.DataFrame:
    """A row for each graph and configuration, with 95% confidence intervals.

    `k_best` is the fewest colors of any run, `hits` counts the runs that reached it, and `mean_iterations` is
    the mean iterations to it over those hits. `best_seed` and `best_run` name the quickest of them.
    """
    keys = list(by)
    runs = runs.assign(colors=colors_reached(runs))
    runs["cell"] = runs.groupby(keys, dropna=False, sort=False).ngroup()
    is_hit = runs["colors"] == runs.groupby("cell")["colors"].transform("min")
    runs["to_hit"] = runs["iterations_to_best"].where(is_hit).astype(float)
    best = runs.sort_values(["cell", "colors", "energy", "iterations_to_best"]).drop_duplicates("cell")
    cells = runs.groupby("cell")

    summary = best.set_index("cell")[keys]
    summary["runs"] = cells.size()
    summary["k_best"] = cells["colors"].min().astype("Int64")
    summary["hits"] = cells["to_hit"].count()
    summary["hit_share_low"], summary["hit_share_high"] = share_interval(summary["hits"], summary["runs"])
    mean = summary["mean_iterations"] = cells["to_hit"].mean()
    margin = margin_of_mean(cells["to_hit"].std(), summary["hits"])
    summary["mean_iterations_low"], summary["mean_iterations_high"] = (mean - margin).clip(0), mean + margin
    summary["mean_colors"] = cells["colors"].mean()
    summary[["best_seed", "best_run"]] = best.set_index("cell")[["seed", "run"]]
    return summary.reset_index(drop=True)


def readable(summary: pd.DataFrame) -> pd.DataFrame:
    """The figures of a summary as short texts, each with its interval."""

    def iterations(row: Any) -> str:
        if not row.hits:
            return "–"
        interval = f" ({row.mean_iterations_low:,.0f} to {row.mean_iterations_high:,.0f})"
        return f"{row.mean_iterations:,.0f}{interval if row.hits > 1 else ''}"

    rows: list[Any] = list(summary.itertuples())
    return pd.DataFrame(
        {
            "k_best": [str(row.k_best) if row.hits else "none" for row in rows],
            "hits (95% interval)": [
                f"{row.hits:,} of {row.runs:,} ({row.hit_share_low:.0%} to {row.hit_share_high:.0%})"
                for row in rows
            ],
            "mean iterations (95% interval)": [iterations(row) for row in rows],
        },
        index=summary.index,
    )
