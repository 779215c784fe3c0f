"""One run of the solver, advanced as far as the caller likes."""

import time
from collections.abc import Generator, Hashable

import numpy as np

from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.graph import Graph, Ints
from colorlab.solver.bounds import quick_clique
from colorlab.solver.compiled.petford_welsh import iterate
from colorlab.solver.compiled.state import Log
from colorlab.solver.compiled.stream import Stream, new_stream
from colorlab.solver.initializers import INITIALIZERS, Start, random_start
from colorlab.solver.result import Result, StopReason
from colorlab.solver.settings import Settings
from colorlab.solver.trace import Column, Step, Trace
from colorlab.solver.walk import Snapshot, first_walk, resume_walk

_MAX_LOG_ROWS = 65_536
_MAX_STEPS_AHEAD = 1024
_NO_LOG = Log(np.empty((0, len(Column)), dtype=np.int32), np.empty((0, 3), dtype=np.int32))


class Run:
    """The same graph and settings give the same moves, however the run is cut into pieces."""

    def __init__(self, graph: GraphLike, settings: Settings | None = None) -> None:
        self.graph = as_graph(graph)
        self.settings = settings or Settings()
        self.budget = self.settings.budget(self.graph)
        self.clique = quick_clique(self.graph)
        if self.settings.k is not None:
            self._enough_colors = self.settings.k
        else:
            self._enough_colors = len(self.clique) if self.settings.stop_at_bound else 2

        stream = new_stream(self.settings.seed)
        colors, max_color = _start(self.graph, self.settings, stream)
        self._walk = first_walk(self.graph, self.settings.base, colors, max_color, stream)
        self._call_kernel(_NO_LOG, until=0)  # Compiles now, and not on the time limit's clock.
        self._seconds, self._timed_iterations = 0.0, 0

    @property
    def iteration(self) -> int:
        return self._tally("iteration")

    @property
    def colors(self) -> Ints:
        """The current color of each vertex, by vertex number."""
        return self._walk.colors.copy()

    @property
    def coloring(self) -> dict[Hashable, int]:
        """The current color of each vertex, by label."""
        return dict(zip(self.graph.labels, self._walk.colors.tolist(), strict=True))

    @property
    def fewest_colors(self) -> int | None:
        """The colors of the best proper coloring so far, if there is one."""
        return self._tally("best_n_colors") if self._tally("best_energy") == 0 else None

    @property
    def seconds_each(self) -> float:
        """What an iteration has cost so far."""
        return self._seconds / max(self._timed_iterations, 1)

    @property
    def stop_reason(self) -> StopReason | None:
        """Why the run is over, or None while it can go on."""
        if self.fewest_colors is not None and self.fewest_colors <= self._enough_colors:
            return StopReason.LOWER_BOUND if self.settings.k is None else StopReason.REACHED_K
        if self.iteration >= self.budget:
            return StopReason.MAX_ITERATIONS
        if self.settings.time_limit is not None and self._seconds >= self.settings.time_limit:
            return StopReason.TIME_LIMIT
        return None

    def advance(self, iterations: int | None = None, *, seconds: float | None = None) -> None:
        """Go on to the end, or until that many more iterations or about that many seconds have passed."""
        until = self.budget if iterations is None else self.iteration + iterations
        deadline = None if seconds is None else time.perf_counter() + seconds
        while self._can_reach(until):
            self._timed_call(_NO_LOG, until)
            if deadline is not None and time.perf_counter() >= deadline:
                break

    def record(self, iterations: int, *, seconds: float | None = None) -> Trace:
        """Like `advance`, and return what happened."""
        until = self.iteration + iterations
        deadline = None if seconds is None else time.perf_counter() + seconds
        pieces = [Trace(self.iteration, self._current_row(), _NO_LOG.moves)]
        while self._can_reach(until):
            pieces.append(self._record_piece(until))
            if deadline is not None and time.perf_counter() >= deadline:
                break
        return Trace.join(pieces)

    def steps(self) -> Generator[Step, None, Result]:
        """Yield each remaining iteration, then return the result. The run keeps a little ahead."""
        ahead = 1
        while self.stop_reason is None:
            yield from self.record(ahead).steps(self.graph.labels, self.settings.seed)
            ahead = min(2 * ahead, _MAX_STEPS_AHEAD)
        return self.result()

    def snapshot(self) -> Snapshot:
        return Snapshot.of(self._walk)

    def restore(self, snapshot: Snapshot) -> None:
        self._walk = resume_walk(self.graph, self.settings.base, snapshot)

    def result(self) -> Result:
        """The best coloring so far, its colors renumbered to leave no gaps."""
        colors = self._walk.best_colors
        renumbered = (np.cumsum(np.bincount(colors) > 0) - 1)[colors]
        return Result(
            coloring=dict(zip(self.graph.labels, renumbered.tolist(), strict=True)),
            n_colors=self._tally("best_n_colors"),
            energy=self._tally("best_energy"),
            iterations=self.iteration,
            iterations_to_best=self._tally("best_iteration"),
            clique=tuple(self.graph.labels[vertex] for vertex in self.clique),
            stop_reason=self.stop_reason or StopReason.INTERRUPTED,
            settings=self.settings,
        )

    def _tally(self, name: str) -> int:
        return int(self._walk.tally[0][name])

    def _can_reach(self, until: int) -> bool:
        return self.iteration < until and self.stop_reason is None

    def _current_row(self) -> Ints:
        figures = [self._tally(name) for name in ("phase", "n_bad", "energy", "max_color", "n_colors")]
        return np.array([[*figures, 0]], dtype=np.int32)

    def _record_piece(self, until: int) -> Trace:
        start = self.iteration
        n_rows = min(until - start, _MAX_LOG_ROWS)
        rows = np.empty((1 + n_rows, len(Column)), dtype=np.int32)
        rows[:1] = self._current_row()
        # One reduction can redraw nearly every vertex.
        moves = np.empty((n_rows + self.graph.n_vertices, 3), dtype=np.int32)
        self._timed_call(Log(rows[1:], moves), until)
        rows = rows[: 1 + self.iteration - start]
        return Trace(start, rows, moves[: rows[-1, Column.MOVES_SO_FAR]].copy())

    def _timed_call(self, log: Log, until: int) -> None:
        began, first = time.perf_counter(), self.iteration
        self._call_kernel(log, until)
        self._timed_iterations += self.iteration - first
        self._seconds += time.perf_counter() - began

    def _call_kernel(self, log: Log, until: int) -> None:
        if self._tally("max_color") + 2 > len(self._walk.class_sizes):
            self.restore(self.snapshot())  # Makes room for more colors.
        iterate(self._walk, log, min(until, self.budget), self._enough_colors, self.settings.k is None)


def _start(graph: Graph, settings: Settings, stream: Stream) -> Start:
    if graph.n_edges == 0:
        return np.zeros(graph.n_vertices, dtype=np.int32), min(graph.n_vertices, 1)
    if settings.k is not None:
        return random_start(graph, stream, settings.k)
    return INITIALIZERS[settings.init].color(graph, stream)


def compile_kernels() -> None:
    """Do now the compiling that the first run would do: seconds the first time, then read from disk."""
    edge = Graph.from_edges(range(2), [(0, 1)])
    for init in INITIALIZERS:
        Run(edge, Settings(init=init))
