"""Running until something happens."""

from collections.abc import Callable
from itertools import pairwise

import numpy as np

from colorlab.graphs.graph import Longs
from colorlab.solver.inspection import Inquiry
from colorlab.solver.inspection.history import changes_of
from colorlab.solver.recording import Recording
from colorlab.solver.trace import Column, Trace

#: Given consecutive traces in turn, it returns the iterations of each at which to stop.
Condition = Callable[[Trace], Longs]


def _where(column: Column, low: int, high: int) -> Condition:
    def iterations(trace: Trace) -> Longs:
        values = trace.rows[1:, column].astype(np.int64)
        return trace.start + 1 + np.flatnonzero((low <= values) & (values <= high))

    return iterations


class _NoProgress:
    """Progress is a color removed, or a lower energy than any since then or since the playhead."""

    def __init__(self, patience: int) -> None:
        self._patience = max(patience, 1)
        self._lowest, self._last_progress = -1, 0

    def __call__(self, trace: Trace) -> Longs:
        energies = trace.rows[:, Column.ENERGY]
        if self._lowest < 0:
            self._lowest, self._last_progress = int(energies[0]), trace.start
        reductions = (1 + np.flatnonzero(np.diff(trace.rows[:, Column.MAX_COLOR]) < 0)).tolist()
        progress = [self._last_progress]
        for first, last in pairwise([0, *reductions, len(energies)]):
            records = np.minimum.accumulate(
                [self._lowest if first == 0 else 2**62, *energies[first:last].tolist()]
            )
            progress += (trace.start + first + np.flatnonzero(np.diff(records))).tolist()
            self._lowest = int(records[-1])
        self._last_progress = progress[-1]
        due: Longs = np.array(progress) + self._patience
        return due.compress(due < [*progress[1:], trace.end + 1])


#: Each takes one number: an energy, a vertex or a count of iterations.
CONDITIONS: dict[str, Callable[[int], Condition]] = {
    "proper": lambda _: _where(Column.ENERGY, 0, 0),
    "phase": lambda _: _where(Column.PHASE, 2, 2),
    "energy": lambda limit: _where(Column.ENERGY, 0, limit),
    "vertex": lambda vertex: lambda trace: changes_of(vertex, trace)[:, 0],
    "stall": _NoProgress,
}


def run_until(recording: Recording, start: int, condition: Condition) -> Inquiry[tuple[int, bool]]:
    """The first iteration after `start` that meets the condition and True, or else the last and False."""
    reached = start
    for window in recording.replay(start, recording.run.budget):
        reached = window.trace.end
        if len(window.trace) and len(found := condition(window.trace)):
            return int(found[0]), True
        yield reached
    return reached, False
