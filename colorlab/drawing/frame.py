"""The player's look as plain shapes, for pictures that are made without a browser."""

from collections.abc import Iterator

import numpy as np

from colorlab.drawing.layouts import layout
from colorlab.drawing.look import INK, LOOK
from colorlab.drawing.marks import drawn_bad_edges, edge_lines, most_edges
from colorlab.drawing.names import shortened
from colorlab.drawing.palette import run_palette
from colorlab.drawing.picture import Picture, shows_numbers
from colorlab.drawing.placement import Placement, Room, arranged, fitted
from colorlab.drawing.shapes import HEIGHT, WIDTH, Shape, Text
from colorlab.drawing.views import VIEWS
from colorlab.graphs import conflicts
from colorlab.graphs.generators import title_of
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.labels import label_text
from colorlab.graphs.numbering import shown_numbers
from colorlab.graphs.precoloring import in_user_numbers
from colorlab.phrases import counted
from colorlab.problems import problem_of

__all__ = ["ROOM", "Drawing", "Shape"]

_CAPTION_HEIGHT, _REMARK_HEIGHT = 72, 20
ROOM = Room(_CAPTION_HEIGHT, WIDTH, HEIGHT - _CAPTION_HEIGHT - _REMARK_HEIGHT)


class Drawing:
    """A graph in one view. A picture is its backdrop with one frame on top."""

    def __init__(self, graph: Graph, view: str) -> None:
        self._graph, self._edges, self._view = graph, graph.edges(), VIEWS[view]
        self._words = problem_of(graph).words
        self._names = [shortened(label_text(label)) for label in graph.labels]
        self._names_go_outside = max(map(len, self._names), default=0) > LOOK.name.longestInside
        self._fixed: Placement | None = None
        if self._view.positions and graph.n_vertices:
            self._fixed = fitted(layout(graph, view), ROOM, self._names_go_outside)

    def backdrop(self) -> Iterator[Shape]:
        """What is the same for every coloring."""
        yield Text(WIDTH / 2, 24, title_of(self._graph), 22, INK)
        yield from self.edges()

    def edges(self) -> Iterator[Shape]:
        if self._fixed and self._view.shows_edges:
            yield from edge_lines(self._edges, self._fixed.points, ROOM)

    def frame(
        self, colors: Ints, max_color: int, heading: str, palette: list[str] | None = None
    ) -> Iterator[Shape]:
        """Any coloring, in a run's color numbers, under a heading such as "Iteration 12"."""
        graph, penalties = self._graph, conflicts.penalties(self._graph, colors, self._edges)
        bad_rows = np.flatnonzero(penalties)
        n_bad = len(np.unique(self._edges[bad_rows]))
        figures = [counted(max_color, "color"), counted(n_bad, "bad vertex"), f"energy {penalties.sum():,}"]
        if not self._words.seeks_proper:
            figures[1:] = [counted(len(bad_rows), "bad edge")]
        yield Text(WIDTH / 2, 54, self._words.say(f"{heading}: {', '.join(figures)}"), 18, INK)

        if not graph.n_vertices:
            return
        picture = self.picture(colors, max_color)
        picture.palette = palette or picture.palette
        if remark := " · ".join(self._omissions(picture)):
            yield Text(WIDTH / 2, HEIGHT - 12, self._words.say(remark), 12, INK)
        yield from self._view.shapes(picture)

    def picture(self, colors: Ints, max_color: int = 0) -> Picture:
        """What a frame is made from. The graph must have a vertex."""
        graph, size, arrange = self._graph, max(max_color, int(colors.max()) + 1, 1), self._view.arrange
        placement = arranged(arrange, graph, colors, size, ROOM) if arrange else self._fixed
        assert placement is not None
        bad_rows = np.flatnonzero(conflicts.penalties(graph, colors, self._edges))
        return Picture(
            graph=graph,
            room=ROOM,
            placement=placement,
            names=self._names,
            names_go_outside=self._names_go_outside,
            colors=colors,
            palette=run_palette(graph, size),
            numbers=shown_numbers(graph, in_user_numbers(graph, np.arange(size, dtype=np.int32))).tolist(),
            bad_edges=self._edges[bad_rows],
            bad_rows=bad_rows,
            shows_numbers=shows_numbers(graph),
        )

    def _omissions(self, picture: Picture) -> Iterator[str]:
        view, n_edges, most = self._view, len(self._edges), most_edges(self._graph.n_vertices)
        if picture.is_tiled:
            yield "A tile a vertex"
        if view is VIEWS["groups"]:
            yield "Only bad edges are drawn"
        if view.shows_edges and n_edges > most:
            yield f"{most:,} of {n_edges:,} edges drawn"
        n_bad, n_drawn = len(picture.bad_edges), len(drawn_bad_edges(picture))
        marks_all = view in (VIEWS["edges"], VIEWS["sudoku"]) or (picture.are_cuts and view.shows_edges)
        if n_drawn < n_bad and not marks_all:
            yield f"{n_drawn:,} of {n_bad:,} bad edges drawn"
        if picture.is_map and (n_hidden := int(np.isnan(picture.layout["bounds"][:, 0]).sum())):
            yield f"Not drawn: {counted(n_hidden, 'region')} without a shape"
