"""Shrinking a set of vertices that has no k-coloring to a few that still have none."""

from collections.abc import Callable, Generator, Iterator, Sequence

import numpy as np

from colorlab.graphs.graph import Graph, Longs
from colorlab.solver.best.core import Core, induced
from colorlab.solver.best.sat import Verdict

Decide = Callable[[Graph], Generator[int, None, Verdict]]

# How many neighborhoods are looked at, and how many of them may take a SAT solver's time in vain.
_MAX_NEIGHBORHOODS, _MAX_IN_VAIN = 3000, 40


def smaller_witnesses(graph: Graph, witness: Sequence[int], k: int, decide: Decide) -> Iterator[Longs | None]:
    """Yield ever smaller witnesses, and None while it works. If it ends, the last can spare no vertex."""
    n_questions = 0

    def needy_part(vertices: Longs) -> Generator[None, None, Longs | None]:
        """What matters of the vertices, if they have no k-coloring."""
        nonlocal n_questions
        yield None
        core = Core(induced(graph, vertices), k)
        if core.graph.n_vertices == 0:
            return None
        n_questions += 1
        steps = decide(core.graph)
        try:
            while True:
                next(steps)
                yield None
        except StopIteration as end:
            return vertices[core.vertices] if end.value is False else None

    # The reason is often local, like a wheel in a map, and taking vertices away would seldom find it.
    kept = np.array(witness, dtype=np.int64)
    for neighborhood in _neighborhoods(graph, kept, k):
        if (part := (yield from needy_part(neighborhood))) is not None:
            yield (kept := part)
        if part is not None or n_questions >= _MAX_IN_VAIN:
            break

    # Then vertices go in ever smaller batches, those with fewest neighbors first.
    batch = len(kept)
    while batch > 1:
        batch = max(min(batch, len(kept)) // 3, 1)
        untried = kept
        while len(untried):
            degrees = induced(graph, kept).degrees[np.searchsorted(kept, untried)]
            leaving = untried[np.argsort(degrees, kind="stable")[:batch]]
            if (part := (yield from needy_part(np.setdiff1d(kept, leaving)))) is not None:
                yield (kept := part)
            untried = np.intersect1d(np.setdiff1d(untried, leaving), kept)


def _neighborhoods(graph: Graph, witness: Longs, k: int) -> Iterator[Longs]:
    """Vertices of the witness with their neighbors, the smallest first, while smaller than the witness."""
    degrees = graph.degrees
    for vertex in witness[np.argsort(degrees[witness], kind="stable")[:_MAX_NEIGHBORHOODS]].tolist():
        if k <= degrees[vertex] < len(witness) - 1:
            yield np.union1d(graph.neighbors[graph.offsets[vertex] : graph.offsets[vertex + 1]], [vertex])
