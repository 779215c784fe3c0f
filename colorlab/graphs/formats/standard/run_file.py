"""The file that a run is saved in. This module has its envelope and its graph; the solver adds settings."""

import json
import re
from typing import Any

from colorlab.errors import GraphError
from colorlab.graphs.attributes import ATTRIBUTES, restored_graph, saved_graph
from colorlab.graphs.formats.intake.json_text import opening, parse_json
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_to_json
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
    graph = restored_graph(parse(source).get("graph"), source.limits)
    source.notes.extend(graph.notes)
    return graph


def write(graph: Graph, settings: dict[str, object]) -> str:
    """In the oldest version that holds the graph, so that as many releases as possible open it."""
    saved = saved_graph(graph)
    version = max((each.since for name, each in ATTRIBUTES.items() if name in saved), default=1)
    document = {"format": MARK, "version": version, "settings": settings, "graph": saved}
    # ASCII, so that no editor or normalization can change a label. A map's own fields may hold dates.
    return json.dumps(document, separators=(",", ":"), default=label_to_json) + "\n"
