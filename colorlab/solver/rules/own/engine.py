"""The engine that asks a Python function for each move."""

import operator
import time
from dataclasses import replace
from random import Random
from typing import Any, ClassVar

import numpy as np

from colorlab.errors import RuleError
from colorlab.graphs.graph import Graph, Ints
from colorlab.phrases import excerpt
from colorlab.solver.compiled.state import Log
from colorlab.solver.engine import EngineSettings, Snapshot
from colorlab.solver.own_code import OwnCode
from colorlab.solver.own_failures import BadAnswer, blaming
from colorlab.solver.rules.own.kernel import make_moves
from colorlab.solver.rules.own.state import State
from colorlab.solver.rules.petford_welsh.engine import PetfordWelsh

# The run returns to its caller this often, however slow the function is.
_SECONDS_PER_CALL = 0.005


class Answers:
    """All that the function has answered in one run. It is asked once for each move, so going back and
    forth shows what really happened, whatever it remembers."""

    def __init__(self, code: OwnCode, seed: bytes) -> None:
        self.code, self.random = code.fresh(), Random(b"rule" + seed)
        self.moves: Ints = np.empty((1024, 2), dtype=np.int32)
        self.count = 0
        #: What came in place of the next answer, and after how many iterations.
        self.failure: RuleError | None = None
        self.failed_at = -1

    def add(self, move: tuple[int, int]) -> None:
        if self.count == len(self.moves):
            self.moves = np.concatenate([self.moves, np.empty_like(self.moves)])
        self.moves[self.count] = move
        self.count += 1


class OwnRule(PetfordWelsh):
    code: ClassVar[OwnCode]

    def __init__(self, graph: Graph, settings: EngineSettings, snapshot: Snapshot) -> None:
        """A new engine asks afresh, even from the midst of another's run."""
        self._answers, self._n_used = Answers(self.code, snapshot.stream.tobytes()), 0
        super().__init__(graph, settings, replace(snapshot, memory=None))
        self._view = State(self)

    @property
    def failure(self) -> RuleError | None:
        return self._answers.failure if self["iteration"] == self._answers.failed_at else None

    def snapshot(self) -> Snapshot:
        return replace(super().snapshot(), memory=(self._answers, self._n_used))

    def restore(self, snapshot: Snapshot) -> None:
        super().restore(snapshot)
        if snapshot.memory is not None:
            self._answers, self._n_used = snapshot.memory

    def _call_kernel(self, log: Log, until: int, enough_colors: int, base: float) -> None:
        if self["energy"] == 0:  # Removing a color is the paper's own.
            super()._call_kernel(log, min(until, self["iteration"] + 1), enough_colors, base)
            return
        answers, first = self._answers, self["iteration"]
        deadline, self._view._base = time.perf_counter() + _SECONDS_PER_CALL, base
        if not self._make_known_moves(log, first, until) or self._n_used < answers.count or answers.failure:
            return
        try:
            with blaming(answers.code):
                while True:
                    self._view._caller = None
                    answers.add(self._checked(answers.code.function(self._view, answers.random)))
                    if not self._make_known_moves(log, first, until) or time.perf_counter() >= deadline:
                        break
        except RuleError as error:
            answers.failure = RuleError(f"At iteration {self['iteration'] + 1:,}, the rule {error}")
            answers.failure.__cause__ = error.__cause__
            answers.failed_at = self["iteration"]

    def _make_known_moves(self, log: Log, first: int, until: int) -> bool:
        """Make the moves that are already answered, and return whether there is room for another."""
        known = self._answers.moves[self._n_used : self._answers.count]
        made, has_room = make_moves(self.state, log, self["iteration"] - first, known, until)
        self._n_used += made
        return has_room

    def _checked(self, answer: Any) -> tuple[int, int]:
        view = self._view
        if not isinstance(answer, tuple | list) or len(answer) != 2:
            raise BadAnswer(f"returned {_shown(answer)}, and not a vertex and a color", view._caller)
        label, color = answer
        try:
            vertex = view._numbers[label]
        except (KeyError, TypeError):
            raise BadAnswer(
                f"returned the vertex {_shown(label)}, which the graph lacks", view._caller
            ) from None
        if self.graph.pins is not None and self.graph.pins[vertex] >= 0:
            raise BadAnswer(f"returned the vertex {_shown(label)}, which is pinned", view._caller)
        is_whole = hasattr(color, "__index__") and not isinstance(color, bool)
        if not is_whole or not 0 <= (number := operator.index(color)) < view.n_colors:
            offer = f"the colors on offer are 0 to {view.n_colors - 1}"
            raise BadAnswer(f"returned the color {_shown(color)}, but {offer}", view._caller)
        return vertex, number


def _shown(value: object) -> str:
    """The value as Python would write it, since 1 and "1" are different vertices."""
    return excerpt(repr(value))[1:-1]
