"""A colored map as GeoJSON."""

import json
import math
from collections.abc import Mapping
from datetime import date
from typing import Any

import numpy as np

from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_text
from colorlab.problems.maps.features import colored_features, map_of
from colorlab.solver.result import Result


def geojson(graph: Graph, result: Result) -> bytes:
    """The file's content, with a feature a line."""
    head = as_json({"type": "FeatureCollection", **map_of(graph).members})[:-1]
    features = ",\n".join(map(as_json, colored_features(graph, result)))
    return f'{head},"features":[\n{features}\n]}}\n'.encode(errors="backslashreplace")


def as_json(value: object) -> str:
    try:
        return json.dumps(value, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    except (TypeError, ValueError):
        return as_json(plain(value))


def plain(value: Any) -> Any:
    """The value in JSON's own types, which have no dates and no NaN."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {label_text(key): plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple | set):
        return [plain(item) for item in value]
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if value is None or isinstance(value, str | int):
        return value
    if hasattr(value, "__geo_interface__"):
        return plain(value.__geo_interface__)
    return value.isoformat() if isinstance(value, date) else str(value)
