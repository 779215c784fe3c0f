"""Min-conflicts as a plug-in, raced against the paper's rule.

colorlab app --plugin examples/min_conflicts.py    # its rules appear in the sidebar, and in Compare
python examples/min_conflicts.py                   # the race, as a table
"""

from collections.abc import Hashable
from random import Random

import colorlab


def min_conflicts(state: colorlab.State, rng: Random) -> tuple[Hashable, int]:
    """A random bad vertex takes the first of the colors that are rarest among its neighbors."""
    vertex = rng.choice(state.bad_vertices)
    counts = state.counts(vertex)
    return vertex, counts.index(min(counts))


class SimpleTabu:
    """The best move of any bad vertex, with ties at random. A vertex may not soon return to a color."""

    def __init__(self, tenure: int = 7) -> None:
        self.tenure = tenure
        self.banned_until: dict[tuple[Hashable, int], int] = {}

    def __call__(self, state: colorlab.State, rng: Random) -> tuple[Hashable, int]:
        moves = [
            (count - counts[state.coloring[vertex]], rng.random(), vertex, color)
            for vertex in state.bad_vertices
            for counts in [state.counts(vertex)]
            for color, count in enumerate(counts)
            if color != state.coloring[vertex]
            and self.banned_until.get((vertex, color), 0) <= state.iteration
        ]
        if not moves:
            return min_conflicts(state, rng)
        *_, vertex, color = min(moves)
        self.banned_until[vertex, state.coloring[vertex]] = state.iteration + rng.randint(1, 2 * self.tenure)
        return vertex, color


if __name__ == "__main__":
    runs = colorlab.sweep(
        "queen:7", rule=["petford-welsh", min_conflicts, SimpleTabu()], runs=5, max_iterations=5000
    )
    print(runs.groupby("rule")["n_colors"].agg(["min", "mean"]))
