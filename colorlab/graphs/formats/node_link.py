"""Node-link JSON, as networkx writes it. The samples are kept in this format."""

import json
from dataclasses import replace
from typing import Any

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.convert import as_points
from colorlab.graphs.formats.building import build
from colorlab.graphs.formats.source import Source
from colorlab.graphs.graph import Graph

_FACTS = {"name": str, "description": str, "chi_at_least": int, "chi_at_most": int}


def recognize(source: Source) -> bool:
    return source.beginning.lstrip().startswith("{")


def read(source: Source) -> Graph:
    try:
        document = json.loads(source.text)
        nodes = document["nodes"]
        number = {node["id"]: vertex for vertex, node in enumerate(nodes)}
        edges = [(number[edge["source"]], number[edge["target"]]) for edge in document["edges"]]
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise GraphError(f'Expected JSON with lists of "nodes" and "edges": {error!r}.') from None
    stated = document.get("graph", {})
    has = {key: bool(nodes) and all(key in node for node in nodes) for key in ("part", "name")}
    return replace(
        build(source, tuple(number), edges),
        positions=as_points([(node.get("x"), node.get("y")) for node in nodes]),
        parts=np.array([node["part"] for node in nodes], dtype=np.int32) if has["part"] else None,
        captions=[str(node["name"]) for node in nodes] if has["name"] else None,
        **{fact: stated[fact] for fact, kind in _FACTS.items() if isinstance(stated.get(fact), kind)},
    )


def write(graph: Graph) -> str:
    nodes: list[dict[str, Any]] = [{"id": label} for label in graph.labels]
    for vertex, node in enumerate(nodes):
        if graph.captions is not None:
            node["name"] = graph.captions[vertex]
        if graph.positions is not None:
            node["x"], node["y"] = graph.positions[vertex].tolist()
        if graph.parts is not None:
            node["part"] = int(graph.parts[vertex])
    edges = [{"source": graph.labels[u], "target": graph.labels[v]} for u, v in graph.edges().tolist()]
    facts = {fact: getattr(graph, fact) for fact in _FACTS if getattr(graph, fact)}

    def listed(items: list[dict[str, Any]]) -> str:
        return "[\n" + ",\n".join(json.dumps(item, ensure_ascii=False) for item in items) + "\n]"

    head = f'"directed": false, "multigraph": false,\n"graph": {json.dumps(facts, ensure_ascii=False)}'
    return f'{{{head},\n"nodes": {listed(nodes)},\n"edges": {listed(edges)}}}\n'
