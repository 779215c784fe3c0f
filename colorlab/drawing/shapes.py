"""What a picture is made of. `svg.py` and `raster.py` can each write all of these."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

WIDTH, HEIGHT = 960, 720


class Line(NamedTuple):
    #: x and y of each end.
    ends: tuple[float, ...]
    color: str
    opacity: float
    width: float
    #: The control point of a quadratic curve.
    bend: tuple[float, float] | None = None


class Disc(NamedTuple):
    x: float
    y: float
    radius: float
    color: str
    opacity: float = 1
    #: The width of a line to draw around it, instead of filling it.
    outline: float = 0


class Polygon(NamedTuple):
    #: x and y of each corner.
    corners: tuple[float, ...]
    color: str
    #: The width of a line to draw around it, instead of filling it.
    outline: float = 0


class Box(NamedTuple):
    """Centered on its point."""

    x: float
    y: float
    width: float
    height: float
    color: str
    opacity: float = 1
    #: The width of a line to draw around it, instead of filling it.
    outline: float = 0
    #: The radius of its corners.
    corner: float = 0


class Path(NamedTuple):
    """Rings to fill, where one within another is a hole. With an outline they are lines, with round ends."""

    pieces: list[NDArray[np.float64]]
    color: str
    opacity: float = 1
    outline: float = 0


class Text(NamedTuple):
    """Centered on its point."""

    x: float
    y: float
    text: str
    size: int
    color: str
    bold: bool = False
    #: The width of a line in the paper's color around the letters.
    halo: float = 0


class Bitmap(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    #: Rows of red, green, blue and opacity, stretched to the width and height.
    pixels: NDArray[np.uint8]


Shape = Line | Disc | Polygon | Box | Path | Text | Bitmap
