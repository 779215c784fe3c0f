"""The colors that each vertex is allowed. Inside, the colors are numbered from 0, the most wanted first."""

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from numbers import Integral

import numpy as np

from colorlab.errors import ColoringError, SettingsError
from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.graphs.labels import label_text
from colorlab.graphs.precoloring import MAX_COLOR
from colorlab.phrases import counted, excerpt, first_few
from colorlab.solver.best.core import induced
from colorlab.solver.best.kernels.placing import Menus

Allowed = Mapping[Hashable, Iterable[int]]
_MAX_CHOICES = 30_000_000


class Lists:
    """The vertices' lists. A pin is a list of one, and a vertex with no list may take any color."""

    def __init__(self, graph: Graph, allowed: Allowed) -> None:
        lists = _by_vertex(graph, allowed)
        demand = Counter(color for colors in lists.values() for color in colors)
        #: The listed colors, in the user's numbers.
        self.colors = np.array(sorted(demand, key=lambda color: (-demand[color], color)), dtype=np.int32)
        if len(lists) * len(demand) > _MAX_CHOICES:
            raise SettingsError(
                f"{len(lists):,} vertices have lists, with {len(demand):,} colors among them. "
                f"The product of the two may be at most {_MAX_CHOICES:,}."
            )
        self.vertices = np.array(sorted(lists), dtype=np.int64)
        kinds = {colors: row for row, colors in enumerate(dict.fromkeys(lists.values()), 1)}
        self._rows = np.zeros(graph.n_vertices, dtype=np.int32)
        self._rows[list(lists)] = [kinds[colors] for colors in lists.values()]
        columns = {color: column for column, color in enumerate(self.colors.tolist())}
        self._is_open = np.zeros((len(kinds) + 1, len(demand)), dtype=np.bool_)
        for colors, row in kinds.items():
            self._is_open[row, [columns[color] for color in colors]] = True

    def menus(self, k: int) -> Menus:
        """Each vertex's choices among the listed colors, and as many others as make k."""
        is_open = np.pad(self._is_open, ((0, 0), (0, max(k - len(self.colors), 0))))
        is_open[0] = True
        return Menus(is_open, self._rows)

    def palette(self, k: int) -> Ints:
        """The user's number for each color of `menus`. The others are the lowest that no list has."""
        others = np.setdiff1d(np.arange(k, dtype=np.int32), self.colors)
        return np.concatenate([self.colors, others[: max(k - len(self.colors), 0)]])

    def inward(self, colors: Ints) -> Ints:
        order = np.concatenate([self.colors, np.setdiff1d(colors, self.colors)])
        return np.argsort(order).astype(np.int32)[np.searchsorted(np.sort(order), colors)]

    def are_kept_by(self, colors: Ints) -> bool:
        own = colors[self.vertices]
        return bool((own < len(self.colors)).all() and self._is_open[self._rows[self.vertices], own].all())

    def as_clique(self, graph: Graph, vertices: Longs, k: int) -> Graph:
        """A clique of k for the colors, and then these vertices, each joined to the colors that it lacks.

        This has a k-coloring if and only if the vertices can keep to their lists with those colors.
        """
        listed = np.flatnonzero(self._rows[vertices])
        places, lacking = np.nonzero(~self.menus(k).is_open[self._rows[vertices[listed]]])
        edges = [
            np.column_stack(np.triu_indices(k, 1)),
            np.column_stack([lacking, listed[places] + k]),
            induced(graph, vertices).edges() + k,
        ]
        return Graph.from_edges(range(k + len(vertices)), np.concatenate(edges))


def _by_vertex(graph: Graph, allowed: Allowed) -> dict[int, frozenset[int]]:
    if not isinstance(allowed, Mapping):
        raise ColoringError("allowed must map vertices to lists of colors, such as {'a': [0, 1], 'b': [1]}.")
    numbers = {label: vertex for vertex, label in enumerate(graph.labels)}
    if unknown := [label_text(label) for label in allowed if label not in numbers]:
        raise ColoringError(
            f"The lists have {counted(len(unknown), 'name')} that the graph lacks: {first_few(unknown)}."
        )
    lists = {numbers[label]: _checked(label, colors) for label, colors in allowed.items()}
    for vertex, pin in enumerate([] if graph.pins is None else graph.pins.tolist()):
        if pin >= 0:
            if pin not in lists.get(vertex, [pin]):
                name = excerpt(label_text(graph.labels[vertex]))
                raise ColoringError(f"{name} is pinned to color {pin}, which is not on its list.")
            lists[vertex] = frozenset([pin])
    return lists


def _checked(label: Hashable, given: object) -> frozenset[int]:
    name = excerpt(label_text(label))
    if isinstance(given, str | bytes) or not isinstance(given, Iterable):
        raise ColoringError(
            f"{name} is allowed {excerpt(given)}, but needs a list of colors, such as [0, 1]."
        )
    colors = set()
    for color in given:
        if isinstance(color, bool) or not isinstance(color, Integral) or not 0 <= int(color) <= MAX_COLOR:
            raise ColoringError(
                f"{name} is allowed {excerpt(color)}, "
                f"but a color must be a whole number from 0 to {MAX_COLOR:,}."
            )
        colors.add(int(color))
    if not colors:
        raise ColoringError(f"No coloring is possible, because the list of {name} is empty.")
    return frozenset(colors)
