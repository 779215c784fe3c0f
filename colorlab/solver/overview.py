"""A run's three curves in bounded memory, however long it gets."""

import numpy as np

from colorlab.solver.trace import Column, Trace

_CURVES = [Column.BAD_VERTICES, Column.MAX_COLOR, Column.ENERGY]
# A bucket at iteration t spans t / 256 iterations, so a billion need under 5,000 buckets.
_DETAIL = 256


class Overview:
    """The curves in buckets. They are only ever appended to, so a viewer can ask for just what it lacks."""

    def __init__(self) -> None:
        #: The last iteration taken in.
        self.end = -1
        #: A row a finished bucket: its last iteration, then the low and the high of each curve.
        self.buckets: list[list[int]] = []
        #: A row for each proper coloring with a smaller palette or fewer colors than the last: iteration,
        #: max_color, colors used.
        self.saved: list[list[int]] = []
        self._bucket_end = 0
        self._open: list[int] | None = None

    def extend(self, trace: Trace) -> None:
        """Take in the part of the trace that is new. It must begin no later than `end`."""
        first = self.end + 1
        rows = trace.rows[first - trace.start :]
        proper = np.flatnonzero(rows[:, Column.ENERGY] == 0)
        sizes = rows[proper][:, [Column.MAX_COLOR, Column.N_COLORS]]
        for place in np.flatnonzero(np.diff(sizes, axis=0, prepend=-1).any(axis=1)).tolist():
            if not self.saved or sizes[place].tolist() < self.saved[-1][1:]:
                self.saved.append([first + int(proper[place]), *sizes[place].tolist()])

        if len(rows) == 0:
            return
        self.end, ends = trace.end, []
        while self._bucket_end <= self.end:
            ends.append(self._bucket_end)
            self._bucket_end += max(self._bucket_end // _DETAIL, 1)
        starts = [0, *(end + 1 - first for end in ends if end < self.end)]
        curves = np.ascontiguousarray(rows[:, _CURVES].T)
        lows, highs = (
            np.minimum.reduceat(curves, starts, axis=1).T,
            np.maximum.reduceat(curves, starts, axis=1).T,
        )
        if self._open is not None:
            lows[0], highs[0] = np.minimum(lows[0], self._open[::2]), np.maximum(highs[0], self._open[1::2])
        ranges = np.stack([lows, highs], axis=2).reshape(len(starts), -1).tolist()
        self.buckets += [[end, *each] for end, each in zip(ends, ranges, strict=False)]
        self._open = ranges[-1] if len(ranges) > len(ends) else None

    def close_bucket(self) -> None:
        """Call at the end of the run."""
        if self._open is not None:
            self.buckets.append([self.end, *self._open])
            self._open = None
