"""GEXF, of any version. networkx knows only some, and refuses the others by their namespace."""

from xml.etree.ElementTree import Element

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.standard.draft import Draft
from colorlab.graphs.formats.standard.xml_tree import parse_xml, required, root_name
from colorlab.graphs.graph import Graph


def recognize(source: Source) -> bool:
    return root_name(source) == "gexf"


def read(source: Source) -> Graph:
    graph = parse_xml(source).find("graph")
    if graph is None:
        raise GraphError("Expected <gexf> with a <graph> in it.")
    draft = Draft(source)
    names = {
        (group.get("class"), each.get("id")): each.get("title", "")
        for group in graph.findall("attributes")
        for each in group
    }

    def attributes(element: Element, kind: str) -> dict[str, str]:
        return {
            names.get((kind, each.get("for")), ""): each.get("value", "") for each in element.iter("attvalue")
        }

    for node in graph.iter("node"):
        position = node.find("position")
        x, y = (None, None) if position is None else (position.get("x"), position.get("y"))
        draft.add_vertex(required(source, node, "id"), node.get("label"), x, y)
        draft.add_needs(node.get("id"), attributes(node, "node"))
    for edge in graph.iter("edge"):
        ends = (required(source, edge, "source"), required(source, edge, "target"))
        draft.add_edge(*ends, edge.attrib | attributes(edge, "edge"))
        draft.directed |= edge.get("type", graph.get("defaultedgetype", "")).lower() == "directed"
        draft.weighted |= edge.get("weight", "1") not in ("1", "1.0")
    if graph.get("mode") == "dynamic":
        source.notes.append("The graph changes over time; every edge that it ever has was kept.")
    return draft.finish()
