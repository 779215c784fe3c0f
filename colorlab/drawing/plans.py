"""What a fixed view holds for a whole run: its vertices' places, and any shapes that go with them."""

from typing import NotRequired, TypedDict

import numpy as np
from numpy.typing import NDArray

from colorlab.drawing.look import LOOK
from colorlab.drawing.spacing import roomy_gap
from colorlab.graphs.graph import Ints, Longs, Points

Floats = NDArray[np.float32]


class Paths(TypedDict):
    """Owner i has the paths from `firsts[i]` up to the next. Path p has the points from `starts[p]` on."""

    points: Floats
    starts: Longs
    firsts: Longs


class Atlas(TypedDict):
    """The shapes of a map."""

    #: Each region's rings, and its width.
    regions: Paths
    sizes: Floats
    #: Each edge's border, and a point on it.
    borders: Paths
    crossings: Floats
    #: Left, top, right and bottom of each.
    insets: Floats


class Hubs(TypedDict):
    """The vertices of a graph whose edges are colored."""

    points: Floats
    labels: list[str]
    #: For each edge its two hubs, and the control point of its curve.
    ends: Ints
    bends: Floats


class Layout(TypedDict):
    """Centered and scaled to a longer side of 1, with y pointing down. `drawing/layout.js` has the same."""

    view: NotRequired[str]
    points: Floats
    #: The usual distance between nearest vertices.
    gap: float
    #: The width and height, and whether they hold all that is drawn, so that no margin is needed.
    extent: list[float]
    isFull: bool
    #: For each vertex: half the width and height of the room for its text, and the box around its shape.
    halves: NotRequired[Floats]
    bounds: NotRequired[Floats]
    atlas: NotRequired[Atlas]
    hubs: NotRequired[Hubs]


def paths_of(paths: Paths, owner: int) -> list[Floats]:
    starts, (first, last) = paths["starts"], paths["firsts"][owner : owner + 2]
    return [paths["points"][starts[path] : starts[path + 1]] for path in range(first, last)]


def of_points(points: Points, *, is_spaced: bool = False) -> Layout:
    """From points with y up. Those that are not spaced may crowd, which must not shrink them all."""
    if len(points):
        points = points / (np.abs(points).max() or 1)  # First, so that huge coordinates cannot overflow.
        low, high = points.min(axis=0), points.max(axis=0)
        points = (points - (low + high) / 2) / ((high - low).max() or 1) * [1, -1]
    is_spaced &= len(points) <= LOOK.tile.pastVertices
    gap = roomy_gap(points, 0 if is_spaced else LOOK.fit.leastGapShare)
    extent = np.maximum(2 * np.abs(points).max(axis=0, initial=0), 1e-6)
    return {"points": points.astype(np.float32), "gap": gap, "extent": extent.tolist(), "isFull": False}


def of_squares(rows: int, columns: int) -> Layout:
    """A square for each vertex, row by row."""
    gap, size = 1 / max(rows, columns), np.array([columns, rows])
    places = np.column_stack(np.divmod(np.arange(rows * columns), columns)[::-1])
    points = ((places + 0.5 - size / 2) * gap).astype(np.float32)
    return {"points": points, "gap": gap, "extent": (size * gap).tolist(), "isFull": True}
