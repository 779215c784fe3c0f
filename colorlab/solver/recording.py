"""A run that can be wound to any iteration. It keeps a few snapshots and solves again from the nearest."""

import time
from dataclasses import dataclass

from colorlab.graphs.graph import Graph, Ints
from colorlab.solver.overview import Overview
from colorlab.solver.result import Result
from colorlab.solver.run import Run
from colorlab.solver.settings import Settings
from colorlab.solver.trace import Trace

_SNAPSHOT_BYTES = 16_000_000
_MAX_SNAPSHOTS = 128
_STRIDE = 65_536


@dataclass(frozen=True)
class Window:
    """A stretch of the run, and the coloring at its start."""

    colors: Ints
    trace: Trace


class Recording:
    def __init__(self, graph: Graph, settings: Settings) -> None:
        self.run = Run(graph, settings)
        self.overview = Overview()
        #: Known once the solver has been to the end.
        self.result: Result | None = None
        self._snapshots = [self.run.snapshot()]
        self._spacing = _STRIDE
        self._max_snapshots = min(max(_SNAPSHOT_BYTES // (8 * graph.n_vertices + 1), 4), _MAX_SNAPSHOTS)
        self._record(0, 0)

    @property
    def end(self) -> int:
        """The last iteration, as far as is known."""
        return self.run.budget if self.result is None else self.result.iterations

    def window(self, start: int, length: int, seconds: float) -> Window:
        """Up to `length` iterations from `start`, solving for about `seconds` at most.

        If time or the run ends before `start`, the window is empty and stands as far as the solver got.
        """
        deadline = time.perf_counter() + seconds
        nearest = next(snapshot for snapshot in reversed(self._snapshots) if snapshot.iteration <= start)
        if not nearest.iteration <= self.run.iteration <= start:
            self.run.restore(nearest)
        while self.run.iteration < start and self.run.stop_reason is None:
            self._record(min(start - self.run.iteration, _STRIDE), deadline - time.perf_counter())
            if time.perf_counter() >= deadline:
                break
        colors = self.run.colors
        length = length if self.run.iteration == start else 0
        return Window(colors, self._record(length, deadline - time.perf_counter()))

    def _record(self, iterations: int, seconds: float) -> Trace:
        trace = self.run.record(iterations, seconds=seconds)
        self.overview.extend(trace)
        if self.result is None and self.run.stop_reason is not None:
            self.overview.close_bucket()
            self.result = self.run.result()
        if trace.end >= self._snapshots[-1].iteration + self._spacing:
            self._snapshots.append(self.run.snapshot())
            if len(self._snapshots) > self._max_snapshots:
                self._snapshots, self._spacing = self._snapshots[::2], 2 * self._spacing
        return trace
