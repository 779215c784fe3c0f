"""The file that a run is saved in. This module has its envelope and its graph; the solver adds settings."""

import json
import re
from dataclasses import replace
from typing import Any

from colorlab.errors import GraphError
from colorlab.graphs.attributes import ATTRIBUTES, saved_attributes, with_saved_attributes
from colorlab.graphs.formats.intake.json_text import label_from_json, label_to_json, opening, parse_json
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.graph import Graph
from colorlab.phrases import excerpt

MARK = "colorlab-run"
#: Every later release must go on opening every version; `tests/released/` has a file of each.
VERSION = 2


def recognize(source: Source) -> bool:
    return opening(source).startswith("{") and bool(re.search(rf'"format"\s*:\s*"{MARK}"', source.beginning))


def parse(source: Source) -> dict[str, Any]:
    document = parse_json(source)
    if not isinstance(document, dict) or document.get("format") != MARK:
        raise GraphError("This is not a saved ColorLab run.")
    if document.get("version") not in range(1, VERSION + 1):
        raise GraphError(
            f"The run was saved in format version {excerpt(document.get('version'))}, and this "
            f"ColorLab reads up to version {VERSION}. A newer ColorLab may open it."
        )
    return document


def read(source: Source) -> Graph:
    saved = parse(source).get("graph")
    if not isinstance(saved, dict) or not isinstance(saved.get("labels"), list):
        raise GraphError("The saved run is damaged, in its graph.")
    labels, ends = [label_from_json(source, label) for label in saved["labels"]], saved.get("edges")
    n = len(labels)
    has_edges = isinstance(ends, list) and all(type(end) is int and 0 <= end < n for end in ends)
    if len(set(labels)) < n or not has_edges or len(saved["edges"]) % 2:
        raise GraphError("The saved run is damaged, in its labels or edges.")
    source.limits.check_size(vertices=n, edges=len(saved["edges"]) // 2)
    bare = Graph.from_edges(tuple(labels), saved["edges"])
    graph = with_saved_attributes(replace(bare, notes=()), saved)
    source.notes.extend([*graph.notes, *bare.notes])
    return graph


def write(graph: Graph, settings: dict[str, object]) -> str:
    """In the oldest version that holds the graph, so that as many releases as possible open it."""
    attributes = saved_attributes(graph)
    version = max((ATTRIBUTES[name].since for name in attributes), default=1)
    labels = [label_to_json(label) for label in graph.labels]
    saved = attributes | {"labels": labels, "edges": graph.edges().ravel().tolist()}
    document = {"format": MARK, "version": version, "settings": settings, "graph": saved}
    # ASCII, so that no editor or normalization can change a label. A map's own fields may hold dates.
    return json.dumps(document, separators=(",", ":"), default=label_to_json) + "\n"
