"""One vertex's changes of color."""

from dataclasses import dataclass

import numpy as np

from colorlab.graphs.graph import Longs
from colorlab.solver.inspection import Inquiry
from colorlab.solver.recording import Recording
from colorlab.solver.trace import Column, Trace


@dataclass(frozen=True)
class History:
    n_changes: int
    #: Iteration, old color and new color, for the changes nearest to the iteration that was asked about.
    nearest: Longs


def changes_of(vertex: int, trace: Trace) -> Longs:
    places = np.flatnonzero((trace.moves[:, 0] == vertex) & (trace.moves[:, 1] != trace.moves[:, 2]))
    iterations = trace.start + np.searchsorted(trace.rows[:, Column.MOVES_SO_FAR], places, side="right")
    return np.column_stack([iterations, trace.moves[places, 1:]])


def history(
    recording: Recording, vertex: int, start: int, around: int, end: int, each_side: int
) -> Inquiry[History]:
    n_changes, nearest = 0, np.empty((0, 3), dtype=np.int64)
    for window in recording.replay(start, end):
        changes = changes_of(vertex, window.trace)
        n_changes, nearest = n_changes + len(changes), np.concatenate([nearest, changes])
        middle = int(np.searchsorted(nearest[:, 0], around, side="right"))
        nearest = nearest[max(middle - each_side, 0) : middle + each_side]
        yield window.trace.end
    return History(n_changes, nearest)
