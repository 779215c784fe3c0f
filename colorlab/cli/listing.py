"""The end of `channels` and `communities`: an answer goes to the terminal as a list, or to a file."""

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from colorlab.cli import terminal
from colorlab.graphs.graph import Graph
from colorlab.solver.result import Result, StopReason
from colorlab.views.exports import export
from colorlab.views.exports.data import result_fields

OutputFlag = Annotated[
    Path | None, typer.Option("--output", "-o", help="A file to write, such as .csv, .json, .png or .svg.")
]


def hand_over(graph: Graph, result: Result, lines: Iterable[str], output: Path | None, as_json: bool) -> None:
    if as_json:
        terminal.show_json(result_fields(graph, result))
    else:
        terminal.show(result.summary)
        terminal.show_fields(result.figures)
        for line in lines if output is None else ():
            terminal.show(line)
    if output is not None:
        terminal.tell_notes(export(graph, result, output))
        terminal.tell(f"Wrote {output}.")
    if result.stop_reason is StopReason.INTERRUPTED:
        raise typer.Exit(terminal.EXIT_INTERRUPTED)
