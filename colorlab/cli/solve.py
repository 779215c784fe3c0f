"""`colorlab solve`"""

from typing import Annotated

import typer

from colorlab.cli import graph_input, terminal
from colorlab.graphs.graph import Graph
from colorlab.phrases import one_of
from colorlab.solver.initializers import INITIALIZERS
from colorlab.solver.result import Result, StopReason
from colorlab.solver.settings import Settings, draw_seed

_FIGURES = (
    "n_colors",
    "proper",
    "energy",
    "iterations",
    "iterations_to_best",
    "lower_bound",
    "optimal",
    "seed",
)


def solve(
    name: graph_input.GraphArgument,
    base: Annotated[float, typer.Option(help="At least 1. A larger base is colder.")] = Settings.base,
    init: Annotated[str, typer.Option(help=f"The initializer: {one_of(INITIALIZERS)}.")] = Settings.init,
    seed: Annotated[int | None, typer.Option(help="Without one, a seed is drawn and reported.")] = None,
    k: Annotated[
        int | None, typer.Option(help="Look for a coloring with k colors, from a random one.")
    ] = None,
    max_iterations: Annotated[int | None, typer.Option(help="By default 500 a vertex.")] = None,
    time_limit: Annotated[float | None, typer.Option(help="Seconds of solving.")] = None,
    stop_at_bound: Annotated[bool, typer.Option(help="Stop when a clique proves the coloring best.")] = True,
    format: graph_input.FormatOption = None,
    encoding: graph_input.EncodingOption = None,
    header: graph_input.HeaderOption = None,
    columns: graph_input.ColumnsOption = None,
    as_json: terminal.JsonFlag = False,
) -> None:
    """Color a graph. Exits with 1 if no proper coloring is found; Ctrl-C prints the best so far."""
    settings = Settings(
        base=base,
        init=init,
        seed=draw_seed() if seed is None else seed,
        k=k,
        max_iterations=max_iterations,
        time_limit=time_limit,
        stop_at_bound=stop_at_bound,
    )
    result = _solve_with_progress(graph_input.open_graph(name, format, encoding, header, columns), settings)
    figures = {figure: getattr(result, figure) for figure in _FIGURES}
    if as_json:
        details = {"stop_reason": result.stop_reason, "summary": result.summary, "clique": result.clique}
        coloring = {str(label): color for label, color in result.coloring.items()}
        terminal.show_json(figures | details | {"coloring": coloring})
    else:
        terminal.show(result.summary)
        terminal.show_fields(figures)
    if result.stop_reason is StopReason.INTERRUPTED:
        raise typer.Exit(terminal.EXIT_INTERRUPTED)
    if not result.proper:
        raise typer.Exit(terminal.EXIT_NOT_PROPER)


def _solve_with_progress(graph: Graph, settings: Settings) -> Result:
    with terminal.progress("Starting the solver (the first run compiles it)"):
        from colorlab.solver.run import Run

        run = Run(graph, settings)
    with terminal.progress("Solving", run.budget) as bar:
        try:
            while run.stop_reason is None:
                run.advance(seconds=0.1)
                best = f"{run.fewest_colors} colors so far" if run.fewest_colors else "Not proper yet"
                description = f"{best}, iteration {run.iteration:,} of {run.budget:,}"
                bar.update(bar.task_ids[0], completed=run.iteration, description=description)
        except KeyboardInterrupt:
            pass
    return run.result()
