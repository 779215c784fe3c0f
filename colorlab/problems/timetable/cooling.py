"""Falling temperatures, each with as many steps as fill its share of the time."""

from collections.abc import Iterator
from dataclasses import dataclass

from colorlab.problems.timetable.clock import Clock

_FEWEST_LEVELS, _USUAL_LEVELS, _LEVELS_PER_SECOND = 10, 100, 10
_FEW_STEPS = 500
# What is still hot is of no use, so when the time is up it cools in at most this many more levels.
_LAST_LEVELS = 5


@dataclass
class Cooling:
    clock: Clock
    seconds: float
    hottest: float
    coldest: float
    #: The steps that make setting up a level worth while, and the most that all levels together can use.
    least_steps: int
    most_steps: float
    #: Whether the time was what limited it. If not, the seed decides the outcome.
    was_hurried: bool = False

    def __iter__(self) -> Iterator[tuple[float, int]]:
        clock, end = self.clock, self.clock.seconds + self.seconds
        n_levels = max(_USUAL_LEVELS, int(_LEVELS_PER_SECOND * min(clock.limit, 1e5)))
        n_levels = max(min(n_levels, int(self.most_steps / _FEW_STEPS)), _FEWEST_LEVELS)
        most = int(self.most_steps / n_levels) + 1
        least = planned = n_steps = min(self.least_steps, most)
        levels_left = n_levels - 1
        while levels_left >= 0:
            began = clock.seconds
            yield self.coldest * (self.hottest / self.coldest) ** (levels_left / (n_levels - 1)), n_steps
            seconds_left = 0 if clock.is_stopped else max(end - clock.seconds, 0)
            steps_left = n_steps * seconds_left / max(clock.seconds - began, 1e-6)
            planned = min(4 * planned, most)
            n_steps = max(min(planned, int(steps_left / max(levels_left, 1)), 4 * n_steps), least)
            # Where the time does not allow for every level, some are passed over.
            stride = levels_left * least / steps_left if steps_left else n_levels
            stride = max(min(int(stride), n_levels // _LAST_LEVELS, levels_left), 1)
            self.was_hurried |= stride > 1 or n_steps < planned
            levels_left -= stride
