"""Small groups of a graph's symmetries, found at random by individualizing and refining vertices."""

import numpy as np
from numpy.random import Generator

from colorlab.graphs.graph import Graph, Longs, Words

_MAX_GROUP_SIZE = 4


def may_be_symmetric(graph: Graph) -> bool:
    """Whether most vertices look like some other. No vertex of the graph may be isolated."""
    return (
        2 * len(np.unique(_refined(graph, np.ones(graph.n_vertices, dtype=np.uint64))))
        <= graph.n_vertices + 1
    )


def random_group(graph: Graph, generator: Generator) -> list[Longs]:
    """A few permutations that keep the edges, closed under composition. The first is the identity."""
    symmetries = [_random_automorphism(graph, generator) for _ in range(2)]
    found = [each for each in symmetries if each is not None]
    return _closure(found) or _closure(found[:1]) or [np.arange(graph.n_vertices)]


def _closure(symmetries: list[Longs]) -> list[Longs]:
    """The group that the symmetries generate, or nothing if it is too large."""
    group = [np.arange(len(each)) for each in symmetries[:1]]
    for member in group:
        for symmetry in symmetries:
            if not any(np.array_equal(symmetry[member], known) for known in group):
                group.append(symmetry[member])
        if len(group) > _MAX_GROUP_SIZE:
            return []
    return group


def _random_automorphism(graph: Graph, generator: Generator) -> Longs | None:
    """Mark a vertex in one copy and a look-alike in the other, until all differ. None if that went wrong."""
    source = target = _refined(graph, np.ones(graph.n_vertices, dtype=np.uint64))
    for _ in range(12):
        marks, sizes = np.unique(source, return_counts=True)
        if not np.array_equal(np.sort(source), np.sort(target)):
            return None
        if sizes.max() == 1:
            break
        mark, source, target = marks[sizes.argmax()], source.copy(), target.copy()
        source[np.argmax(source == mark)] = target[generator.choice(np.flatnonzero(target == mark))] = 1
        source, target = _refined(graph, source), _refined(graph, target)
    image = np.argsort(target)[np.argsort(np.argsort(source))]
    edges = graph.edges()
    is_true = np.array_equal(Graph.from_edges(graph.labels, image[edges]).edges(), edges)
    return image if is_true else None


def _refined(graph: Graph, marks: Words) -> Words:
    """Hash each vertex's mark with its neighbors', until that tells no more vertices apart."""
    for _ in range(32):
        before = len(np.unique(marks))
        mixed = marks * np.uint64(0x9E3779B97F4A7C15)
        mixed = (mixed ^ (mixed >> np.uint64(29))) * np.uint64(0xBF58476D1CE4E5B9)
        marks = marks * np.uint64(3) + np.add.reduceat(mixed[graph.neighbors], graph.offsets[:-1])
        if len(np.unique(marks)) == before:
            break
    return marks
