"""Making the classes of a proper coloring as equal as can be, by chain swaps and by eviction."""

from collections.abc import Iterator

import numpy as np

from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.solver.best.kernels.kempe import even_out
from colorlab.solver.best.kernels.placing import Menus, new_placing, place_vertices
from colorlab.solver.compiled.bookkeeping import WORK_PER_CALL
from colorlab.solver.compiled.stream import Stream

# The search gives up after this many rounds without a gain, and as many again as all its gains took.
_PATIENCE = 200
_STEPS_PER_VERTEX = 40


def unevenness(sizes: Longs) -> tuple[int, int]:
    """The gap between the largest class and the smallest comes first, and then how unequal the others are."""
    return int(np.ptp(sizes)), int(np.square(sizes).sum())


class Balancer:
    """The search for equal classes over the menus' colors. `best` is always proper, and keeps the menus."""

    def __init__(self, graph: Graph, menus: Menus, colors: Ints | Longs, stream: Stream) -> None:
        self._graph, self._menus, self._stream = graph, menus, stream
        self._generator = np.random.default_rng(stream)
        self._k = menus.is_open.shape[1]
        self._colors, self.best = colors.astype(np.int32), colors.astype(np.int32)
        self._least = unevenness(self._sizes())

    def steps(self) -> Iterator[None]:
        """Search until the classes are as even as can be, or stop gaining. Yields every few milliseconds."""
        graph, rounds, gained_at = self._graph, 0, 0
        size = graph.n_vertices + graph.n_edges
        chain, work = np.empty_like(self._colors), min(8 * (size + self._k**2), WORK_PER_CALL)
        patience = _PATIENCE * (1 + size // WORK_PER_CALL)
        while self._least[0] > 1 and rounds < 2 * gained_at + patience:
            rounds += 1
            sizes, before = self._sizes(), self._least
            even_out(
                self._colors, graph.offsets, graph.neighbors, self._menus, sizes, chain, self._stream, work
            )
            self._keep_if_better()
            if self._least == before:
                yield from self._reach(self._next_sizes())
                self._keep_if_better()
            gained_at = gained_at if self._least == before else rounds
            yield None

    def _sizes(self) -> Longs:
        return np.bincount(self._colors, minlength=self._k)

    def _keep_if_better(self) -> None:
        if (present := unevenness(self._sizes())) < self._least:
            self._least, self.best = present, self._colors.copy()

    def _next_sizes(self) -> Longs:
        """Class sizes to try for: the present ones, with a few vertices or a great many handed down."""
        sizes, random = self._sizes(), self._generator
        if random.random() < 0.2:
            equal: Longs = (len(self._colors) + np.arange(self._k)) // self._k
            return random.permutation(equal) if random.random() < 0.5 else equal[_ranks(sizes)]
        for _ in range(random.geometric(0.5)):
            order = np.argsort(sizes + random.random(self._k) * random.choice([1, 1 + int(np.ptp(sizes))]))
            if sizes[order[-1]] > 1:
                sizes[order[-1]] -= 1
                sizes[order[0]] += 1
        return sizes

    def _reach(self, sizes: Longs) -> Iterator[None]:
        """Move to a coloring with these class sizes, if a short search finds one."""
        graph, k, colors = self._graph, self._k, self._colors.copy()
        shuffled = self._generator.permutation(len(colors))
        by_class = shuffled[np.argsort(colors[shuffled], kind="stable")]
        places = np.arange(len(colors)) - np.searchsorted(colors[by_class], colors[by_class])
        colors[by_class[places >= sizes[colors[by_class]]]] = k
        placing = new_placing(graph, self._menus, colors, sizes, self._stream)
        steps_left, most = _STEPS_PER_VERTEX * len(colors), WORK_PER_CALL // int(graph.mean_degree + k)
        while steps_left > 0:
            if place_vertices(placing, min(steps_left, most)) == 0:
                self._colors = placing.colors
                return
            steps_left -= most + len(colors) // 4
            yield None


def _ranks(sizes: Longs) -> Longs:
    return np.argsort(np.argsort(sizes))
