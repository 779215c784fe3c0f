"""The last steps that readers share: naming the vertices, checking limits, and common notes."""

import re
import unicodedata
from collections.abc import Callable, Hashable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.spreadsheet import unguarded
from colorlab.graphs.formats.intake.table import EMPTY, Table
from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.graphs.reading import Loss
from colorlab.graphs.separations import with_separations
from colorlab.phrases import counted, excerpt, first_few

_PLAIN_INTEGER = r"0|-?[1-9][0-9]{0,17}"
_NAMES_COMPARED = 100_000


def build(
    source: Source,
    labels: Sequence[Hashable],
    edges: ArrayLike,
    *,
    directed: bool = False,
    separations: Any = None,
    are_weights: bool = False,
) -> Graph:
    """Build a graph within the limits. `separations` has a value for each edge, perhaps just its weight."""
    source.limits.check_size(vertices=len(labels))
    graph = Graph.from_edges(labels, edges, directed=directed)
    source.limits.check_size(edges=graph.n_edges)
    if separations is not None:
        graph = with_separations(graph, edges, separations, are_weights=are_weights)
    source.notes.extend(graph.notes)
    note_look_alikes(source, labels)
    return graph


def note_look_alikes(source: Source, labels: Sequence[Hashable]) -> None:
    """Warn of names such as Bo and BO, which are two vertices and may well be a slip of the hand."""
    first_spelling: dict[str, str] = {}
    pairs = []
    for label in labels[:_NAMES_COMPARED]:
        if isinstance(label, str) and len(label) > 1:
            plain = "".join(unicodedata.normalize("NFKC", label).casefold().split()).rstrip(".")
            if first_spelling.setdefault(plain, label) != label:
                pairs.append(f"{excerpt(first_spelling[plain])} and {excerpt(label)}")
    if pairs:
        source.notes.append(Loss(f"Kept names that look alike as separate vertices: {first_few(pairs, 3)}."))


def build_from_matrix(source: Source, labels: Sequence[Hashable], entries: Ints | Longs) -> Graph:
    """Build from (row, column) pairs. Both triangles, or just one, are ways to give each edge once."""
    rows, columns = entries.astype(np.int64).T
    n = len(labels)
    is_symmetric = np.array_equal(np.sort(rows * n + columns), np.sort(columns * n + rows))
    if is_symmetric:
        return build(source, labels, entries[rows <= columns])
    return build(source, labels, entries, directed=bool((rows < columns).any() and (rows > columns).any()))


def build_from_cells(
    source: Source, table: Table, pairs: Ints, finish: Callable[[Source, Sequence[Hashable], Ints], Graph]
) -> Graph:
    """Build from rows of two cells. A row with one of them empty is a vertex with no edge.

    Names that are all plain integers become ints, in ascending order. Others keep the order of the file.
    """
    ends = pairs.ravel()
    first_seen = np.full(len(table.words), len(ends))
    first_seen[ends[::-1]] = np.arange(len(ends))[::-1]
    first_seen[EMPTY] = len(ends)
    codes = np.flatnonzero(first_seen < len(ends))
    source.limits.check_size(vertices=len(codes))

    labels: Sequence[Hashable]
    is_integer = table.matching(_PLAIN_INTEGER)[codes]
    if len(codes) > 4 and 0.75 <= is_integer.mean() < 1:
        odd = first_few(table.texts(codes[~is_integer]))
        source.notes.append(
            Loss(f"Most names are whole numbers, but these were kept as vertices too: {odd}.")
        )
    if is_integer.all():
        values = table.words.take(codes).cast("int64").to_numpy()
        codes, labels = codes[np.argsort(values)], tuple(np.sort(values).tolist())
    else:
        codes = codes[np.argsort(first_seen[codes])]
        labels = tuple(table.texts(codes))
        is_guarded = table.matching(r"(?s)'+[=+@\t-].*")[codes].any()
        if is_guarded and len(set(bare := tuple(map(unguarded, table.texts(codes))))) == len(labels):
            labels = bare
            source.notes.append("Dropped the apostrophe that keeps a name such as '=x from being a formula.")
    vertex_of = np.zeros(len(table.words), dtype=np.int32)
    vertex_of[codes] = np.arange(len(codes))
    is_edge = (pairs[:, 0] != EMPTY) & (pairs[:, 1] != EMPTY)
    return finish(source, labels, vertex_of[pairs[is_edge]])


def as_labels(names: Sequence[str]) -> Sequence[Hashable]:
    """The names as ints if all are plain integers; so `1` beside `01` stays text, and distinct."""
    plain = re.compile(_PLAIN_INTEGER)
    return tuple(map(int, names)) if all(map(plain.fullmatch, names)) else tuple(names)


def note_edge_count(source: Source, declared: int, listed: int, graph: Graph) -> None:
    """Warn unless a header's count is that of the lines or of the edges, once or in both directions."""
    if declared not in (listed, 2 * listed, graph.n_edges, 2 * graph.n_edges):
        hint = " It may be cut off." if declared > graph.n_edges else ""
        announced = f"The header announces {counted(declared, 'edge')}"
        source.notes.append(Loss(f"{announced}, but the file has {graph.n_edges:,}.{hint}"))


def note_weights(source: Source, graph: Graph | None = None) -> None:
    hint = " Channel assignment takes them for separations." * bool(graph and graph.separations is not None)
    source.notes.append(f"Ignored the weights, which play no part in a coloring.{hint}")


def note_further_graphs(source: Source, count: int) -> None:
    if count:
        source.notes.append(further_graphs(count))


def further_graphs(count: int) -> Loss:
    return Loss(f"Read the first graph, and ignored {counted(count, 'further graph')} in the file.")
