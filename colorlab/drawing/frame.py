"""The player's look as plain shapes, for pictures that are made without a browser."""

from collections.abc import Iterator

import numpy as np

from colorlab.drawing.layouts import layout
from colorlab.drawing.look import INK, LOOK
from colorlab.drawing.marks import edge_lines, most_bad_edges, most_edges
from colorlab.drawing.names import shortened
from colorlab.drawing.palette import run_palette
from colorlab.drawing.picture import Picture, is_tiled, shows_numbers
from colorlab.drawing.placement import Placement, Room, fitted
from colorlab.drawing.shapes import HEIGHT, WIDTH, Shape, Text
from colorlab.drawing.views import VIEWS
from colorlab.graphs import conflicts
from colorlab.graphs.generators import title_of
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.labels import label_text
from colorlab.graphs.precoloring import in_user_numbers
from colorlab.phrases import counted

__all__ = ["ROOM", "Drawing", "Shape"]

_CAPTION_HEIGHT, _REMARK_HEIGHT = 72, 20
ROOM = Room(_CAPTION_HEIGHT, WIDTH, HEIGHT - _CAPTION_HEIGHT - _REMARK_HEIGHT)


class Drawing:
    """A graph in one view. A picture is its backdrop with one frame on top."""

    def __init__(self, graph: Graph, view: str) -> None:
        self._graph, self._edges, self._view = graph, graph.edges(), VIEWS[view]
        self._names = [shortened(label_text(label)) for label in graph.labels]
        self._names_go_outside = max(map(len, self._names), default=0) > LOOK.name.longestInside
        self._fixed: Placement | None = None
        if self._view.positions and graph.n_vertices:
            margin = LOOK.margin.forNames if self._names_go_outside else 0
            margin += LOOK.margin.forTiles if is_tiled(graph.n_vertices) else 0
            self._fixed = fitted(layout(graph, view), ROOM, margin)

    def backdrop(self) -> Iterator[Shape]:
        """What is the same for every coloring."""
        yield Text(WIDTH / 2, 24, title_of(self._graph), 22, INK)
        if self._fixed and self._view.shows_edges:
            yield from edge_lines(self._edges, self._fixed.points, ROOM)

    def frame(self, colors: Ints, max_color: int, heading: str) -> Iterator[Shape]:
        """Any coloring, in a run's color numbers, under a heading such as "Iteration 12"."""
        graph, bad_edges = self._graph, conflicts.bad_edges(self._edges, colors)
        n_bad = len(np.unique(bad_edges))
        figures = (counted(max_color, "color"), counted(n_bad, "bad vertex"), f"energy {len(bad_edges):,}")
        yield Text(WIDTH / 2, 54, f"{heading}: {', '.join(figures)}", 18, INK)
        if remark := self._omissions(len(bad_edges)):
            yield Text(WIDTH / 2, HEIGHT - 12, remark, 12, INK)

        size = max(max_color, int(colors.max(initial=0)) + 1)
        arrange = self._view.arrange
        placement = arrange(colors, size, ROOM) if arrange and graph.n_vertices else self._fixed
        if placement is None:
            return
        picture = Picture(
            graph=graph,
            room=ROOM,
            placement=placement,
            names=self._names,
            names_go_outside=self._names_go_outside,
            colors=colors,
            palette=run_palette(graph, size),
            numbers=in_user_numbers(graph, np.arange(size, dtype=np.int32)).tolist(),
            bad_edges=bad_edges,
            shows_numbers=shows_numbers(graph),
        )
        for layer in self._view.layers:
            yield from layer(picture)

    def _omissions(self, n_bad_edges: int) -> str:
        n, n_edges = self._graph.n_vertices, len(self._edges)
        remarks = ["A tile a vertex"] if is_tiled(n) else []
        if not self._view.shows_edges:
            remarks.append("Only bad edges are drawn")
        elif n_edges > most_edges(n):
            remarks.append(f"{most_edges(n):,} of {n_edges:,} edges drawn")
        if n_bad_edges > (most := most_bad_edges(n, n_bad_edges)):
            remarks.append(f"{most:,} of {n_bad_edges:,} bad edges drawn")
        return " · ".join(remarks)
