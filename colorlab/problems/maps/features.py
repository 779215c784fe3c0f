"""The user's own features, with a result's colors among their properties."""

from collections.abc import Iterable, Mapping
from itertools import chain, count
from typing import Any

from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_text
from colorlab.graphs.subjects.maps import Feature, Map
from colorlab.solver.result import Result


def map_of(graph: Graph) -> Map:
    assert isinstance(graph.subject, Map)
    return graph.subject


def region_names(graph: Graph) -> list[str]:
    captions = graph.captions or [""] * graph.n_vertices
    return [label_text(caption or label) for caption, label in zip(captions, graph.labels, strict=True)]


def unused_name(wanted: str, taken: Iterable[object]) -> str:
    """The wanted name, numbered if it is taken. GIS programs take "COLOR" and "color" for one field."""
    folded = {str(name).casefold() for name in taken}
    names = chain([wanted], (f"{wanted}_{number}" for number in count(2)))
    return next(name for name in names if name.casefold() not in folded)


def properties_of(feature: Mapping[str, Any]) -> Mapping[Any, Any]:
    properties = feature.get("properties")
    return properties if isinstance(properties, Mapping) else {}


def color_field(subject: Map) -> str:
    return unused_name("color", chain.from_iterable(map(properties_of, subject.features)))


def colored_features(graph: Graph, result: Result) -> list[Feature]:
    field = color_field(map_of(graph))
    return [
        {
            **feature,
            "type": "Feature",
            "properties": {**properties_of(feature), field: result.coloring[label]},
        }
        for feature, label in zip(map_of(graph).features, graph.labels, strict=True)
    ]
