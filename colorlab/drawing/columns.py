"""A column for each color: a timetable's board, or a spectrum. The browser's is `drawing/columns.js`."""

import math
from collections.abc import Iterator
from itertools import count

import numpy as np

from colorlab.drawing.look import INK, LOOK
from colorlab.drawing.names import width_of
from colorlab.drawing.picture import Picture
from colorlab.drawing.placement import Home, Placement, Room, ranks_by_color
from colorlab.drawing.shapes import Box, Shape, Text
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.precoloring import in_user_numbers
from colorlab.problems import problem_of

_NARROWEST = 1


def in_columns(graph: Graph, colors: Ints, max_color: int, room: Room, *, rises: bool = False) -> Placement:
    """Cards hang from their column's head, in bands if the columns are many, or rise from one axis."""
    look = LOOK.column
    width, height = room.width - 2 * look.margin, room.height - 2 * look.margin
    usual = max(math.ceil(look.usualSize * len(colors) / max_color), 3)

    def grid(bands: int) -> tuple[int, float, float]:
        """The columns in a band, the band's height, and that of its heads."""
        across = math.ceil(max_color / bands)
        band = height / math.ceil(max_color / across)
        return across, band, min(look.head, look.headShare * band)

    def legibility(bands: int) -> float:
        across, band, head = grid(bands)
        return float(min(width / across / look.aspect, (band - head) / usual, look.roomyPitch))

    scores = [legibility(bands) for bands in range(1, 2 if rises else 2 * math.isqrt(max_color) + 1)]
    across, band, head = grid(1 + int(np.argmax(np.array(scores) >= look.forFewerBands * max(scores))))
    # Cards shrink in steps, so that they do not breathe with every move.
    capacity = usual
    while capacity < np.bincount(colors).max(initial=0):
        capacity = math.ceil(look.growth * capacity)
    step, depth, way = width / across, band - head, -1 if rises else 1
    pitch = min(0.96 * depth / capacity, math.inf if rises else look.pitchPerWidth * step, look.largestPitch)

    order = np.argsort(in_user_numbers(graph, np.arange(max_color, dtype=np.int32)))
    rows, places = np.divmod(np.argsort(order), across)
    x = room.center[0] + (places + 0.5) * step - width / 2
    y = room.center[1] + way * (rows * band + head - height / 2)
    points = np.column_stack([x[colors], y[colors] + way * (ranks_by_color(colors) + 0.6) * pitch])
    halves = np.tile([LOOK.card.width * step / 2, LOOK.card.height * pitch / 2], (graph.n_vertices, 1))
    homes = [Home(color, x[color], y[color], step, way * 0.98 * depth) for color in order.tolist()]
    return Placement(points, min(step, pitch), max(step, pitch) / 2, homes, halves)


def column_grounds(picture: Picture) -> Iterator[Shape]:
    look = LOOK.column
    for color, x, y, width, height in _wide_enough(picture):
        yield Box(x, y + height / 2, look.width * width, abs(height), picture.palette[color], look.opacity)


def column_heads(picture: Picture) -> Iterator[Shape]:
    """A strip of each color, and its name. Narrow columns have only numbers, and at last only round ones."""
    look, homes = LOOK.column, _wide_enough(picture)
    if not homes:
        return
    *_, width, height = homes[0]
    way, head = math.copysign(1, height), min(look.head, look.headShare * abs(height) / (1 - look.headShare))
    strip, size = look.strip * head / look.head, int(look.font * min(1.3 * head / look.head, 1))
    noun, last = problem_of(picture.graph).words.say("Color"), str(picture.numbers[homes[-1].color])
    prefix = f"{noun} " if size * width_of(f"{noun} {last}") < look.width * width else ""
    rounds = (first * 10**power for power in count() for first in (1, 2, 5))
    every = next(each for each in rounds if each * width >= size * width_of(last) + LOOK.name.halo)
    for color, x, y, *_ in homes:
        yield Box(x, y - way * strip / 2, look.width * width, strip, picture.palette[color])
        if size >= LOOK.name.smallestFont and picture.numbers[color] % every == 0:
            yield Text(
                x, y - way * (strip + 0.75 * size), f"{prefix}{picture.numbers[color]}", size, INK, True
            )


def _wide_enough(picture: Picture) -> list[Home]:
    return [home for home in picture.placement.homes if home.width >= _NARROWEST]
