"""Making a valid plan from an order."""

from colorlab.graphs.graph import Ints, Longs
from colorlab.solver.compiled.jit import kernel


@kernel
def pack(
    owners: Longs, offsets: Longs, neighbors: Ints, separations: Ints, own_separations: Longs, lowest: Longs
) -> None:
    """Replace each owner in turn by its lowest channel that is far enough above those before.

    `lowest` has a zero for each transmitter.
    """
    for place in range(len(owners)):
        vertex = owners[place]
        channel = owners[place] = lowest[vertex]
        lowest[vertex] = channel + own_separations[vertex]
        for arc in range(offsets[vertex], offsets[vertex + 1]):
            if separations[arc]:
                lowest[neighbors[arc]] = max(lowest[neighbors[arc]], channel + separations[arc])
