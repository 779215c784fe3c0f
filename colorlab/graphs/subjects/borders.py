"""The geometry of a map: valid shapes, and which of them share a border. Importing this loads shapely."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from colorlab.graphs.graph import Longs, Points
from colorlab.graphs.limits import Limits

Rings = list[Points]

# These are shares of the smaller region's width, taken as the square root of its area.
_CORNER_OVERLAP = 0.01
_LIKELY_GAP = 0.002
_SIDE_BY_SIDE = 0.03
_PAIRS_AT_ONCE = 20_000
_SHAPES_SAMPLED = 30
_NEAR_180 = 160


def shapes_of(regions: Sequence[list[Rings]]) -> Any:
    """A valid shape for each list of polygons. Longitudes that cross 180° are cut there."""
    polygons = [polygon for region in regions for polygon in region]
    rings = [ring for polygon in polygons for ring in polygon]
    points = np.concatenate([np.empty((0, 2)), *rings])
    offsets = [np.cumsum([0, *map(len, each)]) for each in (rings, polygons)]
    parts = (
        shapely.from_ragged_array(shapely.GeometryType.POLYGON, points, offsets)
        if rings
        else np.empty(0, object)
    )
    is_globe = (np.abs(points) <= (180.01, 90.01)).all() and (np.abs(points[:, 0]) > _NEAR_180).any()
    left, _, right, _ = shapely.bounds(parts).reshape(-1, 4).T
    for place in np.flatnonzero(is_globe & (right - left > 180)):
        if any(map(_crosses_180, polygons[place])):
            shell, *holes = map(_cut_at_180, polygons[place])
            parts[place] = _areas_of(shapely.difference(shell, shapely.union_all(holes)) if holes else shell)
    for place in np.flatnonzero(~shapely.is_valid(parts)):
        parts[place] = _valid(parts[place])

    shapes = np.empty(len(regions), dtype=object)
    for region, (first, end) in enumerate(pairwise(np.cumsum([0, *map(len, regions)]).tolist())):
        shapes[region] = parts[first] if end == first + 1 else _joined(parts[first:end])
    return shapes


def _joined(parts: Any) -> Any:
    """One shape of all the parts. Most parts are islands, which need no union."""
    whole = shapely.multipolygons(shapely.get_parts(parts)) if len(parts) else shapely.MultiPolygon()
    return whole if whole is not None and whole.is_valid else _areas_of(shapely.union_all(parts))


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
    points: Points = np.full((len(shapes), 2), np.nan)
    parts, owners = shapely.get_parts(shapes, return_index=True)
    order = np.lexsort([-shapely.area(parts), owners])
    largest = order[np.unique(owners[order], return_index=True)[1]]
    inside, places = shapely.get_coordinates(shapely.point_on_surface(parts[largest]), return_index=True)
    points[owners[largest[places]]] = inside
    is_empty = np.isnan(points[:, 0])
    left, bottom, right, _ = shapely.total_bounds(shapes)
    points[is_empty, 0], points[is_empty, 1] = np.linspace(left, right, is_empty.sum()), bottom
    points[np.isnan(points)] = 0
    return points


def borders_of(
    shapes: Any, limits: Limits, *, corners: bool, tolerance: float, known: Longs | None = None
) -> Longs:
    """The pairs of shapes that share a stretch of border, or with `corners` any point.

    The `known` ones are among them, and are spared the slow test.
    """
    known = np.empty((0, 2), dtype=np.int64) if known is None else known
    grown = shapely.buffer(shapes, tolerance / 2, quad_segs=2) if tolerance else shapes
    pairs = _pairs_within(grown, np.zeros(len(shapes)), limits)
    pairs = _other_than(pairs, known, len(shapes))
    if not corners:
        contacts = shapely.intersection(grown[pairs[:, 0]], grown[pairs[:, 1]])
        # An overlap is a border if it is a sliver along one, and not if it is a speck at a corner.
        shortest = _CORNER_OVERLAP * _widths(shapes)[pairs].min(axis=1) + 2 * tolerance
        lengths = shapely.length(contacts)
        pairs = pairs[
            np.flatnonzero(np.where(shapely.area(contacts) > 0, lengths / 2 > shortest, lengths > 0))
        ]
    return np.unique(np.vstack([known, pairs, _borders_along_180(shapes, limits)]), axis=0)


def overlap_much(shapes: Any) -> bool:
    """Whether many regions overlap another, which shows that each outline was drawn by itself."""
    sample = shapes[:: 1 + len(shapes) // _SHAPES_SAMPLED]
    overlapping = shapely.STRtree(shapes).query(sample, "overlaps")[0]
    return len(np.unique(overlapping)) > len(sample) / 3


def hairline_borders(shapes: Any, borders: Longs, limits: Limits) -> Longs:
    """Further pairs, whose outlines run side by side across a hairline gap. A tidy map has none."""
    if not overlap_much(shapes):
        return borders[:0]
    widths = _widths(shapes)
    pairs = _pairs_within(shapes, _LIKELY_GAP * widths, limits)
    pairs = _other_than(pairs, borders, len(shapes))
    width, outlines = widths[pairs].min(axis=1), shapely.boundary(shapes[pairs])
    beside = shapely.intersection(
        outlines[:, 0], shapely.buffer(outlines[:, 1], _LIKELY_GAP * width, quad_segs=1)
    )
    return pairs[np.flatnonzero(shapely.length(beside) > _SIDE_BY_SIDE * width)]


def _other_than(pairs: Longs, known: Longs, n_shapes: int) -> Longs:
    return pairs[np.flatnonzero(~np.isin(pairs @ [n_shapes, 1], known @ [n_shapes, 1]))]


def _widths(shapes: Any) -> Any:
    return np.sqrt(shapely.area(shapes))


def _pairs_within(shapes: Any, distances: Any, limits: Limits) -> Longs:
    tree, found, n_found = shapely.STRtree(shapes), [np.empty((0, 2), dtype=np.int64)], 0
    step = max(_PAIRS_AT_ONCE * 100 // len(shapes), 1)  # Shapes in a heap touch in very many pairs.
    for first in range(0, len(shapes), step):
        some = slice(first, first + step)
        test = ("dwithin", distances[some]) if distances.any() else ("intersects",)
        pairs = tree.query(shapes[some], *test).T + np.array([first, 0])
        found.append(pairs[pairs[:, 0] < pairs[:, 1]])
        limits.check_size(edges=(n_found := n_found + len(found[-1])) / 2)
    return np.vstack(found)


def _borders_along_180(shapes: Any, limits: Limits) -> Longs:
    """The map's east edge is its west edge."""
    left, _, right, _ = shapely.bounds(shapes).T
    east, west = np.flatnonzero(right == 180), np.flatnonzero(left == -180)
    if (right > 180.01).any() or (left < -180.01).any():
        east = east[:0]
    limits.check_size(edges=len(east) * len(west))
    moved = shapely.transform(shapes[west], lambda points: points + np.array([360, 0]))
    firsts, seconds = np.nonzero(shapely.length(shapely.intersection(shapes[east, None], moved)) > 0)
    pairs = np.sort(np.column_stack([east[firsts], west[seconds]]), axis=1)
    return pairs[np.flatnonzero(pairs[:, 0] != pairs[:, 1])]


def likely_gap(shapes: Any) -> float:
    """The width of the gaps that careless digitizing leaves between neighbors."""
    areas = shapely.area(shapes)
    return float(f"{_LIKELY_GAP * np.sqrt(np.median(areas[areas > 0])):.1g}") if areas.any() else 0.0
