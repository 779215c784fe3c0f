"""The geometry of a map: valid shapes, and which of them share a border. Importing this loads shapely."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from colorlab.graphs.graph import Longs, Points
from colorlab.graphs.limits import Limits

Rings = list[Points]

# Both are shares of the smaller region's width, taken as the square root of its area.
_CORNER_OVERLAP = 0.01
_LIKELY_GAP = 0.002
_PAIRS_AT_ONCE = 20_000


def shapes_of(regions: Sequence[list[Rings]]) -> Any:
    """A valid shape for each list of polygons. Longitudes that cross 180° are cut there."""
    rings = [ring for polygons in regions for polygon in polygons for ring in polygon]
    is_globe = all((np.abs(ring) <= (180.01, 90.01)).all() for ring in rings)
    is_globe &= any((np.abs(ring[:, 0]) > 179).any() for ring in rings)
    shapes = np.empty(len(regions), dtype=object)
    for place, polygons in enumerate(regions):
        parts = [_polygon(polygon, is_globe) for polygon in polygons]
        shapes[place] = parts[0] if len(parts) == 1 else _areas_of(shapely.union_all(parts))
    return shapes


def _polygon(rings: Rings, is_globe: bool) -> Any:
    if is_globe and any(map(_crosses_180, rings)):
        shell, *holes = map(_cut_at_180, rings)
        return _areas_of(shapely.difference(shell, shapely.union_all(holes)) if holes else shell)
    return _valid(shapely.Polygon(rings[0], rings[1:]))


def _crosses_180(ring: Points) -> bool:
    """A ring that was already cut may run along a pole, or along the whole of a parallel."""
    jumps = np.abs(np.diff(ring[:, 0])) > 180
    if np.count_nonzero(jumps) == 1 and np.abs(ring[1:][jumps, 1]) > 89.9:
        return False
    return bool(jumps.any() and (np.abs(ring[:, 0]) < 179.99).any())


def _cut_at_180(ring: Points) -> Any:
    ring = np.column_stack([np.unwrap(ring[:, 0], period=360), ring[:, 1]])
    if abs(ring[-1, 0] - ring[0, 0]) > 180:  # It goes round a pole.
        pole = np.copysign(90, ring[:, 1].mean())
        ring = np.vstack([ring, [(ring[-1, 0], pole), (ring[0, 0], pole)]])
    world = shapely.box(-180, -90, 180, 90)
    turns = [_valid(shapely.Polygon(ring + np.array([turn, 0]))) for turn in (-360, 0, 360)]
    return shapely.union_all([_areas_of(part) for part in shapely.intersection(turns, world)])


def _valid(shape: Any) -> Any:
    return shape if shape.is_valid else _areas_of(shapely.make_valid(shape))


def _areas_of(shape: Any) -> Any:
    parts = shapely.get_parts(shapely.get_parts(shape))
    return shapely.MultiPolygon([part for part in parts if part.geom_type == "Polygon" and not part.is_empty])


def centers_of(shapes: Any) -> Points:
    """A point inside each shape's largest part. Empty shapes are put in a row below the map."""
    points = np.full((len(shapes), 2), np.nan)
    for place in np.flatnonzero(~shapely.is_empty(shapes)):
        parts = shapely.get_parts(shapes[place])
        points[place] = parts[shapely.area(parts).argmax()].representative_point().coords[0]
    is_empty = np.isnan(points[:, 0])
    left, bottom, right, _ = shapely.total_bounds(shapes)
    points[is_empty, 0], points[is_empty, 1] = np.linspace(left, right, is_empty.sum()), bottom
    return np.nan_to_num(points)


def borders_of(shapes: Any, limits: Limits, *, corners: bool, tolerance: float) -> Longs:
    """The pairs of shapes that share a stretch of border, or with `corners` any point."""
    grown = shapely.buffer(shapes, tolerance / 2, quad_segs=2) if tolerance else shapes
    tree, found, n_found = shapely.STRtree(grown), [np.empty((0, 2), dtype=np.int64)], 0
    step = max(_PAIRS_AT_ONCE * 100 // len(shapes), 1)  # Shapes in a heap touch in very many pairs.
    for first in range(0, len(shapes), step):
        pairs = tree.query(grown[first : first + step], predicate="intersects").T + np.array([first, 0])
        found.append(pairs[pairs[:, 0] < pairs[:, 1]])
        limits.check_size(edges=(n_found := n_found + len(found[-1])) / 2)
    pairs = np.vstack(found)
    if corners:
        return pairs
    contacts = shapely.intersection(grown[pairs[:, 0]], grown[pairs[:, 1]])
    # An overlap is a border if it is a sliver along one, and not if it is a speck at a corner.
    shortest = _CORNER_OVERLAP * np.sqrt(shapely.area(shapes))[pairs].min(axis=1) + 2 * tolerance
    is_overlap = shapely.area(contacts) > 0
    lengths = shapely.length(contacts)
    return pairs[np.flatnonzero(np.where(is_overlap, lengths / 2 > shortest, lengths > 0))]


def likely_gap(shapes: Any) -> float:
    """The width of the gaps that careless digitizing leaves between neighbors."""
    areas = shapely.area(shapes)
    return float(f"{_LIKELY_GAP * np.sqrt(np.median(areas[areas > 0])):.1g}") if areas.any() else 0.0
