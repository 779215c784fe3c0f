"""All that one picture of a colored graph is made from. The browser's is `drawing/picture.js`."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from colorlab.drawing.look import LOOK
from colorlab.drawing.placement import Placement, Room
from colorlab.graphs.graph import Graph, Ints


@dataclass
class Picture:
    graph: Graph
    room: Room
    placement: Placement
    #: The vertices' names as they are written, and whether they are too long to go inside.
    names: list[str]
    names_go_outside: bool
    #: In a run's numbers. For each of those, `palette` has its paint and `numbers` what the user calls it.
    colors: Ints
    palette: list[str]
    numbers: list[int]
    bad_edges: Ints
    #: Whether vertices show their color's number in place of their name.
    shows_numbers: bool

    @cached_property
    def radius(self) -> float:
        look = LOOK.vertex
        largest = look.largestBesideName if self.names_go_outside else look.largest
        largest *= max(self.room.height / look.growsPastHeight, 1)
        return float(np.clip(look.radiusPerGap * self.placement.gap, look.smallest, largest))

    @cached_property
    def is_bad(self) -> NDArray[np.bool_]:
        return np.bincount(self.bad_edges.ravel(), minlength=len(self.colors)) > 0

    @property
    def pinned(self) -> list[int]:
        return [] if self.graph.pins is None else np.flatnonzero(self.graph.pins >= 0).tolist()

    def fill_of(self, vertex: int) -> str:
        return self.palette[int(self.colors[vertex])]

    def number_of(self, vertex: int) -> str:
        return str(self.numbers[int(self.colors[vertex])])


def is_tiled(n_vertices: int) -> bool:
    """Whether there are too many vertices for a disc each."""
    return bool(n_vertices > LOOK.tile.pastVertices)


def shows_numbers(graph: Graph) -> bool:
    """On a Sudoku with clues the colors' numbers are the point. Elsewhere the names are."""
    return graph.pins is not None and graph.n_vertices == 81 and bool((graph.degrees == 20).all())
