"""All that one picture of a colored graph is made from. The browser's is `drawing/picture.js`."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from colorlab.drawing.look import LOOK
from colorlab.drawing.placement import Placement, Room
from colorlab.drawing.plans import Floats, Layout
from colorlab.graphs.conflicts import conflict_rule
from colorlab.graphs.graph import Graph, Ints, Longs, Points


@dataclass
class Picture:
    graph: Graph
    room: Room
    placement: Placement
    #: The vertices' names as they are written, and whether they are too long to go inside.
    names: list[str]
    names_go_outside: bool
    #: In a run's numbers, or −1 for none. `palette` has each color's paint, and `numbers` what it is called.
    colors: Ints
    palette: list[str]
    numbers: list[int]
    #: The bad edges, and their rows in the graph's edges.
    bad_edges: Ints
    bad_rows: Longs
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
        return (np.bincount(self.bad_edges.ravel(), minlength=len(self.colors)) > 0) & (not self.are_cuts)

    @property
    def are_cuts(self) -> bool:
        """Whether the bad edges only run between groups, which is no fault."""
        return conflict_rule(self.graph) == "different"

    @property
    def is_tiled(self) -> bool:
        """Whether there are too many vertices for a shape each. A map keeps its shapes."""
        has_shapes = self.placement.halves is not None or "hubs" in (self.placement.layout or ())
        most = LOOK.tile.pastShapes if has_shapes else LOOK.tile.pastVertices
        return len(self.colors) > most and not self.is_map

    @property
    def is_map(self) -> bool:
        return "atlas" in (self.placement.layout or ())

    @property
    def layout(self) -> Layout:
        assert self.placement.layout is not None
        return self.placement.layout

    @property
    def halves(self) -> Points:
        assert self.placement.halves is not None
        return self.placement.halves

    def placed(self, points: Floats) -> Points:
        """Points of the layout, in the picture."""
        return self.room.center + self.placement.scale * points.astype(np.float64)

    @property
    def pinned(self) -> list[int]:
        return [] if self.graph.pins is None else np.flatnonzero(self.graph.pins >= 0).tolist()

    def fill_of(self, vertex: int) -> str:
        color = int(self.colors[vertex])
        return self.palette[color] if color >= 0 else str(LOOK.noColor)

    def number_of(self, vertex: int) -> str:
        color = int(self.colors[vertex])
        return str(self.numbers[color]) if color >= 0 else ""


def is_tiled(n_vertices: int) -> bool:
    """Whether there are too many vertices for a disc each."""
    return bool(n_vertices > LOOK.tile.pastVertices)


def shows_numbers(graph: Graph) -> bool:
    """Digits and channels are what a viewer wants to read. Elsewhere the names are."""
    return graph.subject is not None and graph.subject.kind in ("sudoku", "channels")
