"""Longitude and latitude on a flat page. Areas stay true, and far-off land goes into insets."""

from typing import Any

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from colorlab.graphs.graph import Longs, Points

_STEP_DEGREES = 2
# Land that reaches further than this from its middle is drawn as on a map of the world.
_WIDEST_DEGREES = 65
# Shares of how far the regions spread: the sea that sets land apart, and that which parts two insets.
_FAR, _VERY_FAR = 0.16, 0.45
_LEAST_MAINLAND_SHARE = 0.8
_MOST_INSETS, _MOST_ENLARGED = 6, 3
# Shares of the mainland's size.
_NEARBY, _SMALLEST_INSET, _LARGEST_INSET, _INSET_PADDING = 0.2, 0.12, 0.22, 0.01
# Beside that of making the map taller.
_SIDEWAYS_COST = 0.1


def projected(parts: Any, owners: Longs) -> tuple[Any, Points]:
    """The regions' polygons as they lie on the page, and the left, bottom, right and top of each inset."""
    no_insets = np.empty((0, 4))
    if not _are_degrees(shapely.get_coordinates(parts)):
        return parts, no_insets
    parts = shapely.segmentize(parts, _STEP_DEGREES)  # Parallels and meridians will bend.
    lands = _lands(parts, owners)
    middles = _on_sphere(shapely.get_coordinates(shapely.centroid(parts)))
    weights = shapely.area(parts) / np.bincount(owners, shapely.area(parts))[owners]
    centers = [_unit(weights[lands == land] @ middles[lands == land]) for land in range(lands.max() + 1)]
    reach = _on_sphere(shapely.get_coordinates(parts[lands == 0])) @ centers[0]
    if reach.min() < np.cos(np.radians(_WIDEST_DEGREES)):
        meridian = 180 if shapely.total_bounds(parts)[2] > 270 else 0
        return shapely.transform(parts, lambda degrees: _equal_earth(degrees - [meridian, 0])), no_insets
    return _with_insets(parts, lands, centers)


def _are_degrees(points: Points) -> bool:
    """Whole numbers throughout are squares on paper, unless they span the globe."""
    (west, south), (east, north) = points.min(axis=0), points.max(axis=0)
    fits = west >= -180.01 and east <= min(west, 0) + 360.02 and max(-south, north) <= 90.01
    return bool(fits and ((points % 1).any() or east - west > 180))


def _on_sphere(degrees: Points) -> Points:
    longitude, latitude = np.radians(degrees).T
    return np.column_stack(
        [np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)]
    )


def _unit(vector: Points) -> Points:
    return vector / max(float(np.linalg.norm(vector)), 1e-12)


def _equal_earth(degrees: Points) -> Points:
    """The projection of Šavrič, Patterson and Jenny (2018)."""
    longitude, latitude = np.radians(degrees).T
    height = np.polynomial.Polynomial([0, 1.340264, 0, -0.081106, 0, 0, 0, 0.000893, 0, 0.003796])
    angle = np.arcsin(np.sqrt(0.75) * np.sin(latitude))
    return np.column_stack(
        [longitude * np.cos(angle) / (np.sqrt(0.75) * height.deriv()(angle)), height(angle)]
    )


def _azimuthal(parts: Any, center: Points) -> Any:
    """Lambert's equal-area projection, with north up at the center. Around a pole, longitude 0 is upright."""
    east = _unit(np.cross([0, 0, 1], center)) if abs(center[2]) < 0.99 else np.array([0.0, 1, 0])
    axes = np.column_stack([east, np.cross(center, east)])

    def project(degrees: Points) -> Points:
        points = _on_sphere(degrees)
        flat: Points = points @ axes * np.sqrt(2 / np.maximum(1 + points @ center, 1e-6))[:, None]
        return flat

    return shapely.transform(parts, project)


def _lands(parts: Any, owners: Longs) -> Longs:
    """For each polygon 0 if it is of the mainland, or the number of the far-off land that it is in."""
    by_size = np.argsort(-shapely.area(parts), kind="stable")
    largest = by_size[np.unique(owners[by_size], return_index=True)[1]]
    middles = _on_sphere(shapely.get_coordinates(shapely.centroid(parts[largest])))
    spread = float(np.linalg.norm(np.diff(np.quantile(middles, [0.1, 0.9], axis=0), axis=0)))
    lands = np.zeros(len(parts), dtype=np.int64)
    if spread < 1e-9:
        return lands
    groups = _within(parts, _FAR * spread)
    counts = np.bincount(groups[largest])
    is_far = groups != counts.argmax()
    if is_far.any() and counts.max() >= _LEAST_MAINLAND_SHARE * len(largest):
        lands[is_far] = 1 + _within(parts[is_far], _VERY_FAR * spread)
    return lands if lands.max() <= _MOST_INSETS else 0 * lands


def _within(parts: Any, distance: float) -> Longs:
    """A group number for each polygon, shared by those that steps of about this distance connect."""
    degrees, part_of = shapely.get_coordinates(parts, return_index=True)
    places = np.round(_on_sphere(degrees) * 4 / distance)
    _, firsts, cell_of = np.unique(places @ [1, np.pi, np.e], return_index=True, return_inverse=True)
    near = KDTree(places[firsts]).query_pairs(4, output_type="ndarray")
    links = np.vstack([np.column_stack([part_of, len(parts) + cell_of]), len(parts) + near])
    size = len(parts) + len(firsts)
    joins = coo_array((np.ones(len(links)), (links[:, 0], links[:, 1])), shape=(size, size))
    groups = connected_components(joins, directed=False)[1][: len(parts)]
    return np.unique(groups, return_inverse=True)[1].astype(np.int64)


def _with_insets(parts: Any, lands: Longs, centers: list[Points]) -> tuple[Any, Points]:
    """An inset goes under the coast where there is room, and toward its own side of the mainland."""
    placed = _azimuthal(parts, centers[0])
    low, high = shapely.total_bounds(placed[lands == 0]).reshape(2, 2)
    size = float((high - low).max())
    boxes = {land: shapely.total_bounds(placed[lands == land]) for land in range(1, len(centers))}
    far = [land for land, box in boxes.items() if max(*(low - box[:2]), *(box[2:] - high)) > _NEARBY * size]
    taken = shapely.get_coordinates(shapely.segmentize(placed[~np.isin(lands, far)], _INSET_PADDING * size))
    padding, insets = _INSET_PADDING * size, []
    taken = taken[np.unique(np.round(2 * taken / padding) @ [1, np.pi], return_index=True)[1]]
    for land in sorted(far, key=lambda land: -shapely.area(placed[lands == land]).sum()):
        own = _azimuthal(parts[lands == land], centers[land])
        own_low, own_high = shapely.total_bounds(own).reshape(2, 2)
        share = (own_high - own_low).max() / size
        scale = min(np.clip(share, _SMALLEST_INSET, _LARGEST_INSET) / share, _MOST_ENLARGED)
        width, height = scale * (own_high - own_low) + 2 * padding
        is_east = bool(boxes[land][[0, 2]].sum() > low[0] + high[0])
        lefts = np.linspace(low[0], high[0] - width, 40)[:: -1 if is_east else 1]
        is_above = np.abs(taken[:, 0] - lefts[:, None] - width / 2) <= width / 2 + padding
        bottoms = np.minimum(np.where(is_above, taken[:, 1], np.inf).min(axis=1) - padding - height, low[1])
        best = np.argmax(bottoms - _SIDEWAYS_COST * np.abs(lefts - lefts[0]))
        left, bottom = lefts[best], bottoms[best]
        shift = np.array([left, bottom]) + padding - scale * own_low
        placed[lands == land] = shapely.set_coordinates(own, scale * shapely.get_coordinates(own) + shift)
        insets.append([left, bottom, left + width, bottom + height])
        taken = np.vstack([taken, np.linspace([left, bottom], [left + width, bottom], 30)])
    return placed, np.reshape(insets, (-1, 4))
