"""The flags that choose a run."""

from dataclasses import asdict, dataclass, replace
from typing import Annotated, Any

import typer

from colorlab.graphs.graph import Graph
from colorlab.phrases import one_of
from colorlab.solver.initializers import INITIALIZERS
from colorlab.solver.rules import RULES
from colorlab.solver.schedules import SCHEDULES
from colorlab.solver.settings import Settings
from colorlab.solver.variants import variant_of


@dataclass
class SettingsFlags:
    """A flag for each setting. None stands for one that was not given."""

    base: Annotated[
        float | None, typer.Option(help=f"At least 1; larger is colder. By default {Settings.base:g}.")
    ] = None
    init: Annotated[
        str | None, typer.Option(help=f"{one_of(INITIALIZERS)}. The first three are the paper's.")
    ] = None
    seed: Annotated[int | None, typer.Option(help="Without one, a seed is drawn and reported.")] = None
    k: Annotated[int | None, typer.Option(help="Look for a coloring with k colors, from a random one.")] = (
        None
    )
    max_iterations: Annotated[int | None, typer.Option(help="By default 500 a vertex.")] = None
    time_limit: Annotated[float | None, typer.Option(help="Seconds of solving.")] = None
    stop_at_bound: Annotated[
        bool | None, typer.Option(help="Stop when a clique proves the coloring best, as is the default.")
    ] = None
    rule: Annotated[str | None, typer.Option(help=f"{one_of(RULES)}. The first is the paper's.")] = None
    schedule: Annotated[
        str | None, typer.Option(help=f"Of the base: {one_of(SCHEDULES)}. The first is the paper's.")
    ] = None
    final_base: Annotated[
        float | None,
        typer.Option(help=f"Where the geometric schedule ends. By default {Settings.final_base:g}."),
    ] = None
    participation: Annotated[
        float | None,
        typer.Option(
            help=f"A bad vertex's chance to join a parallel round. By default {Settings.participation}."
        ),
    ] = None
    interventions: Annotated[
        str | None, typer.Option(help="Changes by hand, such as 120:base=4,300:@TX=2.")
    ] = None

    def __post_init__(self) -> None:
        self.over(None)  # A bad flag is refused before a large graph is read.

    @property
    def given(self) -> dict[str, Any]:
        return {name: value for name, value in asdict(self).items() if value is not None}

    def for_graph(self, graph: Graph, saved: Settings | None, **implied: Any) -> Settings:
        """As `over`, with the base that is usual for the graph's problem."""
        return self.over(saved or Settings(base=variant_of(graph).usual_base), **implied)

    def over(self, saved: Settings | None, **implied: Any) -> Settings:
        """The flags that were given, and a saved run's settings or the defaults for the rest."""
        return replace(saved or Settings(), **implied | self.given)
