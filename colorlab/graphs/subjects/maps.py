"""A map: a region is a vertex, and regions that share a border are neighbors."""

import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from colorlab.errors import GraphError
from colorlab.graphs.graph import Graph, Points
from colorlab.graphs.limits import LIBRARY_LIMITS, Limits
from colorlab.graphs.reading import Loss
from colorlab.graphs.subject import Subject
from colorlab.phrases import counted, excerpt, first_few

Feature = dict[str, Any]

_NAME_TITLES = (r"name|nom|nombre|nome|naam|nazwa|admin", r".*(name|nom|district|region|county|state).*")
_ID_TITLE = re.compile("(id|fips|key|code?)[0-9]*$", re.IGNORECASE)
_POINTS_PER_EDGE = 2
_POINTS_ALWAYS_ALLOWED = 100_000
_TOO_MANY_ISLANDS = 0.25


@dataclass(frozen=True, eq=False)
class Map(Subject):
    """The regions of a map, in the order of the graph's vertices.

    Attributes:
        features: the user's own GeoJSON features, unchanged.
        members: the other members of their collection, such as `crs`.
        name_field: the property that the regions are named by, if any.
        corners: whether regions that meet only at a point are neighbors.
        tolerance: the widest gap between neighbors, in the map's units.
    """

    kind = "map"
    features: Sequence[Feature] = field(repr=False)
    members: Mapping[str, Any] = field(default_factory=dict, repr=False)
    name_field: str | None = None
    corners: bool = False
    tolerance: float = 0.0

    @cached_property
    def polygons(self) -> list[list[list[Points]]]:
        """For each region its polygons, each a list of rings with the outer one first."""
        return [list(_polygons(feature.get("geometry"))) for feature in self.features]

    @cached_property
    def shapes(self) -> Any:
        """An array of valid shapely shapes, cut at 180° of longitude. A region may have an empty one."""
        from colorlab.graphs.subjects.borders import shapes_of

        return shapes_of(self.polygons)

    @cached_property
    def centers(self) -> Points:
        """A point inside each region, in the map's own coordinates."""
        from colorlab.graphs.subjects.borders import centers_of

        return centers_of(self.shapes)

    def check(self, _graph: Graph, limits: Limits) -> None:
        """Refuse a map with too many points, or with none."""
        _checked_geometry(self, limits)

    def saved(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in self.__dataclass_fields__}

    @classmethod
    def restored(cls, saved: dict[str, Any], n_vertices: int) -> Self:
        features = [dict(feature) for feature in saved["features"]]
        restored = cls(
            features, dict(saved["members"]), saved["name_field"], saved["corners"], float(saved["tolerance"])
        )
        if len(restored.polygons) != n_vertices:
            raise ValueError
        return restored


def map_graph(
    collection: Mapping[str, Any],
    limits: Limits = LIBRARY_LIMITS,
    *,
    name_field: str | None = None,
    corners: bool | None = None,
    tolerance: float | None = None,
    known_borders: ArrayLike | None = None,
) -> Graph:
    """The graph of a GeoJSON object. What is not given is guessed, and the guesses are in the notes."""
    from colorlab.graphs.subjects import borders

    features = _features(collection)
    limits.check_size(vertices=len(features))
    if tolerance is not None and not 0 <= tolerance < np.inf:
        raise GraphError(f"The tolerance must be a distance of 0 or more, not {excerpt(tolerance)}.")
    members = {key: collection[key] for key in ("name", "crs") if key in collection}
    subject = Map(features, members, _name_field(features, name_field), bool(corners), tolerance or 0.0)
    notes = _checked_geometry(subject, limits)
    shapes, centers = subject.shapes, subject.centers

    if known_borders is not None and not corners and not tolerance and not borders.overlap_much(shapes):
        # A shared arc is a border, but an enclave may have a copy of its hole's arc.
        known = np.asarray(known_borders, dtype=np.int64).reshape(-1, 2)
        pairs = borders.borders_of(shapes, limits, corners=False, tolerance=0, known=known)
    else:
        pairs = borders.borders_of(shapes, limits, corners=subject.corners, tolerance=subject.tolerance)
        if tolerance is None and len(more := borders.hairline_borders(shapes, pairs, limits)):
            added = counted(len(more), "border")
            notes.append(
                f"Added {added} across hairline gaps. To leave such gaps open, set the tolerance to 0."
            )
            pairs = np.vstack([pairs, more])
    if tolerance is None and len(np.unique(pairs)) < (1 - _TOO_MANY_ISLANDS) * len(shapes):
        gap = borders.likely_gap(shapes)
        bridged = borders.borders_of(shapes, limits, corners=subject.corners, tolerance=gap)
        if len(bridged) > 1.5 * len(pairs):
            notes.append(f"Many regions stop short of each other, so gaps up to {gap:g} count as borders.")
            pairs, subject = bridged, replace(subject, tolerance=gap)
    limits.check_size(edges=len(pairs))

    labels, captions = _labels(subject)
    if subject.name_field is not None:
        how = "Named the regions by" if captions is None else "Numbered the regions, as some share their"
        notes.append(f"{how} {excerpt(subject.name_field)}.")
    else:
        notes.append("Numbered the regions, as no field tells them apart.")
    return replace(
        Graph.from_edges(labels, pairs),
        notes=tuple(notes),
        positions=centers,
        captions=captions,
        subject=subject,
    )


def crs_member(wkt: str) -> dict[str, Any]:
    """A coordinate system as the member of a collection that GDAL, and so QGIS, reads."""
    return {"crs": {"type": "name", "properties": {"name": wkt}}} if wkt else {}


def _features(collection: Mapping[str, Any]) -> list[Feature]:
    """A collection of bare geometries, or the parts of one geometry, are regions too."""
    items = collection.get("features", collection.get("geometries", [collection]))
    if collection.get("type") == "MultiPolygon" and isinstance(collection.get("coordinates"), list | tuple):
        items = [{"type": "Polygon", "coordinates": part} for part in collection["coordinates"]]
    if not isinstance(items, list | tuple) or not all(isinstance(item, Mapping) for item in items):
        raise GraphError('Expected the map to have a list of "features".')
    return [
        dict(item) if "geometry" in item else {"type": "Feature", "properties": {}, "geometry": item}
        for item in items
    ]


def _polygons(geometry: Any, depth: int = 1) -> Iterator[list[Points]]:
    LIBRARY_LIMITS.check_nesting(depth)
    try:
        kind = geometry and geometry.get("type")
        if kind == "GeometryCollection":
            for part in geometry["geometries"]:
                yield from _polygons(part, depth + 1)
        elif kind in ("Polygon", "MultiPolygon"):
            for polygon in [geometry["coordinates"]] if kind == "Polygon" else geometry["coordinates"]:
                if polygon and len(polygon[0]) > 2:
                    yield [_ring(ring) for ring in polygon if len(ring) > 2]
    except (AttributeError, LookupError, TypeError, ValueError, OverflowError):
        raise GraphError(f"A region's coordinates are damaged: {excerpt(geometry, 100)}.") from None


def _ring(points: Any) -> Points:
    is_flat = set(map(len, points)) == {2}
    ring = np.array(points if is_flat else [(point[0], point[1]) for point in points], dtype=np.float64)
    if ring.ndim != 2 or not np.abs(ring).max() < 1e15:
        raise ValueError
    return ring if len(ring) > 3 and ring[0].tolist() == ring[-1].tolist() else np.vstack([ring, ring[:1]])


def check_points(n_points: int, limits: Limits) -> None:
    if n_points > (allowed := max(_POINTS_PER_EDGE * limits.edges, _POINTS_ALWAYS_ALLOWED)):
        raise GraphError(f"The map has {n_points:,} points, and the limit is {allowed:,}. Simplify it first.")


def _checked_geometry(subject: Map, limits: Limits) -> list[str]:
    n_points = sum(len(ring) for region in subject.polygons for polygon in region for ring in polygon)
    check_points(n_points, limits)
    if n_points == 0:
        raise GraphError("The map has no regions to color: its features are points or lines, not polygons.")
    if n_bare := sum(not region for region in subject.polygons):
        return [Loss(f"Gave no neighbors to {counted(n_bare, 'feature')} without a polygon.")]
    return []


def _properties(feature: Feature) -> Mapping[str, Any]:
    own = feature.get("properties")
    return ({"id": feature["id"]} if "id" in feature else {}) | (
        dict(own) if isinstance(own, Mapping) else {}
    )


def _name_field(features: list[Feature], asked: str | None) -> str | None:
    """The field that is titled most like a name, if its values tell most of the regions apart."""
    records = [_properties(feature) for feature in features]
    titles = list(dict.fromkeys(title for record in records[:100] for title in record))
    if asked is not None:
        if found := [title for title in titles if str(title).casefold() == asked.casefold()]:
            return asked if asked in found else found[0]
        raise GraphError(f"The regions have no field {excerpt(asked)}. They have: {first_few(titles, 20)}.")

    def rank(title: str) -> tuple[bool, int, bool, bool, bool]:
        values = [record.get(title) for record in records]
        n_names = len({value for value in values if isinstance(value, str | int) and value != ""})
        likeness = sum(bool(re.fullmatch(pattern, str(title), re.IGNORECASE)) for pattern in _NAME_TITLES)
        is_id = bool(_ID_TITLE.search(str(title)))
        is_usable = n_names == len(records) or ((likeness > 0 or is_id) and n_names > len(records) / 2)
        is_text = isinstance(values[0], str) and not values[0].isdigit()
        return is_usable, likeness * is_text, n_names == len(records), is_text, is_id

    best = max(titles, key=rank, default=None)
    return best if best is not None and rank(best)[0] else None


def _labels(subject: Map) -> tuple[Sequence[Hashable], list[str] | None]:
    """The regions' names, or if those repeat, numbers with the names as captions."""
    numbers = range(1, len(subject.features) + 1)
    if subject.name_field is None:
        return numbers, None
    values = [_properties(feature).get(subject.name_field) for feature in subject.features]
    texts = ["" if value is None else str(value) for value in values]
    if len(set(texts) - {""}) < len(texts):
        return numbers, texts
    return tuple(values if all(type(value) is int for value in values) else texts), None
