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
    """Color a ColorLab or networkx graph. The options are the fields of `Settings`.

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
    """The run that `solve` makes, lazily: a `Step` for each iteration from 1 on.

    >>> import networkx
    >>> next(steps(networkx.petersen_graph(), seed=1)).iteration
    1
    """
    return _new_run(graph, seed, options).steps()


def _new_run(graph: GraphLike, seed: int | None, options: Options) -> Run:
    settings = Settings(seed=draw_seed() if seed is None else seed, **settings_options(options))
    return Run(with_given_colors(graph, options), settings)
