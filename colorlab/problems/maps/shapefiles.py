"""A colored map as a zipped shapefile. It is refused if it would lose a value or the coordinate system."""

import io
import re
import zipfile
from collections.abc import Mapping, Sequence
from datetime import date
from itertools import chain, count
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from colorlab.errors import ColorLabError
from colorlab.graphs.graph import Graph, Points
from colorlab.graphs.labels import label_text
from colorlab.graphs.subjects import Map
from colorlab.phrases import excerpt
from colorlab.problems.maps.features import color_field, map_of, properties_of, unused_name
from colorlab.problems.maps.geojson import as_json, plain
from colorlab.solver.result import Result

#: A field's type, width and decimals, and its values.
Column = tuple[tuple[str, int, int], list[Any]]

# What a shapefile's table holds, in bytes and in fields.
_NAME_BYTES, _TEXT_BYTES, _MAX_FIELDS = 10, 254, 255
_USE_GEOJSON = "Export GeoJSON instead."
_WGS84 = (
    'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],'
    'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]'
)

_refusals: WeakKeyDictionary[Map, str | None] = WeakKeyDictionary()


def refusal(graph: Graph) -> str | None:
    if (subject := map_of(graph)) not in _refusals:
        try:
            _projection(subject)
            _columns(subject)
            _refusals[subject] = None
        except ColorLabError as error:
            _refusals[subject] = str(error)
    return _refusals[subject]


def zipped_shapefile(graph: Graph, result: Result) -> bytes:
    import shapefile

    subject, field = map_of(graph), color_field(map_of(graph))
    columns = _columns(subject) | {field: _column(field, [result.coloring[label] for label in graph.labels])}
    parts = {ending: io.BytesIO() for ending in ("shp", "shx", "dbf")}
    with shapefile.Writer(shapeType=shapefile.POLYGON, encoding="utf-8", **parts) as writer:
        for name, (layout, _) in zip(_short_names(list(columns)), columns.values(), strict=True):
            writer.field(name, *layout)
        for polygons, *row in zip(subject.polygons, *(values for _, values in columns.values()), strict=True):
            rings = [_turned(ring, place == 0) for polygon in polygons for place, ring in enumerate(polygon)]
            writer.poly(rings) if rings else writer.null()
            writer.record(*row)
    contents = {ending: part.getvalue() for ending, part in parts.items()}
    contents |= {"cpg": b"UTF-8", "prj": _projection(subject).encode()}
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as packed:
        for ending in filter(contents.get, contents):
            packed.writestr(f"colored.{ending}", contents[ending])
    return archive.getvalue()


def _columns(subject: Map) -> dict[object, Column]:
    records = [properties_of(feature) for feature in subject.features]
    titles = dict.fromkeys(chain.from_iterable(records))
    values = {title: [record.get(title) for record in records] for title in titles}
    if any("id" in feature for feature in subject.features):
        values = {unused_name("id", titles): [feature.get("id") for feature in subject.features]} | values
    if len(values) >= _MAX_FIELDS:
        raise ColorLabError(f"A shapefile holds only {_MAX_FIELDS} fields. {_USE_GEOJSON}")
    return {title: _column(title, column) for title, column in values.items()}


def _projection(subject: Map) -> str:
    """The text of the .prj file, or nothing if the map does not say."""
    crs = subject.members.get("crs")
    name = str(properties_of(crs).get("name", crs) if isinstance(crs, Mapping) else crs or "")
    if re.match(r"\s*[A-Z_]+\s*\[", name):
        return name
    if name.upper().endswith(("CRS84", ":4326")):
        return _WGS84
    if name:
        raise ColorLabError(
            f"A shapefile cannot name its coordinate system as {excerpt(name)}. {_USE_GEOJSON}"
        )
    return ""


def _turned(ring: Points, is_outer: bool) -> Any:
    """The ring's points in a shapefile's order, in which only a hole runs counterclockwise."""
    x, y = (ring - ring[0]).T
    is_clockwise = x[:-1] @ y[1:] < x[1:] @ y[:-1]
    return (ring if is_clockwise == is_outer else ring[::-1]).tolist()


def _short_names(titles: Sequence[object]) -> list[str]:
    """The fields' names. Titles that fit stay as they are, and the others are cut short and numbered."""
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


def _column(title: object, given: list[Any]) -> Column:
    if {type(value) for value in given} - {type(None)} == {date}:
        return ("D", 8, 0), given
    values = [plain(value) for value in given]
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
        "" if value is None else label_text(value if isinstance(value, str) else as_json(value))
        for value in values
    ]
    if (width := max(len(text.encode()) for text in texts)) > _TEXT_BYTES:
        raise ColorLabError(
            f"The field {excerpt(title)} has more text than a shapefile holds. {_USE_GEOJSON}"
        )
    return ("C", max(width, 1), 0), texts
