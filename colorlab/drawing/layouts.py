"""Which graphs are drawn, in which views, and where their vertices go."""

from collections.abc import Sequence
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from colorlab.drawing.forces import by_forces, typical_gap
from colorlab.graphs.graph import Graph, Points
from colorlab.graphs.layouts import by_parts

MAX_DRAWN_VERTICES = 20_000
MAX_DRAWN_EDGES = 300_000
DRAWING_LIMIT = f"the limit is {MAX_DRAWN_VERTICES:,} vertices and {MAX_DRAWN_EDGES:,} edges"
# Past these, forces give a hairball, and grouping by color shows more.
_MAX_READABLE_DEGREE = 12
_MAX_READABLE_VERTICES = 2000

_force_layouts: WeakKeyDictionary[Graph, Points] = WeakKeyDictionary()


def is_drawn(graph: Graph) -> bool:
    return graph.n_vertices <= MAX_DRAWN_VERTICES and graph.n_edges <= MAX_DRAWN_EDGES


def view_names(graph: Graph) -> list[str]:
    """The views that suit the graph, the one that reads best first."""
    names = []
    planted = None if graph.parts is None else by_parts(graph.parts)
    if graph.positions is not None and (
        planted is None or not np.allclose(planted, graph.positions, atol=0.01)
    ):
        names.append("own")
    if planted is not None:
        names.append("parts")
    is_readable = graph.mean_degree <= _MAX_READABLE_DEGREE and graph.n_vertices <= _MAX_READABLE_VERTICES
    return names + (["forces", "groups"] if is_readable or graph.n_vertices <= 30 else ["groups", "forces"])


def layout(graph: Graph, view: str) -> dict[str, Any]:
    """A fixed view's positions, centered and scaled to a longer side of 1, with y pointing down."""
    if view == "own" and graph.positions is not None:
        points = graph.positions
    elif view == "parts" and graph.parts is not None:
        points = by_parts(graph.parts)
    elif graph in _force_layouts:
        points = _force_layouts[graph]
    else:
        points = _force_layouts[graph] = by_forces(graph)
    if len(points):
        points = points / (np.abs(points).max() or 1)  # First, so that huge coordinates cannot overflow.
        low, high = points.min(axis=0), points.max(axis=0)
        points = (points - (low + high) / 2) / ((high - low).max() or 1) * [1, -1]
    return {"view": view, "points": points.astype(np.float32), "gap": typical_gap(points)}


def layouts_among(graph: Graph, views: Sequence[object]) -> list[dict[str, Any]]:
    """The layouts of those of the views that are fixed and suit the graph. Anything else is passed over."""
    suitable = view_names(graph) if is_drawn(graph) and any(views) else []
    return [layout(graph, view) for view in suitable if view in views and view != "groups"]
