"""Which graphs are drawn, in which views, and where their vertices go."""

from collections.abc import Sequence
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from colorlab.drawing.look import LOOK
from colorlab.drawing.picture import is_tiled
from colorlab.drawing.spacing import roomy_gap
from colorlab.drawing.views import VIEWS
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import APP_LIMITS

DRAWING_LIMIT = f"the limit is {APP_LIMITS.vertices:,} vertices and {APP_LIMITS.edges:,} edges"

_layouts: WeakKeyDictionary[Graph, dict[str, dict[str, Any]]] = WeakKeyDictionary()


def is_drawn(graph: Graph) -> bool:
    return graph.n_vertices <= APP_LIMITS.vertices and graph.n_edges <= APP_LIMITS.edges


def view_names(graph: Graph) -> list[str]:
    """The views that suit the graph, the one that reads best first."""
    names = [name for name, view in VIEWS.items() if view.suits(graph)]
    return sorted(names, key=lambda name: not VIEWS[name].reads_well(graph))


def layout(graph: Graph, view: str) -> dict[str, Any]:
    """A fixed view's positions, centered and scaled to a longer side of 1, with y pointing down."""
    known = _layouts.setdefault(graph, {})
    if view not in known:
        positions = VIEWS[view].positions
        if positions is None:
            raise ValueError(f"The view {view!r} has no fixed positions.")
        points = positions(graph)
        if len(points):
            points = points / (np.abs(points).max() or 1)  # First, so that huge coordinates cannot overflow.
            low, high = points.min(axis=0), points.max(axis=0)
            points = (points - (low + high) / 2) / ((high - low).max() or 1) * [1, -1]
        is_spaced = VIEWS[view].is_spaced and not is_tiled(len(points))
        gap = roomy_gap(points, 0 if is_spaced else LOOK.fit.leastGapShare)
        known[view] = {"view": view, "points": points.astype(np.float32), "gap": gap}
    return known[view]


def layouts_among(graph: Graph, views: Sequence[object]) -> list[dict[str, Any]]:
    """The layouts of those of the views that are fixed and suit the graph. Anything else is passed over."""
    suitable = view_names(graph) if is_drawn(graph) and any(views) else []
    return [layout(graph, view) for view in suitable if view in views and VIEWS[view].positions]
