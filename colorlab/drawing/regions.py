"""A map's regions, bad borders and names. The browser's are in `drawing/regions.js`."""

from collections.abc import Iterator

import numpy as np

from colorlab.drawing.look import INK, LOOK, PAPER
from colorlab.drawing.marks import badge, diamond
from colorlab.drawing.names import full_name, width_of
from colorlab.drawing.palette import ink_on
from colorlab.drawing.picture import Picture
from colorlab.drawing.plans import Paths, paths_of
from colorlab.drawing.shapes import Box, Disc, Path, Shape, Text
from colorlab.graphs.graph import Points


def inset_frames(picture: Picture) -> Iterator[Shape]:
    for low, high in picture.placed(picture.layout["atlas"]["insets"].reshape(-1, 2, 2)):
        (x, y), (width, height) = (low + high) / 2, high - low
        yield Box(x, y, width, height, INK, LOOK.region.frameOpacity, outline=1)


def regions(picture: Picture) -> Iterator[Shape]:
    """The largest first, so that none hides an enclave. One that is too small to see gets a dot."""
    look, atlas, gap = LOOK.region, picture.layout["atlas"], picture.placement.gap
    width = float(np.clip(look.outlinePerGap * gap, look.thinnestOutline, look.thickestOutline))
    shown = [v for v in np.argsort(-atlas["sizes"], kind="stable").tolist() if _is_shown(picture, v)]
    for vertex in shown:
        if rings := _placed(picture, atlas["regions"], vertex):
            yield Path(rings, picture.fill_of(vertex))
            yield Path(rings, look.outline, look.outlineOpacity, width)
    radius = float(np.clip(look.dotPerGap * gap, look.smallestDot, look.largestDot))
    for vertex in shown:
        if picture.placement.scale * float(atlas["sizes"][vertex]) < 1.5 * radius:
            x, y = picture.placement.points[vertex]
            yield Disc(x, y, radius, picture.fill_of(vertex))
            yield Disc(x, y, radius, look.outline, look.outlineOpacity, width)


def bad_borders(picture: Picture) -> Iterator[Shape]:
    """Thick and red. While they are few enough, each is set off from its regions and has a diamond."""
    look, atlas, count = LOOK.region, picture.layout["atlas"], len(picture.bad_rows)
    drawn = min(count, look.mostBadBorders)
    rows = picture.bad_rows[np.arange(drawn) * count // max(drawn, 1)].tolist()
    are_few = count <= (LOOK.badEdge.many if picture.placement.gap >= look.roomyGap else look.fewBorders)
    thinnest = look.thinnestOfFew if are_few else look.thinnestBorder
    if count > LOOK.badEdge.most:
        thinnest = look.thinnestOfMany
    width = float(np.clip(look.borderPerGap * picture.placement.gap, thinnest, look.thickestBorder))
    passes = [(PAPER, look.casing)] * are_few + [(LOOK.conflict, 0)]
    for color, beyond in passes:
        for row in rows:
            yield Path(_placed(picture, atlas["borders"], row), color, outline=width + beyond)
    for x, y in picture.placed(atlas["crossings"][rows]) if are_few else ():
        for color, beyond in passes:
            yield diamond(x, y, look.markPerWidth * width + 0.7 * beyond, color)


def region_names(picture: Picture) -> Iterator[Shape]:
    """A region's full name if there is room, or else its label. A pin stands above the name."""
    look, pinned = LOOK.name, set(picture.pinned)
    largest = np.clip(
        LOOK.region.fontPerGap * picture.placement.gap, LOOK.region.usualFont, LOOK.region.largestFont
    )
    for vertex in filter(lambda vertex: _is_shown(picture, vertex), range(len(picture.colors))):
        (x, y), (across, down) = picture.placement.points[vertex], 2 * picture.halves[vertex]
        full, label, rise = full_name(picture, vertex), picture.names[vertex], 0.0
        # A bare number says little: it does only for a region with no other name, and not among very many.
        may_be_number = full == label and len(picture.colors) <= look.mostInside
        texts = [text for text in (full, label) if may_be_number or not text.isdecimal()]
        for text in [picture.number_of(vertex)] if picture.shows_numbers else texts:
            size = int(
                min(
                    LOOK.region.nameWidth * across / max(width_of(text), 1e-9),
                    0.8 * down,
                    largest,
                )
            )
            if size >= look.smallestFont:
                yield Text(x, y, text, size, ink_on(picture.fill_of(vertex)), bold=True)
                rise = size / 2 + LOOK.pin.badge + 1
                break
        if vertex in pinned:
            yield from badge(picture, vertex, True, rise)


def _is_shown(picture: Picture, vertex: int) -> bool:
    return not np.isnan(picture.layout["bounds"][vertex, 0])


def _placed(picture: Picture, paths: Paths, owner: int) -> list[Points]:
    return [picture.placed(piece) for piece in paths_of(paths, owner)]
