"""The two functions that most programs need."""

from collections.abc import Generator
from typing import Unpack

from colorlab.graphs.convert import GraphLike
from colorlab.solver.options import Options, settings_options, with_given_colors
from colorlab.solver.result import Result
from colorlab.solver.run import Run
from colorlab.solver.settings import Settings, draw_seed
from colorlab.solver.trace import Step


def solve(graph: GraphLike, *, seed: int | None = None, **options: Unpack[Options]) -> Result:
    """Color a graph by the Petford–Welsh walk. For the fewest colors by any means, see `best`.

    Args:
        graph: A `Graph`, or anything that `as_graph` takes: a networkx graph, edge pairs, a dict of lists…
        seed: The same seed and options give the same run. By default one is drawn, and kept in the result.
        base: Each neighbor of a color makes that color this many times less likely. At least 1, by default
            10; larger is colder. `scan` suggests one.
        init: The first coloring. The paper's are "random2" (the default), "greedy" and "greedyprop2". Also
            "dsatur", "rlf", "smallest-last", "connected-max-degree", "connected-min-degree", or a coloring of
            your own as {label: color}, or a function `(graph, rng)` that returns one.
        k: Look for a coloring with k colors, from a random start, instead of the fewest.
        max_iterations: The budget. By default 500 for each vertex that has an edge.
        time_limit: Seconds of iterating. By default there is no limit.
        stop_at_bound: Whether to stop when a clique proves the coloring best, as is the default.
        rule: How vertices move: "petford-welsh" (the default), "tabu", "parallel" or "boltzmann"; or a
            function `(state, rng)` that returns a vertex and its next color. See `State`.
        schedule: How the base changes: "constant" (the default), "geometric" or "auto".
        final_base: Where the geometric schedule ends. By default 80.
        participation: The chance that a bad vertex joins a parallel round. By default 0.6.
        interventions: Changes by hand, such as "120:base=4,300:@TX=2".
        pins: {label: color} for vertices that must keep their colors.

    Returns:
        A `Result`: the best coloring of the run as `.coloring`, its `.n_colors`, and a `.summary` in words.
        If no proper coloring was found, `.proper` is false and the coloring is the closest.

    Raises:
        GraphError: The graph is of no known kind.
        SettingsError: An option is out of range.
        ColoringError: The pins or the first coloring do not fit the graph.
        RuleError: A function of yours raised an exception, or gave an answer that will not do.

    Example:
        >>> import networkx
        >>> solve(networkx.petersen_graph(), base=10, init="random2", seed=1).n_colors
        3
    """
    run = _new_run(graph, seed, options)
    run.advance()
    return run.result()


def steps(
    graph: GraphLike, *, seed: int | None = None, **options: Unpack[Options]
) -> Generator[Step, None, Result]:
    """Make the run that `solve` makes, one iteration at a time.

    Args:
        graph: A `Graph`, or anything that `as_graph` takes: a networkx graph, edge pairs, a dict of lists…
        seed: The same seed and options give the same run. By default one is drawn, and kept in the result.
        base: Each neighbor of a color makes that color this many times less likely. At least 1, by default
            10; larger is colder. `scan` suggests one.
        init: The first coloring. The paper's are "random2" (the default), "greedy" and "greedyprop2". Also
            "dsatur", "rlf", "smallest-last", "connected-max-degree", "connected-min-degree", or a coloring of
            your own as {label: color}, or a function `(graph, rng)` that returns one.
        k: Look for a coloring with k colors, from a random start, instead of the fewest.
        max_iterations: The budget. By default 500 for each vertex that has an edge.
        time_limit: Seconds of iterating. By default there is no limit.
        stop_at_bound: Whether to stop when a clique proves the coloring best, as is the default.
        rule: How vertices move: "petford-welsh" (the default), "tabu", "parallel" or "boltzmann"; or a
            function `(state, rng)` that returns a vertex and its next color. See `State`.
        schedule: How the base changes: "constant" (the default), "geometric" or "auto".
        final_base: Where the geometric schedule ends. By default 80.
        participation: The chance that a bad vertex joins a parallel round. By default 0.6.
        interventions: Changes by hand, such as "120:base=4,300:@TX=2".
        pins: {label: color} for vertices that must keep their colors.

    Returns:
        A lazy generator with a `Step` for each iteration from 1 on. When it ends, it returns the `Result`.

    Raises:
        GraphError: The graph is of no known kind.
        SettingsError: An option is out of range.
        ColoringError: The pins or the first coloring do not fit the graph.
        RuleError: A function of yours raised an exception, or gave an answer that will not do.

    Example:
        >>> import networkx
        >>> next(steps(networkx.petersen_graph(), seed=1)).iteration
        1
    """
    return _new_run(graph, seed, options).steps()


def _new_run(graph: GraphLike, seed: int | None, options: Options) -> Run:
    settings = Settings(seed=draw_seed() if seed is None else seed, **settings_options(options))
    return Run(with_given_colors(graph, options), settings)
