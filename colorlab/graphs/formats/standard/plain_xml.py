"""XML of a program's own making, with an element for each edge and perhaps one for each vertex."""

import re
from dataclasses import replace
from xml.etree.ElementTree import Element

from colorlab.errors import GraphError
from colorlab.graphs import titles
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.standard.draft import Draft
from colorlab.graphs.formats.standard.xml_tree import fields_of
from colorlab.graphs.formats.wording import sentence_for
from colorlab.graphs.graph import Graph
from colorlab.graphs.reading import Reading

_EDGE = re.compile("edge|arc|link|aresta|arista|arete|kante")
_VERTEX = re.compile("node|vertex|vertice|nodo|sommet|knoten")
_NUMBERED_END = re.compile(r"\D*[12]|[uv]")


def read_tree(source: Source, root: Element) -> Graph:
    draft, ids = Draft(source), set()
    for element in (each for each in root.iter() if _VERTEX.fullmatch(each.tag)):
        fields = ({"name": text} if (text := (element.text or "").strip()) else {}) | fields_of(element)
        key = next((key for key in fields if key.endswith("id")), "name")
        if key in fields:
            ids.add(fields[key])
            draft.add_vertex(fields[key], fields.get("label", fields.get("name")))
    edges = [fields_of(each) for each in root.iter() if _EDGE.fullmatch(each.tag)]
    pairs = list(map(_ends, edges))
    if not pairs or any(len(ends) != 2 or (ids and not ids.issuperset(ends)) for ends in pairs):
        if root.tag == "graphml":
            raise GraphError('Expected each <edge> to have a "source" and a "target".')
        hint = " Export a KML map as GeoJSON." * (root.tag == "kml")
        raise GraphError(
            f"Expected <graphml> or <gexf> with a <graph> in it, but this is <{root.tag}>.{hint}"
        )
    for (tail, head), fields in zip(pairs, edges, strict=True):
        draft.add_vertex(tail)
        draft.add_vertex(head)
        draft.add_edge(tail, head, fields)
    graph = draft.finish()
    return replace(graph, reading=Reading("graphml", sentence_for(graph, "the file as XML")))


def _ends(fields: dict[str, str]) -> list[str]:
    keys = [titles.folded(key) for key in fields]
    places = titles.named_ends(keys) or [at for at, key in enumerate(keys) if _NUMBERED_END.fullmatch(key)]
    return [list(fields.values())[place] for place in places]
