"""A search among partial colorings, after the conflict optimizer of Crombez, da Fonseca and others (2022).

An uncolored vertex takes the color whose holders among its neighbors weigh least, and evicts them. A vertex
gains weight each time it is evicted, so the hard ones end up being left alone.
"""

import numpy as np

from colorlab.graphs.graph import Ints, Longs
from colorlab.solver.compiled.jit import kernel
from colorlab.solver.compiled.stream import Stream, below


@kernel
def evict(
    colors: Ints,
    offsets: Longs,
    neighbors: Ints,
    stream: Stream,
    weights: Longs,
    waiting: Ints,
    costs: Longs,
    noise: int,
    n_steps: int,
) -> int:
    """Returns the steps made, fewer if all is colored.

    `costs` has an entry a color and one more. Each cost is raised at random, by up to `noise` 256ths.
    """
    k, n_waiting = len(costs) - 1, 0
    for vertex in range(len(colors)):
        if colors[vertex] == k:  # That stands for no color.
            waiting[n_waiting] = vertex
            n_waiting += 1
    for step in range(n_steps):
        if n_waiting == 0:
            return step
        place = below(stream, n_waiting)
        vertex = waiting[place]
        n_waiting -= 1
        waiting[place] = waiting[n_waiting]

        around = neighbors[offsets[vertex] : offsets[vertex + 1]]
        for color in range(k + 1):
            costs[color] = 0
        for neighbor in around:
            costs[np.uint64(colors[np.uint64(neighbor)])] += weights[np.uint64(neighbor)]
        chosen, lowest, first = 0, 1 << 62, below(stream, k)
        for turn in range(first, first + k):
            color = turn - k if turn >= k else turn
            if costs[np.uint64(color)] < lowest:
                cost = costs[np.uint64(color)] * (256 + below(stream, noise)) >> 8
                if cost < lowest:
                    chosen, lowest = color, cost
        colors[vertex] = chosen
        for neighbor in around[: len(around) if lowest else 0]:
            if colors[np.uint64(neighbor)] == chosen:
                colors[neighbor] = k
                weights[neighbor] += 16
                waiting[n_waiting] = neighbor
                n_waiting += 1
    return n_steps
