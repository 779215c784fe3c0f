"""The ways to show a graph. The browser has the same names in `drawing/views.js`."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import cast

import numpy as np

from colorlab.drawing.boxes import cards, cells, chessboard
from colorlab.drawing.columns import column_grounds, column_heads, in_columns
from colorlab.drawing.forces import by_forces
from colorlab.drawing.marks import group_discs, vertices_and_conflicts
from colorlab.drawing.names import names
from colorlab.drawing.picture import Picture
from colorlab.drawing.placement import OUT_OF_SIGHT, Arrangement, grouped_by_color
from colorlab.drawing.plans import Layout, of_points, of_squares
from colorlab.drawing.regions import bad_borders, inset_frames, region_names, regions
from colorlab.drawing.shapes import Shape
from colorlab.drawing.strands import strand_layout, strands
from colorlab.graphs.graph import Graph
from colorlab.graphs.layouts import by_parts
from colorlab.graphs.queens import queen_board
from colorlab.graphs.subjects.channels import Channels
from colorlab.graphs.subjects.edges import Edges
from colorlab.graphs.subjects.enrollments import Enrollments
from colorlab.graphs.subjects.maps import Map
from colorlab.graphs.subjects.sudoku import Sudoku

Layer = Callable[[Picture], Iterator[Shape]]

# Past these, forces give a hairball, and grouping by color shows more.
_MAX_READABLE_DEGREE = 12
_MAX_READABLE_VERTICES = 2000
_DOTS = (vertices_and_conflicts, names)


@dataclass(frozen=True)
class View:
    """It has either `positions`, which hold for a whole run, or `arrange`, which follows the coloring."""

    #: Whether a graph has what the view needs.
    suits: Callable[[Graph], bool] = lambda _: True
    #: A view that reads poorly on a graph is offered last.
    reads_well: Callable[[Graph], bool] = lambda _: True
    positions: Callable[[Graph], Layout] | None = None
    arrange: Arrangement | None = None
    #: Whether all edges lie under the layers. That takes `positions`.
    shows_edges: bool = False
    #: What is drawn of a coloring, from the bottom up. Tiles take the place of `layers` if they must.
    ground: tuple[Layer, ...] = ()
    layers: tuple[Layer, ...] = _DOTS
    top: tuple[Layer, ...] = ()

    def shapes(self, picture: Picture) -> Iterator[Shape]:
        for layer in (*self.ground, *(_DOTS if picture.is_tiled else self.layers), *self.top):
            yield from (shape for shape in layer(picture) if getattr(shape, "x", 0) > OUT_OF_SIGHT / 2)


def _stands_for(kind: type) -> Callable[[Graph], bool]:
    return lambda graph: isinstance(graph.subject, kind) and graph.n_vertices > 0


def _has_regions(graph: Graph) -> bool:
    return isinstance(graph.subject, Map) and any(shape.area > 0 for shape in graph.subject.shapes)


def _map(graph: Graph) -> Layout:
    from colorlab.drawing.map_layout import map_layout

    return map_layout(graph, cast(Map, graph.subject))


def _grid(graph: Graph) -> Layout:
    side = cast(Sudoku, graph.subject).side
    return {**of_squares(side, side), "halves": np.full((side * side, 2), 0.5 / side, dtype=np.float32)}


def _strands(graph: Graph) -> Layout:
    original = cast(Edges, graph.subject).original
    network = next(view for view in VIEWS.values() if view.shows_edges and view.suits(original))
    assert network.positions is not None
    return strand_layout(original, network.positions(original))


def _has_own_layout(graph: Graph) -> bool:
    if graph.positions is None or graph.parts is None:
        return graph.positions is not None
    return not np.allclose(by_parts(graph.parts), graph.positions, atol=0.01)


def _is_sparse_or_small(graph: Graph) -> bool:
    is_sparse = graph.mean_degree <= _MAX_READABLE_DEGREE and graph.n_vertices <= _MAX_READABLE_VERTICES
    return is_sparse or graph.n_vertices <= 30


_COLUMNS = partial(View, ground=(column_grounds,), layers=(cards,), top=(column_heads,))

#: In order of preference.
VIEWS = {
    "map": View(
        _has_regions, positions=_map, ground=(inset_frames,), layers=(regions, bad_borders, region_names)
    ),
    "board": _COLUMNS(_stands_for(Enrollments), arrange=in_columns),
    "sudoku": View(_stands_for(Sudoku), positions=_grid, layers=(cells,)),
    "edges": View(_stands_for(Edges), positions=_strands, layers=(strands,)),
    "chessboard": View(
        lambda graph: queen_board(graph) is not None,
        positions=lambda graph: of_squares(*cast(tuple[int, int], queen_board(graph))),
        ground=(chessboard,),
    ),
    "own": View(
        _has_own_layout, positions=lambda graph: of_points(np.asarray(graph.positions)), shows_edges=True
    ),
    "parts": View(
        lambda graph: graph.parts is not None,
        positions=lambda graph: of_points(by_parts(np.asarray(graph.parts))),
        shows_edges=True,
    ),
    "forces": View(
        reads_well=_is_sparse_or_small,
        positions=lambda graph: of_points(by_forces(graph), is_spaced=True),
        shows_edges=True,
    ),
    "spectrum": _COLUMNS(_stands_for(Channels), arrange=partial(in_columns, rises=True)),
    "groups": View(arrange=grouped_by_color, ground=(group_discs,)),
}
