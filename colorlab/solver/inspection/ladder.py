"""The bases worth trying, and the judging of trials at them. The scan and the diagnosis share both."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from statistics import fmean, pstdev, pvariance

from colorlab.solver.settings import Settings

#: Round numbers from hot to frozen, in nearly equal ratios of temperature.
LADDER = (1.2, 1.35, 1.5, 1.7, 2, 2.5, 3, 4, 5, 6, 8, 10, 14, 20, 30, 50, 85, 150, 300, 1000, 3000, 10_000)
COARSE_LADDER = LADDER[1::2]

# Of two trials that reach the same colors, the quicker is the likelier to do so again, or to do better.
# Taking ten times as long counts as this much of a color.
_COST_OF_TENFOLD_TIME = 0.3
# Far from the usual base, a walk fails now and then in ways that a few trials miss.
_COST_OF_TWOFOLD_TEMPERATURE = 0.05
# A neighboring base counts as this much of a trial. It may differ by a cliff, so its pull has a limit.
_NEIGHBOR_WEIGHT, _MAX_PULL = 0.7, 1.0
_MIN_TOLERANCE = 0.5
# Over the ladder, chance alone gives Fisher's variance ratio this value about one time in a hundred.
_NOISE_RATIO = 2.0


@dataclass(frozen=True)
class Trial:
    """The best coloring that one walk at one base found."""

    base: float
    #: The number of colors. With a fixed k it is k, even if fewer were used.
    colors: int
    energy: int
    #: How many iterations it took to find.
    iterations: int


class Judgment:
    """How the bases of some trials compare. There must be at least one trial."""

    def __init__(self, trials: Iterable[Trial]) -> None:
        ordered = sorted(trials, key=lambda trial: trial.base)
        most_colors = max((trial.colors for trial in ordered if not trial.energy), default=0)
        longest = max(trial.iterations for trial in ordered)
        self._costs: dict[float, list[float]] = {}
        with_time: dict[float, list[float]] = {}
        for trial in ordered:
            cost = _cost(trial, most_colors)
            # A failure is no better for having stalled early.
            time = longest if trial.energy else trial.iterations
            self._costs.setdefault(trial.base, []).append(cost)
            with_time.setdefault(trial.base, []).append(cost + _COST_OF_TENFOLD_TIME * math.log10(1 + time))
        scores = {
            base: score + _COST_OF_TWOFOLD_TEMPERATURE * abs(math.log2(math.log(base, Settings.base)))
            for base, score in _smoothed(with_time).items()
        }
        #: The bases, the best first.
        self.ranking = sorted(scores, key=scores.__getitem__)

    @property
    def base(self) -> float:
        """The best base, or the usual one if there is nothing to gain by another."""
        best, usual = self.ranking[0], self._costs.get(Settings.base)
        if usual and not self.base_matters and (self._is_noise() or fmean(usual) <= fmean(self._costs[best])):
            return Settings.base
        return best

    @property
    def base_matters(self) -> bool:
        return self.band != (min(self._costs), max(self._costs))

    @property
    def band(self) -> tuple[float, float]:
        """The ends of the unbroken stretch of bases that do about as well as the best.

        That is within half a color or bad edge on average, or within the spread of the best base's trials.
        """
        if self._is_noise():
            return min(self._costs), max(self._costs)
        costs, best = _smoothed(self._costs), self.ranking[0]
        own = self._costs[best]
        limit = max(costs[best], fmean(own)) + max(_MIN_TOLERANCE, pstdev(own))
        outside = [base for base in costs if min(costs[base], fmean(self._costs[base])) > limit]
        hotter = max((base for base in outside if base < best), default=0)
        colder = min((base for base in outside if base > best), default=math.inf)
        inside = [base for base in costs if hotter < base < colder]
        return inside[0], inside[-1]

    @property
    def is_level(self) -> bool:
        """Whether every trial at every base reached the same."""
        return len({cost for costs in self._costs.values() for cost in costs}) == 1

    def _is_noise(self) -> bool:
        """Whether the bases differ no more than the trials at one base do. Only repeats can show it."""
        groups = list(self._costs.values())
        every = [cost for group in groups for cost in group]
        if len(groups) < 2 or len(every) < 2 * len(groups):
            return False
        within = sum(len(group) * pvariance(group) for group in groups)
        between = len(every) * pvariance(every) - within
        return between / (len(groups) - 1) <= _NOISE_RATIO * within / (len(every) - len(groups))


def _cost(trial: Trial, most_colors: int) -> float:
    """How badly a trial did. Beside proper colorings, a failure is at least a color worse than any."""
    if not trial.energy:
        return trial.colors
    return most_colors + 1 + math.log10(trial.energy) if most_colors else trial.energy


def _smoothed(values: dict[float, list[float]]) -> dict[float, float]:
    """Each base's mean, drawn toward those of the bases beside it: the more so, the fewer trials it has."""
    means = [fmean(each) for each in values.values()]
    smoothed = {}
    for place, (base, own) in enumerate(values.items()):
        beside = means[max(place - 1, 0) : place] + means[place + 1 : place + 2]
        pulls = [min(max(mean - means[place], -_MAX_PULL), _MAX_PULL) for mean in beside]
        weight = len(own) + _NEIGHBOR_WEIGHT * len(beside)
        smoothed[base] = means[place] + _NEIGHBOR_WEIGHT * sum(pulls) / weight
    return smoothed
