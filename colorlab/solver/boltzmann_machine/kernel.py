"""The generalized Boltzmann machine's step."""

import math

import numpy as np
from numpy.typing import NDArray

from colorlab.graphs.graph import Ints, Longs
from colorlab.solver.compiled.jit import kernel
from colorlab.solver.compiled.stream import Stream, below

Floats = NDArray[np.float64]
_RESOLUTION = 1 << 53


@kernel
def symbol_chances(
    state: Ints,
    vertex: int,
    offsets: Longs,
    neighbors: Ints,
    kinds: Longs,
    matrices: Floats,
    thresholds: Floats,
    chances: Floats,
) -> None:
    """Fill `chances` for one vertex. `kinds` picks each arc's matrix; all are divided by the temperature."""
    lowest = math.inf
    for symbol in range(len(chances)):
        chances[symbol] = thresholds[vertex, symbol]
        for arc in range(offsets[vertex], offsets[vertex + 1]):
            chances[symbol] += matrices[kinds[arc], symbol, state[neighbors[arc]]]
        lowest = min(lowest, chances[symbol])
    total = 0.0
    for symbol in range(len(chances)):
        chances[symbol] = math.exp(lowest - chances[symbol])
        total += chances[symbol]
    for symbol in range(len(chances)):
        chances[symbol] /= total


@kernel
def draw_samples(
    state: Ints,
    samples: Ints,
    every: int,
    stream: Stream,
    offsets: Longs,
    neighbors: Ints,
    kinds: Longs,
    matrices: Floats,
    thresholds: Floats,
    chances: Floats,
) -> None:
    """Fill each row of `samples` with the state after `every` further steps."""
    for sample in samples:
        for _ in range(every):
            vertex = below(stream, len(state))
            symbol_chances(state, vertex, offsets, neighbors, kinds, matrices, thresholds, chances)
            ticket, symbol = below(stream, _RESOLUTION) / _RESOLUTION, 0
            while symbol < len(chances) - 1 and ticket >= chances[symbol]:
                ticket -= chances[symbol]
                symbol += 1
            state[vertex] = symbol
        for vertex in range(len(state)):
            sample[vertex] = state[vertex]
