"""The vertices' names, written where they fit. The browser's are in `drawing/labels.js`."""

from collections.abc import Iterator
from unicodedata import east_asian_width

import numpy as np

from colorlab.drawing.look import INK, LOOK
from colorlab.drawing.palette import ink_on
from colorlab.drawing.picture import Picture
from colorlab.drawing.shapes import Shape, Text


def shortened(name: str) -> str:
    return name if len(name) <= LOOK.name.longest else f"{name[: LOOK.name.longest - 1]}…"


def width_of(text: str) -> float:
    """Roughly, in font sizes: the font of an SVG file is its reader's."""
    return sum(1 if east_asian_width(character) in "WF" else 0.62 for character in text)


def full_name(picture: Picture, vertex: int) -> str:
    """For a shape with room for more than a label."""
    captions = picture.graph.captions
    return shortened(captions[vertex]) if captions and captions[vertex] else picture.names[vertex]


def names(picture: Picture) -> Iterator[Shape]:
    n = len(picture.colors)
    if n <= LOOK.name.mostInside and picture.shows_numbers:
        yield from _inside(picture, [picture.number_of(vertex) for vertex in range(n)])
    elif n <= LOOK.name.mostInside and not picture.names_go_outside:
        yield from _inside(picture, picture.names)
    if n <= LOOK.name.mostOutside and picture.names_go_outside:
        yield from _outside(picture)


def _inside(picture: Picture, texts: list[str]) -> Iterator[Shape]:
    look, radius = LOOK.name, picture.radius
    widest = max(width_of(max(texts, key=len)), 1e-9)
    size = int(min(look.widthPerRadius * radius / widest, radius, look.largestFont))
    if size >= look.smallestFont:
        for vertex, (x, y) in enumerate(picture.placement.points.tolist()):
            yield Text(x, y, texts[vertex], size, ink_on(picture.fill_of(vertex)), bold=True)


def _outside(picture: Picture) -> Iterator[Shape]:
    """Below, above, right or left: the first place where a name covers no vertex and no other name."""
    look, room, points = LOOK.name, picture.room, picture.placement.points
    away = LOOK.diamond.reach * picture.radius + look.clearance
    # Rows of a box's center and half of its size.
    taken = np.column_stack([points, np.full(points.shape, picture.radius)])
    for point, name in zip(points, picture.names, strict=True):
        half = np.array([width_of(name) * look.outsideFont + look.halo, look.outsideFont]) / 2
        for side in ([0, 1], [0, -1], [1, 0], [-1, 0]):
            center = point + side * (away + half)
            center[0] = np.clip(center[0], half[0], room.width - half[0])
            is_within = abs(center[1] - room.center[1]) + half[1] <= room.height / 2
            if is_within and not (np.abs(taken[:, :2] - center) < taken[:, 2:] + half).all(axis=1).any():
                taken = np.vstack([taken, [*center, *half]])
                yield Text(center[0], center[1], name, look.outsideFont, INK, bold=True, halo=look.halo)
                break
