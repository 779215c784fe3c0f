"""Annealing around the base at which a coloring freezes, which is measured for each graph and k."""

from collections.abc import Generator, Iterable, Iterator

import numpy as np

from colorlab.solver.best.goal import Goal
from colorlab.solver.best.walkers import SLICE, Annealer, TabuWalker, filled, fits_walkers
from colorlab.solver.compiled.stream import Stream

_HOTTEST, _COLDEST, _STEP = 2.0, 3000.0, 1.2
# As multiples of the freezing base. A hidden coloring crystallizes well on the hot side; where there is none,
# the time is best spent on the cold side.
_CRYSTAL_RANGE, _GLASS_RANGE, _QUENCH = (0.42, 0.62), (0.8, 2.5), (1.4, 2, 4, 8)
_FIRST_ANNEAL_SLICES, _FIRST_PROBE_SLICES = 16, 90
_PROBE_FRACTIONS = (0.75, 0.85, 0.68, 1)


def anneal(goal: Goal, stream: Stream) -> Iterator[int]:
    """Cool through the freezing base again and again, each time more slowly."""
    progress = goal.progress
    annealer = _annealer_for(goal, stream)
    measured_at, freezing = progress.freezing
    if abs(measured_at - goal.k) > goal.k / 16:
        freezing = yield from _find_freezing_base(annealer, goal)
        progress.freezing = goal.k, freezing
    while annealer.energy > 0:
        n_slices = round(_FIRST_ANNEAL_SLICES * 1.5**progress.restarts)
        yield from _follow(annealer, goal, freezing * _cooling(_GLASS_RANGE, n_slices))
        progress.restarts += annealer.energy > 0
    goal.report(annealer.colors, 0)


def probe(goal: Goal, stream: Stream) -> Iterator[int]:
    """Look for a hidden coloring with far fewer colors. With nearly as many as now, nothing points to it."""
    rounds, place = divmod(goal.progress.restarts, len(_PROBE_FRACTIONS))
    goal.progress.restarts += 1
    lower = goal.lowered(_PROBE_FRACTIONS[place])
    if lower.graph.n_vertices == 0 or not fits_walkers(lower.graph, lower.k):
        return
    freezing = yield from _find_freezing_base(_annealer_for(lower, stream), lower)
    # Any part of a hidden coloring that the best one holds already will stay, while the rest melts.
    annealer = _annealer_for(lower, stream)
    yield from _follow(annealer, lower, freezing * _cooling(_CRYSTAL_RANGE, _FIRST_PROBE_SLICES << rounds))

    # A coloring that nearly crystallized may need only a few more colors.
    colors = lower.core.extended(annealer.best_colors)
    while (upper := goal.renewed()).is_open and upper.k > lower.k and upper.graph.n_vertices:
        walker = TabuWalker(
            upper.graph, upper.k, filled(upper.core.squeezed(colors), upper.k, stream), stream
        )
        moves = walker.advance()
        upper.report(walker.best_colors, walker.lowest_energy)
        yield moves
        if upper.is_open:
            return


def _annealer_for(goal: Goal, stream: Stream) -> Annealer:
    return Annealer(goal.graph, goal.k, filled(goal.start, goal.k, stream), stream)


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
        base *= _STEP**1.5 if mobility > 0.95 else _STEP
    goal.report(annealer.best_colors, annealer.lowest_energy)
    return base


def _follow(annealer: Annealer, goal: Goal, bases: Iterable[float]) -> Iterator[int]:
    """Sweep for a moment at each base, and for longer while the energy is falling fast."""
    for base in bases:
        before = np.inf
        while annealer.lowest_energy < 0.97 * before:
            before = annealer.lowest_energy
            moves = annealer.advance(max(base, _HOTTEST))
            goal.report(annealer.best_colors, annealer.lowest_energy)
            yield moves
            if annealer.energy <= 0 or not goal.is_open:
                return
