"""The player's look as plain shapes, for pictures that are made without a browser."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from colorlab.drawing.layouts import layout
from colorlab.drawing.palette import CONFLICT, color_of, ink_on
from colorlab.graphs import conflicts
from colorlab.graphs.graph import Graph, Ints, Points
from colorlab.graphs.labels import label_text
from colorlab.phrases import counted

WIDTH, HEIGHT = 960, 720
INK, PAPER = "#1b2430", "#ffffff"
_CAPTION_HEIGHT = 76
_MARGIN = 48
_MAX_RADIUS = 22
_MAX_EDGES = 30_000
_MAX_LABELS = 200
# Labels as short as this go inside their vertices or nowhere.
_SHORT = 5


class Line(NamedTuple):
    ends: tuple[float, ...]
    color: str
    opacity: float
    width: float


class Disc(NamedTuple):
    x: float
    y: float
    radius: float
    color: str
    opacity: float = 1


class Diamond(NamedTuple):
    x: float
    y: float
    reach: float
    color: str

    @property
    def corners(self) -> list[float]:
        x, y, reach, _ = self
        return [x, y - reach, x + reach, y, x, y + reach, x - reach, y]


class Text(NamedTuple):
    """Centered on its point."""

    x: float
    y: float
    text: str
    size: int
    color: str


Shape = Line | Disc | Diamond | Text


class Drawing:
    def __init__(self, graph: Graph, view: str) -> None:
        self.graph, self.edges = graph, graph.edges()
        self.labels = [label_text(label) for label in graph.labels]
        self._fixed = None if view == "groups" or not self.labels else _fitted(graph, view)

    def backdrop(self) -> Iterator[Shape]:
        """What is the same at every iteration."""
        yield Text(WIDTH / 2, 24, self.graph.name, 22, INK)
        if self._fixed is not None:
            ends = self._fixed[0][self.edges[:: 1 + len(self.edges) // _MAX_EDGES]]
            coverage = (np.linalg.norm(ends[:, 0] - ends[:, 1], axis=1).sum() + 1) / (WIDTH * HEIGHT)
            opacity = float(np.clip(0.07 / coverage**0.75, 0.012, 0.42))
            yield from (Line(tuple(line), INK, opacity, 1) for line in ends.reshape(-1, 4).tolist())

    def frame(self, colors: Ints, max_color: int, heading: str) -> Iterator[Shape]:
        """Any coloring, in a run's color numbers, under a heading such as "Iteration 12"."""
        bad_edges = conflicts.bad_edges(self.edges, colors)
        bad = set(bad_edges.ravel().tolist())
        figures = (counted(max_color, "color"), counted(len(bad), "bad vertex"), f"energy {len(bad_edges):,}")
        yield Text(WIDTH / 2, 54, f"{heading}: {', '.join(figures)}", 18, INK)
        if not self.labels:
            return
        points, gap, discs = (*self._fixed, []) if self._fixed else _grouped(colors, max_color)
        yield from discs
        longest = max(map(len, self.labels))
        radius = float(np.clip(0.37 * gap, 1.2, _MAX_RADIUS if longest <= _SHORT else 14))
        few = len(bad_edges) <= 150
        for line in points[bad_edges[:: 1 + len(bad_edges) // _MAX_EDGES]].reshape(-1, 4).tolist():
            yield Line(tuple(line), CONFLICT, 1 if few else 0.4, max(radius / 5, 1.5) if few else 1)

        places = list(zip(points.tolist(), map(color_of, colors.tolist()), strict=True))
        yield from (
            Disc(x, y, radius, paint) for vertex, ((x, y), paint) in enumerate(places) if vertex not in bad
        )
        for (x, y), paint in (places[vertex] for vertex in sorted(bad)):
            yield Diamond(x, y, 1.35 * radius + 1, CONFLICT)
            yield Diamond(x, y, radius, paint)
        size = int(min(2.7 * radius / max(longest, 1), radius, 18))
        for ((x, y), paint), label in (
            zip(places, self.labels, strict=True) if len(places) <= _MAX_LABELS else []
        ):
            if longest <= _SHORT and size >= 8:
                yield Text(x, y, label, size, ink_on(paint))
            elif longest > _SHORT:
                yield Text(x, y + 1.35 * radius + 10, label, 14, INK)


_CENTER = np.array([WIDTH / 2, (HEIGHT + _CAPTION_HEIGHT) / 2])
_ROOM = np.array([WIDTH, HEIGHT - _CAPTION_HEIGHT])


def _fitted(graph: Graph, view: str) -> tuple[Points, float]:
    placed = layout(graph, view)
    extent = np.maximum(np.ptp(placed["points"], axis=0), 1e-6)
    scale = min(*((_ROOM - np.array([4, 2]) * _MARGIN) / extent), 2000)
    gap = max(placed["gap"], 0.55 * math.sqrt(extent.prod() / graph.n_vertices))
    return _CENTER + placed["points"] * scale, gap * scale


def _grouped(colors: Ints, max_color: int) -> tuple[Points, float, list[Disc]]:
    def cell_with(count: int) -> float:
        return float(min((_ROOM - 24) / [count, math.ceil(max_color / count)]))

    columns = max(range(1, max_color + 1), key=cell_with)
    cell = cell_with(columns)
    places = np.column_stack(np.divmod(np.arange(max_color), columns)[::-1])
    centers = _CENTER + (places - places.max(axis=0) / 2) * cell
    usual_size = max(1.25 * len(colors) / max_color, 4)

    def gap_for(size: float) -> float:
        return 0.47 * cell / (math.sqrt((size + 1) / math.pi) + 0.55)

    points = np.empty((len(colors), 2))
    for color in np.unique(colors).tolist():
        ranks = np.arange(np.count_nonzero(colors == color))
        turns = np.sqrt((ranks + 2.1) / np.pi) * (ranks > 0)
        spiral = turns[:, None] * np.column_stack([np.cos(2 * np.pi * turns), np.sin(2 * np.pi * turns)])
        points[colors == color] = centers[color] + spiral * gap_for(max(len(ranks), usual_size))
    discs = [Disc(x, y, 0.47 * cell, color_of(color), 0.13) for color, (x, y) in enumerate(centers.tolist())]
    return points, gap_for(usual_size), discs
