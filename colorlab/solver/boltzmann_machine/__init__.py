"""The generalized Boltzmann machine of the paper's section 2.3."""

import math
from collections.abc import Hashable, Mapping
from numbers import Integral, Real

import numpy as np
from numpy.typing import ArrayLike

from colorlab.errors import SettingsError
from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.graph import Ints
from colorlab.phrases import excerpt
from colorlab.solver.boltzmann_machine.kernel import Floats, draw_samples, symbol_chances
from colorlab.solver.compiled.stream import new_stream
from colorlab.solver.initializers.first_colorings import color_at_random
from colorlab.solver.settings import Settings, draw_seed

_STEPS_PER_CALL = 200_000


class BoltzmannMachine:
    """Each vertex holds one of k symbols. A step redraws any one vertex, ∝ exp(−energy / temperature).

    The energy is the sum of `weights[u, v][symbol of u, symbol of v]` over the edges, each once, and of
    `thresholds[v][symbol of v]` over the vertices. With the defaults it counts the bad edges.

    Args:
        graph: A `Graph` without pins, or anything that `as_graph` takes.
        k: How many symbols there are. They are numbered from 0.
        weights: A k × k matrix for all edges, or {(u, v): matrix} for some. By default the identity.
        thresholds: k numbers for all vertices, or {label: numbers} for some. By default zero.
        temperature: Above 0. It may be changed between steps.
        seed: The same seed gives the same steps. By default one is drawn.

    Raises:
        SettingsError: An array has the wrong shape, or a key is no vertex or edge.

    Example:
        >>> import networkx
        >>> ising = BoltzmannMachine(networkx.path_graph(3), 2, weights=[[-1, 1], [1, -1]], seed=1)
        >>> ising.energy({0: 1, 1: 1, 2: 1})
        -2.0
    """

    def __init__(
        self,
        graph: GraphLike,
        k: int,
        *,
        weights: ArrayLike | Mapping[tuple[Hashable, Hashable], ArrayLike] | None = None,
        thresholds: ArrayLike | Mapping[Hashable, ArrayLike] | None = None,
        temperature: float = 1.0,
        seed: int | None = None,
    ) -> None:
        self.graph, self.k, self.temperature = as_graph(graph), k, temperature
        self.seed = Settings(k=0 if k is None else k, seed=draw_seed() if seed is None else seed).seed
        if not self.graph.n_vertices or self.graph.pins is not None:
            raise SettingsError("A Boltzmann machine needs a vertex, and takes no pins: use thresholds.")
        self._numbers = {label: vertex for vertex, label in enumerate(self.graph.labels)}
        self._sources = np.repeat(np.arange(self.graph.n_vertices), self.graph.degrees)
        self._read_weights(np.eye(k) if weights is None else weights)
        self._thresholds = np.zeros((self.graph.n_vertices, k))
        if isinstance(thresholds, Mapping):
            for label, vector in thresholds.items():
                self._thresholds[self._vertex(label)] = _numbers(vector, (k,), "A vertex's thresholds")
        elif thresholds is not None:
            self._thresholds[:] = _numbers(thresholds, (k,), "The thresholds")
        self._scaled()
        self._stream, self._symbols = (
            new_stream(self.seed),
            np.full(self.graph.n_vertices, -1, dtype=np.int32),
        )
        color_at_random(self._symbols, k, self._stream)

    @property
    def state(self) -> dict[Hashable, int]:
        """The symbol of each vertex, by label. The state starts at random, and may be assigned."""
        return dict(zip(self.graph.labels, self._symbols.tolist(), strict=True))

    @state.setter
    def state(self, state: Mapping[Hashable, int]) -> None:
        self._symbols = self._as_array(state)

    def energy(self, state: Mapping[Hashable, int] | None = None) -> float:
        """The energy of a state: by default, the current one."""
        symbols = self._symbols if state is None else self._as_array(state)
        on_arcs = self._matrices[self._kinds, symbols[self._sources], symbols[self.graph.neighbors]]
        return float(on_arcs.sum() / 2 + self._thresholds[np.arange(len(symbols)), symbols].sum())

    def probabilities(self, label: Hashable) -> list[float]:
        """The probability of each symbol, were this vertex redrawn now."""
        chances, graph = np.empty(self.k), self.graph
        symbol_chances(
            self._symbols,
            self._vertex(label),
            graph.offsets,
            graph.neighbors,
            self._kinds,
            *self._scaled(),
            chances,
        )
        return list(chances.tolist())

    def step(self, count: int = 1) -> None:
        """Make this many steps, each of which redraws one vertex."""
        _check_count("count", count, 0)
        for done in range(0, count, _STEPS_PER_CALL):
            self.sample(1, every=min(count - done, _STEPS_PER_CALL))

    def sample(self, count: int, *, every: int = 1) -> Ints:
        """A row for the state after each `every` further steps. The columns are the graph's vertices."""
        _check_count("count", count, 0)
        _check_count("every", every, 1)
        samples, graph = np.empty((count, self.graph.n_vertices), dtype=np.int32), self.graph
        network = (graph.offsets, graph.neighbors, self._kinds, *self._scaled(), np.empty(self.k))
        rows = max(_STEPS_PER_CALL // every, 1)  # Python sees Ctrl-C between calls.
        for first in range(0, count, rows):
            draw_samples(self._symbols, samples[first : first + rows], every, self._stream, *network)
        return samples

    def _scaled(self) -> tuple[Floats, Floats]:
        if not isinstance(self.temperature, Real) or not 1e-100 < self.temperature <= math.inf:
            raise SettingsError(f"temperature must be a number above 0, not {self.temperature!r}.")
        return self._matrices / self.temperature, self._thresholds / self.temperature

    def _read_weights(self, weights: ArrayLike | Mapping[tuple[Hashable, Hashable], ArrayLike]) -> None:
        """Each matrix is kept beside its transpose, which serves the arc that runs the other way."""
        graph, shape = self.graph, (self.k, self.k)
        usual = np.eye(self.k) if isinstance(weights, Mapping) else _numbers(weights, shape, "The weights")
        matrices, self._kinds = [usual, usual.T], (self._sources > graph.neighbors).astype(np.int64)
        for ends, matrix in weights.items() if isinstance(weights, Mapping) else ():
            if not isinstance(ends, tuple) or len(ends) != 2:
                raise SettingsError(f"The weights' keys must be pairs of vertices, not {excerpt(ends)}.")
            u, v = map(self._vertex, ends)
            for tail, head in ((u, v), (v, u)):
                arcs = graph.offsets[tail] + np.flatnonzero(
                    graph.neighbors[graph.offsets[tail] : graph.offsets[tail + 1]] == head
                )
                if len(arcs) == 0 or self._kinds[arcs[0]] > 1:
                    raise SettingsError(
                        f"The weights name {excerpt(ends)}, which is no edge or was named before."
                    )
                self._kinds[arcs] = len(matrices) + (tail == v)
            matrices += [given := _numbers(matrix, shape, "An edge's weights"), given.T]
        self._matrices = np.ascontiguousarray(matrices)

    def _vertex(self, label: Hashable) -> int:
        if label not in self._numbers:
            raise SettingsError(f"The graph has no vertex {excerpt(label)}.")
        return self._numbers[label]

    def _as_array(self, state: Mapping[Hashable, int]) -> Ints:
        is_whole = isinstance(state, Mapping) and state.keys() == self._numbers.keys()
        if not is_whole or not all(symbol in range(self.k) for symbol in state.values()):
            raise SettingsError(f"A state must map each vertex to a symbol from 0 to {self.k - 1}.")
        return np.array([state[label] for label in self.graph.labels], dtype=np.int32)


def _numbers(given: ArrayLike, shape: tuple[int, ...], what: str) -> Floats:
    try:
        array = np.array(given, dtype=np.float64)
    except (TypeError, ValueError):
        array = np.empty(0)
    if array.shape != shape or not (np.abs(array) < 1e100).all():
        raise SettingsError(f"{what} must be {' × '.join(map(str, shape))} finite numbers.")
    return array


def _check_count(name: str, value: int, low: int) -> None:
    if not isinstance(value, Integral) or value < low:
        raise SettingsError(f"{name} must be a whole number of at least {low}, not {value!r}.")
