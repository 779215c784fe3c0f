"""`colorlab solve`"""

import typer

from colorlab.cli import terminal
from colorlab.cli.graph_input import GraphArgument, ReadFlags, open_graph
from colorlab.cli.settings_input import SettingsFlags
from colorlab.graphs.graph import Graph
from colorlab.solver.result import Result, StopReason
from colorlab.solver.settings import Settings
from colorlab.views.exports.data import FIGURES, result_fields


def solve(
    name: GraphArgument, flags: SettingsFlags, reading: ReadFlags, as_json: terminal.JsonFlag = False
) -> None:
    """Color a graph. Exits with 1 if no proper coloring is found; Ctrl-C prints the best so far."""
    graph, saved = open_graph(name, reading)
    result = _solve_with_progress(graph, flags.over(saved))
    if as_json:
        terminal.show_json(result_fields(graph, result))
    else:
        terminal.show(result.summary)
        terminal.show_fields({figure: getattr(result, figure) for figure in FIGURES})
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
