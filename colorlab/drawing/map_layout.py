"""A map's regions and borders, made light enough to draw. Importing this loads shapely."""

from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
import shapely

from colorlab.drawing.plans import Layout, Paths
from colorlab.drawing.projection import projected
from colorlab.graphs.graph import Graph, Ints, Longs, Points
from colorlab.graphs.subjects.maps import Map

# The detail that is kept, as a share of the map's width, and of a polygon's where that is less.
_DETAIL, _DETAIL_OF_A_PART = 1 / 8000, 1 / 100
_MOST_POINTS = 200_000
_MOST_COARSENINGS = 3
# How near to a neighbor an outline counts as their border, as a share of the neighbor's width.
_TOUCHING = 0.012
_MOST_SEARCHED_FOR_ROOM = 600
_MOST_POINTS_GROWN = 1000

# A pin makes another graph of the same map.
_layouts: WeakKeyDictionary[Map, Layout] = WeakKeyDictionary()


def map_layout(graph: Graph, subject: Map) -> Layout:
    if subject not in _layouts:
        _layouts[subject] = _laid_out(subject, graph.edges())
    return _layouts[subject]


def _laid_out(subject: Map, edges: Ints) -> Layout:
    n = len(subject.shapes)
    given, owners = _polygons(subject.shapes)
    parts, insets = projected(given, owners)
    corners = np.vstack([shapely.total_bounds(parts), insets]).reshape(-1, 2)
    low, high = corners.min(axis=0), corners.max(axis=0)

    def on_page(points: Points) -> Points:
        moved: Points = (points - (low + high) / 2) / (high - low).max() * [1, -1]
        return moved

    parts = shapely.transform(parts, on_page)
    tolerance = subject.tolerance * float(np.sqrt(np.median(shapely.area(parts) / shapely.area(given))))
    parts = _simplified(parts)
    by_size = np.argsort(-shapely.area(parts), kind="stable")
    present, firsts = np.unique(owners[by_size], return_index=True)
    largest = parts[by_size[firsts]]

    points, halves, sizes = np.full((n, 2), np.nan), np.zeros((n, 2)), np.zeros(n)
    points[present], halves[present] = _rooms(largest)
    sizes[present] = np.sqrt(shapely.area(largest))
    for shapeless, neighbor in (edges.T, edges.T[::-1]):
        points[shapeless[np.isnan(points[shapeless, 0])]] = points[neighbor[np.isnan(points[shapeless, 0])]]
    shapes = shapely.multipolygons(parts, indices=owners, out=np.full(n, shapely.MultiPolygon()))
    # A region with neither shape nor neighbors has no bounds, and is never in view.
    bounds = np.where(sizes[:, None] > 0, shapely.bounds(shapes), np.tile(points, 2))
    points = np.nan_to_num(points)
    borders, crossings = _borders(shapes, edges, _TOUCHING * sizes + 1.5 * tolerance, points)
    rings, part_of = shapely.get_rings(parts, return_index=True)
    return {
        "points": points.astype(np.float32),
        "gap": float(np.median(sizes[present])),
        "extent": ((high - low) / (high - low).max()).tolist(),
        "isFull": True,
        "halves": halves.astype(np.float32),
        "bounds": bounds.astype(np.float32),
        "atlas": {
            "regions": _paths(rings, owners[part_of], n),
            "sizes": sizes.astype(np.float32),
            "borders": borders,
            "crossings": crossings.astype(np.float32),
            "insets": on_page(insets[:, [0, 3, 2, 1]].reshape(-1, 2)).reshape(-1, 4).astype(np.float32),
        },
    }


def _polygons(shapes: Any) -> tuple[Any, Longs]:
    parts, owners = shapely.get_parts(shapes, return_index=True)
    has_area = shapely.area(parts) > 0
    return parts[has_area], owners[has_area]


def _simplified(parts: Any) -> Any:
    detail = np.minimum(_DETAIL, _DETAIL_OF_A_PART * np.sqrt(shapely.area(parts)))
    for _ in range(_MOST_COARSENINGS):
        simpler = shapely.simplify(parts, detail, preserve_topology=False)
        is_broken = (shapely.get_type_id(simpler) != shapely.GeometryType.POLYGON) | shapely.is_empty(simpler)
        simpler[is_broken] = shapely.simplify(parts[is_broken], detail[is_broken])
        if shapely.get_num_coordinates(simpler).sum() <= _MOST_POINTS:
            break
        parts, detail = simpler, 3 * detail
    return simpler


def _rooms(polygons: Any) -> tuple[Points, Points]:
    """A point well inside each polygon, and how far it is to the outline sideways and up or down."""
    middles = shapely.centroid(polygons)
    cores = polygons
    if len(polygons) <= _MOST_SEARCHED_FOR_ROOM:
        widths = np.sqrt(shapely.area(polygons))
        rough = shapely.simplify(polygons, 0.04 * widths, preserve_topology=False)
        for share in (0.08, 0.16, 0.24):
            shrunk = shapely.buffer(rough, -share * widths, quad_segs=1)
            cores = np.where(shapely.is_empty(shrunk), cores, shrunk)
    points = shapely.get_coordinates(
        np.where(shapely.contains(cores, middles), middles, shapely.point_on_surface(cores))
    )
    rings, owners = shapely.get_rings(polygons, return_index=True)
    corners, ring_of = shapely.get_coordinates(rings, return_index=True)
    corners -= points[owners[ring_of]]
    halves = np.ones_like(points)
    for along, across in ((0, 1), (1, 0)):
        cuts = np.flatnonzero(np.diff(corners[:, across] > 0) & (np.diff(ring_of) == 0))
        start, end = corners[cuts], corners[cuts + 1]
        share = start[:, across] / (start - end)[:, across]
        np.minimum.at(
            halves[:, along], owners[ring_of[cuts]], np.abs(start + share[:, None] * (end - start))[:, along]
        )
    return points, halves


def _borders(shapes: Any, edges: Ints, nearness: Points, points: Points) -> tuple[Paths, Points]:
    """Where the larger region's outline runs along the smaller. If it nowhere does, a line joins them."""
    larger, smaller = np.where((np.diff(nearness[edges]) > 0), edges[:, ::-1], edges).T
    # Growing a long, jagged shore takes many seconds, and its teeth would vanish anyway.
    smooth, is_long = shapes.copy(), shapely.get_num_coordinates(shapes) > _MOST_POINTS_GROWN
    smooth[is_long] = shapely.simplify(shapes[is_long], nearness[is_long] / 3)
    grown = shapely.buffer(smooth, nearness + _DETAIL / 2, quad_segs=1)
    shared = shapely.intersection(shapely.boundary(shapes)[larger], grown[smaller])
    pieces, rows = shapely.get_parts(shapely.line_merge(shared), return_index=True)
    has_length = shapely.length(pieces) > 0
    missing = np.setdiff1d(np.arange(len(edges)), rows[has_length])
    pieces = np.concatenate([pieces[has_length], shapely.linestrings(points[edges[missing]])])
    rows = np.concatenate([rows[has_length], missing])
    order = np.lexsort((-shapely.length(pieces), rows))
    paths = _paths(pieces[order], rows[order], len(edges))
    first, end = paths["starts"][paths["firsts"][:-1]], paths["starts"][paths["firsts"][:-1] + 1]
    middles = paths["points"][(first + end - 1) // 2] + paths["points"][(first + end) // 2]
    return paths, middles.astype(np.float64) / 2


def _paths(lines: Any, owners: Longs, n_owners: int) -> Paths:
    return {
        "points": shapely.get_coordinates(lines).astype(np.float32),
        "starts": np.append(0, shapely.get_num_coordinates(lines).cumsum()),
        "firsts": np.searchsorted(owners, np.arange(n_owners + 1)),
    }
