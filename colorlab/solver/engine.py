"""What a run asks of a rule: to hold a state, move it on, and put it by."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import Any, Protocol, Self

import numpy as np
from numpy.typing import NDArray

from colorlab.errors import RuleError
from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.solver.compiled.state import TALLY, Log, State
from colorlab.solver.compiled.stream import Stream
from colorlab.solver.trace import Column

NO_LOG = Log(np.empty((0, len(Column)), dtype=np.int32), np.empty((0, 3), dtype=np.int32))
_PLACES = {name: place for place, name in enumerate(TALLY.names or ())}


@dataclass(frozen=True)
class Snapshot:
    """All that a run needs to go on from one iteration."""

    tally: NDArray[np.void]
    stream: Stream
    colors: Ints
    best_colors: Ints
    #: For tabu search, a row a ban: vertex, color, and the iterations that it has left.
    bans: Longs = field(default_factory=lambda: np.empty((0, 3), dtype=np.int64))
    #: Whatever else the rule's engine needs in order to go on.
    memory: Any = None

    @property
    def iteration(self) -> int:
        """The iteration at which it was taken."""
        return int(self.tally[0]["iteration"])


class EngineSettings(Protocol):
    """The part of `Settings` that engines read. The base comes with each call, as schedules change it."""

    @property
    def k(self) -> int | None: ...

    @property
    def participation(self) -> float: ...


class Engine(ABC):
    """A rule's state on one graph. `engine["energy"]` and the like are the figures of its tally."""

    state: State

    def __init__(self, graph: Graph, settings: EngineSettings, snapshot: Snapshot) -> None:
        self.graph, self.settings = graph, settings
        self.restore(snapshot)

    @classmethod
    def starting(
        cls, graph: Graph, settings: EngineSettings, colors: Ints, max_color: int, stream: Stream
    ) -> Self:
        tally = np.zeros(1, dtype=TALLY)
        tally["phase"], tally["max_color"] = 1, max_color
        engine = cls(graph, settings, Snapshot(tally, stream, colors, colors))
        tally = engine.state.tally
        tally["best_energy"] = tally["lowest_energy"] = tally["energy"]
        tally["best_n_colors"] = tally["n_colors"]
        return engine

    def __getitem__(self, name: str) -> int:
        """A figure of the tally."""
        figure: int = self._figures.item(_PLACES[name])
        return figure

    @property
    def failure(self) -> RuleError | None:
        """Why the engine cannot make the next move, if that is so."""
        return None

    @property
    def has_settled(self) -> bool:
        """Whether a stopping test of the engine's own says that the run is over."""
        return False

    @property
    def highest_choice(self) -> int:
        """The highest color that a move by hand can give. As a rule it is one beyond the palette."""
        return self["max_color"]

    def snapshot(self) -> Snapshot:
        state = self.state
        return Snapshot(
            state.tally.copy(), state.stream.copy(), state.colors.copy(), state.best_colors.copy()
        )

    def restore(self, snapshot: Snapshot) -> None:
        """Rebuild the bookkeeping around a copy of the snapshot, with room for the palette to grow."""
        n = self.graph.n_vertices
        shared: dict[str, Any] = {
            "tally": snapshot.tally.copy(),
            "stream": snapshot.stream.copy(),
            "colors": snapshot.colors.copy(),
            "best_colors": snapshot.best_colors.copy(),
            "offsets": self.graph.offsets,
            "neighbors": self.graph.neighbors,
            "changed": np.zeros(n, dtype=np.int32),
            "is_changed": np.zeros(n, dtype=np.bool_),
            "bad_bits": np.zeros((n + 63) // 64, dtype=np.uint64),
        }
        self._figures = shared["tally"].view(np.int64)
        self.state = self._build(shared, snapshot)

    def advance(self, log: Log, until: int, enough_colors: int, base: float) -> None:
        """Go some way toward iteration `until`, unless a proper coloring has at most `enough_colors`."""
        if self["max_color"] + 2 > len(self.state.class_sizes):
            self.restore(self.snapshot())
        self._call_kernel(log, until, enough_colors, base)

    @abstractmethod
    def _build(self, shared: dict[str, Any], snapshot: Snapshot) -> State: ...

    @abstractmethod
    def _call_kernel(self, log: Log, until: int, enough_colors: int, base: float) -> None: ...
