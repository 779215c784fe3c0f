"""The searches for a k-coloring. Each yields its iterations every few milliseconds, and returns the colors.

They start from a coloring in which k stands for no color.
"""

from collections.abc import Callable, Generator
from dataclasses import dataclass
from itertools import count

import numpy as np

from colorlab.graphs.graph import Graph, Ints
from colorlab.solver.best.kernels.crossover import cross
from colorlab.solver.best.kernels.eviction import evict
from colorlab.solver.compiled.bookkeeping import WORK_PER_CALL
from colorlab.solver.compiled.stream import Stream
from colorlab.solver.engine import NO_LOG, Engine
from colorlab.solver.initializers.first_colorings import color_at_random
from colorlab.solver.rules.petford_welsh.engine import PetfordWelsh
from colorlab.solver.rules.tabu.engine import Tabu
from colorlab.solver.schedules import SCHEDULES, Course
from colorlab.solver.settings import Settings

Attempt = Generator[int, None, Ints]

_TABU_PER_CHILD = 8000
_GENERATIONS_PER_ELITE = 10
_MAX_TABU_ENTRIES = 5_000_000


def _started(kind: type[Engine], graph: Graph, k: int, colors: Ints, stream: Stream) -> Engine:
    colors = np.where(colors < k, colors, -1).astype(np.int32)
    color_at_random(colors, k, stream)
    return kind.starting(graph, Settings(k=k, seed=0), colors, k, stream)


def _advance(engine: Engine, until: int, base: float = 1) -> Generator[int, None, bool]:
    """Returns whether the coloring is proper."""
    while engine["best_energy"] and (before := engine["iteration"]) < until:
        engine.advance(NO_LOG, until, engine["max_color"], base)
        yield engine["iteration"] - before
    return engine["best_energy"] == 0


def _base_cycling(graph: Graph, k: int, start: Ints, stream: Stream) -> Attempt:
    engine = _started(PetfordWelsh, graph, k, start, stream)
    stages, base = SCHEDULES["auto"].stages(Course(1, 1, 0, graph.n_vertices)), 1.0
    while True:
        until, following = next(stages)
        if (yield from _advance(engine, until, base)):
            return engine.state.best_colors
        base = following


def _tabu(graph: Graph, k: int, start: Ints, stream: Stream) -> Attempt:
    engine = _started(Tabu, graph, k, start, stream)
    yield from _advance(engine, 2**62)
    return engine.state.best_colors


def _head(graph: Graph, k: int, start: Ints, stream: Stream) -> Attempt:
    """The hybrid evolutionary algorithm in duet (Moalic and Gondran, 2018).

    Two parents are crossed both ways, and tabu search improves the children. Every few generations, the best
    child of the cycle before last comes back as a parent.
    """
    blank, length = np.full_like(start, k), _TABU_PER_CHILD
    while True:
        first, second, old_elite = (
            _started(Tabu, graph, k, each, stream).state.colors for each in (start, blank, blank)
        )
        elite, elite_energy = first, np.inf
        for generation in count(1):
            children = [_child(first, second, k, stream), _child(second, first, k, stream)]
            for place, child in enumerate(children):
                engine = _started(Tabu, graph, k, child, stream)
                if (yield from _advance(engine, length)):
                    return engine.state.best_colors
                stream[:] = engine.state.stream
                children[place] = engine.state.best_colors
                if engine["best_energy"] <= elite_energy:
                    elite, elite_energy = children[place], engine["best_energy"]
            first, second = children
            if generation % _GENERATIONS_PER_ELITE == 0:
                first, old_elite, elite_energy = old_elite, elite, np.inf
            if _are_alike(first, second, k):
                break
        start, length = blank, 2 * length


def _child(first: Ints, second: Ints, k: int, stream: Stream) -> Ints:
    child = np.full_like(first, -1)
    cross(child, np.stack([first, second]), np.zeros((2, k), dtype=np.int32), stream)
    return child


def _are_alike(first: Ints, second: Ints, k: int) -> bool:
    shared = np.bincount(first * k + second, minlength=k * k).reshape(k, k)
    return bool(shared.max(axis=1).sum() >= 0.99 * len(first))


def _eviction(graph: Graph, k: int, start: Ints, stream: Stream) -> Attempt:
    colors, waiting = start.copy(), np.empty_like(start)
    weights, costs = np.full(graph.n_vertices, 16, dtype=np.int64), np.empty(k + 1, dtype=np.int64)
    n_steps = WORK_PER_CALL // int(graph.mean_degree + k)
    while colors.max() == k:
        yield evict(colors, graph.offsets, graph.neighbors, stream, weights, waiting, costs, n_steps)
    return colors


@dataclass(frozen=True)
class Method:
    title: str
    search: Callable[[Graph, int, Ints, Stream], Attempt]
    #: The most vertices × colors that it is worth trying on.
    max_entries: float = np.inf


METHODS = {
    "base-cycling": Method("the Petford–Welsh walk under the auto schedule", _base_cycling),
    "eviction": Method("weighted eviction from a partial coloring", _eviction),
    "head": Method("the hybrid evolutionary search HEAD", _head, max_entries=_MAX_TABU_ENTRIES),
    "tabu": Method("tabu search", _tabu, max_entries=_MAX_TABU_ENTRIES),
}
