"""The one graph type: simple, undirected and immutable."""

import hashlib
from collections.abc import Hashable, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from colorlab.errors import GraphError
from colorlab.graphs.reading import Loss, Reading
from colorlab.graphs.subject import Subject
from colorlab.phrases import Printable, counted, first_few
from colorlab.previewing import Previewed

Ints = NDArray[np.int32]
Longs = NDArray[np.int64]
Words = NDArray[np.uint64]
Points = NDArray[np.float64]

LOOP_NOTE = "Dropped the self-loop"


@dataclass(frozen=True, eq=False, repr=False)
class Graph(Previewed):
    """A simple, undirected graph that never changes. Its vertices are numbered 0…n−1 inside.

    Get one from `read_graph`, `load_graph`, `generate`, `as_graph` or `Graph.from_edges`.

    Attributes:
        labels: the name of each vertex, which is how results speak of it.
        offsets: where each vertex's neighbors begin; v's are `neighbors[offsets[v]:offsets[v + 1]]`.
        neighbors: the numbers of all the vertices' neighbors, ascending for each vertex.
        name: a short title.
        description: a sentence on what the graph is.
        notes: what was changed or assumed on the way in. A note that means lost data is a `Loss`.
        positions: an (x, y) row for each vertex, with y pointing up.
        parts: the part of a planted coloring that each vertex is in.
        captions: longer names for the vertices, such as "Texas" for TX.
        chi_at_least: a lower bound on χ that the graph's source states. The solver never reads it.
        chi_at_most: an upper bound on χ that the graph's source states. The solver never reads it.
        pins: the color that each vertex is held at, or −1.
        start: the color that each vertex may start from, or −1.
        separations: for each row of `edges()`, how far apart the channels of its ends must be.
        demands: how many channels each vertex needs.
        own_separations: how far apart two channels of each vertex must be.
        subject: what the graph stands for, such as a `Map`, `Enrollments` or a `Sudoku`.
        reading: how the graph's file was read.

    >>> graph = Graph.from_edges("abc", [(0, 1), (1, 2)])
    >>> graph.n_edges, graph.degrees.tolist()
    (2, [1, 2, 1])
    """

    labels: Sequence[Hashable]
    offsets: Longs
    neighbors: Ints
    _: KW_ONLY
    # Each of these has a row in `attributes.ATTRIBUTES`, which says how it is saved, edited and sent.
    name: str = ""
    description: str = ""
    notes: tuple[str, ...] = ()
    positions: Points | None = None
    parts: Ints | None = None
    captions: Sequence[str] | None = None
    chi_at_least: int | None = None
    chi_at_most: int | None = None
    pins: Ints | None = None
    start: Ints | None = None
    separations: Ints | None = None
    demands: Ints | None = None
    own_separations: Ints | None = None
    subject: Subject | None = None
    reading: Reading | None = None

    @classmethod
    def from_edges(cls, labels: Sequence[Hashable], edges: ArrayLike, *, directed: bool = False) -> "Graph":
        """Build a graph from rows of two vertex numbers, noting each loop dropped and repeat merged.

        Args:
            labels: the name of each vertex.
            edges: pairs of places in `labels`.
            directed: whether to note that the pairs were arcs.

        Raises:
            GraphError: a number is not a place in `labels`.
        """
        n = len(labels)
        pairs = np.asarray(edges, dtype=np.int64).reshape(-1, 2)
        if len(pairs) and not 0 <= pairs.min() <= pairs.max() < n:
            raise GraphError(f"An edge names a vertex number outside 0 to {n - 1}.")
        notes = ["The graph is directed; its arcs were read as undirected edges."] if directed else []

        is_loop = pairs[:, 0] == pairs[:, 1]
        if is_loop.any():
            looped = [labels[vertex] for vertex in np.unique(pairs[is_loop, 0]).tolist()]
            where = f"{counted(len(looped), 'vertex')}, since no coloring can satisfy one"
            notes.append(Loss(f"{LOOP_NOTE} on {where}: {first_few(looped)}."))
            pairs = pairs[~is_loop]

        # One sort of both directions finds the repeats and orders the neighbor lists.
        arcs = np.concatenate([pairs[:, 0] * n + pairs[:, 1], pairs[:, 1] * n + pairs[:, 0]])
        arcs.sort()
        arcs = arcs[np.diff(arcs, prepend=-1) != 0]
        if repeats := len(pairs) - len(arcs) // 2:
            notes.append(f"Merged {counted(repeats, 'duplicate edge')} (listed again, in either direction).")

        offsets = np.searchsorted(arcs, np.arange(n + 1, dtype=np.int64) * n).astype(np.int64)
        return cls(labels, offsets, (arcs % max(n, 1)).astype(np.int32), notes=tuple(notes))

    @property
    def n_vertices(self) -> int:
        """The number of vertices."""
        return len(self.labels)

    @property
    def n_edges(self) -> int:
        """The number of edges."""
        return len(self.neighbors) // 2

    @property
    def degrees(self) -> Longs:
        """The number of neighbors of each vertex."""
        return np.diff(self.offsets)

    @cached_property
    def max_degree(self) -> int:
        """The most neighbors that any vertex has."""
        return int(self.degrees.max(initial=0))

    @cached_property
    def n_isolated(self) -> int:
        """The number of vertices with no neighbor."""
        return self.n_vertices - int(np.count_nonzero(self.degrees))

    @property
    def mean_degree(self) -> float:
        """The mean number of neighbors."""
        return 2 * self.n_edges / max(self.n_vertices, 1)

    @property
    def density(self) -> float:
        """The share of all pairs of vertices that are edges."""
        return self.mean_degree / max(self.n_vertices - 1, 1)

    @property
    def chi(self) -> int | None:
        """The chromatic number, where the graph's source states it."""
        return self.chi_at_least if self.chi_at_least == self.chi_at_most else None

    @property
    def chi_statement(self) -> str:
        """What the source states about χ: `χ = 4`, `3 ≤ χ ≤ 4`, `χ ≤ 5`, `χ ≥ 3`, or nothing."""
        low, high = self.chi_at_least, self.chi_at_most
        if high is None:
            return Printable("" if low is None else f"χ ≥ {low}")
        if low == high:
            return Printable(f"χ = {low}")
        return Printable(f"χ ≤ {high}" if low is None else f"{low} ≤ χ ≤ {high}")

    @cached_property
    def fingerprint(self) -> str:
        """A digest, equal for graphs whose numbered vertices have the same edges, pins, start and problem."""
        digest = hashlib.sha256(self.offsets.tobytes() + self.neighbors.tobytes())
        names = ["pins", "start"]
        if self.subject is not None and self.subject.conflict_rule != "same":
            digest.update(self.subject.kind.encode())
            names += ["separations", "demands", "own_separations"]
        for name in names:
            if (numbers := getattr(self, name)) is not None:
                digest.update(name.encode() + numbers.tobytes())
        return digest.hexdigest()[:16]

    def edges(self) -> Ints:
        """Each edge once, as a row (u, v) of vertex numbers with u < v."""
        sources = np.repeat(np.arange(self.n_vertices, dtype=np.int32), self.degrees)
        forward = sources < self.neighbors
        return np.column_stack([sources[forward], self.neighbors[forward]])

    def __repr__(self) -> str:
        size = f"{counted(self.n_vertices, 'vertex')}, {counted(self.n_edges, 'edge')}"
        return f"<Graph {self.name!r}: {size}>" if self.name else f"<Graph: {size}>"


def pairs_at_ranks(n: int, ranks: Longs) -> Longs:
    """The pairs at these places in the order (0, 1), (0, 2), (1, 2), (0, 3), …"""
    pairs_before = np.arange(n) * np.arange(-1, n - 1) // 2
    larger = np.searchsorted(pairs_before, ranks, side="right") - 1
    return np.column_stack([ranks - pairs_before[larger], larger])


def as_points(coordinates: Sequence[Any]) -> Points | None:
    """The coordinates as an array, if every vertex has a finite pair."""
    try:
        points = np.array(coordinates, dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        return None
    usable = points.ndim == 2 and points.shape[1] == 2 and np.isfinite(points).all()
    return points if usable else None
