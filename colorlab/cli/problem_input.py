"""The flag that asks another problem of a graph."""

from typing import Annotated

import typer

from colorlab.phrases import one_of
from colorlab.problems import PROBLEMS, USUAL

_NAMES = one_of([USUAL, *(name for name, each in PROBLEMS.items() if each.pose)])
ProblemFlag = Annotated[str, typer.Option("--problem", help=f"What to ask of the graph: {_NAMES}.")]
