"""One run of the solver, advanced as far as the caller likes."""

import time
from bisect import bisect_right
from collections.abc import Generator, Hashable
from dataclasses import replace

import numpy as np

from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.graph import Ints
from colorlab.graphs.precoloring import in_user_numbers
from colorlab.previewing import found_for
from colorlab.solver.by_hand import hand_moves, move_by_hand
from colorlab.solver.compiled.state import Log
from colorlab.solver.compiled.stream import new_stream
from colorlab.solver.engine import NO_LOG, Snapshot
from colorlab.solver.result import Result, StopReason
from colorlab.solver.settings import Settings
from colorlab.solver.trace import Column, Step, Trace
from colorlab.solver.variants import variant_of

_MAX_LOG_ROWS = 65_536
_MAX_STEPS_AHEAD = 1024


class Run:
    """One run of the solver, advanced as far as the caller likes. It starts at the first coloring.

    The same graph and settings give the same moves, however the run is cut into pieces.

    Args:
        graph: A `Graph`, or anything that `as_graph` takes.
        settings: By default the paper's, with a fresh seed.

    Attributes:
        variant: The walk that the graph's subject asks for: for colors, channels or communities.
        rule: The rule that moves the vertices, with its explanation.
        budget: The most iterations that the run may make.
        stages: (iteration, base) for each base that the schedule and the interventions bring.
        clique: The vertex numbers of a large clique.
        lower_bound: No proper coloring has fewer colors.
        hand_moves: (vertex, color) by iteration, for the interventions that recolor a vertex.

    Raises:
        SettingsError: The settings do not fit the graph, such as a k that is too small for its pins.

    Example:
        >>> import networkx
        >>> run = Run(networkx.petersen_graph(), Settings(seed=1))
        >>> run.advance(1000)
        >>> run.iteration, run.fewest_colors
        (1000, 3)
    """

    def __init__(self, graph: GraphLike, settings: Settings | None = None) -> None:
        graph, settings = self.graph, self.settings = as_graph(graph), settings or Settings()
        self.variant = variant_of(graph)
        self.variant.check(graph, settings)
        self.rule = self.variant.rule_for(settings)
        self.budget, self.stages = settings.budget(graph), settings.stages(graph)
        self.lower_bound, self.clique, self._enough_colors = self.variant.bound(graph, settings)
        self.hand_moves = hand_moves(graph, settings)
        stream = new_stream(settings.seed)
        start = self.variant.start(graph, settings, stream)
        self._engine = self.rule.engine.starting(graph, settings, *start, stream)
        self._engine.advance(NO_LOG, 0, 0, self.base)  # Compiles now, and not on the time limit's clock.
        self._seconds, self._timed_iterations = 0.0, 0

    @property
    def iteration(self) -> int:
        """How many iterations have been made."""
        return self._engine["iteration"]

    @property
    def colors(self) -> Ints:
        """The current color of each vertex, by vertex number. Pinned colors are numbered from 0 here."""
        return self._engine.state.colors.copy()

    @property
    def coloring(self) -> dict[Hashable, int]:
        """The current color of each vertex, by label."""
        colors = in_user_numbers(self.graph, self._engine.state.colors)
        return dict(zip(self.graph.labels, colors.tolist(), strict=True))

    @property
    def base(self) -> float:
        """The base of the next iteration."""
        return self.stages[self._stage][1]

    @property
    def fewest_colors(self) -> int | None:
        """The colors of the best proper coloring so far, if there is one."""
        return self._engine["best_n_colors"] if self._engine["best_energy"] == 0 else None

    @property
    def seconds_each(self) -> float:
        """The mean time of an iteration so far."""
        return self._seconds / max(self._timed_iterations, 1)

    @property
    def stop_reason(self) -> StopReason | None:
        """Why the run is over, or None while it can go on."""
        if self.fewest_colors is not None and self.fewest_colors <= self._enough_colors:
            return StopReason.LOWER_BOUND if self.settings.k is None else StopReason.REACHED_K
        if self._engine.failure is not None:
            return StopReason.RULE_FAILED
        if self._engine.has_settled:
            return StopReason.SETTLED
        if self.iteration >= self.budget:
            return StopReason.MAX_ITERATIONS
        if self.settings.time_limit is not None and self._seconds >= self.settings.time_limit:
            return StopReason.TIME_LIMIT
        return None

    def advance(self, iterations: int | None = None, *, seconds: float | None = None) -> None:
        """Go on to the end, or until that many more iterations or about that many seconds have passed.

        Raises:
            RuleError: A rule of the user's own failed. `result` still gives the run so far.
        """
        until = self.budget if iterations is None else self.iteration + iterations
        deadline = None if seconds is None else time.perf_counter() + seconds
        while self._can_reach(until):
            self._timed_call(NO_LOG, until)
            if deadline is not None and time.perf_counter() >= deadline:
                break
        if self.iteration < until:
            self._raise_failure()

    def record(self, iterations: int, *, seconds: float | None = None) -> Trace:
        """Go on as `advance` does, and return every move and figure. A failed rule just ends the trace."""
        until = self.iteration + iterations
        deadline = None if seconds is None else time.perf_counter() + seconds
        pieces = [Trace(self.iteration, self._current_row(), NO_LOG.moves)]
        while self._can_reach(until):
            pieces.append(self._record_piece(until))
            if deadline is not None and time.perf_counter() >= deadline:
                break
        return Trace.join(pieces)

    def steps(self) -> Generator[Step, None, Result]:
        """Yield each remaining iteration, then return the result. The run keeps a little ahead."""
        ahead = 1
        while self.stop_reason is None:
            yield from self.in_user_numbers(self.record(ahead)).steps(self.graph.labels, self.settings.seed)
            ahead = min(2 * ahead, _MAX_STEPS_AHEAD)
        self._raise_failure()
        return self.result()

    def in_user_numbers(self, trace: Trace) -> Trace:
        """The trace with pinned colors numbered as they were given, and not from 0."""
        if self.graph.pins is None:
            return trace
        return replace(
            trace, moves=np.column_stack([trace.moves[:, 0], in_user_numbers(self.graph, trace.moves[:, 1:])])
        )

    def snapshot(self) -> Snapshot:
        """The run's state now, for `restore`."""
        return self._engine.snapshot()

    def restore(self, snapshot: Snapshot) -> None:
        """Go back, or forward, to a snapshot of this run. The same moves then follow."""
        self._engine.restore(snapshot)

    def figures(self) -> dict[str, int]:
        """The result's numbers, without the cost of its coloring."""
        return self.variant.figures(self._engine) | {
            "iterations": self.iteration,
            "lower_bound": self.lower_bound,
        }

    def result(self) -> Result:
        """The best coloring so far."""
        result = self.variant.result(
            self._engine,
            **self.figures(),
            clique=tuple(self.graph.labels[vertex] for vertex in self.clique),
            stop_reason=self.stop_reason or StopReason.INTERRUPTED,
            settings=self.settings,
            failure=str(self._engine.failure or ""),
        )
        return found_for(self.graph, result)

    @property
    def _stage(self) -> int:
        return bisect_right(self.stages, self.iteration, key=lambda stage: stage[0]) - 1

    def _raise_failure(self) -> None:
        if self.stop_reason is StopReason.RULE_FAILED and self._engine.failure is not None:
            raise self._engine.failure

    def _can_reach(self, until: int) -> bool:
        return self.iteration < until and self.stop_reason is None

    def _current_row(self, n_moves: int = 0) -> Ints:
        figures = [self._engine[name] for name in ("phase", "n_bad", "energy", "max_color", "n_colors")]
        return np.array([[*figures, n_moves]], dtype=np.int32)

    def _record_piece(self, until: int) -> Trace:
        start = self.iteration
        n_rows = min(until - start, _MAX_LOG_ROWS)
        rows = np.empty((1 + n_rows, len(Column)), dtype=np.int32)
        rows[:1] = self._current_row()
        # One reduction or round can redraw nearly every vertex.
        moves = np.empty((n_rows + 4 * self.graph.n_vertices + 4096, 3), dtype=np.int32)
        self._timed_call(Log(rows[1:], moves), until)
        rows = rows[: 1 + self.iteration - start].copy()
        return Trace(start, rows, moves[: rows[-1, Column.MOVES_SO_FAR]].copy())

    def _timed_call(self, log: Log, until: int) -> None:
        began, first = time.perf_counter(), self.iteration
        following = self._stage + 1
        end = self.stages[following][0] if following < len(self.stages) else self.budget
        if first in self.hand_moves:
            move = move_by_hand(self._engine, *self.hand_moves[first])
            log.moves[:1], log.rows[:1] = move, self._current_row(n_moves=1)
        else:
            until = min(until, end, self.budget, *(at for at in self.hand_moves if at > first))
            self._engine.advance(log, until, self._enough_colors, self.base)
        self._timed_iterations += self.iteration - first
        self._seconds += time.perf_counter() - began
