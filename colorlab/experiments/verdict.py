"""Whether the differences between configurations are more than noise."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
import pandas as pd

from colorlab.experiments.statistics import CONFIDENCE, colors_reached
from colorlab.phrases import all_of

METHOD = (
    "Runs are ranked by fewest colors, then by fewest iterations to them. Each pair of configurations gets a "
    "Mann–Whitney test at the 5% level, with Holm's correction for the number of pairs. A few slow runs "
    "move a mean much more than they move ranks."
)


@dataclass(frozen=True)
class Difference:
    #: Places of the two configurations. The first did better in this sample.
    better: int
    worse: int
    #: Corrected for the number of pairs.
    p_value: float

    @property
    def is_real(self) -> bool:
        return self.p_value < 1 - CONFIDENCE


def differences(runs: pd.DataFrame) -> list[Difference]:
    """For each pair of the values in the table's `place` column."""
    from scipy.stats import mannwhitneyu

    colors = colors_reached(runs).fillna(np.inf)
    scores = np.column_stack([colors, runs["energy"], runs["iterations_to_best"].where(runs["proper"], 0)])
    ranks = np.unique(scores, axis=0, return_inverse=True)[1].ravel()
    samples = {int(place): ranks[runs["place"] == place] for place in runs["place"].unique()}
    tests = []
    for first, second in combinations(samples, 2):
        a, b = samples[first], samples[second]
        statistic, p_value = mannwhitneyu(a, b) if len({*a, *b}) > 1 else (0.0, 1.0)
        tests.append(
            (float(p_value), (first, second) if 2 * statistic <= len(a) * len(b) else (second, first))
        )
    found, corrected = [], 0.0
    for rank, (p_value, pair) in enumerate(sorted(tests)):
        corrected = min(max(corrected, p_value * (len(tests) - rank)), 1)
        found.append(Difference(*pair, corrected))
    return found


def verdict(runs: pd.DataFrame, names: Sequence[str]) -> list[str]:
    """A sentence for each configuration that beat another, and one for the pairs that are level."""
    pairs = differences(runs)
    beaten: dict[int, list[int]] = {}
    for pair in pairs:
        if pair.is_real:
            beaten.setdefault(pair.better, []).append(pair.worse)
    if not beaten:
        return [
            "Every difference here is within noise: these runs do not show that any configuration is better."
        ]
    sentences = [
        f"{names[place]} beats {all_of(names[other] for other in sorted(others))}, by more than noise."
        for place, others in sorted(beaten.items(), key=lambda item: (-len(item[1]), item[0]))
    ]
    if level := sorted(sorted((pair.better, pair.worse)) for pair in pairs if not pair.is_real):
        sentences.append(f"Within noise: {'; '.join(f'{names[a]} against {names[b]}' for a, b in level)}.")
    return sentences
