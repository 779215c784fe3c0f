"""GraphML, with yEd's labels and nested graphs, which networkx loses."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.building import note_further_graphs
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.standard import plain_xml
from colorlab.graphs.formats.standard.draft import Draft
from colorlab.graphs.formats.standard.xml_tree import parse_xml, required, root_name
from colorlab.graphs.graph import Graph
from colorlab.graphs.reading import Loss
from colorlab.phrases import counted


def recognize(source: Source) -> bool:
    return root_name(source) in ("graphml", "")


def read(source: Source) -> Graph:
    root = parse_xml(source)
    graphs = root.findall("graph")
    # Some editors call their files GraphML, and name an edge's ends in their own way.
    edges = root.findall(".//edge")
    if root.tag != "graphml" or (
        edges and not any({"source", "target"} & set(edge.attrib) for edge in edges)
    ):
        return plain_xml.read_tree(source, root)
    if not graphs:
        raise GraphError(f"Expected <graphml> or <gexf> with a <graph> in it, but this is <{root.tag}>.")
    note_further_graphs(source, len(graphs) - 1)
    graph, draft = graphs[0], Draft(source)
    for node, data in nodes_with_data(root):
        name = data.get("label") or data.get("name")
        draft.add_vertex(required(source, node, "id"), name, data.get("x"), data.get("y"))
        draft.add_needs(node.get("id"), data)

    names = _key_names(root, "edge")
    by_default = str(graph.get("edgedefault", "").lower() == "directed")
    for edge in graph.iter("edge"):
        data = {names.get(each.get("key"), ""): each.text or "" for each in edge.findall("data")}
        draft.add_edge(required(source, edge, "source"), required(source, edge, "target"), data)
        draft.directed |= edge.get("directed", by_default).lower() == "true"
        draft.weighted |= "weight" in data
    if count := len(graph.findall(".//hyperedge")):
        source.notes.append(Loss(f"Ignored {counted(count, 'hyperedge')}."))
    if count := len(graph.findall(".//node/graph")):
        source.notes.append(f"Flattened {counted(count, 'nested graph')}; each group is a vertex too.")
    return draft.finish(y_points_down=graph.find(".//geometry") is not None)


def nodes_with_data(root: Element) -> Iterator[tuple[Element, dict[str, str]]]:
    """The first graph's nodes, each with its data by attribute name."""
    names = _key_names(root, "node")
    for node in root.findall("graph[1]//node"):
        values = {}
        for data in node.findall("data"):
            if (label := data.find(".//nodelabel")) is not None:
                values["label"] = label.text or ""
            if (box := data.find(".//geometry")) is not None:
                values.update({axis: box.attrib[axis] for axis in "xy" if axis in box.attrib})
            if data.text and data.text.strip():
                key = data.get("key", "")
                values[names.get(key, key.lower())] = data.text
        yield node, values


def _key_names(root: Element, kind: str) -> dict[str | None, str]:
    keys = (key for key in root.findall("key") if key.get("for", "all") in (kind, "all"))
    return {key.get("id"): key.get("attr.name", key.get("id", "")).lower() for key in keys}
