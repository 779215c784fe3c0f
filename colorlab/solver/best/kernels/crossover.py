"""Greedy partition crossover (Galinier and Hao, 1999)."""

from colorlab.graphs.graph import Ints
from colorlab.solver.compiled.jit import kernel
from colorlab.solver.compiled.stream import Stream, below


@kernel
def cross(child: Ints, parents: Ints, sizes: Ints, stream: Stream) -> None:
    """The two parents take turns to hand on their largest remaining class. The rest is colored at random.

    `child` arrives as all −1, and `sizes` zeroed, with a row a parent and a column a color.
    """
    k = sizes.shape[1]
    for vertex in range(len(child)):
        sizes[0, parents[0, vertex]] += 1
        sizes[1, parents[1, vertex]] += 1
    for color in range(k):
        giver = color & 1
        largest = first = below(stream, k)
        for offset in range(k):
            if sizes[giver, (first + offset) % k] > sizes[giver, largest]:
                largest = (first + offset) % k
        for vertex in range(len(child)):
            if parents[giver, vertex] == largest and child[vertex] < 0:
                child[vertex] = color
                sizes[0, parents[0, vertex]] -= 1
                sizes[1, parents[1, vertex]] -= 1
    for vertex in range(len(child)):
        if child[vertex] < 0:
            child[vertex] = below(stream, k)
