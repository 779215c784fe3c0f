"""A result for a Sudoku as a grid of digits."""

from math import isqrt

import numpy as np

from colorlab.graphs.graph import Graph
from colorlab.graphs.numbering import shown_numbers
from colorlab.phrases import counted
from colorlab.solver.result import Result

_NO_DIGIT = "."


def digit_rows(graph: Graph, result: Result) -> list[list[str]]:
    """The grid's rows. A walk may end with more colors than digits, and cells with those are left empty."""
    side = isqrt(graph.n_vertices)
    numbers = shown_numbers(graph, np.array(list(result.coloring.values()), dtype=np.int32))
    return [
        [str(n) if 1 <= n <= side else _NO_DIGIT for n in row] for row in numbers.reshape(side, -1).tolist()
    ]


def grid_text(graph: Graph, result: Result) -> bytes:
    """The grid as text, with lines between the boxes, and a comment on top if it is no solution."""
    rows = digit_rows(graph, result)
    box, width = isqrt(len(rows)), len(str(len(rows)))
    lines = []
    for place, row in enumerate(rows):
        if place and place % box == 0:
            lines.append("-+-".join(["-" * (box * (width + 1) - 1)] * box))
        cells = [cell.rjust(width) for cell in row]
        lines.append(" | ".join(" ".join(cells[first : first + box]) for first in range(0, len(row), box)))
    if (n_empty := sum(row.count(_NO_DIGIT) for row in rows)) or not result.proper:
        faults = f"{counted(n_empty, 'cell')} without a digit, {counted(result.energy, 'clashing pair')}"
        lines.insert(0, f"# This is not a solution: {faults}.")
    return "".join(f"{line}\n" for line in lines).encode()
