"""The file that `solve` and `export` write."""

from pathlib import Path
from typing import Annotated

import typer

from colorlab.errors import ColorLabError
from colorlab.graphs.loading import names_a_file
from colorlab.phrases import one_of
from colorlab.views.exports import EXPORTS, kind_for

_KINDS = one_of(f"{name} ({each.ending})" for name, each in EXPORTS.items())
KindFlag = Annotated[str | None, typer.Option("--as", help=f"By default the file's name decides: {_KINDS}.")]


def checked_kind(output: Path, kind: str | None, graph_name: str) -> str:
    """The kind of export. What can be seen to fail is refused now, before the solving."""
    if names_a_file(graph_name) and output.exists() and output.samefile(graph_name):
        raise ColorLabError(f"{output} is the graph itself. Choose another name for the export.")
    if not output.parent.is_dir():
        raise ColorLabError(f"Cannot write {output}: there is no folder {output.parent}.")
    return kind_for(output, kind)
