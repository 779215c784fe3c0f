"""Where the vertices go in the room that a picture has. The browser's is `drawing/placement.js`."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from colorlab.drawing.look import LOOK
from colorlab.drawing.plans import Layout
from colorlab.graphs.conflicts import conflict_rule
from colorlab.graphs.graph import Graph, Ints, Points

OUT_OF_SIGHT = -1e6


class Room(NamedTuple):
    """The part of a picture that the graph may fill. It is as wide as the picture."""

    top: int
    width: int
    height: int

    @property
    def center(self) -> Points:
        return np.array([self.width / 2, self.top + self.height / 2])


class Home(NamedTuple):
    """Where the vertices of a color gather: a disc around the point, or a column that starts at it."""

    color: int
    x: float
    y: float
    width: float
    #: A column that rises has a height below 0.
    height: float


@dataclass(eq=False)
class Placement:
    points: Points
    #: The usual distance between nearest vertices.
    gap: float
    #: How far from its vertex a tile may extend.
    reach: float
    homes: list[Home] = field(default_factory=list)
    #: For each vertex that is a box or a region, half the width and height of the room for its text.
    halves: Points | None = None
    #: A fixed view's layout, and the pixels to a unit of it.
    layout: Layout | None = None
    scale: float = 1


#: From a coloring and the size of its palette.
Arrangement = Callable[[Graph, Ints, int, Room], Placement]


def arranged(arrange: Arrangement, graph: Graph, colors: Ints, max_color: int, room: Room) -> Placement:
    """A vertex without a color has no place among the colors, and is put out of sight."""
    placement = arrange(graph, colors[colors >= 0], max_color, room)
    points = np.tile(room.center + OUT_OF_SIGHT, (len(colors), 1))
    points[colors >= 0] = placement.points
    return replace(placement, points=points)


def fitted(layout: Layout, room: Room, names_go_outside: bool) -> Placement:
    look, points, gap = LOOK.margin, layout["points"].astype(np.float64), layout["gap"]
    extent, size = np.array(layout["extent"]), np.array([room.width, room.height])
    margin = look.least
    if not layout["isFull"]:
        margin = min(margin + look.perGap * gap * size.min(), look.most)
        margin += look.forNames * names_go_outside + look.forTiles * (len(points) > LOOK.tile.pastVertices)
    scale = float(min(*((size - 2 * margin) / extent), LOOK.fit.largestScale))
    spacing = math.sqrt(extent.prod() / len(points))
    reach = LOOK.tile.reach * gap + LOOK.tile.reachIntoVoids * max(spacing - gap, 0)
    halves = scale * layout["halves"].astype(np.float64) if "halves" in layout else None
    return Placement(room.center + points * scale, gap * scale, reach * scale, [], halves, layout, scale)


def ranks_by_color(colors: Ints) -> Points:
    """For each vertex, how many before it have its color."""
    sizes, ranks = np.bincount(colors), np.empty(len(colors))
    ranks[np.argsort(colors, kind="stable")] = np.arange(len(colors)) - np.repeat(
        sizes.cumsum() - sizes, sizes
    )
    return ranks


def grouped_by_color(graph: Graph, colors: Ints, max_color: int, room: Room) -> Placement:
    """A disc for each color of the palette, holding the vertices that have it along a spiral."""
    look, shown = LOOK.group, np.arange(max_color)
    if conflict_rule(graph) == "different":  # Groups die out, and their colors never come back.
        shown = np.flatnonzero(np.bincount(colors))
        colors, max_color = np.searchsorted(shown, colors).astype(np.int32), len(shown)
    width, height = room.width - 2 * look.margin, room.height - 2 * look.margin

    def cell_with(columns: int) -> float:
        return float(min(width / columns, height / math.ceil(max_color / columns)))

    columns = max(range(1, max_color + 1), key=cell_with)
    cell = cell_with(columns)
    pitch, radius = min(width / columns, look.widestPitch * cell), look.radius * cell
    places = np.column_stack(np.divmod(np.arange(max_color), columns)[::-1])
    centers = room.center + (places - places.max(axis=0) / 2) * [pitch, cell]

    # Vertices are sized for a usual class, and crowd together in a larger one.
    usual_size = max(look.usualSize * len(colors) / max_color, 4)
    sizes = np.bincount(colors, minlength=max_color)
    *gaps, gap = radius / (np.sqrt((np.maximum([*sizes, 0], usual_size) + 1) / np.pi) + 0.55)
    ranks = ranks_by_color(colors)
    turns = np.sqrt((ranks + 2.1) / np.pi) * (ranks > 0)
    spiral = turns[:, None] * np.column_stack([np.cos(2 * np.pi * turns), np.sin(2 * np.pi * turns)])
    points = centers[colors] + spiral * np.array(gaps)[colors, None]
    homes = [
        Home(int(color), x, y, 2 * radius, 2 * radius) for color, (x, y) in zip(shown, centers, strict=True)
    ]
    return Placement(points, gap, LOOK.tile.reach * gap, homes)
