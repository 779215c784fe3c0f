"""What the player needs to know about a graph in order to draw it."""

from typing import Any

import numpy as np

from colorlab.drawing.layouts import DRAWING_LIMIT, is_drawn, offered_views
from colorlab.drawing.look import LOOK_TABLE
from colorlab.drawing.picture import shows_numbers
from colorlab.graphs.conflicts import conflict_rule, separations_of
from colorlab.graphs.generators import title_of
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_text
from colorlab.graphs.numbering import first_number, shown_numbers
from colorlab.graphs.precoloring import pinned_colors
from colorlab.graphs.subjects.communities import Communities
from colorlab.problems import problem_of

MAX_EDITED_VERTICES, MAX_EDITED_EDGES = 200, 2000
_NONE = np.empty(0, dtype=np.int32)


def is_editable(graph: Graph) -> bool:
    """The edges of a map, a timetable or a puzzle follow from its subject, which an edit would lose."""
    is_plain = graph.subject is None or isinstance(graph.subject, Communities)
    return is_plain and graph.n_vertices <= MAX_EDITED_VERTICES and graph.n_edges <= MAX_EDITED_EDGES


def scene(graph: Graph) -> dict[str, Any]:
    drawn = is_drawn(graph)
    return {
        "name": title_of(graph),
        "vertexCount": graph.n_vertices,
        "edgeCount": graph.n_edges,
        "chi": graph.chi,
        "chiStatement": graph.chi_statement,
        "views": offered_views(graph) if drawn else [],
        "look": LOOK_TABLE,
        "words": problem_of(graph).words.message(),
        "showsNumbers": shows_numbers(graph),
        "labels": [label_text(label) for label in graph.labels] if drawn else [],
        "captions": list(graph.captions or []) if drawn else [],
        "pinned": np.flatnonzero(graph.pins >= 0) if drawn and graph.pins is not None else _NONE,
        "pinnedColors": shown_numbers(graph, pinned_colors(graph)),
        "firstNumber": first_number(graph),
        "conflictRule": conflict_rule(graph),
        "separations": separations_of(graph) if drawn and conflict_rule(graph) == "near" else _NONE,
        "edges": graph.edges() if drawn else _NONE,
        "isEditable": is_editable(graph),
        "whyNotDrawn": "" if drawn else f"Too large to draw, so curves only: {DRAWING_LIMIT}.",
    }
