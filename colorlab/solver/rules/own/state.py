"""What a rule of the user's may look at."""

import operator
import sys
from collections.abc import Hashable, Iterator, Mapping, Sequence
from types import FrameType
from typing import Any

import numpy as np

from colorlab.graphs.graph import Longs
from colorlab.solver.rules.own.kernel import nth_bad_vertex
from colorlab.solver.rules.petford_welsh.engine import PetfordWelsh


class State:
    """The run as a rule of yours sees it: `def my_rule(state, rng)` returns a vertex and its next color.

    It is read-only, and names vertices by their labels. It copies nothing, so `bad_vertices` and `coloring`
    change as the run goes on: keep `list(...)` or `dict(...)` of them to remember a moment.

    Colors are places in `counts`. With pins, the pinned colors come first, whatever their numbers were.

    Example:
        >>> import colorlab
        >>> def min_conflicts(state, rng):
        ...     vertex = rng.choice(state.bad_vertices)
        ...     counts = state.counts(vertex)
        ...     return vertex, counts.index(min(counts))
        >>> colorlab.solve(colorlab.generate("cycle:9"), rule=min_conflicts, seed=1).n_colors
        3
    """

    __slots__ = ("_bad_vertices", "_base", "_caller", "_coloring", "_engine", "_neighbors", "_numbers")

    def __init__(self, engine: PetfordWelsh) -> None:
        self._engine, self._base = engine, 1.0
        self._numbers = {label: vertex for vertex, label in enumerate(engine.graph.labels)}
        self._bad_vertices, self._coloring = (
            _BadVertices(engine, self._numbers),
            _Coloring(engine, self._numbers),
        )
        self._neighbors: dict[Hashable, tuple[Hashable, ...]] = {}
        #: Who last asked, so that a bad answer can be traced to the line that returned it.
        self._caller: FrameType | None = None

    @property
    def bad_vertices(self) -> Sequence[Hashable]:
        """The vertices that share their color with a neighbor, pinned ones apart. It is never empty."""
        self._caller = sys._getframe(1)
        return self._bad_vertices

    @property
    def coloring(self) -> Mapping[Hashable, int]:
        """The color of each vertex."""
        self._caller = sys._getframe(1)
        return self._coloring

    @property
    def iteration(self) -> int:
        """How many iterations have been made. The move that is being chosen will be the next."""
        return self._engine["iteration"]

    @property
    def phase(self) -> int:
        """1 up to the first proper coloring, then 2. At a fixed k it stays 1."""
        return self._engine["phase"]

    @property
    def energy(self) -> int:
        """How many edges have one color at both ends."""
        return self._engine["energy"]

    @property
    def n_colors(self) -> int:
        """How many colors are on offer. In Phase I the last of them is new."""
        engine = self._engine
        return engine["max_color"] + (engine.settings.k is None and engine["phase"] == 1)

    @property
    def base(self) -> float:
        """The run's base at this iteration, for a rule that wants a temperature."""
        return self._base

    def neighbors(self, vertex: Hashable) -> tuple[Hashable, ...]:
        """The vertices that are joined to this one."""
        if vertex not in self._neighbors:
            labels = self._engine.graph.labels
            self._neighbors[vertex] = tuple(labels[each] for each in self._around(vertex).tolist())
        return self._neighbors[vertex]

    def counts(self, vertex: Hashable) -> list[int]:
        """For each color on offer, how many of the vertex's neighbors have it: the paper's S_i."""
        self._caller = sys._getframe(1)
        colors = self._engine.state.colors.take(self._around(vertex))
        counts: list[int] = np.bincount(colors, minlength=self.n_colors).tolist()
        return counts

    def _around(self, vertex: Hashable) -> Any:
        graph, number = self._engine.graph, self._numbers[vertex]
        return graph.neighbors[graph.offsets.item(number) : graph.offsets.item(number + 1)]


class _Coloring(Mapping[Hashable, int]):
    def __init__(self, engine: PetfordWelsh, numbers: dict[Hashable, int]) -> None:
        self._engine, self._numbers = engine, numbers

    def __getitem__(self, vertex: Hashable) -> int:
        color: int = self._engine.state.colors.item(self._numbers[vertex])
        return color

    def __iter__(self) -> Iterator[Hashable]:
        return iter(self._numbers)

    def __len__(self) -> int:
        return len(self._numbers)

    def __repr__(self) -> str:
        return repr(dict(self))


class _BadVertices(Sequence[Hashable]):
    """The bad vertices in the graph's order. Picking one does not list them all, which would be slow."""

    def __init__(self, engine: PetfordWelsh, numbers: dict[Hashable, int]) -> None:
        self._engine, self._numbers = engine, numbers
        self._labels, self._pins = engine.graph.labels, engine.graph.pins

    def __len__(self) -> int:
        return self._engine["n_bad"] if self._pins is None else len(self._listed())

    def __getitem__(self, place: Any) -> Any:
        if isinstance(place, slice):
            return list(self)[place]
        if self._pins is not None:
            return self._labels[self._listed()[place]]
        rank = range(len(self))[operator.index(place)]
        return self._labels[nth_bad_vertex(self._engine.state, rank)]

    def __iter__(self) -> Iterator[Hashable]:
        return map(self._labels.__getitem__, self._listed().tolist())

    def __contains__(self, vertex: object) -> bool:
        number = self._numbers.get(vertex)
        if number is None or (self._pins is not None and self._pins[number] >= 0):
            return False
        return bool(self._engine.state.bad_bits.item(number >> 6) >> (number & 63) & 1)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and list(self) == list(other)

    def __repr__(self) -> str:
        return repr(list(self))

    def _listed(self) -> Longs:
        bits = self._engine.state.bad_bits.astype("<u8", copy=False).view(np.uint8)
        bad = np.unpackbits(bits, bitorder="little").view(np.bool_).nonzero()[0]
        return bad if self._pins is None else bad[self._pins[bad] < 0]
