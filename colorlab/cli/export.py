"""`colorlab export`"""

from pathlib import Path
from typing import Annotated

import typer

from colorlab.cli.graph_input import GivenColorFlags, GraphArgument, ReadFlags, open_graph
from colorlab.cli.settings_input import SettingsFlags
from colorlab.cli.terminal import progress, tell, tell_notes
from colorlab.errors import ColorLabError
from colorlab.graphs.loading import names_a_file
from colorlab.phrases import one_of
from colorlab.views import exports

_KINDS = one_of(f"{name} ({each.ending})" for name, each in exports.EXPORTS.items())


def export(
    name: GraphArgument,
    output: Annotated[Path, typer.Option("--output", "-o", help="The file to write.")],
    kind: Annotated[
        str | None, typer.Option("--as", help=f"By default the file's name decides: {_KINDS}.")
    ] = None,
    iteration: Annotated[
        int | None, typer.Option(help="For a picture. By default the best coloring's.")
    ] = None,
    view: Annotated[str | None, typer.Option(help="For a picture: own, parts, forces or groups.")] = None,
    *,
    flags: SettingsFlags,
    colors: GivenColorFlags,
    reading: ReadFlags,
) -> None:
    """Write a run to a file. It can be the coloring, a trace, a picture, a replay or a saved run."""
    kind = exports.kind_for(output, kind)
    if names_a_file(name) and output.exists() and output.samefile(name):
        raise ColorLabError(f"{output} is the graph itself. Choose another name for the export.")
    graph, saved = open_graph(name, reading)
    graph, settings = colors.on(graph), flags.over(saved, **colors.implied)
    with progress(f"Solving, and writing {output.name}"):
        notes = exports.export(graph, settings, output, kind=kind, iteration=iteration, view=view)
    tell_notes(notes)
    tell(f"Wrote {output}, from seed {settings.seed}.")
