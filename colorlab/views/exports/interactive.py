"""The best coloring as a page to drag and zoom, made with pyvis."""

from collections.abc import Iterator

from colorlab.drawing.layouts import layout
from colorlab.drawing.palette import CONFLICT, paints_of
from colorlab.graphs.conflicts import penalties
from colorlab.graphs.generators import title_of
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_text
from colorlab.graphs.numbering import shown_numbers
from colorlab.problems import problem_of
from colorlab.views.exports.material import Material
from colorlab.views.exports.templates import templates

_MAX_VERTICES, _MAX_EDGES = 20_000, 300_000
_NODE_SPACING = 70
# Above this, vis-network's physics never settles.
_MAX_SPRINGS = 1500


def refusal(graph: Graph) -> str | None:
    if graph.n_vertices <= _MAX_VERTICES and graph.n_edges <= _MAX_EDGES:
        return None
    return (
        f"An interactive page holds at most {_MAX_VERTICES:,} vertices and {_MAX_EDGES:,} edges. "
        "Export a replay page or a PNG instead."
    )


def interactive_page(material: Material) -> Iterator[bytes]:
    from pyvis.network import Network  # It imports IPython.

    graph, colors = material.graph, material.colors
    words, paints, numbers = problem_of(graph).words, paints_of(graph, colors), shown_numbers(graph, colors)
    placed = layout(graph, material.fixed_view)
    points = (placed["points"] * min(_NODE_SPACING / placed["gap"], 20_000)).round().tolist()
    network = Network()
    # pyvis's own page loads Bootstrap from the web, and its add_node and add_edge take quadratic time.
    network.templateEnv = templates(network.templateEnv.loader)
    network.templateEnv.globals.update(title=title_of(graph), summary=material.result.summary)
    network.path = "interactive.html"
    noun = words.say("Color")
    network.nodes = [
        {
            "id": vertex,
            "label": label_text(label),
            "title": f"{noun} {numbers[vertex]}",
            "color": paints[vertex],
            "x": x,
            "y": y,
        }
        for vertex, (label, (x, y)) in enumerate(zip(graph.labels, points, strict=True))
    ]
    edges = graph.edges()
    network.edges = [
        {"from": u, "to": v} | ({"color": CONFLICT, "width": 4} if penalty and words.seeks_proper else {})
        for (u, v), penalty in zip(edges.tolist(), penalties(graph, colors, edges), strict=True)
    ]
    network.toggle_physics(material.fixed_view == "forces" and graph.n_edges <= _MAX_SPRINGS)
    yield network.generate_html().encode(errors="xmlcharrefreplace")
