"""`colorlab sweep`"""

import json
from contextlib import closing
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from colorlab.cli import terminal
from colorlab.cli.executor_input import ExecutorFlags, follow
from colorlab.cli.graph_input import GivenColorFlags, ReadFlags, open_graph
from colorlab.cli.plugin_input import PluginFlags
from colorlab.errors import ColorLabError
from colorlab.experiments.plan import Plan, add_graph, configurations
from colorlab.experiments.ranges import expand_spec, setting_values
from colorlab.graphs.graph import Graph
from colorlab.graphs.loading import names_a_file
from colorlab.phrases import counted

if TYPE_CHECKING:
    from colorlab.experiments.results import Results

_RUNS = 10
_GRAPHS_HELP = (
    "Files, samples, benchmarks, or specs with ranges such as gnp:n=50/100,p=0.1..0.5..0.1,seed=1..5."
)


def _several(help: str) -> Any:
    return typer.Option(metavar="LIST", help=help)


@dataclass
class GridFlags:
    """The settings to combine. Each flag may be repeated, and holds values or ranges with commas between."""

    base: Annotated[list[str] | None, _several("Such as 4,10,16,20 or 2..20..2.")] = None
    init: Annotated[list[str] | None, _several("Such as random2,greedy.")] = None
    rule: Annotated[list[str] | None, _several("Such as petford-welsh,tabu.")] = None
    schedule: Annotated[list[str] | None, _several("Such as constant,auto.")] = None
    final_base: Annotated[list[str] | None, _several("Where the geometric schedule ends.")] = None
    participation: Annotated[list[str] | None, _several("For parallel rounds, such as 0.2..1..0.2.")] = None
    k: Annotated[list[str] | None, _several("Fixed numbers of colors.")] = None
    max_iterations: Annotated[list[str] | None, _several("By default 500 a vertex.")] = None
    stop_at_bound: Annotated[bool | None, typer.Option(help="As for `colorlab solve`.")] = None

    def options(self) -> dict[str, Any]:
        return {
            name: setting_values(",".join(given)) if isinstance(given, list) else given
            for name, given in asdict(self).items()
            if given is not None
        }


def sweep(
    names: Annotated[list[str] | None, typer.Argument(metavar="GRAPH...", help=_GRAPHS_HELP)] = None,
    *,
    plugins: PluginFlags,
    grid: GridFlags,
    runs: Annotated[int | None, typer.Option(help=f"Runs a graph and setting. By default {_RUNS}.")] = None,
    seed: Annotated[int, typer.Option(help="The first run's seed. The others count up from it.")] = 1,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="A CSV file for every run. If it exists, resume it.")
    ] = None,
    hardness: Annotated[
        bool, typer.Option("--hardness", help="In place of GRAPH: 3-color random graphs of rising degree.")
    ] = False,
    where: ExecutorFlags,
    colors: GivenColorFlags,
    reading: ReadFlags,
    as_json: terminal.JsonFlag = False,
) -> None:
    """Make many runs. Each graph is solved under every combination of the settings."""
    from colorlab.experiments.sweeping import Sweep

    if bool(names) == hardness:
        raise ColorLabError("Name one or more graphs, or else give --hardness.")
    if hardness and colors != GivenColorFlags():
        raise ColorLabError("--hardness makes its own graphs, so it takes no --pins or --start.")
    executor = where.executor()
    if hardness:
        from colorlab.experiments.hardness import GRAPHS_PER_DEGREE, OPTIONS, hardness_plan

        per_degree = GRAPHS_PER_DEGREE if runs is None else runs
        plan = hardness_plan(configurations(OPTIONS | grid.options(), seed), per_degree=per_degree)
    else:
        settings = configurations(colors.implied | grid.options(), seed)
        plan = Plan.grid(
            _open_graphs(names or [], reading, colors), settings, _RUNS if runs is None else runs
        )

    work = Sweep(plan, output)
    results = work.results
    try:
        with closing(work.fill(executor)) as counts:
            if resumed := next(counts):
                terminal.tell(f"{output} already has {resumed:,} of the {counted(plan.n_runs, 'run')}.")
            follow(counts, plan.n_runs)
    except KeyboardInterrupt:
        advice = (
            f"The same command goes on from {output}." if output else "With --output it could be resumed."
        )
        terminal.tell(f"Interrupted after {results.n_done:,} of {counted(plan.n_runs, 'run')}. {advice}")
    if results.n_done:
        _show_summary(results, hardness, as_json)
    if not results.is_complete:
        raise typer.Exit(terminal.EXIT_INTERRUPTED)


def _open_graphs(names: list[str], reading: ReadFlags, colors: GivenColorFlags) -> dict[str, Graph]:
    graphs: dict[str, Graph] = {}
    for given in names:
        for name in [given] if names_a_file(given) else expand_spec(given):
            # Without its folder, so that the sweep can be resumed from anywhere.
            add_graph(graphs, Path(name).name, colors.on(open_graph(name, reading)[0]))
    return graphs


def _show_summary(results: "Results", hardness: bool, as_json: bool) -> None:
    from colorlab.experiments.hardness import hardness_runs, hardness_summary
    from colorlab.experiments.naming import named_summary, named_table
    from colorlab.experiments.statistics import readable

    runs = named_table(results)
    if hardness:
        summary = hardness_summary(hardness_runs(runs, results.plan))
        shown = summary.round(2)
    else:
        summary = named_summary(runs)
        shown = summary[["graph", "configuration"]].join(readable(summary))
    if as_json:
        terminal.show_json({"runs": results.n_done, "cells": json.loads(summary.to_json(orient="records"))})
    else:
        terminal.show_table([list(shown.columns), *shown.astype(str).to_numpy().tolist()])
