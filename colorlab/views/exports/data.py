"""A run's result and record, for other programs."""

import json
from collections.abc import Iterator
from dataclasses import asdict
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from colorlab.drawing.layouts import is_drawn, layout
from colorlab.drawing.palette import paints_of
from colorlab.graphs.formats.intake.spreadsheet import byte_order_mark, to_csv
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import distinct_texts, label_cells, label_to_json, xml_text
from colorlab.solver.result import Result
from colorlab.solver.saved_run import run_text
from colorlab.solver.trace import Column
from colorlab.solver.variants import variant_of
from colorlab.views.exports.material import Material

_TRACE_HEADER = "iteration,phase,bad_vertices,energy,max_color,n_colors,vertex,old_color,new_color\n"
_TRACE_BATCH = 20_000
_GEPHI_SPAN = 1000


def result_fields(graph: Graph, result: Result) -> dict[str, object]:
    fields = result.figures | {
        "method": result.method,
        "stop_reason": result.stop_reason,
        "summary": result.summary,
        "settings": asdict(result.settings),
    }
    if variant_of(graph).is_coloring:
        fields |= {
            "proof": result.proof,
            "clique": [label_to_json(label) for label in result.clique],
            "witness": [label_to_json(label) for label in getattr(result, "witness", result.clique)],
        }
    texts = distinct_texts(graph)
    for name in ("coloring", "channels"):
        if (by_label := getattr(result, name, None)) is not None:
            fields[name] = dict(zip(texts, by_label.values(), strict=True))
    return fields


def coloring_json(material: Material) -> Iterator[bytes]:
    yield json.dumps(result_fields(material.graph, material.result), indent=1).encode() + b"\n"


def coloring_csv(material: Material) -> Iterator[bytes]:
    yield coloring_table(material.graph, material.result)


def coloring_table(graph: Graph, result: Result) -> bytes:
    cells = label_cells(graph)
    rows = to_csv(zip(cells, result.coloring.values(), strict=True))
    return f"{byte_order_mark(map(str, cells))}vertex,color\n{rows}".encode()


def coloring_graphml(material: Material) -> Iterator[bytes]:
    """Gephi takes label, r, g, b, x and y for what they are. It would read "color" as paint, not a number."""
    graph = material.graph
    kinds = {"label": "string", "color_class": "int", "r": "int", "g": "int", "b": "int"}
    places: list[list[float]] = [[]] * graph.n_vertices
    if is_drawn(graph):
        kinds |= {"x": "float", "y": "float"}
        places = (
            (layout(graph, material.fixed_view)["points"] * [_GEPHI_SPAN, -_GEPHI_SPAN]).round(2).tolist()
        )
    root = Element("graphml", xmlns="http://graphml.graphdrawing.org/xmlns")
    for name, kind in kinds.items():
        SubElement(root, "key", {"id": name, "for": "node", "attr.name": name, "attr.type": kind})
    body = SubElement(root, "graph", edgedefault="undirected")
    ids = [xml_text(text) for text in distinct_texts(graph)]
    paints = paints_of(graph, material.colors)
    for id, color, paint, place in zip(ids, material.colors.tolist(), paints, places, strict=True):
        node = SubElement(body, "node", id=id)
        for name, value in zip(kinds, (id, color, *bytes.fromhex(paint[1:]), *place), strict=True):
            SubElement(node, "data", key=name).text = str(value)
    for u, v in graph.edges().tolist():
        SubElement(body, "edge", source=ids[u], target=ids[v])
    indent(root)
    yield tostring(root, encoding="utf-8", xml_declaration=True)


def trace_csv(material: Material) -> Iterator[bytes]:
    """A row a draw, with the figures after its iteration. Iteration 0's rows are the first coloring."""
    cells, run = label_cells(material.graph), material.new_run()
    first = run.record(0).rows[0, : Column.MOVES_SO_FAR].tolist()
    opening = to_csv(
        [0, *first, cell, "", color] for cell, color in zip(cells, run.coloring.values(), strict=True)
    )
    yield (byte_order_mark(map(str, cells)) + _TRACE_HEADER + opening).encode()
    while run.stop_reason is None:
        yield to_csv(
            (step.iteration, step.phase, step.bad_vertices, step.energy, step.max_color, step.n_colors, *move)
            for step in run.in_user_numbers(run.record(_TRACE_BATCH, seconds=0.05)).steps(
                cells, material.settings.seed
            )
            for move in step.moves or [("", "", "")]
        ).encode()
    material.notes += [f"The run ended early. {failure}"] if (failure := run.result().failure) else []


def saved_run(material: Material) -> Iterator[bytes]:
    yield run_text(material.graph, material.settings).encode()
