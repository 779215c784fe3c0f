"""`colorlab scan`"""

import json
from contextlib import closing
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated

import typer

from colorlab.cli import terminal
from colorlab.cli.executor_input import WorkersFlag, follow
from colorlab.cli.graph_input import GivenColorFlags, GraphArgument, ReadFlags, open_graph
from colorlab.cli.plugin_input import PluginFlags
from colorlab.cli.settings_input import SettingsFlags
from colorlab.solver.settings import Settings

if TYPE_CHECKING:
    from colorlab.experiments.scan_result import Scan

_AS_FOR_SOLVE = typer.Option(help="As for `colorlab solve`.")


def scan(
    name: GraphArgument,
    *,
    plugins: PluginFlags,
    k: Annotated[
        int | None, typer.Option(help="Judge the bases by how near they come with k colors.")
    ] = None,
    seed: Annotated[int, typer.Option(help="Decides the trial runs, which have seeds of their own.")] = 1,
    time_limit: Annotated[
        float | None, typer.Option(help="Seconds for the whole scan. By default 10.")
    ] = None,
    init: Annotated[str | None, _AS_FOR_SOLVE] = None,
    max_iterations: Annotated[int | None, _AS_FOR_SOLVE] = None,
    stop_at_bound: Annotated[bool | None, _AS_FOR_SOLVE] = None,
    rule: Annotated[str | None, _AS_FOR_SOLVE] = None,
    schedule: Annotated[str | None, _AS_FOR_SOLVE] = None,
    final_base: Annotated[float | None, _AS_FOR_SOLVE] = None,
    participation: Annotated[float | None, _AS_FOR_SOLVE] = None,
    workers: WorkersFlag = None,
    colors: GivenColorFlags,
    reading: ReadFlags,
    as_json: terminal.JsonFlag = False,
) -> None:
    """Find a good base for a graph, by trial runs from hot to frozen."""
    from colorlab.experiments.scanning import Scanner
    from colorlab.experiments.sweeping import Executor

    flags = SettingsFlags(
        k=k,
        seed=seed,
        time_limit=time_limit,
        init=init,
        max_iterations=max_iterations,
        stop_at_bound=stop_at_bound,
        rule=rule,
        schedule=schedule,
        final_base=final_base,
        participation=participation,
    )
    executor = Executor(workers)
    graph, saved = open_graph(name, reading)
    # A saved run's own time limit and changes by hand are about that one run.
    saved = replace(saved or Settings(), time_limit=None, interventions="")
    graph = colors.on(graph)
    with terminal.progress("Starting the solver (the first run compiles it)"):
        scanner = Scanner(graph, flags.over(saved, **colors.implied))
    try:
        with closing(scanner.fill(executor)) as counts:
            follow(counts, scanner.n_runs)
    except KeyboardInterrupt:
        terminal.tell("Interrupted.")
    if scanner.n_done:
        (_show_json if as_json else _show_table)(scanner.result())
    if scanner.n_done < scanner.n_runs:
        raise typer.Exit(terminal.EXIT_INTERRUPTED)


def _show_json(found: "Scan") -> None:
    fields = {name: getattr(found, name) for name in ("base", "band", "base_matters", "rough", "summary")}
    terminal.show_json(fields | {"table": json.loads(found.table.to_json(orient="records"))})


def _show_table(found: "Scan") -> None:
    from colorlab.experiments.scan_result import readable_table

    shown = readable_table(found)
    terminal.show_table([list(shown.columns), *shown.to_numpy().tolist()])
    terminal.show(found.summary)
