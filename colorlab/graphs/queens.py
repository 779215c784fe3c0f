"""Telling a queen graph by its edges, whatever it is called."""

from math import isqrt

import numpy as np

from colorlab.graphs.graph import Graph

# On a narrower board nearly every square attacks every other, and a clique is no chessboard.
_SHORTEST_SIDE = 3


def queen_board(graph: Graph) -> tuple[int, int] | None:
    """The rows and columns of the board, if vertex v is the square (v // columns, v % columns) of one."""
    n = graph.n_vertices
    for short in range(_SHORTEST_SIDE, isqrt(n) + 1):
        long = n // short
        on_diagonals = short * (short - 1) * (3 * long - short - 1) // 3
        if short * long == n and graph.n_edges == n * (short + long - 2) // 2 + on_diagonals:
            for rows, columns in ((short, long), (long, short)):
                down, across = (np.ptp(each, axis=1) for each in np.divmod(graph.edges(), columns))
                if ((down == 0) | (across == 0) | (down == across)).all():
                    return rows, columns
    return None
