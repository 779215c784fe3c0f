"""The file that a run is saved in. This module has its envelope and its graph; the solver adds settings."""

import json
import re
from dataclasses import replace
from typing import Any

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.convert import as_points
from colorlab.graphs.formats.intake.json_text import label_from_json, label_to_json, opening, parse_json
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.standard.node_link import pinned_as_in_file, stated_facts, with_stated_facts
from colorlab.graphs.graph import Graph
from colorlab.graphs.precoloring import MAX_COLOR, with_start
from colorlab.phrases import excerpt

MARK = "colorlab-run"
#: Every later release must go on opening every version; `tests/released/` has a file of each.
VERSION = 1


def recognize(source: Source) -> bool:
    return opening(source).startswith("{") and bool(re.search(rf'"format"\s*:\s*"{MARK}"', source.beginning))


def parse(source: Source) -> dict[str, Any]:
    document = parse_json(source)
    if not isinstance(document, dict) or document.get("format") != MARK:
        raise GraphError("This is not a saved ColorLab run.")
    if document.get("version") != VERSION:
        raise GraphError(
            f"The run was saved in format version {excerpt(document.get('version'))}, and this "
            f"ColorLab reads version {VERSION}. A newer ColorLab may open it."
        )
    return document


def read(source: Source) -> Graph:
    saved = parse(source).get("graph")
    if not isinstance(saved, dict):
        raise _damaged("graph")
    labels = [label_from_json(source, label) for label in _list(saved, "labels", object) or []]
    n = len(labels)
    ends = _list(saved, "edges", int)
    if len(set(labels)) < n or ends is None or len(ends) % 2 or not all(0 <= end < n for end in ends):
        raise _damaged("labels or edges")
    source.limits.check_size(vertices=n, edges=len(ends) // 2)
    positions, parts = _list(saved, "positions", list, n), _list(saved, "parts", int, n)
    if not all(abs(part) < 2**31 for part in parts or []):
        raise _damaged("parts")
    graph = Graph.from_edges(tuple(labels), ends)
    source.notes.extend([*(_list(saved, "notes", str) or []), *graph.notes])
    graph = replace(
        graph,
        positions=as_points(positions or []),
        parts=np.array(parts, dtype=np.int32) if parts else None,
        captions=_list(saved, "captions", str, n),
    )
    for key, give in (("pins", pinned_as_in_file), ("start", with_start)):
        colors = _list(saved, key, int, n) or []
        if max(colors, default=0) > MAX_COLOR:
            raise _damaged(key)
        if given := {label: color for label, color in zip(labels, colors, strict=False) if color >= 0}:
            graph = give(graph, given)
    return with_stated_facts(graph, saved)


def write(graph: Graph, settings: dict[str, object]) -> str:
    saved = stated_facts(graph) | {
        "notes": graph.notes,
        "labels": [label_to_json(label) for label in graph.labels],
        "edges": graph.edges().ravel().tolist(),
        "positions": None if graph.positions is None else graph.positions.tolist(),
        "parts": None if graph.parts is None else graph.parts.tolist(),
        "captions": graph.captions,
        "pins": None if graph.pins is None else graph.pins.tolist(),
        "start": None if graph.start is None else graph.start.tolist(),
    }
    # ASCII, so that no editor or normalization can change a label.
    document = {"format": MARK, "version": VERSION, "settings": settings, "graph": saved}
    return json.dumps(document, separators=(",", ":")) + "\n"


def _list(saved: dict[str, Any], key: str, kind: type, length: int | None = None) -> list[Any] | None:
    items = saved.get(key)
    if items is None:
        return None
    if not isinstance(items, list) or length not in (None, len(items)):
        raise _damaged(key)
    if not all(isinstance(item, kind) for item in items):
        raise _damaged(key)
    return items


def _damaged(what: str) -> GraphError:
    return GraphError(f"The saved run is damaged, in its {what}.")
