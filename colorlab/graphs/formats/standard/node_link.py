"""Node-link JSON, as networkx, d3, graphology and Cytoscape.js write it. The samples are in this format."""

import json
import re
from collections.abc import Hashable
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from colorlab.errors import ColoringError, GraphError
from colorlab.graphs.attributes import FACTS, saved_attributes, with_saved_attributes
from colorlab.graphs.formats.intake.building import note_further_graphs
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.standard.draft import Draft
from colorlab.graphs.formats.typed.nested import as_dict_of_lists
from colorlab.graphs.formats.typed.nested_keys import list_title, names_vertices
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_from_json, label_to_json
from colorlab.graphs.precoloring import with_pins
from colorlab.graphs.reading import Loss
from colorlab.phrases import excerpt

Fields = dict[str, Any]


def holds(document: Any, *, is_json: bool) -> bool:
    """Whether nested data is nodes and links, rather than lists of neighbors or a matrix."""
    if isinstance(document, dict) and isinstance(document.get("graphs"), list) and document["graphs"]:
        return True
    if isinstance(document, list):
        is_matrix = len(document) == 2 and all(row in ([0, 1], [1, 0], [0, 0]) for row in document)
        return is_json and not is_matrix and not as_dict_of_lists(document) and all(map(_is_edge, document))
    for part in _parts(document):
        if {"edges", "links"} & set(part):
            edges = part.get("edges", part.get("links"))
            items: Any = list(edges.values()) if isinstance(edges, dict) else edges
            if isinstance(edges, dict) and not all(isinstance(item, dict) for item in items):
                return False
            is_listed = any(isinstance(part.get(key), list | dict) for key in ("nodes", "vertices"))
            is_counted = not is_listed and any(type(part[key]) is int and names_vertices(key) for key in part)
            return not is_counted and (
                not isinstance(items, list) or all(_is_edge(item, 3) for item in items[:1])
            )
    has_others = isinstance(document, dict) and any(
        isinstance(value, list | dict) and key not in ("nodes", "graph") for key, value in document.items()
    )
    nodes = document.get("nodes") if isinstance(document, dict) else None
    has_lists = isinstance(nodes, list) and any(list_title(node) is not None for node in nodes[:1])
    return isinstance(nodes, list) and not has_others and not has_lists


def _is_edge(item: Any, longest: int = 2) -> bool:
    if isinstance(item, list):
        return 2 <= len(item) <= longest
    return isinstance(item, dict) and bool({"source", "from"} & set(_fields(item, "")))


def _parts(document: Any) -> list[Fields]:
    """Where the lists of nodes and edges may be."""
    places = (document, document.get("graph"), document.get("elements")) if isinstance(document, dict) else ()
    return [place for place in places if isinstance(place, dict)]


def read_data(source: Source, document: Any) -> Graph:
    document = _graph_object(source, document)
    nodes = [_fields(node, "id") for node in _items(document, "nodes", "vertices")]
    ids = [_id(source, node, index) for index, node in enumerate(nodes)]
    # An id like "TX" is the vertex's name. Mere numbers give way to names, where the nodes have them.
    ids_are_names = not all(re.fullmatch(r"n?\d+", str(id)) for id in ids)
    names = [node.get("label", node.get("name")) for node in nodes]
    draft = Draft(source)
    for id, node, name in zip(ids, nodes, names, strict=True):
        place = node.get("pos")
        x, y = place if isinstance(place, list) and len(place) == 2 else (node.get("x"), node.get("y"))
        draft.add_vertex(id, None if ids_are_names else name, x, y)
        draft.add_needs(id, node)
    _add_edges(source, draft, document, ids)
    graph = draft.finish(ids_are_text=False)

    if len(nodes) == graph.n_vertices > 0:
        captions = [
            node.get("caption", name if ids_are_names else None)
            for node, name in zip(nodes, names, strict=True)
        ]
        if any(captions):
            graph = replace(graph, captions=[str(caption or "") for caption in captions])
        parts = [node.get("part") for node in nodes]
        if all(isinstance(part, int) and 0 <= part < len(parts) for part in parts):
            graph = replace(graph, parts=np.array(parts, dtype=np.int32))
        # Drawing programs use the same word for a vertex that stays in place, with true or false.
        pins = {label: node.get("pin") for label, node in zip(graph.labels, nodes, strict=True)}
        try:
            graph = with_pins(graph, {label: pin for label, pin in pins.items() if type(pin) is int})
        except ColoringError as error:
            raise GraphError(str(error)) from None
    stated = document.get("graph")
    for fact in (*FACTS, "subject") if isinstance(stated, dict) else ():
        with suppress(GraphError):  # Another program may use the word for something else.
            graph = with_saved_attributes(graph, {fact: document["graph"].get(fact)}, source.limits)
    return graph


def _graph_object(source: Source, document: Any) -> Fields:
    if isinstance(document, dict) and isinstance(document.get("graphs"), list) and document["graphs"]:
        note_further_graphs(source, len(document["graphs"]) - 1)
        document = document["graphs"][0]
    if isinstance(document, list):
        return {"edges": document}
    for part in _parts(document):
        if {"edges", "links"} & set(part):
            return part
    if isinstance(document, dict) and "nodes" in document:
        source.notes.append(Loss('The JSON has "nodes", but no "edges" or "links".'))
        return document
    raise GraphError('Expected JSON with a list of "nodes", and a list of "edges" or "links".')


def _items(document: Fields, *keys: str) -> list[Any]:
    key = next((key for key in keys if key in document), keys[0])
    items = document.get(key, [])
    if isinstance(items, dict):
        return [_fields(item, "value") | {"id": id} for id, item in items.items()]
    if not isinstance(items, list):
        raise GraphError(f'Expected "{key}" to be a list, but it is {excerpt(items)}.')
    return items


def _fields(item: Any, key_if_bare: str) -> Fields:
    """An item's own fields, and those that graphology and Cytoscape.js keep a level down."""
    if not isinstance(item, dict):
        return {key_if_bare: item}
    inner = (item[key] for key in ("attributes", "data", "position") if isinstance(item.get(key), dict))
    return {key: value for fields in (*inner, item) for key, value in fields.items()}


def _id(source: Source, node: Fields, index: int) -> Hashable:
    given = [node[key] for key in ("key", "id", "name") if key in node]
    if given and given[0] is None:
        raise GraphError(f"Node {index + 1:,} has null for its id. Give it a name or a number.")
    return label_from_json(given[0] if given else index, source.limits)


def _add_edges(source: Source, draft: Draft, document: Fields, ids: list[Hashable]) -> None:
    ends: list[Hashable] = []
    attributes: list[Fields | None] = []
    kind = _fields(document.get("options"), "").get("type")
    for number, item in enumerate(_items(document, "edges", "links"), 1):
        edge = (
            dict(zip(("source", "target", "weight"), item, strict=False))
            if isinstance(item, list)
            else _fields(item, "")
        )
        for key, other_key in (("source", "from"), ("target", "to")):
            end = edge.get(key, edge.get(other_key))
            if end is None:
                raise GraphError(
                    f'Edge {number:,}: expected a "source" and a "target", but found {excerpt(item)}.'
                )
            # After a simulation, d3 has put the nodes themselves in the links.
            ends.append(
                _id(source, end, end.get("index", -1))
                if isinstance(end, dict)
                else label_from_json(end, source.limits)
            )
        attributes.append(edge if len(edge) > 2 else None)
        draft.weighted |= "weight" in edge or "value" in edge
        draft.directed |= kind in ("directed", "mixed") and not edge.get("undirected")
    draft.directed |= document.get("directed") is True

    known, by_text = set(ids), {str(id): id for id in ids}
    if not known.issuperset(ends):
        if all(str(end) in by_text for end in ends):
            ends = [by_text[str(end)] for end in ends]
        elif all(isinstance(end, int) and 0 <= end < len(ids) for end in ends):
            ends = [ids[int(str(end))] for end in ends]  # d3's links give places in the list of nodes.
    for end in [] if ids else ends:
        draft.add_vertex(end)
    for tail, head, fields in zip(ends[::2], ends[1::2], attributes, strict=True):
        draft.add_edge(tail, head, fields)


def write(graph: Graph) -> str:
    ids = [label_to_json(label) for label in graph.labels]
    nodes: list[Fields] = [{"id": id} for id in ids]
    for vertex, node in enumerate(nodes):
        if graph.captions is not None:
            node["caption"] = graph.captions[vertex]
        if graph.positions is not None:
            node["x"], node["y"] = graph.positions[vertex].tolist()
        if graph.parts is not None:
            node["part"] = int(graph.parts[vertex])
        if graph.pins is not None and graph.pins[vertex] >= 0:
            node["pin"] = int(graph.pins[vertex])
    edges = [{"source": ids[u], "target": ids[v]} for u, v in graph.edges().tolist()]
    for key, values, items in (
        ("separation", graph.separations, edges),
        ("demand", graph.demands, nodes),
        ("own_separation", graph.own_separations, nodes),
    ):
        for item, value in zip(items, [] if values is None else values.tolist(), strict=False):
            item[key] = value

    def listed(items: list[Fields]) -> str:
        return "[\n" + ",\n".join(json.dumps(item, ensure_ascii=False) for item in items) + "\n]"

    facts = json.dumps(saved_attributes(graph, FACTS), ensure_ascii=False)
    head = f'"directed": false, "multigraph": false,\n"graph": {facts}'
    return f'{{{head},\n"nodes": {listed(nodes)},\n"edges": {listed(edges)}}}\n'
