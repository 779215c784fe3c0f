"""The user's own features, with a result's colors among their properties."""

from collections.abc import Iterable, Mapping
from itertools import chain, count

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
    """GIS programs take "COLOR" and "color" for one field."""
    folded = {str(name).casefold() for name in taken}
    names = chain([wanted], (f"{wanted}_{number}" for number in count(2)))
    return next(name for name in names if name.casefold() not in folded)


def colored_features(graph: Graph, result: Result) -> list[Feature]:
    """The color is the last property of each."""
    features = map_of(graph).features
    records = [each if isinstance(each := feature.get("properties"), Mapping) else {} for feature in features]
    field = unused_name("color", chain.from_iterable(records))
    return [
        {**feature, "type": "Feature", "properties": {**record, field: int(result.coloring[label])}}
        for feature, record, label in zip(features, records, graph.labels, strict=True)
    ]
