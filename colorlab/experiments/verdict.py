"""Whether the differences between configurations are more than noise."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
import pandas as pd

from colorlab.experiments.statistics import CONFIDENCE, Floats, colors_reached
from colorlab.phrases import all_of

METHOD = (
    "Runs are ranked by fewest colors, then by fewest iterations to them, and matched seed by seed. Each "
    "pair of configurations gets Wilcoxon's signed-rank test at the 5% level, with Holm's correction for the "
    "number of pairs. A few slow runs move a mean much more than they move ranks."
)


@dataclass(frozen=True)
class Difference:
    #: Places of the two configurations. The first did better in this sample.
    better: int
    worse: int
    #: The test's p-value, corrected for the number of pairs.
    p_value: float

    @property
    def is_real(self) -> bool:
        return self.p_value < 1 - CONFIDENCE


def differences(runs: pd.DataFrame) -> list[Difference]:
    """A paired test for each two of the values in the table's `place` column."""
    from scipy.stats import rankdata, wilcoxon

    scores = runs.assign(
        colors=colors_reached(runs).fillna(np.inf), time=runs["iterations_to_best"].where(runs["proper"], 0)
    )
    ranked = runs.assign(rank=rankdata(scores.groupby(["colors", "energy", "time"]).ngroup()))
    samples = {place: rows.set_index("seed")["rank"] for place, rows in ranked.groupby("place")}
    tests = []
    for first, second in combinations(runs["place"].unique().tolist(), 2):
        gaps = _gaps(samples[first], samples[second])
        p_value = float(wilcoxon(gaps).pvalue) if len(gaps) > 1 else 1.0
        is_first_better = np.sign(gaps) @ rankdata(abs(gaps)) <= 0
        tests.append((p_value, (first, second) if is_first_better else (second, first)))
    found, corrected = [], 0.0
    for rank, (p_value, pair) in enumerate(sorted(tests)):
        corrected = min(max(corrected, p_value * (len(tests) - rank)), 1)
        found.append(Difference(*pair, corrected))
    return found


def _gaps(first: "pd.Series[float]", second: "pd.Series[float]") -> Floats:
    """The differences in rank, without ties. Runs of one seed are a pair, and the rest pair up in order."""
    shared = first.index.intersection(second.index)
    ours, theirs = (np.concatenate([each[shared], each.drop(shared)]) for each in (first, second))
    n_pairs = min(len(ours), len(theirs))
    gaps: Floats = ours[:n_pairs] - theirs[:n_pairs]
    return np.extract(gaps != 0, gaps)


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
