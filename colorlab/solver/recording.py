"""A run that can be wound to any iteration. It keeps a few snapshots and solves again from the nearest."""

import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from colorlab.errors import RuleError
from colorlab.graphs.graph import Graph, Ints
from colorlab.solver.overview import Overview
from colorlab.solver.result import Result
from colorlab.solver.run import Run
from colorlab.solver.settings import Settings
from colorlab.solver.trace import Trace

_SNAPSHOT_BYTES = 16_000_000
_MAX_SNAPSHOTS = 128
_STRIDE = 65_536
_REPLAY_SECONDS = 0.01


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
        self._wind_back(self.run, start)
        while self.run.iteration < start and self.run.stop_reason is None:
            self._record(min(start - self.run.iteration, _STRIDE), deadline - time.perf_counter())
            if time.perf_counter() >= deadline:
                break
        colors = self.run.colors
        length = length if self.run.iteration == start else 0
        return Window(colors, self._record(length, deadline - time.perf_counter()))

    def replay(self, start: int, end: int) -> Iterator[Window]:
        """The same iterations from a second run, which leaves the first where it is.

        The windows take a few milliseconds each, and are empty until `start` is reached.
        """
        run = self.replayed
        self._wind_back(run, start)
        while run.iteration < end and run.stop_reason is None:
            if run.iteration < start:
                with suppress(RuleError):  # The run has stopped, and its result says why.
                    run.advance(start - run.iteration, seconds=_REPLAY_SECONDS)
            length = 0 if run.iteration < start else min(end - run.iteration, _STRIDE)
            yield Window(run.colors, run.record(length, seconds=_REPLAY_SECONDS))

    @cached_property
    def replayed(self) -> Run:
        """The second run, which stands where the last replay ended."""
        settings = replace(self.run.settings, max_iterations=self.run.budget, time_limit=None)
        run = Run(self.run.graph, settings)
        run.restore(self._snapshots[0])  # So that it takes a user's rule's answers from the first run.
        return run

    def _wind_back(self, run: Run, start: int) -> None:
        nearest = next(snapshot for snapshot in reversed(self._snapshots) if snapshot.iteration <= start)
        if not nearest.iteration <= run.iteration <= start:
            run.restore(nearest)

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
