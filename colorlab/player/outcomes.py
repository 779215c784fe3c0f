"""What a change that the player asks for comes to. A host puts it into effect, and makes a new feed."""

from dataclasses import dataclass

from colorlab.graphs.graph import Graph
from colorlab.solver.settings import Settings


@dataclass(frozen=True)
class NewSeeds:
    #: A seed for each run on show.
    seeds: tuple[int, ...]


@dataclass(frozen=True)
class NewSettings:
    settings: Settings
    #: The run that is left behind, for the new feed to show as a ghost.
    branched_from: Settings | None


@dataclass(frozen=True)
class NewGraph:
    graph: Graph


@dataclass(frozen=True)
class NewPins:
    #: The graph with the pins, and all of them as the viewer would type them.
    graph: Graph
    text: str


Outcome = NewSeeds | NewSettings | NewGraph | NewPins
