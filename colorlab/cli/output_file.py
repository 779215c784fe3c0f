"""The file that a command writes."""

from pathlib import Path
from typing import Annotated

import typer

from colorlab.errors import ColorLabError, SettingsError
from colorlab.graphs.graph import Graph
from colorlab.graphs.loading import names_a_file
from colorlab.phrases import one_of
from colorlab.views.exports import every_export, exports_for, kind_for
from colorlab.views.exports.material import NO_RUN

_KINDS = one_of(f"{name} ({each.ending})" for name, each in every_export().items())
KindFlag = Annotated[str | None, typer.Option("--as", help=f"By default the file's name decides: {_KINDS}.")]

OutputFlag = Annotated[
    Path | None, typer.Option("--output", "-o", help="A file to write, such as .csv, .json, .png or .svg.")
]


def check_output(output: Path, kind: str | None, graph_name: str, graph: Graph, *, has_run: bool) -> None:
    """Refuse now, before the solving, what can be seen to fail. A search for the best has no run."""
    if names_a_file(graph_name) and output.exists() and output.samefile(graph_name):
        raise ColorLabError(f"{output} is the graph itself. Choose another name for the export.")
    if not output.parent.is_dir():
        raise ColorLabError(f"Cannot write {output}: there is no folder {output.parent}.")
    kinds = exports_for(graph)
    export = kinds[kind_for(output, kind, kinds)]
    if refusal := export.refusal(graph):
        raise ColorLabError(refusal)
    if export.needs_run and not has_run:
        others = [name for name, each in kinds.items() if not each.needs_run]
        raise SettingsError(f"{NO_RUN} Choose {one_of(others)}.")
