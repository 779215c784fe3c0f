"""How a command that has found something ends: it prints, writes its files, and sets the exit status."""

from collections.abc import Iterable
from pathlib import Path

import typer

from colorlab.cli import terminal
from colorlab.errors import RuleError
from colorlab.graphs.graph import Graph
from colorlab.solver.result import Result, StopReason
from colorlab.views.exports import export
from colorlab.views.exports.data import result_fields


def hand_over(
    graph: Graph,
    result: Result,
    lines: Iterable[str],
    outputs: Iterable[Path | None],
    as_json: bool,
    kind: str | None = None,
) -> None:
    """Print the lines, or else the result as JSON, and write the result to each output that was given."""
    if as_json:
        terminal.show_json(result_fields(graph, result))
    else:
        for line in lines:
            terminal.show(line)
    for output in filter(None, outputs):
        terminal.tell_notes(export(graph, result, output, kind=kind))
        terminal.tell(f"Wrote {output}.")
    if result.stop_reason is StopReason.INTERRUPTED:
        raise typer.Exit(terminal.EXIT_INTERRUPTED)
    if result.failure:
        raise RuleError(result.failure)
    if not result.succeeded:
        raise typer.Exit(terminal.EXIT_NOT_PROPER)


def figure_lines(result: Result) -> list[str]:
    return terminal.aligned(result.figures.items())
