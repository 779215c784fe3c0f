"""The numbers by which colors are shown. The browser's are `colorName` in `scene.js`."""

import numpy as np

from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.precoloring import pinned_colors
from colorlab.graphs.subjects.sudoku import Sudoku

_COUNTED_FROM_ONE = ("enrollments", "sudoku", "edges", "channels", "communities")


def first_number(graph: Graph) -> int:
    """The number of the first color: 0, but 1 for slots, digits, rounds, channels and groups."""
    return int(graph.subject is not None and graph.subject.kind in _COUNTED_FROM_ONE)


def shown_numbers(graph: Graph, colors: Ints) -> Ints:
    """The numbers to show for a result's colors. A clue is its digit, and other colors take those left."""
    if not isinstance(graph.subject, Sudoku):
        return colors + first_number(graph)
    clues = pinned_colors(graph)
    numbers = np.arange(max(colors.max(initial=0), clues.max(initial=0)) + 2, dtype=np.int32)
    spare = np.setdiff1d(numbers, clues)
    left = spare[spare > 0]
    numbers[spare[: len(left)]] = left
    return numbers[colors]
