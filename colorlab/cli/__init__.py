"""The `colorlab` command. Results go to stdout; progress and notes go to stderr."""

import io
import sys
from typing import Annotated

import typer

from colorlab import __version__
from colorlab.cli.channels import channels
from colorlab.cli.communities import communities
from colorlab.cli.export import export
from colorlab.cli.flag_groups import with_flag_groups
from colorlab.cli.generate import generate
from colorlab.cli.info import info
from colorlab.cli.reproduce import reproduce
from colorlab.cli.scan import scan
from colorlab.cli.serve import serve
from colorlab.cli.solve import solve
from colorlab.cli.sweep import sweep
from colorlab.cli.terminal import EXIT_BAD_INPUT, show, tell
from colorlab.cli.timetable import timetable
from colorlab.cli.verify import verify
from colorlab.errors import ColorLabError

app = typer.Typer(
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command("app")(serve)
for command in (
    info,
    solve,
    generate,
    verify,
    export,
    timetable,
    channels,
    communities,
    scan,
    sweep,
    reproduce,
):
    app.command()(with_flag_groups(command))


@app.callback(invoke_without_command=True)
def default(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", help="Print the version and exit.")] = False,
) -> None:
    """See, understand and experiment with graph coloring. With no command, opens the app."""
    if version:
        show(f"colorlab {__version__}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        serve()


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # A legacy console has no χ.
    try:
        app(prog_name="colorlab")
    except ColorLabError as error:
        tell(f"Error: {error}")
        sys.exit(EXIT_BAD_INPUT)
