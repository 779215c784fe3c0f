"""`colorlab solve`"""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from colorlab.cli import terminal
from colorlab.cli.answers import figure_lines, hand_over
from colorlab.cli.graph_input import GivenColorFlags, GraphArgument, ReadFlags, open_graph
from colorlab.cli.output_file import KindFlag, check_output
from colorlab.cli.plugin_input import PluginFlags
from colorlab.cli.problem_input import ProblemFlag
from colorlab.cli.searching import with_progress
from colorlab.cli.settings_input import SettingsFlags
from colorlab.errors import RuleError, SettingsError
from colorlab.graphs.graph import Graph
from colorlab.phrases import all_of
from colorlab.problems import USUAL, pose, problem_of
from colorlab.problems.problem import Request, Searching
from colorlab.solver.result import Result
from colorlab.solver.settings import Settings


def solve(
    name: GraphArgument,
    *,
    plugins: PluginFlags,
    flags: SettingsFlags,
    best: Annotated[
        bool,
        typer.Option(
            "--best", help="The fewest colors by any means, with a lower bound. By default in 10 s."
        ),
    ] = False,
    balance: Annotated[
        bool, typer.Option("--balance", help="With --best: give each color about as many vertices.")
    ] = False,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Write the result to a file.")] = None,
    kind: KindFlag = None,
    problem: ProblemFlag = USUAL,
    colors: GivenColorFlags,
    reading: ReadFlags,
    as_json: terminal.JsonFlag = False,
) -> None:
    """Color a graph. Exits with 1 if no proper coloring is found; Ctrl-C prints the best so far."""
    if best and (others := [flag for flag in flags.given if flag not in ("seed", "time_limit", "k")]):
        raise SettingsError(
            f"--best chooses its own methods, so it takes no --{others[0].replace('_', '-')}."
        )
    if balance and not best:
        raise SettingsError("--balance evens out the result of --best, which was not given.")
    if output is None and kind is not None:
        raise SettingsError("--as is the kind of file for --output, which was not given.")
    graph, saved = open_graph(name, reading, partial(pose, problem=problem))
    graph = colors.on(graph)
    if output:
        check_output(output, kind, name, graph, has_run=not best)
    if best:
        result = _best_with_progress(graph, flags.over(None), balance)
        summary = result.summary
    else:
        settings = flags.for_graph(graph, saved, **colors.implied)
        if settings.extensions:
            terminal.tell(f"Beyond the paper: {all_of(settings.extensions)}.")
        result = _solve_with_progress(graph, settings)
        # A failure quotes the user's code, so it stays as it is.
        summary = problem_of(graph).words.say(result.summary.removesuffix(result.failure)) + result.failure
    hand_over(graph, result, [summary, *figure_lines(result)], [output], as_json, kind)


def _solve_with_progress(graph: Graph, settings: Settings) -> Result:
    with terminal.progress("Starting the solver (the first run compiles it)"):
        from colorlab.solver.run import Run

        run, words = Run(graph, settings), problem_of(graph).words
    with terminal.progress("Solving", run.budget) as bar:
        try:
            while run.stop_reason is None:
                run.advance(seconds=0.1)
                best = f"{run.fewest_colors} colors so far" if run.fewest_colors else "Not proper yet"
                lead = f"{words.say(best)}, iteration" if words.seeks_proper else "Iteration"
                description = f"{lead} {run.iteration:,}"
                bar.update(bar.task_ids[0], completed=run.iteration, description=description)
        except (KeyboardInterrupt, RuleError):
            pass  # The result says which it was.
    return run.result()


def _best_with_progress(graph: Graph, settings: Settings, balance: bool) -> Result:
    from colorlab.solver.best.search import ColorSearch
    from colorlab.solver.best.timed import DEFAULT_SECONDS

    seconds = DEFAULT_SECONDS if settings.time_limit is None else settings.time_limit
    problem = problem_of(graph)
    if problem.search is None:
        raise SettingsError("This problem has no best answer to search for. Leave out --best.")
    if settings.k is not None and problem.pose is not None:
        raise SettingsError("For this problem --best takes no --k.")
    options = {each.name: each.default for each in problem.options}
    if balance and "balance" in options:
        options["balance"] = True

    def start(search: Callable[[Request], Searching] = problem.search) -> Searching:
        if settings.k is not None:
            return ColorSearch(graph, seconds, settings.seed, None, k=settings.k, balance=balance)
        return search(Request(graph, options, seconds, settings.seed))

    result = with_progress(start, seconds)
    if balance and result.proper and not result.balance:
        terminal.tell("This problem has an aim of its own, so --balance was not applied.")
    return result
