"""The loops behind the initializers. Each fills `colors`, which arrives as −1 but for any pins."""

from colorlab.graphs.graph import Ints, Longs
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.stream import Stream, below


@kernel
def color_at_random(colors: Ints, n_colors: int, stream: Stream) -> None:
    for vertex in range(len(colors)):
        if colors[vertex] < 0:
            colors[vertex] = below(stream, n_colors)


@kernel
def first_fit(colors: Ints, offsets: Longs, neighbors: Ints, order: Longs, blocked_for: Ints) -> None:
    """Give each vertex in turn the lowest color that no neighbor has. `blocked_for` is scratch, all −1."""
    for vertex in order:
        if colors[vertex] < 0:
            colors[vertex] = lowest_free_color(colors, offsets, neighbors, vertex, blocked_for)


@inlined
def lowest_free_color(colors: Ints, offsets: Longs, neighbors: Ints, vertex: int, blocked_for: Ints) -> int:
    for arc in range(offsets[vertex], offsets[vertex + 1]):
        if colors[neighbors[arc]] >= 0:
            blocked_for[colors[neighbors[arc]]] = vertex
    color = 0
    while blocked_for[color] == vertex:
        color += 1
    return color


@kernel
def spread_two_colors(colors: Ints, offsets: Longs, neighbors: Ints, stream: Stream, queue: Ints) -> None:
    """Breadth first from random starts, each vertex taking the color rarer among its neighbors.

    It takes no pins.
    """
    queued = -2
    n = len(colors)
    head = tail = 0
    while head < n:
        if head == tail:
            # Rejection costs n log n draws in all, even if every vertex is a component of its own.
            start = below(stream, n)
            while colors[start] != -1:
                start = below(stream, n)
            queue[tail] = start
            tail += 1
        vertex = queue[head]
        head += 1
        surplus_of_zeros = 0
        for arc in range(offsets[vertex], offsets[vertex + 1]):
            neighbor = neighbors[arc]
            if colors[neighbor] == -1:
                colors[neighbor] = queued
                queue[tail] = neighbor
                tail += 1
            elif colors[neighbor] != queued:
                surplus_of_zeros += 1 - 2 * colors[neighbor]
        colors[vertex] = below(stream, 2) if surplus_of_zeros == 0 else int(surplus_of_zeros > 0)
