"""Putting a coloring together from whole classes, where it is too rare for a local search to find.

If every vertex is in a clique of k, each class of a k-coloring has a vertex in every one of those cliques.
Such sets can be few enough to list. If no k of them cover the graph, that proves that k colors cannot do.
Asking that a few symmetries of the graph only exchange the classes makes a far smaller search, which often
finds a coloring, though its failure proves nothing (after Vasquez and Vimont, 2004).
"""

from collections.abc import Generator, Iterator

import numpy as np

from colorlab.graphs.graph import Graph, Ints, Longs, Words
from colorlab.solver.best.automorphisms import may_be_symmetric, random_group
from colorlab.solver.best.findings import Findings
from colorlab.solver.best.full_cliques import full_cliques
from colorlab.solver.best.kernels.covering import (
    DEPTH,
    N_FOUND,
    cover,
    list_classes,
    move_sets,
    new_covering,
    new_listing,
)
from colorlab.solver.best.walkers import adjacency_bits
from colorlab.solver.compiled.bookkeeping import WORK_PER_CALL
from colorlab.solver.result import Proof

_MAX_VERTICES, _MAX_CLASSES, _MAX_LISTING_CALLS = 512, 300_000, 300
_N_DRAWS = 40


def tiling_share(findings: Findings) -> float:
    """This search's part of the time, which is none until the bounds are close."""
    return {0: 5, 1: 3}.get(findings.next_k - findings.lower_bound, 0)


def tile_with_classes(findings: Findings, seed: int) -> Iterator[int]:
    core = findings.core(findings.lower_bound)
    graph, k = core.graph, core.k
    if graph.n_vertices > _MAX_VERTICES or (cliques := full_cliques(graph, k)) is None:
        return
    if (classes := (yield from _all_classes(graph, cliques))) is None:
        return
    spent: dict[_Tiling, int] = {}
    for group in _groups(graph, seed):
        if group:
            spent[_Tiling(classes, group, k)] = 0
        yield 0
    while spent and findings.lower_bound == k < findings.n_colors:
        # The fewer its tiles, the more turns a search gets.
        tiling = min(spent, key=spent.__getitem__)
        spent[tiling] += len(tiling.state.tiles) ** 2
        cover(tiling.state, WORK_PER_CALL)
        if tiling.state.tally[N_FOUND]:
            findings.offer_coloring(core.extended(tiling.colors()), "tiling")
            return
        if tiling.state.tally[DEPTH] < 0:
            del spent[tiling]
            if len(tiling.group) == 1:
                findings.offer_bound(k + 1, Proof.CLASSES, core.vertices.tolist(), may_shrink=True)
        yield 0


class _Tiling:
    """A tile is a class together with its images, which must be the class itself or have none of it."""

    def __init__(self, classes: Words, group: list[Longs], k: int) -> None:
        self.group = group
        tiles, is_kept = classes.copy(), np.ones(len(classes), dtype=np.bool_)
        for symmetry in group[1:]:
            images = _moved(classes, symmetry)
            is_kept &= (images == classes).all(axis=1) | ~(images & classes).any(axis=1)
            is_kept &= classes.sum(axis=1) <= images.sum(axis=1)  # One class of a tile is enough.
            tiles |= images
        self._classes = classes[is_kept]
        # Whatever covers the lowest vertex of an orbit covers all of it.
        lowest = _as_sets(np.unique(np.min(group, axis=0))[None], classes.shape[1])[0]
        self.state = new_covering(tiles[is_kept], lowest, k)

    def colors(self) -> Ints:
        chosen = self._classes[self.state.chosen]
        classes = np.unique(np.concatenate([_moved(chosen, symmetry) for symmetry in self.group]), axis=0)
        vertices = np.arange(len(self.group[0]), dtype=np.uint64)
        colors: Ints = (classes[:, vertices // 64] >> vertices % 64 & 1).argmax(axis=0).astype(np.int32)
        return colors


def _all_classes(graph: Graph, cliques: Longs) -> Generator[int, None, Words | None]:
    """Every independent set that has a vertex in each clique, or None if they are too many."""
    adjacency = adjacency_bits(graph)
    listing = new_listing(adjacency, _as_sets(cliques, adjacency.shape[1]), _MAX_CLASSES)
    for _ in range(_MAX_LISTING_CALLS):
        list_classes(listing, WORK_PER_CALL)
        yield 0
        if listing.tally[DEPTH] < 0:
            return listing.found[: listing.tally[N_FOUND]]
        if listing.tally[N_FOUND] == _MAX_CLASSES:
            break
    return None


def _groups(graph: Graph, seed: int) -> Iterator[list[Longs]]:
    """The identity alone, and then each kind of small group that turns up. An empty list while it works."""
    yield [np.arange(graph.n_vertices)]
    generator, kinds, edges = np.random.default_rng(seed), set(), graph.edges()
    for _ in range(_N_DRAWS if may_be_symmetric(graph) else 0):
        group = random_group(graph, generator)
        # Groups whose members fix as many vertices, and turn as many edges round, are much the same.
        kind = tuple(sorted(((g == group[0]).sum(), (g[edges[:, 0]] == edges[:, 1]).sum()) for g in group))
        yield group if len(group) > 1 and kind not in kinds else []
        kinds.add(kind)


def _as_sets(rows: Longs, width: int) -> Words:
    sets = np.zeros((len(rows), width), dtype=np.uint64)
    bits = np.uint64(1) << (rows % 64).astype(np.uint64)
    np.bitwise_or.at(sets, (np.arange(len(rows))[:, None], rows // 64), bits)
    return sets


def _moved(sets: Words, symmetry: Longs) -> Words:
    moved = np.zeros_like(sets)
    move_sets(sets, symmetry, moved)
    return moved
