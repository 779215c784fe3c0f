"""The jobs that take turns on the cores. Each yields its iterations every few milliseconds."""

from collections.abc import Iterator, Sequence

from colorlab.solver.best.findings import Findings
from colorlab.solver.best.goal import Goal, Progress
from colorlab.solver.best.kernels.clique_search import new_clique_search, search_cliques
from colorlab.solver.best.methods import METHODS, walk
from colorlab.solver.compiled.bookkeeping import WORK_PER_CALL
from colorlab.solver.compiled.stream import Stream
from colorlab.solver.initializers import first_coloring

# However far behind a search is, it keeps this part of its share.
_LEAST_SHARE = 0.1
# A search that has made all the gains has this many times its share on top.
_REWARD = 3


def seeds_for(seed: int) -> Iterator[int]:
    """A seed for each task. They are far apart in the stream, and apart from those of neighboring seeds."""
    return (seed + (place << 51) for place in range(4096))


def remove_colors(findings: Findings, progress: Progress, stream: Stream) -> Iterator[int]:
    """Look for a coloring with fewer colors than the best so far. Too large a graph ends it."""
    method = METHODS[progress.method]
    while True:
        goal = Goal(findings, findings.next_k, progress)
        if not method.suits(goal.graph, goal.k):
            return
        for iterations in method.search(goal, stream) if goal.graph.n_vertices else ():
            yield iterations
            if method.races and not goal.is_open:
                break
        yield 0


def share_of(progress: Progress, rivals: Sequence[Progress]) -> float:
    """A search's part of the time. It grows with late gains, and falls as others get closer to the goal."""
    method, distance = METHODS[progress.method], progress.distance
    share = method.share * (1 + _REWARD * progress.credit / (1 + sum(rival.credit for rival in rivals)))
    if not method.races:  # It has no distance to be judged by, so each try counts against it.
        share *= 0.7 ** min(progress.restarts, 5)
    if distance is None:
        return share
    distances = [rival.distance for rival in rivals if rival.k == progress.k]
    closest = min((each for each in distances if each is not None), default=distance)
    return share * max((closest + 3) / (distance + 3), _LEAST_SHARE)


def walk_with_pins(findings: Findings, stream: Stream) -> Iterator[int]:
    """Look for few bad edges on the whole graph. Merging the pins counts several edges as one."""
    whole, k = findings.whole, findings.next_k
    for engine, iterations in walk(whole, k, first_coloring(whole, "greedy", k, stream)[0], stream):
        if engine["best_energy"] < findings.closest_energy:
            findings.offer_closest(engine.state.best_colors, "base-cycling")
        yield iterations


def clique_share(findings: Findings) -> float:
    """The clique search's part of the time: less where no clique could close the bounds."""
    return 0.04 if findings.n_colors > 1.5 * findings.lower_bound + 2 else 0.12


def grow_clique(findings: Findings, stream: Stream) -> Iterator[int]:
    """Look for a larger clique than the best so far. It ends if none can exist."""
    while (core := findings.core(len(findings.clique))).graph.n_vertices:
        graph = core.graph
        search = new_clique_search(graph.offsets, graph.neighbors, stream)
        while len(search.largest) <= core.k:
            search_cliques(search, 1 + WORK_PER_CALL // graph.n_vertices)
            yield 0
        findings.offer_clique(core.vertices[search.largest].tolist())
