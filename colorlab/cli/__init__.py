"""The `colorlab` command. Results go to stdout; progress and notes go to stderr."""

import io
import sys
from collections.abc import Callable, Collection
from importlib import import_module
from typing import Annotated

import typer

from colorlab import __version__
from colorlab.cli.flag_groups import with_flag_groups
from colorlab.cli.terminal import EXIT_BAD_INPUT, show, tell
from colorlab.errors import ColorLabError

#: Each command's line in the list. Its function and its module have its name, but for `app`.
COMMANDS = {
    "app": "Open the app.",
    "info": "Describe a graph, or list the samples and benchmarks.",
    "solve": "Color a graph.",
    "generate": "Write a generated graph, or list the generators.",
    "verify": "Check a coloring or a channel plan.",
    "export": "Write a run to a file.",
    "timetable": "Make an exam timetable.",
    "channels": "Assign radio channels in a narrow band.",
    "communities": "Find groups of vertices with few edges between them.",
    "scan": "Find a good base for a graph.",
    "sweep": "Make many runs.",
    "reproduce": "Make the paper's tables and figures again.",
}


def command_line(loaded: Collection[str] = COMMANDS) -> typer.Typer:
    """Commands are slow to import, so those that are not `loaded` are only listed."""
    app = typer.Typer(
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback(invoke_without_command=True)(default)
    for name, summary in COMMANDS.items():
        app.command(name, short_help=summary)(_command(name) if name in loaded else lambda: None)
    return app


def _command(name: str) -> Callable[..., None]:
    name = "serve" if name == "app" else name
    return with_flag_groups(getattr(import_module(f"colorlab.cli.{name}"), name))


def default(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", help="Print the version and exit.")] = False,
) -> None:
    """See, understand and experiment with graph coloring. With no command, opens the app."""
    if version:
        show(f"colorlab {__version__}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        from colorlab.cli.serve import serve

        serve()


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # A legacy console has no χ.
    try:
        command_line(loaded=sys.argv[1:])(prog_name="colorlab")
    except ColorLabError as error:
        tell(f"Error: {error}")
        sys.exit(EXIT_BAD_INPUT)
