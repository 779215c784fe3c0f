"""The searches for a k-coloring. Each reports to its goal, and yields its iterations now and then."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import cycle

import numpy as np

from colorlab.graphs.graph import Graph, Ints
from colorlab.solver.best.annealing import anneal, probe
from colorlab.solver.best.evolution import evolve
from colorlab.solver.best.goal import Goal
from colorlab.solver.best.kernels.eviction import evict
from colorlab.solver.best.walkers import filled, fits_walkers
from colorlab.solver.compiled.bookkeeping import WORK_PER_CALL
from colorlab.solver.compiled.stream import Stream
from colorlab.solver.engine import NO_LOG, Engine
from colorlab.solver.rules.petford_welsh.engine import PetfordWelsh
from colorlab.solver.schedules import SCHEDULES, Course
from colorlab.solver.settings import Settings

# In 256ths. Most graphs do best just under 256, where evicting two vertices starts to look as cheap as one.
_EVICTION_NOISES = (64, 230, 230, 220, 220, 210, 200, 150)


def walk(graph: Graph, k: int, colors: Ints, stream: Stream) -> Iterator[tuple[Engine, int]]:
    """The paper's walk under the auto schedule, until proper: its engine, and the iterations just made."""
    engine = PetfordWelsh.starting(graph, Settings(k=k, seed=0), colors, k, stream)
    base = 1.0
    yield engine, 0
    for until, following in SCHEDULES["auto"].stages(Course(1, 1, 0, graph.n_vertices)):
        while (before := engine["iteration"]) < until:
            if engine["best_energy"] == 0:
                return
            engine.advance(NO_LOG, until, engine["max_color"], base)
            yield engine, engine["iteration"] - before
        base = following


def _cycle_bases(goal: Goal, stream: Stream) -> Iterator[int]:
    for engine, iterations in walk(goal.graph, goal.k, filled(goal.start, goal.k, stream), stream):
        goal.report(engine.state.best_colors, engine["best_energy"])
        yield iterations


def _evict(goal: Goal, stream: Stream) -> Iterator[int]:
    graph, k, colors = goal.graph, goal.k, goal.start
    weights, costs = np.full(graph.n_vertices, 16, dtype=np.int64), np.empty(k + 1, dtype=np.int64)
    waiting, n_steps = np.empty_like(colors), WORK_PER_CALL // int(graph.mean_degree + k)
    for noise in cycle(_EVICTION_NOISES):
        steps = evict(colors, graph.offsets, graph.neighbors, stream, weights, waiting, costs, noise, n_steps)
        if n_uncolored := int(np.count_nonzero(colors == k)):
            goal.report_distance(n_uncolored)
        else:
            goal.report(colors, 0)
        yield steps
        if not n_uncolored:
            return


@dataclass(frozen=True)
class Method:
    title: str
    search: Callable[[Goal, Stream], Iterator[int]]
    #: The method's part of the time while no other is closer to the goal.
    share: float
    #: Whether the method can work on a graph with k colors.
    suits: Callable[[Graph, int], bool] = lambda _graph, _k: True
    #: Whether an attempt is dropped once another search has reached its goal.
    races: bool = True


METHODS = {
    "eviction": Method("weighted eviction from a partial coloring", _evict, 1),
    "head": Method("the hybrid evolutionary search HEAD", evolve, 1.5, fits_walkers),
    "annealing": Method("annealing at a measured temperature", anneal, 0.8, fits_walkers),
    "probing": Method("annealing with far fewer colors", probe, 1.3, fits_walkers, races=False),
    "base-cycling": Method("the Petford–Welsh walk under the auto schedule", _cycle_bases, 0.5),
}
