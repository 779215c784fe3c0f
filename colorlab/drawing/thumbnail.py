"""A small picture without title or caption, for a notebook."""

from dataclasses import replace

import numpy as np

from colorlab.drawing.frame import ROOM, Drawing
from colorlab.drawing.layouts import view_names
from colorlab.drawing.picture import Picture
from colorlab.drawing.raster import as_small_png
from colorlab.drawing.views import VIEWS
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.precoloring import in_run_numbers


def thumbnail(graph: Graph, colors: Ints | None) -> bytes:
    """A PNG of a coloring in a run's numbers. Without one, all but the pinned vertices are gray."""
    name = next(name for name in view_names(graph) if colors is not None or VIEWS[name].positions)
    drawing = Drawing(graph, name)
    shapes = list(drawing.edges())
    if graph.n_vertices:
        picture = _uncolored(graph, drawing) if colors is None else drawing.picture(colors)
        shapes += VIEWS[name].shapes(picture)
    return as_small_png(shapes, (0, ROOM.top, ROOM.width, ROOM.top + ROOM.height))


def _uncolored(graph: Graph, drawing: Drawing) -> Picture:
    pins = np.full(graph.n_vertices, -1, np.int32) if graph.pins is None else graph.pins
    picture = drawing.picture(in_run_numbers(graph, pins))
    return replace(picture, shows_numbers=picture.shows_numbers and picture.placement.halves is not None)
