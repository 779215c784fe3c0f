"""The file that `solve` and `export` write."""

from pathlib import Path
from typing import Annotated

import typer

from colorlab.errors import ColorLabError
from colorlab.graphs.graph import Graph
from colorlab.graphs.loading import names_a_file
from colorlab.phrases import one_of
from colorlab.views.exports import Export, every_export, exports_for, kind_for

_KINDS = one_of(f"{name} ({each.ending})" for name, each in every_export().items())
KindFlag = Annotated[str | None, typer.Option("--as", help=f"By default the file's name decides: {_KINDS}.")]


def checked_export(output: Path, kind: str | None, graph_name: str, graph: Graph) -> Export:
    """The kind of file to write. What can be seen to fail is refused now, before the solving."""
    if names_a_file(graph_name) and output.exists() and output.samefile(graph_name):
        raise ColorLabError(f"{output} is the graph itself. Choose another name for the export.")
    if not output.parent.is_dir():
        raise ColorLabError(f"Cannot write {output}: there is no folder {output.parent}.")
    kinds = exports_for(graph)
    export = kinds[kind_for(output, kind, kinds)]
    if refusal := export.refusal(graph):
        raise ColorLabError(refusal)
    return export
