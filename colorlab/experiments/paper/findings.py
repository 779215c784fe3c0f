"""How our numbers agree with the paper's, and which of its claims they bear out."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import pandas as pd

from colorlab.phrases import all_of, counted

Data = Mapping[str, pd.DataFrame]
#: A claim about cases is borne out if it holds in the first share of them, and partly if in the second.
_MOST, _MANY = 0.9, 0.5
GRADING = f"A claim counts as borne out if it holds in {_MOST:.0%} of cases, and partly if in {_MANY:.0%}."


@dataclass(frozen=True)
class Agreement:
    """How well k_best agrees over the DIMACS cells. A difference is ours less the paper's."""

    cells: int
    equal: float
    within_one: float
    mean_difference: float

    @property
    def summary(self) -> str:
        return (
            f"Of {counted(self.cells, 'DIMACS cell')}, k_best equals the paper’s in {self.equal:.1%} and is "
            f"within one color in {self.within_one:.1%}. Ours less theirs is {self.mean_difference:+.2f} on "
            "average."
        )


@dataclass(frozen=True)
class Finding:
    claim: str
    verdict: str
    evidence: str


def agreement(data: Data) -> Agreement | None:
    cells = _joined(data, "table-a3", "table-a4")
    if cells.empty:
        return None
    gaps = cells["k_best"].astype(float) - cells["k_best_paper"]
    return Agreement(len(cells), (gaps == 0).mean(), (gaps.abs() <= 1).mean(), gaps.mean())


def findings(data: Data) -> list[Finding]:
    """The findings for which the parts that were made hold the evidence."""
    return [each for part, check in _CHECKS if part in data for each in check(data)]


def _joined(data: Data, *names: str) -> pd.DataFrame:
    return pd.concat([data[name] for name in names if name in data] or [pd.DataFrame()], ignore_index=True)


def _graded(claim: str, holds: "pd.Series[bool]", cases: str, more: str = "") -> Finding:
    share = holds.mean()
    verdict = "Borne out" if share >= _MOST else "Partly" if share >= _MANY else "Not borne out"
    return Finding(claim, verdict, f"True in {holds.sum()} of {len(holds)} {cases}. {more}".strip())


def _planted_bound(data: Data) -> Iterator[Finding]:
    cells = _joined(data, "table-a1", "table-a2")
    holds = cells["k_best"].astype(float) <= cells["chi"]
    finding = _graded("On balanced graphs, k_best is never above k", holds, "cells")
    yield finding if holds.all() else Finding(finding.claim, "Not borne out", finding.evidence)


def _correlations(data: Data) -> Iterator[Finding]:
    groups = data["figure-2"]
    is_greedy, is_starred = groups["init"] == "greedy", groups["stars"] != ""
    for claim, sign, where in (
        ("At ρ ≥ 0.5, a larger base is faster (τ < 0)", -1, groups["density"] >= 0.5),
        (
            "At ρ = 0.25 and N ≥ 100, a smaller base is faster (τ > 0)",
            1,
            (groups["density"] == 0.25) & (groups["vertices"] >= 100),
        ),
    ):
        holds = (sign * groups["tau"] > 0)[where & ~is_greedy]
        significant = f"Significant at 5% in {(holds & is_starred[holds.index]).sum()}."
        yield _graded(claim, holds, "groups that start from two colors", significant)
    yield _graded(
        "From greedy, the base hardly matters", ~is_starred[is_greedy], "groups, where τ is not significant"
    )


def _greedy_speed(data: Data) -> Iterator[Finding]:
    cells = data["table-a1"].sort_values(["k_best", "mean_iterations"])
    winners = cells.drop_duplicates("graph")["init"]
    yield _graded("Greedy converges fastest", winners == "greedy", "balanced graphs")


def _greedy_accuracy(data: Data) -> Iterator[Finding]:
    cells = data["figure-4"]
    over = _colors_over(cells, "init")
    totals = all_of(f"{total:.0f} from {init}" for init, total in over.sum().items())
    holds = over["greedy"] <= over.min(axis=1)
    strictly = (over["greedy"] < over.drop(columns="greedy").min(axis=1)).sum()
    more = f"It is strictly best on {strictly}. Colors over χ in all: {totals}."
    yield _graded("Greedy gets at least as close to χ", holds, "DIMACS graphs", more)


def _low_and_high_bases(data: Data) -> Iterator[Finding]:
    over = _colors_over(data["table-a4"], "base")
    low, high = over.columns.min(), over.columns.max()
    totals = all_of(f"{total:.0f} at base {base}" for base, total in over.sum().items())
    yield Finding(
        "Low bases refine globally, and high ones explore locally",
        "Not testable as stated",
        f"Base {low} beats base {high} on {(over[low] < over[high]).sum()} of {len(over)} DIMACS graphs, and "
        f"loses on {(over[low] > over[high]).sum()}. Colors over χ in all: {totals}.",
    )


def _colors_over(cells: pd.DataFrame, setting: str) -> pd.DataFrame:
    over = cells.assign(over=cells["k_best"].astype(float) - cells["chi"])
    return over.pivot(index="graph", columns=setting, values="over")


_CHECKS: list[tuple[str, Callable[[Data], Iterator[Finding]]]] = [
    ("table-a1", _planted_bound),
    ("figure-2", _correlations),
    ("table-a1", _greedy_speed),
    ("figure-4", _greedy_accuracy),
    ("table-a4", _low_and_high_bases),
]
