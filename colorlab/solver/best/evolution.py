"""The hybrid evolutionary algorithm in duet, HEAD (Moalic and Gondran, 2018).

Two parents are crossed both ways, and tabu search improves the children. Every few generations, the best
child of the cycle before last comes back as a parent. The population is carried from each k to the next.
"""

from collections.abc import Generator, Iterator
from itertools import count

import numpy as np

from colorlab.graphs.graph import Ints
from colorlab.solver.best.goal import Goal
from colorlab.solver.best.kernels.crossover import cross
from colorlab.solver.best.walkers import TabuWalker, filled
from colorlab.solver.compiled.stream import Stream

# The tabu moves that a child gets, which grow each time that the parents have become alike.
_MOVES_PER_VERTEX, _LEAST_MOVES, _GROWTH = 4.5, 1600, 1.5
_GENERATIONS_PER_ELITE = 10


def evolve(goal: Goal, stream: Stream) -> Iterator[int]:
    k, core, progress = goal.k, goal.core, goal.progress
    # One more color off the best coloring is often only a few moves away.
    yield from _improve(goal, filled(goal.start, k, stream), stream)
    while True:
        starts = [core.squeezed(each) for each in progress.population] or [np.full_like(goal.start, k)] * 3
        first, second, old_elite = (filled(each, k, stream) for each in starts)
        elite, elite_energy = first, np.inf
        for generation in count(1):
            children = []
            for parents in ((first, second), (second, first)):
                child = yield from _improve(goal, _child(*parents, k, stream), stream)
                children.append(child.best_colors)
                if child.lowest_energy <= elite_energy:
                    elite, elite_energy = child.best_colors, child.lowest_energy
            first, second = children
            if generation % _GENERATIONS_PER_ELITE == 0:
                first, old_elite, elite_energy = old_elite, elite, np.inf
                progress.population = [core.extended(each) for each in (first, second, old_elite)]
            if _are_alike(first, second, k):
                break
        progress.population = []
        progress.restarts += 1


def _improve(goal: Goal, colors: Ints, stream: Stream) -> Generator[int, None, TabuWalker]:
    walker = TabuWalker(goal.graph, goal.k, colors, stream)
    first = max(_MOVES_PER_VERTEX * len(colors), _LEAST_MOVES)
    until = round(first * _GROWTH ** min(goal.progress.restarts, 20))
    while True:
        moves = walker.advance(until)
        goal.report(walker.best_colors, walker.lowest_energy)
        yield moves
        if moves == 0 or walker.moves >= until:
            return walker


def _child(first: Ints, second: Ints, k: int, stream: Stream) -> Ints:
    child = np.full_like(first, -1)
    cross(child, np.stack([first, second]), np.zeros((2, k), dtype=np.int32), stream)
    return child


def _are_alike(first: Ints, second: Ints, k: int) -> bool:
    shared = np.bincount(first * k + second, minlength=k * k).reshape(k, k)
    return bool(shared.max(axis=1).sum() >= 0.99 * len(first))
