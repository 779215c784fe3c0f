"""`color_edges`: Vizing's bounds first, and `best` on the line graph if they leave a doubt."""

from collections.abc import Callable
from dataclasses import replace
from itertools import takewhile

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.graph import Graph
from colorlab.graphs.subjects.edges import Edges, edge_labels
from colorlab.previewing import found_for
from colorlab.problems.edges.answer import ByEdge, EdgeResult
from colorlab.problems.edges.vizing import Vizing
from colorlab.solver.best.answer import BestResult, values_of
from colorlab.solver.best.search import ColorSearch, compile_searches
from colorlab.solver.best.timed import DEFAULT_SECONDS, TimedSearch
from colorlab.solver.result import Proof, StopReason

# The paths hand over to `best` after this many rounds without a gain, or this part of the time.
_PATIENCE, _PATHS_PART = 60, 0.6
_MAX_PREVIEWED = 1000


class EdgeSearch(TimedSearch):
    """One call of `color_edges`. `line` is the line graph, if it has been made already. It may have pins."""

    def __init__(
        self,
        original: Graph,
        seconds: float,
        seed: int | None,
        *,
        line: Graph | None = None,
        balance: bool = False,
    ) -> None:
        super().__init__(seconds, seed, 1, compile_paths)
        self._original, self._line, self._balance = original, line, balance
        self._exact: ColorSearch | None = None

    @property
    def progress(self) -> str:
        degree = self._original.max_degree
        lower, upper = self._exact.bounds if self._exact else (degree, degree + 1)
        return f"So far the edges need from {lower} to {upper} colors."

    def stop(self) -> None:
        super().stop()
        if self._exact is not None:
            self._exact.stop()

    def run(self, watch: Callable[["EdgeSearch"], None] = lambda _: None) -> EdgeResult:
        clock, line = self._clock, self._line
        clock.watch = lambda: watch(self)
        result = None
        if line is None or line.pins is None:
            vizing = Vizing(self._original, self._settings.seed)
            clock.run_steps(
                takewhile(lambda _: vizing.stalled_rounds < _PATIENCE, vizing.steps()), _PATHS_PART
            )
            if not vizing.is_settled and line is None:
                try:
                    line = Edges(self._original).graph()
                except GraphError:  # It is too large, so the paths have all the time.
                    clock.run_steps(vizing.steps())
            result = self._result_of(vizing)
            if line is None or clock.was_stopped or (vizing.is_settled and not self._balance):
                return result
        with clock.paused():
            compile_searches()
        seed = self._settings.seed
        self._exact = ColorSearch(line, clock.left(), seed, None, result, balance=self._balance)
        found = self._exact.run(lambda _: watch(self))
        return EdgeResult(
            **values_of(replace(found, coloring=ByEdge(found.coloring), settings=self._settings))
        )

    def _result_of(self, vizing: Vizing) -> EdgeResult:
        original = self._original
        labels = edge_labels(original) if self._line is None else self._line.labels
        hub = original.degrees.argmax() if original.n_vertices else -1
        star = tuple(labels[edge] for edge in np.flatnonzero((original.edges() == hub).any(axis=1)).tolist())
        overfull = () if vizing.overfull is None else tuple(labels[edge] for edge in vizing.overfull.tolist())
        return EdgeResult(
            coloring=ByEdge(zip(labels, vizing.colors.tolist(), strict=True)),
            n_colors=original.max_degree + vizing.has_spare_color,
            energy=0,
            iterations=vizing.rounds,
            iterations_to_best=0 if vizing.has_spare_color else vizing.rounds,
            lower_bound=original.max_degree + bool(overfull),
            proof=Proof.OVERFULL if overfull else Proof.CLIQUE,
            clique=star,
            method="misra-gries" if vizing.has_spare_color else "paths",
            stop_reason=StopReason.LOWER_BOUND if vizing.is_settled else self._clock.cut_short,
            settings=self._settings,
            has_pins=False,
            witness=overfull or star,
        )


def color_edges(
    graph: GraphLike, *, balance: bool = False, time_limit: float = DEFAULT_SECONDS, seed: int | None = None
) -> BestResult:
    """Color the edges with the fewest colors, so that those at any one vertex all differ.

    If Δ is the highest degree, it never takes more than Δ + 1 colors, and for a bipartite graph it takes Δ.
    The time is for deciding between the two.

    Args:
        graph: a `Graph`, or anything that `as_graph` takes. Its pins are for vertices, and are ignored.
            A graph that is posed for edges stands for its original, and its pins hold.
        balance: whether to give each color about as many edges.
        time_limit: the most seconds to search for. A first coloring is made however short it is.
        seed: where the random choices start; None draws one.

    Returns:
        A `BestResult` whose `coloring` is {(u, v): color}, and whose `witness` is made of edges.

    Raises:
        GraphError: `graph` is not a graph, or is too large to be balanced.
        SettingsError: `time_limit` or `seed` is out of range.

    >>> import networkx
    >>> color_edges(networkx.complete_graph(5), seed=1).bounds
    'χ′ = 5'
    """
    graph = as_graph(graph)
    line: Graph | None
    if isinstance(graph.subject, Edges):
        graph, line = graph.subject.original, graph
    else:
        line = Edges(graph).graph() if balance or graph.n_edges <= _MAX_PREVIEWED else None
    return found_for(line, EdgeSearch(graph, time_limit, seed, line=line, balance=balance).run())


def compile_paths() -> None:
    list(Vizing(Graph.from_edges(range(3), [(0, 1), (1, 2), (0, 2)]), 0).steps())
