"""Where the vertices go in the room that a picture has. The browser's is `drawing/placement.js`."""

import math
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from colorlab.drawing.look import LOOK
from colorlab.graphs.graph import Ints, Points


class Room(NamedTuple):
    """The part of a picture that the graph may fill. It is as wide as the picture."""

    top: int
    width: int
    height: int

    @property
    def center(self) -> Points:
        return np.array([self.width / 2, self.top + self.height / 2])


@dataclass(eq=False)
class Placement:
    points: Points
    #: The usual distance between nearest vertices.
    gap: float
    #: How far from its vertex a tile may extend.
    reach: float
    #: In the grouped view, x, y and radius for each color.
    discs: list[tuple[float, float, float]] = field(default_factory=list)


def fitted(layout: dict[str, Any], room: Room, extra_margin: float) -> Placement:
    points = layout["points"].astype(np.float64)
    extent = np.maximum(2 * np.abs(points).max(axis=0), 1e-6)
    spacing = math.sqrt(extent.prod() / len(points))
    gap = layout["gap"]
    size = np.array([room.width, room.height])
    margin = min(LOOK.margin.least + LOOK.margin.perGap * gap * size.min(), LOOK.margin.most) + extra_margin
    scale = min(*((size - 2 * margin) / extent), LOOK.fit.largestScale)
    reach = LOOK.tile.reach * gap + LOOK.tile.reachIntoVoids * max(spacing - gap, 0)
    return Placement(room.center + points * scale, gap * scale, reach * scale)


def grouped_by_color(colors: Ints, max_color: int, room: Room) -> Placement:
    """A disc for each color of the palette, holding the vertices that have it along a spiral."""
    look = LOOK.group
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
    ranks = np.empty(len(colors))
    ranks[np.argsort(colors, kind="stable")] = np.arange(len(colors)) - np.repeat(
        sizes.cumsum() - sizes, sizes
    )
    turns = np.sqrt((ranks + 2.1) / np.pi) * (ranks > 0)
    spiral = turns[:, None] * np.column_stack([np.cos(2 * np.pi * turns), np.sin(2 * np.pi * turns)])
    points = centers[colors] + spiral * np.array(gaps)[colors, None]
    return Placement(points, gap, LOOK.tile.reach * gap, [(x, y, radius) for x, y in centers.tolist()])
