"""The keyword options of `solve`, `steps` and `sweep`."""

from collections.abc import Callable, Hashable, Mapping
from random import Random
from typing import Any, TypedDict

from colorlab.graphs.convert import GraphLike, as_graph
from colorlab.graphs.graph import Graph
from colorlab.graphs.precoloring import Coloring, with_pins, with_start
from colorlab.solver.initializers import OWN


class Options(TypedDict, total=False):
    """The fields of `Settings` besides the seed, and the colors that go with the graph."""

    base: float
    #: An initializer's name, a coloring to start from, or a function that makes one.
    init: str | Coloring | Callable[[Graph, Random], Coloring]
    k: int | None
    max_iterations: int | None
    time_limit: float | None
    stop_at_bound: bool
    #: A rule's name, or a function of a `State` and a `Random` that returns a vertex and its next color.
    rule: str | Callable[[Any, Random], tuple[Hashable, int]]
    schedule: str
    final_base: float
    participation: float
    interventions: str
    #: Vertices that keep these colors.
    pins: Coloring | None


def with_given_colors(graph: GraphLike, options: Mapping[str, Any]) -> Graph:
    if options.get("pins") is not None:
        graph = with_pins(graph, options["pins"])
    return with_start(graph, options["init"]) if isinstance(options.get("init"), Mapping) else as_graph(graph)


def settings_options(options: Mapping[str, Any]) -> dict[str, Any]:
    """What is left for `Settings`."""
    rest = {name: value for name, value in options.items() if name != "pins"}
    return rest | {"init": OWN} if isinstance(rest.get("init"), Mapping) else rest
