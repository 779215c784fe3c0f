"""Checking anyone's coloring. It shares no code with the solver."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from colorlab.errors import ColoringError
from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.labels import label_text
from colorlab.phrases import Printable, counted, first_few


class HasColoring(Protocol):
    @property
    def coloring(self) -> Mapping[Any, Any]: ...


@dataclass(frozen=True)
class Verdict:
    """What `verify` found.

    Attributes:
        n_colors: how many different colors the coloring uses.
        bad_edges: the edges whose ends have one color, each as a pair of labels.
    """

    n_colors: int
    bad_edges: tuple[tuple[Hashable, Hashable], ...]

    @property
    def proper(self) -> bool:
        """Whether no edge has one color at both ends."""
        return not self.bad_edges

    @property
    def summary(self) -> str:
        """The verdict in a sentence."""
        colors = counted(self.n_colors, "color")
        if self.proper:
            return f"The coloring is proper, with {colors}."
        edges = [f"{label_text(u)} – {label_text(v)}" for u, v in self.bad_edges]
        faults = f"{counted(len(edges), 'bad edge')}: {first_few(edges)}"
        return Printable(f"The coloring, with {colors}, has {faults}.")


def verify(graph: GraphLike, coloring: Mapping[Any, Hashable] | Iterable[Hashable] | HasColoring) -> Verdict:
    """Check a coloring, with code that the solver does not use.

    Args:
        graph: a `Graph`, or anything that `as_graph` takes.
        coloring: a result of `solve` or `best`, a mapping from each vertex to its color, or a list of
            colors in the order of the graph's `labels`. A color may be any value.

    Returns:
        A `Verdict`, with the number of colors and the bad edges.

    Raises:
        ColoringError: the coloring leaves out a vertex, or names one that the graph lacks.

    >>> import colorlab
    >>> colorlab.verify(colorlab.generate("cycle:3"), ["red", "blue", "red"]).summary
    'The coloring, with 2 colors, has 1 bad edge: 1 – 3.'
    """
    graph = as_graph(graph)
    labels = graph.labels
    numbers: dict[Hashable, int] = {}
    given = _in_vertex_order(getattr(coloring, "coloring", coloring), labels)
    if blank := [label for label, color in zip(labels, given, strict=True) if _is_no_color(color)]:
        raise ColoringError(f"The coloring gives no color to {first_few(blank)}.")
    colors = np.array([numbers.setdefault(color, len(numbers)) for color in given], dtype=np.int64)
    edges = graph.edges()
    bad = edges[colors[edges[:, 0]] == colors[edges[:, 1]]]
    return Verdict(len(numbers), tuple((labels[u], labels[v]) for u, v in bad.tolist()))


def _is_no_color(color: object) -> bool:
    """NaN differs from itself, so it would make every edge look good."""
    return not isinstance(color, Hashable) or (isinstance(color, float | np.floating) and np.isnan(color))


def _in_vertex_order(coloring: Any, labels: Sequence[Hashable]) -> list[Hashable]:
    if hasattr(coloring, "items"):  # A pandas Series goes by its index, like a dict.
        return _by_label(coloring if isinstance(coloring, Mapping) else dict(coloring.items()), labels)
    if isinstance(coloring, str | bytes | set | frozenset) or not isinstance(coloring, Iterable):
        raise ColoringError(
            "Expected a result, a dict from vertex to color, or a list of colors, "
            f"not {type(coloring).__name__}. Use colorlab.read_coloring to open a file."
        )
    colors = list(coloring)
    if len(colors) != len(labels):
        raise ColoringError(
            f"The list has {counted(len(colors), 'color')}, "
            f"but the graph has {counted(len(labels), 'vertex')}."
        )
    return colors


def _by_label(coloring: Mapping[Hashable, Hashable], labels: Sequence[Hashable]) -> list[Hashable]:
    faults = []
    if missing := [label for label in labels if label not in coloring]:
        faults.append(f"leaves out {counted(len(missing), 'vertex')} ({first_few(missing)})")
    known = set(labels)
    if unknown := [label for label in coloring if label not in known]:
        faults.append(f"has {counted(len(unknown), 'name')} that the graph lacks ({first_few(unknown)})")
    if faults:
        raise ColoringError(f"The coloring {', and '.join(faults)}.")
    return [coloring[label] for label in labels]
