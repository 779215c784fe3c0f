"""How close the vertices of a layout are, and moving them apart."""

import numpy as np

from colorlab.drawing.look import LOOK
from colorlab.graphs.graph import Points

_MOST_ROUNDS = 300
# Vertices times rounds. It keeps parting under a second.
_PARTING_WORK = 200_000
_MOST_PROBES = 20_000


def typical_gap(points: Points) -> float:
    """How far a vertex usually is from its nearest other, which decides how large to draw them."""
    from scipy.spatial import KDTree

    distinct = np.unique(points[:, 0] + 1j * points[:, 1]).view(np.float64).reshape(-1, 2)
    if len(distinct) < 2:
        return 1.0
    probes = distinct[:: 1 + len(distinct) // _MOST_PROBES]
    return float(np.quantile(KDTree(distinct, balanced_tree=False).query(probes, k=[2])[0], 0.35))


def parted(points: Points) -> Points:
    """Push apart the vertices that would cover each other, at the size that they are drawn."""
    from scipy.spatial import KDTree

    n = len(points)
    points = points.copy()
    spacing = np.sqrt(np.ptp(points, axis=0).prod() / n)
    gap = max(typical_gap(points), LOOK.fit.leastGapShare * spacing)
    for _ in range(min(_MOST_ROUNDS, _PARTING_WORK // n)):
        distances, nearest = KDTree(points).query(points, k=range(2, min(n, 7) + 1))
        if distances.min() > 0.95 * gap:
            break
        push = 0.6 * np.maximum(gap - distances, 0) / np.maximum(distances, 1e-9)
        points += ((points[:, None] - points[nearest]) * push[:, :, None]).sum(axis=1)
    return points
