"""Families with no randomness in them."""

import math
from dataclasses import replace
from itertools import combinations, count

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.generators.family import Family, Parameter
from colorlab.graphs.graph import Graph, Longs, Points
from colorlab.graphs.layouts import circle

# Published chromatic numbers of the small boards that the modular construction does not settle.
_QUEEN_CHI = {2: 4, 3: 5, 4: 5, 6: 7, 8: 9, 9: 10, 10: 11, 12: 12, 14: 14, 15: 15}


def _numbered(edges: Longs, positions: Points, chi: int) -> Graph:
    graph = Graph.from_edges(range(1, len(positions) + 1), edges)
    return replace(graph, positions=positions, chi_at_least=chi, chi_at_most=chi)


def _all_pairs(vertices: Longs) -> Longs:
    return vertices[np.column_stack(np.triu_indices(len(vertices), 1))]


def _ring_edges(n: int) -> Longs:
    return np.column_stack([np.arange(n), np.roll(np.arange(n), 1)])


def _board(rows: int, columns: int) -> Points:
    row, column = np.divmod(np.arange(rows * columns), columns)
    return np.column_stack([column, -row]).astype(np.float64)


def complete(n: int) -> Graph:
    return _numbered(_all_pairs(np.arange(n)), circle(n), n)


def cycle(n: int) -> Graph:
    return _numbered(_ring_edges(n), circle(n), 2 + n % 2)


def wheel(n: int) -> Graph:
    rim = n - 1
    spokes = np.column_stack([np.arange(rim), np.full(rim, rim)])
    return _numbered(np.vstack([_ring_edges(rim), spokes]), np.vstack([circle(rim), [0, 0]]), 3 + rim % 2)


def grid(rows: int, columns: int) -> Graph:
    cell = np.arange(rows * columns).reshape(rows, columns)
    across, down = np.dstack([cell[:, :-1], cell[:, 1:]]), np.dstack([cell[:-1], cell[1:]])
    edges = np.vstack([across.reshape(-1, 2), down.reshape(-1, 2)])
    return _numbered(edges, _board(rows, columns), min(rows * columns, 2))


def queen(n: int) -> Graph:
    cell = np.arange(n * n).reshape(n, n)
    diagonals = [board.diagonal(shift) for board in (cell, cell[::-1]) for shift in range(1 - n, n)]
    graph = _numbered(np.vstack([_all_pairs(line) for line in (*cell, *cell.T, *diagonals)]), _board(n, n), n)
    if n in _QUEEN_CHI:
        return replace(graph, chi_at_least=_QUEEN_CHI[n], chi_at_most=_QUEEN_CHI[n])
    # Color (column + 2·row) mod m is proper on any board of a side m prime to 6, and so on its corner.
    return replace(graph, chi_at_most=next(m for m in count(n) if math.gcd(m, 6) == 1))


def crown(n: int) -> Graph:
    # Partners are numbered side by side: the order in which first fit needs n colors.
    top, bottom = np.nonzero(~np.eye(n, dtype=bool))
    pair, side = np.divmod(np.arange(2 * n), 2)
    graph = _numbered(np.column_stack([2 * top, 2 * bottom + 1]), np.column_stack([pair, -side * n / 2]), 2)
    return replace(graph, parts=side.astype(np.int32))


def mycielski(k: int) -> Graph:
    n, edges, positions = 5, _ring_edges(5), circle(5)
    for _ in range(k - 3):
        to_apex = np.column_stack([np.arange(n, 2 * n), np.full(n, 2 * n)])
        edges = np.vstack([edges, edges + np.array([0, n]), edges + np.array([n, 0]), to_apex])
        positions = np.vstack([circle(n), 0.55 * circle(n), [0, 0]])
        n = 2 * n + 1
    return _numbered(edges, positions, k)


def kneser(n: int, r: int) -> Graph:
    if 2 * r > n:
        raise GraphError(f"No two subsets of {r} out of {n} are disjoint: n must be at least 2r.")
    subsets = list(combinations(range(n), r))
    number = {subset: vertex for vertex, subset in enumerate(subsets)}
    edges = [
        (vertex, number[other])
        for vertex, subset in enumerate(subsets)
        for other in combinations([item for item in range(subset[0], n) if item not in subset], r)
    ]
    # A ring for each class of subsets that are rotations of one another.
    rings: dict[tuple[int, ...], list[int]] = {}
    for vertex, subset in enumerate(subsets):
        shape = min(tuple(sorted((item - first) % n for item in subset)) for first in subset)
        rings.setdefault(shape, []).append(vertex)
    positions = np.zeros((len(subsets), 2))
    for radius, ring in enumerate(rings.values(), 1):
        positions[ring] = radius * circle(len(ring))
    graph = _numbered(np.array(edges), positions, n - 2 * r + 2)  # Lovász, 1978.
    return replace(graph, labels=tuple("·".join(str(item + 1) for item in subset) for subset in subsets))


def _kneser_size(n: int, r: int) -> tuple[float, float]:
    return math.comb(n, r), math.comb(n, r) * math.comb(max(n - r, 0), r) // 2


STRUCTURED_FAMILIES = {
    "queen": Family(
        "Queen",
        "Queen graph, {n} × {n}",
        "The squares of a chessboard, joined where a queen can move.",
        (Parameter("n", "Side of the board", 8, 1),),
        queen,
        lambda n: (n * n, n * (n - 1) * (5 * n - 1) // 3),
    ),
    "mycielski": Family(
        "Mycielski",
        "Mycielski graph {k}",
        "No triangles, yet as many colors as you like.",
        (Parameter("k", "Chromatic number", 5, 3, 30),),
        mycielski,
        lambda k: (3 * 2 ** (k - 2) - 1, (7 * 3 ** (k - 2) + 1) // 2 - 3 * 2 ** (k - 2)),
    ),
    "kneser": Family(
        "Kneser",
        "Kneser graph K({n}, {r})",
        "The r-element subsets of n items, joined when disjoint.",
        (Parameter("n", "Items", 7, 2, 1000), Parameter("r", "Subset size", 2, 1, 500)),
        kneser,
        _kneser_size,
    ),
    "crown": Family(
        "Crown",
        "Crown of {n:,} pairs",
        "Two rows, each vertex joined to all of the other row but its partner.",
        (Parameter("n", "Pairs", 8, 2),),
        crown,
        lambda n: (2 * n, n * (n - 1)),
    ),
    "grid": Family(
        "Grid",
        "Grid, {rows} × {columns}",
        "The square lattice of the Ising model.",
        (Parameter("rows", "Rows", 12, 1), Parameter("columns", "Columns", 12, 1)),
        grid,
        lambda rows, columns: (rows * columns, 2 * rows * columns - rows - columns),
    ),
    "cycle": Family(
        "Cycle",
        "Cycle of length {n:,}",
        "Two colors if its length is even, three if odd.",
        (Parameter("n", "Vertices", 15, 3),),
        cycle,
        lambda n: (n, n),
    ),
    "wheel": Family(
        "Wheel",
        "Wheel of {n:,} vertices",
        "A cycle, and a hub joined to all of it.",
        (Parameter("n", "Vertices, with the hub", 12, 4),),
        wheel,
        lambda n: (n, 2 * (n - 1)),
    ),
    "complete": Family(
        "Complete",
        "Complete graph K{n}",
        "Every pair is joined, so every vertex needs its own color.",
        (Parameter("n", "Vertices", 8, 1),),
        complete,
        lambda n: (n, math.comb(n, 2)),
    ),
}
