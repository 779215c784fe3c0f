"""Checking anyone's coloring. It shares no code with the solver."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass

import numpy as np

from colorlab.errors import ColoringError
from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.labels import label_text
from colorlab.phrases import counted, first_few


@dataclass(frozen=True)
class Verdict:
    n_colors: int
    bad_edges: tuple[tuple[Hashable, Hashable], ...]

    @property
    def proper(self) -> bool:
        return not self.bad_edges

    @property
    def summary(self) -> str:
        colors = counted(self.n_colors, "color")
        if self.proper:
            return f"The coloring is proper, with {colors}."
        edges = [f"{label_text(u)} – {label_text(v)}" for u, v in self.bad_edges]
        return f"The coloring, with {colors}, has {counted(len(edges), 'bad edge')}: {first_few(edges)}."


def verify(graph: GraphLike, coloring: Mapping[Hashable, Hashable]) -> Verdict:
    """A color may be any value. The coloring must name every vertex and nothing else."""
    graph = as_graph(graph)
    labels = graph.labels
    faults = []
    if missing := [label for label in labels if label not in coloring]:
        faults.append(f"leaves out {counted(len(missing), 'vertex')} ({first_few(missing)})")
    known = set(labels)
    if unknown := [label for label in coloring if label not in known]:
        faults.append(f"has {counted(len(unknown), 'name')} that the graph lacks ({first_few(unknown)})")
    if faults:
        raise ColoringError(f"The coloring {', and '.join(faults)}.")
    numbers: dict[Hashable, int] = {}
    colors = np.array([numbers.setdefault(coloring[label], len(numbers)) for label in labels], dtype=np.int64)
    edges = graph.edges()
    bad = edges[colors[edges[:, 0]] == colors[edges[:, 1]]]
    return Verdict(len(numbers), tuple((labels[u], labels[v]) for u, v in bad.tolist()))
