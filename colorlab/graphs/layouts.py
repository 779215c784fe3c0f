"""Positions that generators give their vertices."""

import numpy as np
from numpy.typing import ArrayLike

from colorlab.graphs.graph import Ints, Points

_GOLDEN_ANGLE = np.pi * (3 - np.sqrt(5))


def circle(n: int) -> Points:
    """Places on a circle, clockwise from the top."""
    angles = 2 * np.pi * np.arange(n) / n
    return np.column_stack([np.sin(angles), np.cos(angles)])


def sunflower(ranks: ArrayLike, size: int, radius: float) -> Points:
    """Places in a disc that `size` points would fill evenly, from its center outward."""
    angles = np.asarray(ranks) * _GOLDEN_ANGLE
    radii = radius * np.sqrt((np.asarray(ranks) + 0.5) / size)
    places: Points = radii[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])
    return places


def by_parts(parts: Ints) -> Points:
    """A disc for each part, the discs on a ring."""
    _, part_of, sizes = np.unique(parts, return_inverse=True, return_counts=True)
    rank = np.empty(len(parts))
    rank[np.argsort(part_of, kind="stable")] = np.arange(len(parts)) - np.repeat(
        sizes.cumsum() - sizes, sizes
    )
    offsets = sunflower(rank, sizes.max(), 0.62 * np.sin(np.pi / max(len(sizes), 2)))
    centers = circle(len(sizes))
    placed: Points = (centers[:, ::-1] if len(sizes) == 2 else centers)[part_of] + offsets
    return placed
