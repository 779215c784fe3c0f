"""What a scan of bases found, in figures and in words."""

import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, replace
from statistics import median
from typing import Any

import pandas as pd

from colorlab.phrases import Printable, counted
from colorlab.solver.inspection.ladder import Judgment, Trial
from colorlab.solver.settings import Settings, plain

_TOO_SHORT = (
    f"The runs were too short to judge by, so the usual base, {Settings.base:g}, stands. The command and the "
    "library take a longer time limit."
)


@dataclass(frozen=True)
class ScanRun:
    trial: Trial
    seed: int
    #: How much of its budget the time limit let it have.
    share_of_budget: float = 1
    #: Whether it was cut too soon to say anything about a whole run.
    is_too_short: bool = False


@dataclass(frozen=True, eq=False)
class Scan:
    """What `scan` found.

    Attributes:
        base: the suggested base.
        band: the hottest and the coldest base of the stretch that does about as well.
        base_matters: whether any base was shown to do worse. If not, the band spans all that were tried.
        rough: whether the time limit cut runs short, or left some out.
        summary: all of that in a few sentences.
        settings: the scan's settings with the suggested base, ready for `Run` or `export`.
        table: a pandas table with a row a base: `base`, `temperature`, `runs`, `solved` (the share of runs
            that found a proper coloring), the `mean_`, `min_` and `max_` of `colors` and of `energy`, the
            `median_`, `min_` and `max_` of the `iterations` to those colors, and `useful` (in the band).
            Colors and iterations are of the proper runs only.
        runs: a pandas table with a row a run: `base`, `seed`, `colors`, `energy`, `iterations` to its best
            coloring, and `share_of_budget`, which is under 1 if the run was cut short.

    >>> import colorlab
    >>> found = colorlab.scan(colorlab.generate("complete:5"), seed=1)
    >>> found.base_matters, found.band, len(found.table)
    (False, (1.2, 10000), 22)
    """

    base: float
    band: tuple[float, float]
    base_matters: bool
    rough: bool
    summary: str
    settings: Settings = field(repr=False)
    table: pd.DataFrame = field(repr=False)
    runs: pd.DataFrame = field(repr=False)


def scan_of(runs: Sequence[ScanRun], settings: Settings, n_planned: int) -> Scan:
    """The verdict on these runs, of which there must be at least one."""
    judgment = Judgment(run.trial for run in runs)
    each_run = pd.DataFrame(
        [asdict(run.trial) | {"seed": run.seed, "share_of_budget": run.share_of_budget} for run in runs]
    )
    each_run["colors"] = each_run["colors"].where(each_run["energy"] == 0).astype("Int64")
    table = _table(each_run)
    if can_judge := 2 * sum(run.is_too_short for run in runs) < len(runs):
        base, (hottest, coldest) = judgment.base, judgment.band
    else:
        base, hottest, coldest = Settings.base, float(table["base"].min()), float(table["base"].max())
    table["useful"] = table["base"].between(hottest, coldest)
    roughness = _roughness(runs, n_planned)
    findings = _findings(table, judgment, settings.k, bool(roughness)) if can_judge else [_TOO_SHORT]
    return Scan(
        base=plain(base),
        band=(plain(hottest), plain(coldest)),
        base_matters=can_judge and judgment.base_matters,
        rough=bool(roughness),
        summary=Printable(" ".join([*findings, *roughness])),
        settings=replace(settings, base=base),
        table=table,
        runs=each_run[["base", "seed", "colors", "energy", "iterations", "share_of_budget"]],
    )


def base_text(base: float) -> str:
    return f"{base:,g}"


def readable_table(found: Scan) -> pd.DataFrame:
    """The table's main figures as short texts, each with its range."""

    def spread(middle: float, low: float, high: float, decimals: int) -> str:
        if math.isnan(middle):
            return "–"
        return f"{low:,.0f}" if low == high else f"{middle:,.{decimals}f} ({low:,.0f} to {high:,.0f})"

    rows: list[Any] = list(found.table.itertuples())
    columns = {
        "base": [base_text(row.base) for row in rows],
        "runs": [str(row.runs) for row in rows],
        "solved": [f"{row.solved:.0%}" for row in rows],
        "bad edges": [spread(row.mean_energy, row.min_energy, row.max_energy, 1) for row in rows],
        "colors": [spread(row.mean_colors, row.min_colors, row.max_colors, 1) for row in rows],
        "iterations to them": [
            spread(row.median_iterations, row.min_iterations, row.max_iterations, 0) for row in rows
        ],
        "verdict": ["suggested" if row.base == found.base else "useful" * row.useful for row in rows],
    }
    table = pd.DataFrame(columns)
    if found.settings.k is not None:
        return table.drop(columns="colors").rename(columns={"iterations to them": "iterations to solve"})
    return table.drop(columns=["solved", "bad edges"]) if (found.table["solved"] == 1).all() else table


def _table(runs: pd.DataFrame) -> pd.DataFrame:
    is_proper = runs["energy"] == 0
    runs = runs.assign(
        proper=is_proper, colors=runs["colors"].astype(float), iterations=runs["iterations"].where(is_proper)
    )
    spreads = {
        f"{statistic}_{name}": (name, statistic)
        for name, middle in (("colors", "mean"), ("energy", "mean"), ("iterations", "median"))
        for statistic in (middle, "min", "max")
    }
    table = runs.groupby("base", as_index=False).agg(
        runs=("proper", "size"), solved=("proper", "mean"), **spreads
    )
    table.insert(1, "temperature", 1 / table["base"].map(math.log))
    return table


def _findings(table: pd.DataFrame, judgment: Judgment, k: int | None, is_rough: bool) -> list[str]:
    rows: dict[Any, Any] = {row.base: row for row in table.itertuples()}
    best, (hottest, coldest) = rows[judgment.base], map(base_text, judgment.band)
    name = base_text(best.base)
    if judgment.base_matters:
        sentences = [f"Base {name} did best: {_outcome(best, k)}."]
        if hottest == coldest:
            sentences.append("No base beside it did as well.")
        else:
            sentences.append(f"The useful band is from {hottest} to {coldest}.")
        if (usual := rows.get(Settings.base)) and not usual.useful:
            sentences.append(f"The usual base, {base_text(usual.base)}, did worse: {_outcome(usual, k)}.")
    else:
        opening = "No difference between bases showed" if is_rough else "The base makes no difference here"
        alike = "the same" if judgment.is_level else "about the same"
        sentences = [
            f"{opening}: all from {hottest} to {coldest} reached {alike}.",
            f"Base {name} will do: {_outcome(best, k)}.",
        ]
    if not table["solved"].any():
        sentences.append(
            f"No base found a proper {'' if k is None else f'{k}-'}coloring, so they are judged by bad edges."
        )
    return sentences


def _outcome(row: Any, k: int | None) -> str:
    """What one base's runs reached, as a clause."""
    runs, n_solved = counted(row.runs, "run"), round(row.solved * row.runs)
    if not n_solved:
        return f"{runs} got down to {_amount(row.min_energy, row.max_energy, 'bad edge')}"
    if k is not None:
        return f"{n_solved} of {runs} found a proper {k}-coloring"
    colors = _amount(row.min_colors, row.max_colors, "color")
    return f"{runs} reached {colors}" if n_solved == row.runs else f"{n_solved} of {runs} reached {colors}"


def _amount(low: float, high: float, noun: str) -> str:
    return f"{'' if low == high else f'{low:,.0f} to '}{counted(int(high), noun)}"


def _roughness(runs: Sequence[ScanRun], n_planned: int) -> list[str]:
    """Sentences on what the scan had to leave out, if anything."""
    shares = [run.share_of_budget for run in runs if run.share_of_budget < 1]
    sentences = []
    if len(runs) < n_planned:
        sentences.append(f"It made {len(runs):,} of its {n_planned:,} runs.")
    if shares:
        share = f"about {median(shares):.0%}" if median(shares) >= 0.01 else "under 1%"
        sentences.append(
            f"The time limit cut {counted(len(shares), 'run')} short, at {share} of the budget. A whole run "
            "may do best at another base."
        )
    return ["This scan is rough.", *sentences] if sentences else []
