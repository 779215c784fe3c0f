"""A large graph as a mosaic: each pixel takes the paint of the nearest vertex, as in `drawing/tiles.js`."""

import math
from itertools import product
from weakref import WeakKeyDictionary

import numpy as np

from colorlab.drawing.look import INK, LOOK
from colorlab.drawing.picture import Picture
from colorlab.drawing.placement import Placement, Room
from colorlab.drawing.shapes import Bitmap
from colorlab.graphs.graph import Ints

# Pixels of the mosaic to one of the picture.
_DENSITY = 2

_owner_maps: WeakKeyDictionary[Placement, Ints] = WeakKeyDictionary()


def tiles(picture: Picture) -> Bitmap:
    """A bad or pinned vertex has a diamond in its tile, or all of the tile if that is small."""
    room, placement = picture.room, picture.placement
    if placement not in _owner_maps:
        _owner_maps[placement] = _owners(placement, room)
    paints = np.zeros((len(picture.colors) + 1, 2, 4), dtype=np.uint8)
    paints[1:] = np.array([_channels(paint) for paint in (*picture.palette, LOOK.noColor)])[
        picture.colors, None
    ]
    marks = paints[1:, 1]
    marks[picture.pinned] = _channels(INK)
    marks[picture.is_bad] = _channels(LOOK.conflict)
    return Bitmap(0, room.top, room.width, room.height, paints.reshape(-1, 4)[_owner_maps[placement]])


def _channels(paint: str) -> list[int]:
    return [*bytes.fromhex(paint[1:]), 255]


def _owners(placement: Placement, room: Room) -> Ints:
    """For each pixel 0, or twice its vertex's number from 1, plus one if it is within that vertex's mark."""
    width, height = _DENSITY * room.width, _DENSITY * room.height
    x, y = (_DENSITY * (placement.points - [0, room.top]) - 0.5).T
    # Vertices along a line leave most of the room empty, and must not each claim a share of it.
    reach = max(min(_DENSITY * placement.reach, math.sqrt(2 * width * height / len(x))), 0.75)
    is_marked = placement.gap > LOOK.tile.markedPastGap
    mark = LOOK.tile.mark * math.sqrt(_DENSITY * placement.gap * reach) if is_marked else math.inf
    left, top = np.ceil(x - reach).astype(np.int64), np.ceil(y - reach).astype(np.int64)

    # With the distance in its high bits and the owner in its low ones, the least claim is the nearest.
    unclaimed = 1 << 62
    claims = np.full(width * height, unclaimed)
    for across, down in product(range(int(2 * reach) + 1), repeat=2):
        column, row = left + across, top + down
        dx, dy = np.abs(column - x), np.abs(row - y)
        distance = (dx**2 + dy**2) / reach**2
        near = np.flatnonzero(
            (distance <= 1) & (column >= 0) & (column < width) & (row >= 0) & (row < height)
        )
        owner = 2 * (near + 1) + ((dx + dy)[near] <= mark)
        np.minimum.at(
            claims, (row * width + column)[near], (distance[near] * 2**24).astype(np.int64) << 32 | owner
        )
    return claims.astype(np.int32).reshape(height, width)
