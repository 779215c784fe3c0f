"""Short names for configurations, made of what sets them apart."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from colorlab.experiments.results import CONFIGURATION, Results
from colorlab.experiments.statistics import summarize
from colorlab.solver.settings import GENERAL, Settings, plain


def configuration_names(configurations: Sequence[Settings]) -> list[str]:
    """A name for each configuration, such as `base 4, greedy`."""
    varied = [
        name
        for name in GENERAL
        if len({getattr(each, name) for each in configurations if each.uses(name)}) > 1
    ]
    return [_name(each, varied) or _name(each, ["base", "init"]) or each.rule for each in configurations]


def lane_names(configurations: Sequence[Settings]) -> list[str]:
    """A name with a letter for each configuration, such as `A: base 4`."""
    return [
        f"{letter}: {name}" for letter, name in zip("ABCD", configuration_names(configurations), strict=False)
    ]


def _name(settings: Settings, names: Sequence[str]) -> str:
    return ", ".join(_phrase(name, plain(getattr(settings, name))) for name in names if settings.uses(name))


def _phrase(name: str, value: object) -> str:
    words = name.replace("_", " ")
    if isinstance(value, bool):
        return words if value else f"no {words}"
    if value is None:
        return "any k" if name == "k" else f"default {words}"
    return value if isinstance(value, str) else f"{words} {value}"


def named_table(results: Results) -> pd.DataFrame:
    """The table of runs, with a `configuration` column."""
    runs = results.table()
    cells = results.plan.cells
    distinct = list(dict.fromkeys(cell.settings for cell in cells))
    names = dict(zip(distinct, configuration_names(distinct), strict=True))
    by_place = np.array([names[cell.settings] for cell in cells], dtype=object)
    return runs.assign(configuration=by_place[results.places_of(runs["run"].to_numpy())])


def named_summary(runs: pd.DataFrame) -> pd.DataFrame:
    return summarize(runs, ("graph", "configuration", *CONFIGURATION))
