"""Annealing around the base at which a coloring freezes, which is measured for each graph and k."""

from collections.abc import Generator, Iterable, Iterator

import numpy as np

from colorlab.solver.best.goal import Goal
from colorlab.solver.best.walkers import SLICE, Annealer, filled, fits_walkers
from colorlab.solver.compiled.stream import Stream

_HOTTEST, _COLDEST, _STEP = 2.0, 3000.0, 1.25
# As multiples of the freezing base. A hidden coloring crystallizes well on the hot side; where there is none,
# the time is best spent on the cold side.
_CRYSTAL_RANGE, _GLASS_RANGE, _QUENCH = (0.42, 0.62), (0.8, 2.5), (1.4, 2, 4, 8)
_FIRST_ANNEAL_SLICES, _FIRST_PROBE_SLICES = 16, 64
_PROBE_FRACTIONS = (0.75, 0.88, 0.65, 1)


def anneal(goal: Goal, stream: Stream) -> Iterator[int]:
    """Cool through the freezing base again and again, each time half as fast."""
    annealer = Annealer(goal.graph, goal.k, filled(goal.start, goal.k, stream), stream)
    freezing = yield from _find_freezing_base(annealer, goal)
    n_slices = _FIRST_ANNEAL_SLICES
    while annealer.energy > 0:
        yield from _follow(annealer, goal, freezing * _cooling(_GLASS_RANGE, n_slices))
        n_slices *= 2


def probe(goal: Goal, stream: Stream) -> Iterator[int]:
    """Look for a hidden coloring with far fewer colors. With nearly as many as now, nothing points to it."""
    rounds, place = divmod(goal.progress.restarts, len(_PROBE_FRACTIONS))
    goal.progress.restarts += 1
    lower = goal.lowered(_PROBE_FRACTIONS[place])
    if lower.graph.n_vertices and fits_walkers(lower.graph, lower.k):
        annealer = Annealer(lower.graph, lower.k, filled(lower.start, lower.k, stream), stream)
        freezing = yield from _find_freezing_base(annealer, lower)
        yield from _follow(
            annealer, lower, freezing * _cooling(_CRYSTAL_RANGE, _FIRST_PROBE_SLICES * (rounds + 1))
        )


def _cooling(span: tuple[float, float], n_slices: int) -> np.ndarray:
    return np.concatenate([np.geomspace(*span, n_slices), span[1] * np.array(_QUENCH)])


def _find_freezing_base(annealer: Annealer, goal: Goal) -> Generator[int, None, float]:
    """Cool quickly, until fewer than half as many vertices change color in a moment as would by chance."""
    base = _HOTTEST
    while base < _COLDEST and annealer.energy > 0:
        before = annealer.colors.copy()
        yield annealer.advance(base, max(SLICE // 2, 400 * len(before)))
        mobility = np.mean(before != annealer.colors) / (1 - 1 / max(goal.k, 2))
        if mobility < 0.5:
            break
        base *= _STEP**2 if mobility > 0.95 else _STEP
    goal.report(annealer.best_colors, annealer.lowest_energy)
    return base


def _follow(annealer: Annealer, goal: Goal, bases: Iterable[float]) -> Iterator[int]:
    for base in bases:
        moves = annealer.advance(max(base, _HOTTEST))
        goal.report(annealer.best_colors, annealer.lowest_energy)
        yield moves
        if annealer.energy <= 0 or not goal.is_open:
            return
