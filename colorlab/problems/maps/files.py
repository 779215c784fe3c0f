"""A colored map as files that QGIS opens."""

import io
import json
import math
import zipfile
from collections.abc import Mapping, Sequence
from datetime import date, datetime
from itertools import chain, count
from typing import Any

import numpy as np

from colorlab.errors import ColorLabError
from colorlab.graphs.graph import Graph, Points
from colorlab.graphs.labels import label_text
from colorlab.phrases import excerpt
from colorlab.problems.maps.features import colored_features, map_of, unused_name
from colorlab.solver.result import Result

# What a shapefile's table holds, in bytes and in fields.
_NAME_BYTES, _TEXT_BYTES, _MAX_FIELDS = 10, 254, 255
_USE_GEOJSON = "Export GeoJSON instead."
_WGS84 = (
    'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],'
    'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]'
)


def geojson(graph: Graph, result: Result) -> bytes:
    """A feature a line."""
    head = _json({"type": "FeatureCollection", **map_of(graph).members})[:-1]
    features = ",\n".join(map(_json, colored_features(graph, result)))
    return f'{head},"features":[\n{features}\n]}}\n'.encode(errors="backslashreplace")


def zipped_shapefile(graph: Graph, result: Result) -> bytes:
    """Where the format would lose a value or the coordinate system, it is refused."""
    import shapefile

    subject, features = map_of(graph), colored_features(graph, result)
    projection = _projection(subject.members.get("crs"), subject.polygons)
    records = [feature["properties"] for feature in features]
    if any("id" in feature for feature in features):
        title = unused_name("id", chain.from_iterable(records))
        records = [{title: feature.get("id")} | feature["properties"] for feature in features]
    *_, color = records[0]
    titles = [*(title for title in dict.fromkeys(chain.from_iterable(records)) if title != color), color]
    if len(titles) > _MAX_FIELDS:
        raise ColorLabError(f"A shapefile holds {_MAX_FIELDS} fields, not {len(titles):,}. {_USE_GEOJSON}")

    parts = {ending: io.BytesIO() for ending in ("shp", "shx", "dbf")}
    with shapefile.Writer(shapeType=shapefile.POLYGON, encoding="utf-8", **parts) as writer:
        columns = []
        for title, name in zip(titles, _short_names(titles), strict=True):
            layout, values = _column(title, [record.get(title) for record in records])
            writer.field(name, *layout)
            columns.append(values)
        for polygons, row in zip(subject.polygons, zip(*columns, strict=True), strict=True):
            rings = [_turned(ring, place == 0) for polygon in polygons for place, ring in enumerate(polygon)]
            writer.poly(rings) if rings else writer.null()
            writer.record(*row)
    contents = {ending: part.getvalue() for ending, part in parts.items()} | {"cpg": b"UTF-8"}
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as packed:
        for ending, content in (contents | ({"prj": projection.encode()} if projection else {})).items():
            packed.writestr(f"colored.{ending}", content)
    return archive.getvalue()


def _json(value: object) -> str:
    try:
        return json.dumps(value, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    except (TypeError, ValueError):
        return _json(_plain(value))


def _plain(value: Any) -> Any:
    """In JSON's own types, which have no dates and no NaN."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {label_text(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple | set):
        return [_plain(item) for item in value]
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if value is None or isinstance(value, str | int):
        return value
    if hasattr(value, "__geo_interface__"):
        return _plain(value.__geo_interface__)
    return value.isoformat() if isinstance(value, date) else str(value)


def _projection(crs: Any, regions: Sequence[Sequence[Sequence[Points]]]) -> str:
    """The text of the .prj file, or nothing if the map does not say."""
    name = str(crs.get("properties", {}).get("name", crs)) if isinstance(crs, Mapping) else str(crs or "")
    if "[" in name:
        return name
    if name.upper().endswith(("CRS84", ":4326")):
        return _WGS84
    if name:
        raise ColorLabError(
            f"A shapefile cannot name its coordinate system as {excerpt(name)}. {_USE_GEOJSON}"
        )
    return ""


def _turned(ring: Points, is_outer: bool) -> Any:
    """A shapefile tells a hole by its running counterclockwise."""
    x, y = (ring - ring[0]).T
    is_clockwise = x[:-1] @ y[1:] < x[1:] @ y[:-1]
    return (ring if is_clockwise == is_outer else ring[::-1]).tolist()


def _short_names(titles: Sequence[object]) -> list[str]:
    """Those that fit stay as they are, and the others are cut short and numbered."""
    texts = [label_text(title) for title in titles]
    names = [""] * len(texts)
    taken = {""}
    for place in sorted(range(len(texts)), key=lambda place: len(texts[place].encode()) > _NAME_BYTES):
        for ending in chain([""], (f"_{number}" for number in count(1))):
            name = texts[place].encode()[: _NAME_BYTES - len(ending)].decode(errors="ignore") + ending
            if name.casefold() not in taken:
                break
        names[place] = name
        taken.add(name.casefold())
    return names


def _column(title: object, given: list[Any]) -> tuple[tuple[str, int, int], list[Any]]:
    """A field's type, width and decimals, and its values."""
    if {type(value) for value in given} - {type(None)} == {date}:
        return ("D", 8, 0), given
    values = [value.isoformat() if isinstance(value, datetime) else _plain(value) for value in given]
    present: list[Any] = [value for value in values if value is not None]
    kinds = {type(value) for value in present}
    if kinds == {bool}:
        return ("L", 1, 0), values
    if kinds == {int} and max(len(str(value)) for value in present) < 19:
        return ("N", max(9, *(len(str(value)) for value in present)), 0), values
    if float in kinds and kinds <= {int, float}:
        decimals = max(len(np.format_float_positional(value).partition(".")[2]) for value in present) or 1
        if (width := max(len(f"{value:.{decimals}f}") for value in present)) <= _TEXT_BYTES:
            return ("N", width, decimals), values
    texts = [
        "" if value is None else label_text(value if isinstance(value, str) else _json(value))
        for value in values
    ]
    if (width := max(len(text.encode()) for text in texts)) > _TEXT_BYTES:
        raise ColorLabError(
            f"The field {excerpt(title)} has more text than a shapefile holds. {_USE_GEOJSON}"
        )
    return ("C", max(width, 1), 0), texts
