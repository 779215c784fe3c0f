"""How close the vertices of a layout are, and ways to space them out."""

import numpy as np

from colorlab.graphs.graph import Points

_MOST_ROUNDS = 300
# Vertices times rounds. It keeps parting under a second.
_PARTING_WORK = 200_000
_MOST_PROBES = 20_000
# Between packed pieces, whose vertices are about a unit apart.
_CLEARANCE = 1.6
_ASPECT = 1.3
_LONGEST_STRAIGHT = 12
_BEND_DEGREE = 8


def roomy_gap(points: Points, least_share: float) -> float:
    """How far a vertex usually is from its nearest other, but at least a share of an even spread's."""
    from scipy.spatial import KDTree

    distinct = np.unique(points[:, 0] + 1j * points[:, 1]).view(np.float64).reshape(-1, 2)
    if len(distinct) < 2:
        return 1.0
    probes = distinct[:: 1 + len(distinct) // _MOST_PROBES]
    usual = np.quantile(KDTree(distinct, balanced_tree=False).query(probes, k=[2])[0], 0.35)
    return float(max(usual, least_share * np.sqrt(np.ptp(points, axis=0).prod() / len(points))))


def parted(points: Points) -> Points:
    """Push apart the vertices that are less than a unit from each other."""
    from scipy.spatial import KDTree

    n = len(points)
    points = points.copy()
    for _ in range(min(_MOST_ROUNDS, _PARTING_WORK // n)):
        distances, nearest = KDTree(points).query(points, k=range(2, min(n, 7) + 1))
        if np.min(distances) > 0.95:
            break
        push = 0.6 * np.maximum(1 - distances, 0) / np.maximum(distances, 1e-9)
        points += ((points[:, None] - points[nearest]) * push[:, :, None]).sum(axis=1)
    return points


def with_core_spread(points: Points) -> Points:
    """Where a few outliers leave the rest in a knot, move toward an evenly filled disc."""
    centered = points - np.median(points, axis=0)
    radii = np.linalg.norm(centered, axis=1) + 1e-9
    even = np.sqrt((np.argsort(np.argsort(radii)) + 0.5) / len(radii)) * radii.max()
    share = np.clip(4 * (0.6 - np.median(radii) / radii.max()), 0, 0.85)
    spread: Points = centered * (1 - share + share * even / radii)[:, None]
    return spread


def coiled_if_thin(points: Points) -> Points:
    """A long chain that lies along x would be a hairline in any picture, so wind it into a spiral."""
    length, thickness = np.ptp(points, axis=0)
    if length < _LONGEST_STRAIGHT * (thickness + _CLEARANCE):
        return points
    along, across = (points - points.min(axis=0)).T
    # A slight bend in the chain would otherwise count as thickness, and hold the windings apart.
    across -= np.polynomial.Polynomial.fit(along, across, _BEND_DEGREE)(along)
    across -= across.min()
    pitch = across.max() + _CLEARANCE
    turns = np.sqrt(1 + along / (np.pi * pitch))
    radii, angles = pitch * turns + across, 2 * np.pi * turns
    return np.column_stack([radii * np.cos(angles), radii * np.sin(angles)])


def packed(pieces: list[Points]) -> Points:
    """The pieces' points in their order, with the pieces in columns, from the top left."""
    points, counts = np.concatenate(pieces), np.array([len(piece) for piece in pieces])
    starts = counts.cumsum() - counts
    lows = np.minimum.reduceat(points, starts)
    boxes = np.maximum.reduceat(points, starts) - lows + _CLEARANCE
    tallest = max(boxes[:, 1].max(), np.sqrt(boxes.prod(axis=1).sum() / _ASPECT))
    corners = []
    # A column is as wide as its first piece, and holds rows of those that follow.
    left = column_width = x = y = row_height = 0.0
    for width, height in boxes.tolist():
        if x + width > column_width:
            x, y, row_height = 0, y + row_height, 0
        if y + height > tallest:
            left, column_width, x, y, row_height = left + column_width, 0, 0, 0, 0
        corners.append((left + x, -y - height))
        x, column_width, row_height = x + width, max(column_width, width), max(row_height, height)
    placed: Points = points + np.repeat(corners - lows, counts, axis=0)
    return placed
