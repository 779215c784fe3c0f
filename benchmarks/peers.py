"""Other libraries' fewest colors within a time limit. Each stops early once it has `enough`."""

import contextlib
import io
import random
import re
import signal
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import gcol
import networkx as nx
import rustworkx

import colorlab

_NETWORKX_STRATEGIES: tuple[Any, ...] = (
    "DSATUR",
    "largest_first",
    "smallest_last",
    "independent_set",
    "random_sequential",
)
_RUSTWORKX_STRATEGIES = ("Saturation", "Degree", "IndependentSet")

Note = Callable[[int], None]


class _Over(Exception):
    pass


def _shuffled(graph: "nx.Graph[Any]") -> Iterator["nx.Graph[Any]"]:
    """The graph, then copies in random vertex orders, which is how a greedy rule can use more time."""
    yield graph
    while True:
        copy: nx.Graph[Any] = nx.empty_graph(random.sample(list(graph), len(graph)))
        copy.add_edges_from(graph.edges)
        yield copy


def _networkx(graph: "nx.Graph[Any]", note: Note) -> None:
    for copy in _shuffled(graph):
        for strategy in _NETWORKX_STRATEGIES:
            interchange = strategy not in ("DSATUR", "independent_set")
            note(len(set(nx.greedy_color(copy, strategy, interchange=interchange).values())))


def _rustworkx(graph: "nx.Graph[Any]", note: Note) -> None:
    for copy in _shuffled(graph):
        converted: Any = rustworkx.networkx_converter(copy)
        for name in _RUSTWORKX_STRATEGIES:
            strategy = getattr(rustworkx.ColoringStrategy, name)
            note(len(set(rustworkx.graph_greedy_color(converted, strategy=strategy).values())))


def _gcol(algorithm: int, graph: "nx.Graph[Any]", note: Note) -> None:
    """It has no time limit, so its progress reports are read as they come."""

    class Listener(io.StringIO):
        def write(self, text: str) -> int:
            super().write(text)
            if text == "\n" and (found := re.findall(r"solution with (\d+) colors", self.getvalue())):
                note(int(found[-1]))
            return len(text)

    with contextlib.redirect_stdout(Listener()):
        note(len(set(gcol.node_coloring(graph, opt_alg=algorithm, it_limit=10**12, verbose=1).values())))


PEERS: dict[str, Callable[["nx.Graph[Any]", Note], None]] = {
    "networkx": _networkx,
    "rustworkx": _rustworkx,
    "gcol TabuCol": partial(_gcol, 2),
    "gcol PartialCol": partial(_gcol, 3),
}


def fewest_colors(peer: str, graph: colorlab.Graph, seconds: float, enough: int) -> int:
    """Call it in a process's main thread. A peer that has no answer at the time limit gets longer."""
    counts: list[int] = []

    def end(*_: object) -> None:
        if counts:
            raise _Over

    def note(n_colors: int) -> None:
        counts.append(n_colors)
        if n_colors <= enough:
            end()

    random.seed(1)
    converted = colorlab.to_networkx(graph)
    signal.signal(signal.SIGALRM, end)
    with contextlib.suppress(_Over):
        signal.setitimer(signal.ITIMER_REAL, seconds, 0.1)
        PEERS[peer](converted, note)
    signal.setitimer(signal.ITIMER_REAL, 0)
    return min(counts)
