"""The flag that brings the user's own rules and initializers."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import typer

from colorlab.solver.plugins import load_plugin

PluginPaths = Annotated[
    list[Path] | None,
    typer.Option("--plugin", metavar="FILE.py", help="A Python file with rules or initializers of your own."),
]


@dataclass
class PluginFlags:
    """The plug-ins, loaded at once. A command must list this before flags that may name their rules."""

    plugin: PluginPaths = None

    def __post_init__(self) -> None:
        for path in self.plugin or ():
            load_plugin(path)
