"""Map files: GeoJSON, TopoJSON and shapefiles. Each becomes GeoJSON features."""

import io
import re
import warnings
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import combinations, pairwise
from typing import Any

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.decoding import likeliest_code_page
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.wording import sentence_for
from colorlab.graphs.graph import Graph
from colorlab.graphs.reading import Alternative, Reading, ReadOptions
from colorlab.graphs.subjects.maps import check_points, crs_member, map_graph
from colorlab.phrases import excerpt, first_few

_TYPES = ("FeatureCollection", "Feature", "GeometryCollection", "MultiPolygon", "Polygon", "Topology")
_MOST_BYTES_OF_A_POINT = 64
_SHAPEFILE_MARK = b"\x00\x00\x27\x0a"


def is_map(document: dict[Any, Any]) -> bool:
    features = document.get("features")
    if (
        isinstance(features, list)
        and features
        and isinstance(features[0], dict)
        and "geometry" in features[0]
    ):
        return True
    return document.get("type") in (*_TYPES, "Point", "MultiPoint", "LineString", "MultiLineString")


def read_data(source: Source, document: dict[str, Any]) -> Graph:
    if str(document.get("geometryType")).startswith("esri"):
        raise GraphError("This is Esri JSON. Export the map as GeoJSON or as a shapefile.")
    if document.get("type") != "Topology":
        return _graph(source, document, "json")
    try:
        features, borders = _topology(source, document)
    except (AttributeError, LookupError, TypeError, OverflowError, ValueError) as error:
        if isinstance(error, GraphError):
            raise
        raise GraphError("The TopoJSON file is damaged, in its arcs or objects.") from None
    return _graph(source, {"features": features}, "json", borders)


def is_shapefile(source: Source) -> bool:
    return source.data.startswith(_SHAPEFILE_MARK)


def read_shapefile(source: Source) -> Graph:
    import shapefile

    parts = {"shp": io.BytesIO(source.data)}
    if (table := source.companion(".dbf")) is not None:
        parts["dbf"] = io.BytesIO(table)
    else:
        source.notes.append("The regions' names are in the .dbf file. To have them, zip it with the .shp.")
    check_points(len(source.data) // _MOST_BYTES_OF_A_POINT, source.limits)
    encoding = source.encoding or _table_encoding(source, table or b"")
    try:
        with warnings.catch_warnings(action="ignore"):
            reader = shapefile.Reader(**parts, encoding=encoding, encodingErrors="replace")
            shapes = [shape.__geo_interface__ if shape.points else None for shape in reader.iterShapes()]
            records = [row.as_dict() for row in reader.iterRecords()] if table else [{}] * len(shapes)
            pairs = list(zip(shapes, records, strict=True))
    except Exception as error:  # pyshp lets through whatever a damaged file causes.
        raise GraphError(f"The shapefile is damaged: {excerpt(error, 200)}.") from None
    features = [{"type": "Feature", "properties": record, "geometry": shape} for shape, record in pairs]
    wkt = (source.companion(".prj") or b"").decode(errors="replace").strip()
    return _graph(source, {"features": features} | crs_member(wkt), "shapefile")


def _table_encoding(source: Source, table: bytes) -> str:
    """The encoding of the .dbf file: as the .cpg file says, in any spelling, or as the records suggest."""
    stated = (source.companion(".cpg") or b"").decode("latin-1").strip().removeprefix("ANSI ")
    with suppress(LookupError, ValueError):
        "a".encode(name := re.sub("^8859-?", "iso8859-", stated))
        return name
    records = table[int.from_bytes(table[8:10], "little") :]
    with suppress(UnicodeDecodeError):
        records.decode()
        return "utf-8"
    code_page = likeliest_code_page(records[:1_000_000])
    source.notes.append(f"The names were read as {code_page}. If they look wrong, set the encoding.")
    return code_page


def _graph(source: Source, collection: dict[str, Any], format: str, borders: Any = None) -> Graph:
    graph = map_graph(
        collection,
        source.limits,
        name_field=source.name_field,
        corners=source.corners,
        tolerance=source.tolerance,
        known_borders=borders,
    )
    source.notes.extend(graph.notes)
    phrase = "a map, with corners as borders" if source.corners else "a map of regions"
    title = f"Regions that meet only at a corner are {'not ' if source.corners else ''}neighbors"
    other = Alternative(title, ReadOptions(corners=not source.corners))
    return replace(graph, reading=Reading(format, sentence_for(graph, phrase), alternatives=(other,)))


def _topology(source: Source, document: dict[str, Any]) -> tuple[list[dict[str, Any]], Any]:
    """The features of one layer, and the pairs of them that use one arc."""
    arcs = _decoded_arcs(document)
    layers = {name: each.get("geometries", [each]) for name, each in document["objects"].items()}
    name = source.layer or max(layers, key=lambda name: sum(bool(_polygons(each)) for each in layers[name]))
    if name not in layers:
        raise GraphError(f"The map has no layer {excerpt(name)}. It has {first_few(list(layers))}.")
    if source.layer is None and (others := [other for other in layers if other != name]):
        source.notes.append(f"Read the layer {excerpt(name)}. To read {first_few(others)}, set the layer.")
        source.layers = others

    # An arc may be used any number of times, so a short file can have very many points.
    users: dict[int, set[int]] = defaultdict(set)
    n_points = 0
    for region, geometry in enumerate(layers[name]):
        for arc in _arcs_of(geometry):
            n_points += len(arcs[arc])
            users[arc].add(region)
    check_points(n_points, source.limits)
    source.limits.check_size(edges=sum(len(each) * (len(each) - 1) // 2 for each in users.values()) / 10)

    def ring(numbers: list[int]) -> Any:
        points: list[list[float]] = []
        for number in numbers:
            points[-1:] = arcs[number] if number >= 0 else arcs[~number][::-1]
        return points + points[:1] * (4 - len(points))  # GeoJSON has no shorter ring.

    features = [
        {"type": "Feature", **{key: each[key] for key in ("id", "properties") if key in each}}
        | {
            "geometry": {
                "type": "MultiPolygon",
                "coordinates": [list(map(ring, rings)) for rings in _polygons(each)],
            }
        }
        for each in layers[name]
    ]
    pairs = {
        pair
        for arc, each in users.items()
        if len(each) > 1 and arcs[arc].count(arcs[arc][0]) < len(arcs[arc])
        for pair in combinations(sorted(each), 2)
    }
    return features, sorted(pairs) or None


def _decoded_arcs(document: dict[str, Any]) -> list[list[list[float]]]:
    points = np.array([point[:2] for arc in document["arcs"] for point in arc], dtype=np.float64).reshape(
        -1, 2
    )
    bounds = np.cumsum([0, *map(len, document["arcs"])])
    if transform := document.get("transform"):  # Each point is then a step from the one before it.
        sums = np.vstack([(0, 0), points.cumsum(axis=0)])
        points = sums[1:] - np.repeat(sums[bounds[:-1]], np.diff(bounds), axis=0)
        digits = max(7, 3 - int(np.log10(np.abs(transform["scale"]).min() or 1)))
        points = (points * transform["scale"] + transform["translate"]).round(digits)
    listed = points.tolist()
    return [listed[first:end] for first, end in pairwise(bounds.tolist())]


def _polygons(geometry: dict[str, Any]) -> list[Any]:
    kind, arcs = geometry.get("type"), geometry.get("arcs", [])
    return [arcs] if kind == "Polygon" and arcs else arcs if kind == "MultiPolygon" else []


def _arcs_of(geometry: dict[str, Any]) -> Iterator[int]:
    return (max(arc, ~arc) for polygon in _polygons(geometry) for ring in polygon for arc in ring)
