"""Falling temperatures, each with as many steps as fill its share of the time."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from colorlab.solver.best.clock import Clock

_FEWEST_LEVELS, _USUAL_LEVELS, _LEVELS_PER_SECOND = 10, 100, 10
_FIRST_STEPS, _FEW_STEPS = 16, 500
# A level lasts at least this long, and this many times as long as it takes to set one up.
_SHORTEST_LEVEL, _SETUPS_A_LEVEL = 0.01, 4
# What is still hot is of no use, so when the time is up it cools in at most this many more levels.
_LAST_LEVELS = 5


@dataclass
class Cooling:
    clock: Clock
    seconds: float
    hottest: float
    coldest: float
    #: More steps than these, in all the levels together, would be of no use.
    most_steps: float
    #: Whether the time was what limited it. If not, the seed decides the outcome.
    was_hurried: bool = False

    def __iter__(self) -> Iterator[tuple[float, int]]:
        clock, end = self.clock, self.clock.seconds + self.seconds
        n_levels = max(_USUAL_LEVELS, int(_LEVELS_PER_SECOND * min(clock.time_limit, 1e5)))
        n_levels = max(min(n_levels, int(self.most_steps / _FEW_STEPS)), _FEWEST_LEVELS)
        most = int(self.most_steps / n_levels) + 1
        planned = n_steps = min(_FIRST_STEPS, most)
        levels_left, setup = n_levels - 1, math.inf
        while levels_left >= 0:
            began = clock.seconds
            yield self.coldest * (self.hottest / self.coldest) ** (levels_left / (n_levels - 1)), n_steps
            took = max(clock.seconds - began, 1e-6)
            setup = min(setup, took)
            share = (0 if clock.was_stopped else max(end - clock.seconds, 0)) / max(levels_left, 1)
            length = max(share, _SHORTEST_LEVEL, _SETUPS_A_LEVEL * setup)
            planned = min(4 * planned, most)
            n_steps = min(planned, 4 * n_steps, int(n_steps * length / took) + 1)
            # Where the time does not allow for every level, some are passed over.
            stride = int(min(length, 4 * took) / share) if share else n_levels
            stride = max(min(stride, n_levels // _LAST_LEVELS, levels_left), 1)
            self.was_hurried |= stride > 1 or n_steps < planned
            levels_left -= stride
