"""The ways to show a graph. The browser has the same names in `drawing/views.js`."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from colorlab.drawing.forces import by_forces
from colorlab.drawing.marks import group_discs, vertices_and_conflicts
from colorlab.drawing.names import names
from colorlab.drawing.picture import Picture
from colorlab.drawing.placement import Placement, Room, grouped_by_color
from colorlab.drawing.shapes import Shape
from colorlab.graphs.graph import Graph, Ints, Points
from colorlab.graphs.layouts import by_parts

# Past these, forces give a hairball, and grouping by color shows more.
_MAX_READABLE_DEGREE = 12
_MAX_READABLE_VERTICES = 2000


@dataclass(frozen=True)
class View:
    """It has either `positions`, which hold for a whole run, or `arrange`, which follows the coloring."""

    #: Whether a graph has what the view needs.
    suits: Callable[[Graph], bool] = lambda _: True
    #: A view that reads poorly on a graph is offered last.
    reads_well: Callable[[Graph], bool] = lambda _: True
    #: A row a vertex, y pointing up.
    positions: Callable[[Graph], Points] | None = None
    #: Whether those keep all vertices apart. Others may crowd in places, which must not shrink every vertex.
    is_spaced: bool = False
    #: From a coloring and the size of its palette.
    arrange: Callable[[Ints, int, Room], Placement] | None = None
    #: Whether all edges lie under the layers. That takes `positions`.
    shows_edges: bool = True
    #: What is drawn of a coloring, from the bottom up.
    layers: tuple[Callable[[Picture], Iterator[Shape]], ...] = (vertices_and_conflicts, names)


def _has_own_layout(graph: Graph) -> bool:
    if graph.positions is None or graph.parts is None:
        return graph.positions is not None
    return not np.allclose(by_parts(graph.parts), graph.positions, atol=0.01)


def _is_sparse_or_small(graph: Graph) -> bool:
    is_sparse = graph.mean_degree <= _MAX_READABLE_DEGREE and graph.n_vertices <= _MAX_READABLE_VERTICES
    return is_sparse or graph.n_vertices <= 30


#: In order of preference.
VIEWS = {
    "own": View(_has_own_layout, positions=lambda graph: np.asarray(graph.positions)),
    "parts": View(
        lambda graph: graph.parts is not None, positions=lambda graph: by_parts(np.asarray(graph.parts))
    ),
    "forces": View(reads_well=_is_sparse_or_small, positions=by_forces, is_spaced=True),
    "groups": View(
        arrange=grouped_by_color, shows_edges=False, layers=(group_discs, vertices_and_conflicts, names)
    ),
}
