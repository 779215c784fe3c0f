"""Which graphs are drawn, in which views, and where their vertices go."""

from collections.abc import Sequence
from weakref import WeakKeyDictionary

from colorlab.drawing.plans import Layout
from colorlab.drawing.views import VIEWS
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import APP_LIMITS

DRAWING_LIMIT = f"the limit is {APP_LIMITS.vertices:,} vertices and {APP_LIMITS.edges:,} edges"

_layouts: WeakKeyDictionary[Graph, dict[str, Layout]] = WeakKeyDictionary()


def is_drawn(graph: Graph) -> bool:
    return graph.n_vertices <= APP_LIMITS.vertices and graph.n_edges <= APP_LIMITS.edges


def view_names(graph: Graph) -> list[str]:
    """The views that suit the graph, the one that reads best first."""
    names = [name for name, view in VIEWS.items() if view.suits(graph)]
    return sorted(names, key=lambda name: not VIEWS[name].reads_well(graph))


def offered_views(graph: Graph) -> list[str]:
    """Those that get a button. Beside a problem's own view, one drawing of the network is enough."""
    names = view_names(graph)
    networks = [name for name in names if VIEWS[name].shows_edges]
    return (
        names if {*names} <= {*networks, "groups"} else [name for name in names if name not in networks[1:]]
    )


def layout(graph: Graph, view: str) -> Layout:
    """A fixed view's positions, which are worked out once for a graph."""
    known = _layouts.setdefault(graph, {})
    if view not in known:
        positions = VIEWS[view].positions
        if positions is None:
            raise ValueError(f"The view {view!r} has no fixed positions.")
        known[view] = {**positions(graph), "view": view}
    return known[view]


def layouts_among(graph: Graph, views: Sequence[object]) -> list[Layout]:
    """The layouts of those of the views that are fixed and suit the graph. Anything else is passed over."""
    suitable = view_names(graph) if is_drawn(graph) and any(views) else []
    return [layout(graph, view) for view in suitable if view in views and VIEWS[view].positions]
