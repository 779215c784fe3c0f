"""`best`: the fewest colors by any means, and then if asked the most equal classes."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from itertools import islice

import numpy as np

from colorlab.errors import SettingsError
from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.generators import generate
from colorlab.graphs.graph import Graph
from colorlab.graphs.precoloring import Coloring, check_pins, with_pins
from colorlab.phrases import excerpt
from colorlab.previewing import found_for
from colorlab.solver.best.answer import BestResult
from colorlab.solver.best.balance import Balancer
from colorlab.solver.best.findings import Findings
from colorlab.solver.best.goal import Progress
from colorlab.solver.best.kernels.placing import Menus, open_menus
from colorlab.solver.best.list_race import ListRace
from colorlab.solver.best.lists import Allowed, Lists
from colorlab.solver.best.methods import METHODS
from colorlab.solver.best.race import Race
from colorlab.solver.best.tasks import grow_clique, remove_colors
from colorlab.solver.best.tiling import tile_with_classes
from colorlab.solver.best.timed import DEFAULT_SECONDS, TimedSearch
from colorlab.solver.bounds import quick_clique
from colorlab.solver.compiled.stream import new_stream
from colorlab.solver.initializers import first_coloring
from colorlab.solver.result import StopReason
from colorlab.solver.settings import Settings
from colorlab.solver.variants import variant_of
from colorlab.solver.variants.coloring import check_room_for_pins

# The part of the time limit that is kept for balancing.
_BALANCE_PART = 0.15


class ColorSearch(TimedSearch):
    """One call of `best`."""

    def __init__(
        self,
        graph: GraphLike,
        time_limit: float,
        seed: int | None,
        workers: int | None,
        earlier: BestResult | None = None,
        *,
        k: int | None = None,
        balance: bool = False,
        allowed: Allowed | None = None,
    ) -> None:
        self._graph = graph = as_graph(graph)
        if not isinstance(balance, bool | np.bool_):
            raise SettingsError(f"balance must be True or False, not {excerpt(balance)}.")
        k = Settings(k=k, seed=0).k
        variant_of(graph).require_coloring("The search for the fewest colors")
        check_pins(graph)
        self._balance = balance
        self._lists = lists = (
            Lists(graph, {} if allowed is None else allowed) if balance or allowed is not None else None
        )
        super().__init__(time_limit, seed, workers, compile_searches)
        settings, clock = self._settings, self._clock
        self._race: Race | ListRace
        if lists is not None and allowed:
            self._race = ListRace(graph, lists, k, settings, clock, earlier)
        else:
            check_room_for_pins(graph, k)
            self._race = Race(Findings(graph, k), settings, clock, earlier)
        self._findings = self._race.findings

    def run(self, watch: Callable[["ColorSearch"], None] = lambda _: None) -> BestResult:
        """Search to the end. `watch` is called ten times a second."""
        self._clock.watch = lambda: watch(self)
        self._race.run(1 - _BALANCE_PART * self._balance)
        result = self.result()
        if self._balance and self._lists is not None and result.proper and result.coloring:
            return self._balanced(result, self._lists)
        return result

    @property
    def progress(self) -> str:
        return "So far it needs from {} to {} colors.".format(*self.bounds)

    @property
    def bounds(self) -> tuple[int, int]:
        return self._findings.lower_bound, self._findings.n_colors

    def result(self) -> BestResult:
        """The best so far, before any balancing."""
        return self._race.result()

    def _balanced(self, result: BestResult, lists: Lists) -> BestResult:
        """The result with its classes evened out: over the colors that it uses, or all k if k was given."""
        colors = lists.inward(np.array(list(result.coloring.values()), dtype=np.int32))
        used = np.unique(colors)
        n_wanted = min(result.k or 0, len(colors))
        used = np.union1d(used, np.setdiff1d(np.arange(n_wanted), used)[: max(n_wanted - len(used), 0)])
        is_open, rows = lists.menus(int(used.max()) + 1)
        menus = Menus(np.ascontiguousarray(is_open[:, used]), rows)
        balancer = Balancer(
            self._graph, menus, np.searchsorted(used, colors), new_stream(self._settings.seed)
        )
        self._clock.run_steps(balancer.steps())
        colors = lists.palette(is_open.shape[1])[used[balancer.best]]
        n_colors = len(np.unique(colors))
        is_spread = n_colors > result.n_colors
        return replace(
            result,
            coloring=dict(zip(self._graph.labels, colors.tolist(), strict=True)),
            n_colors=n_colors,
            fewest_proper=result.n_colors if is_spread else None,
            stop_reason=StopReason.REACHED_K if is_spread else result.stop_reason,
            balance=True,
        )


def best(
    graph: GraphLike,
    *,
    k: int | None = None,
    balance: bool = False,
    allowed: Allowed | None = None,
    time_limit: float = DEFAULT_SECONDS,
    seed: int | None = None,
    pins: Coloring | None = None,
    workers: int | None = None,
) -> BestResult:
    """Find the fewest colors that the time allows, by any means, and prove how few there can be.

    The search ends when the two bounds meet, at the time limit, or on Ctrl-C, with the best so far.

    Args:
        graph: a `Graph`, or anything that `as_graph` takes.
        k: stop at this many colors. Failing that, the result is the k-coloring with fewest bad edges.
        balance: whether to make the classes as equal as it can, with no more colors. With k, it uses all k.
        allowed: {label: colors} for vertices that must take one of some colors, as whole numbers from 0.
            If that cannot be done, the result has `impossible` set, and its `witness` says where it fails.
        time_limit: the most seconds to search for. Compiling, on first use, is not counted.
        seed: where the random choices start; None draws one. The threads race, so it does not fix the result.
        pins: {label: color} for vertices that must keep a color, in place of the graph's own pins.
        workers: how many cores to use; None stands for all.

    Returns:
        A `BestResult`, with `coloring`, `n_colors`, `lower_bound`, `optimal`, `witness` and `summary`.

    Raises:
        GraphError: `graph` is not a graph.
        SettingsError: `k`, `time_limit`, `seed` or `workers` is out of range, or k is too few for the pins
            or the lists.
        ColoringError: the pins or the lists name an unknown vertex, neighbors are pinned alike, or a list is
            empty.

    >>> import networkx
    >>> best(networkx.mycielski_graph(4), time_limit=60, seed=1).bounds
    'χ = 4'
    >>> best(networkx.cycle_graph(5), k=2, seed=1).energy
    1
    >>> best([("a", "b"), ("b", "c")], allowed={"a": [1], "b": [1, 2], "c": [1, 3]}).coloring
    {'a': 1, 'b': 2, 'c': 1}
    """
    graph = as_graph(graph) if pins is None else with_pins(graph, pins)
    return found_for(
        graph, ColorSearch(graph, time_limit, seed, workers, k=k, balance=balance, allowed=allowed).run()
    )


@cache
def compile_searches() -> None:
    """Compile every kernel now, so that compiling is not on the time limit's clock."""
    graph = generate("queen:5")
    for name in METHODS:
        findings = Findings(graph, k=4)
        findings.offer_coloring(first_coloring(graph, "dsatur", None, new_stream(0))[0], "dsatur")
        list(islice(remove_colors(findings, Progress(name), new_stream(0)), 2))
    findings.offer_clique([0])
    next(grow_clique(findings, new_stream(0)))
    first_coloring(graph, "greedy", None, new_stream(0))
    quick_clique(graph)
    findings = Findings(graph)
    findings.offer_clique(quick_clique(graph))
    list(tile_with_classes(findings, 0))
    star = Graph.from_edges(range(5), [(0, leaf) for leaf in range(1, 5)])
    next(Balancer(star, open_menus(5, 2), np.sign(np.arange(5, dtype=np.int32)), new_stream(0)).steps())
