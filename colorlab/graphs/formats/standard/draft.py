"""Collecting a graph from a format that gives its vertices ids, and perhaps names and coordinates."""

from array import array
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import Any

from colorlab.graphs.formats.intake.building import as_labels, build, note_weights
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.graph import Graph, as_points
from colorlab.graphs.separations import separation_key, with_demands
from colorlab.phrases import counted, first_few


class Draft:
    """A graph that a reader is still adding vertices and edges to."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.directed = self.weighted = False
        self._number: dict[Hashable, int] = {}
        self._declared: set[int] = set()
        self._names: dict[int, str] = {}
        self._positions: dict[int, tuple[object, object]] = {}
        self._ends = array("i")
        self._needs: dict[int, Mapping[str, Any]] = {}
        #: By the edge's place, for separations (True) and for weights.
        self._values: dict[bool, dict[int, Any]] = {True: {}, False: {}}
        self._keys: dict[tuple[str, ...], tuple[Any, bool]] = {}

    def add_vertex(self, id: Hashable, name: object = None, x: object = None, y: object = None) -> None:
        vertex = self._vertex(id)
        self._declared.add(vertex)
        if name is not None and str(name).strip():
            self._names[vertex] = str(name).strip()
        if x is not None and y is not None:
            self._positions[vertex] = (x, y)

    def add_needs(self, id: Hashable, attributes: Mapping[str, Any]) -> None:
        """Keep what a vertex's attributes say about its channels."""
        if "demand" in attributes or "own_separation" in attributes:
            self._needs[self._vertex(id)] = attributes

    def add_edge(self, tail: Hashable, head: Hashable, attributes: Mapping[str, Any] | None = None) -> None:
        if attributes:
            if (names := tuple(attributes)) not in self._keys:
                self._keys[names] = separation_key(names)
            key, is_separation = self._keys[names]
            if key is not None:
                self._values[is_separation][len(self._ends) // 2] = attributes[key]
        self._ends.extend((self._vertex(tail), self._vertex(head)))

    def add_edges(
        self,
        tails: Sequence[Hashable],
        heads: Sequence[Hashable],
        attributes: Mapping[str, Any] | None = None,
    ) -> None:
        """Join every tail to every head, which a short file can make into very many edges."""
        self.source.limits.check_size(edges=(len(self._ends) // 2 + len(tails) * len(heads)) / 2)
        for tail, head in product(tails, heads):
            self.add_edge(tail, head, attributes)

    def finish(self, *, y_points_down: bool = False, ids_are_text: bool = True) -> Graph:
        """The graph. Its vertices go by their names where those tell them all apart, else by their ids."""
        notes, ids = self.source.notes, list(self._number)
        if undeclared := [id for vertex, id in enumerate(ids) if vertex not in self._declared]:
            count = counted(len(undeclared), "vertex")
            notes.append(f"Added {count} that only the edges mention: {first_few(undeclared)}.")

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
        return replace(self._built(labels), positions=positions, captions=captions)

    def _built(self, labels: Sequence[Hashable]) -> Graph:
        are_weights = not self._values[True]
        given = self._values[not are_weights]
        values = [given.get(edge) for edge in range(len(self._ends) // 2)] if given else None
        graph = build(
            self.source,
            labels,
            self._ends,
            directed=self.directed,
            separations=values,
            are_weights=are_weights,
        )
        if are_weights and (self.weighted or graph.separations is not None):
            note_weights(self.source, graph)
        if self._needs:
            needs = [self._needs.get(vertex, {}) for vertex in range(len(labels))]
            graph = with_demands(
                graph, *([each.get(key) for each in needs] for key in ("demand", "own_separation"))
            )
            self.source.notes.extend(graph.notes)
        return graph

    def _vertex(self, id: Hashable) -> int:
        vertex = self._number.setdefault(id, len(self._number))
        if vertex >= self.source.limits.vertices:
            self.source.limits.check_size(vertices=vertex + 1)
        return vertex
