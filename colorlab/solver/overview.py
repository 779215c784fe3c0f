"""A run's three curves in bounded memory, however long it gets."""

import numpy as np

from colorlab.graphs.graph import Longs
from colorlab.solver.trace import Column, Trace

_CURVES = [Column.BAD_VERTICES, Column.MAX_COLOR, Column.ENERGY]
# A bucket at iteration t spans t / 256 iterations, so a billion need under 5,000 buckets.
_DETAIL = 256


class Overview:
    """Only ever appended to, so that a viewer can ask for just the rows it lacks."""

    def __init__(self) -> None:
        #: The last iteration taken in.
        self.end = -1
        #: A row a finished bucket: its last iteration, then the low and the high of each curve.
        self.buckets: list[list[int]] = []
        #: A row for each proper coloring with a smaller palette or fewer colors than the last: iteration,
        #: max_color, colors used.
        self.saved: list[list[int]] = []
        self._bucket_end = 0
        self._open: list[Longs] = []

    def extend(self, trace: Trace) -> None:
        """Take in the part of the trace that is new. It must begin no later than `end`."""
        first = self.end + 1
        rows = trace.rows[first - trace.start :]
        proper = np.flatnonzero(rows[:, Column.ENERGY] == 0)
        sizes = rows[proper][:, [Column.MAX_COLOR, Column.N_COLORS]]
        for place in np.sort(np.unique(sizes, axis=0, return_index=True)[1]).tolist():
            if not self.saved or sizes[place].tolist() < self.saved[-1][1:]:
                self.saved.append([first + int(proper[place]), *sizes[place].tolist()])

        curves = np.ascontiguousarray(rows[:, _CURVES].T)
        while self.end < trace.end:
            last = min(self._bucket_end, trace.end)
            piece = curves[:, self.end + 1 - first : last + 1 - first]
            self._open += [piece.min(axis=1), piece.max(axis=1)]
            self.end = last
            if last == self._bucket_end:
                self.close_bucket()

    def close_bucket(self) -> None:
        if self._open:
            ranges = np.column_stack([np.min(self._open, axis=0), np.max(self._open, axis=0)])
            self.buckets.append([self.end, *ranges.ravel().tolist()])
            self._open = []
            self._bucket_end = self.end + max(self.end // _DETAIL, 1)
