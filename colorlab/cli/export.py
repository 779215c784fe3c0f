"""`colorlab export`"""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from colorlab.cli.graph_input import GivenColorFlags, GraphArgument, ReadFlags, open_graph
from colorlab.cli.output_file import KindFlag, check_output
from colorlab.cli.plugin_input import PluginFlags
from colorlab.cli.problem_input import ProblemFlag
from colorlab.cli.settings_input import SettingsFlags
from colorlab.cli.terminal import progress, tell, tell_notes
from colorlab.problems import USUAL, pose
from colorlab.views import exports


def export(
    name: GraphArgument,
    output: Annotated[Path, typer.Option("--output", "-o", help="The file to write.")],
    kind: KindFlag = None,
    iteration: Annotated[
        int | None, typer.Option(help="For a picture. By default the best coloring's.")
    ] = None,
    view: Annotated[
        str | None, typer.Option(help="For a picture: a view such as own, forces or groups.")
    ] = None,
    *,
    plugins: PluginFlags,
    flags: SettingsFlags,
    problem: ProblemFlag = USUAL,
    colors: GivenColorFlags,
    reading: ReadFlags,
) -> None:
    """Write a run to a file. It can be the coloring, a trace, a picture, a replay or a saved run."""
    graph, saved = open_graph(name, reading, partial(pose, problem=problem))
    graph = colors.on(graph)
    settings = flags.for_graph(graph, saved, **colors.implied)
    check_output(output, kind, name, graph, has_run=True)
    with progress(f"Solving, and writing {output.name}"):
        notes = exports.export(graph, settings, output, kind=kind, iteration=iteration, view=view)
    tell_notes(notes)
    tell(f"Wrote {output}, from seed {settings.seed}.")
