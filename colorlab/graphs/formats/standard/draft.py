"""Collecting a graph from a format that gives its vertices ids, and perhaps names and coordinates."""

from array import array
from collections.abc import Hashable, Sequence
from dataclasses import replace
from itertools import product

from colorlab.graphs.formats.intake.building import as_labels, build, note_weights
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.graph import Graph, as_points
from colorlab.phrases import counted, first_few


class Draft:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.directed = self.weighted = False
        self._number: dict[Hashable, int] = {}
        self._declared: set[int] = set()
        self._names: dict[int, str] = {}
        self._positions: dict[int, tuple[object, object]] = {}
        self._ends = array("i")

    def add_vertex(self, id: Hashable, name: object = None, x: object = None, y: object = None) -> None:
        vertex = self._vertex(id)
        self._declared.add(vertex)
        if name is not None and str(name).strip():
            self._names[vertex] = str(name).strip()
        if x is not None and y is not None:
            self._positions[vertex] = (x, y)

    def add_edge(self, tail: Hashable, head: Hashable) -> None:
        self._ends.extend((self._vertex(tail), self._vertex(head)))

    def add_edges(self, tails: Sequence[Hashable], heads: Sequence[Hashable]) -> None:
        """Every tail to every head, which a short file can make into very many edges."""
        self.source.limits.check_size(edges=(len(self._ends) // 2 + len(tails) * len(heads)) / 2)
        for tail, head in product(tails, heads):
            self.add_edge(tail, head)

    def finish(self, *, y_points_down: bool = False, ids_are_text: bool = True) -> Graph:
        """Vertices go by their names where those tell them all apart, and otherwise by their ids."""
        notes, ids = self.source.notes, list(self._number)
        if undeclared := [id for vertex, id in enumerate(ids) if vertex not in self._declared]:
            count = counted(len(undeclared), "vertex")
            notes.append(f"Added {count} that only the edges mention: {first_few(undeclared)}.")
        if self.weighted:
            note_weights(self.source)

        names = [self._names.get(vertex, str(id)) for vertex, id in enumerate(ids)]
        captions = None
        if self._names and len(set(names)) == len(names):
            labels = as_labels(names)
        else:
            labels = as_labels([str(id) for id in ids]) if ids_are_text else tuple(ids)
            if self._names:
                captions = names
                notes.append("Some vertices share a name, so all go by their ids; hovering shows the names.")

        positions = as_points([self._positions.get(vertex) for vertex in range(len(ids))])
        if positions is None and self._positions:
            notes.append("Ignored the coordinates, since not every vertex has a usable pair.")
        elif positions is not None and (positions == positions[0]).all():
            positions = None  # Placeholders from a program that had no layout.
        elif positions is not None and y_points_down:
            positions[:, 1] *= -1
        graph = build(self.source, labels, self._ends, directed=self.directed)
        return replace(graph, positions=positions, captions=captions)

    def _vertex(self, id: Hashable) -> int:
        vertex = self._number.setdefault(id, len(self._number))
        if vertex >= self.source.limits.vertices:
            self.source.limits.check_size(vertices=vertex + 1)
        return vertex
