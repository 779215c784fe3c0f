"""How vertices move. An entry in RULES appears in the app, on the command line and in sweeps."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from colorlab.solver.engine import Engine


@dataclass(frozen=True)
class Rule:
    summary: str
    #: A module of this package and a class in it. By name, so that listing the rules does not wait for Numba.
    engine_name: str
    uses_base: bool = True
    #: Roughly how many of the paper's iterations one of its own costs, given the number of vertices.
    cost: Callable[[int], int] = lambda _: 1

    @property
    def engine(self) -> type["Engine"]:
        module, _, name = self.engine_name.partition(".")
        engine: type[Engine] = getattr(import_module(f"colorlab.solver.{module}"), name)
        return engine


RULES = {
    "petford-welsh": Rule("A bad vertex, picked at random, draws a color.", "walk.PetfordWelsh"),
    "tabu": Rule(
        "The best move of any bad vertex is made, and may not be undone for a while. It uses no base.",
        "tabu.Tabu",
        uses_base=False,
        cost=lambda n: 2 + n // 100,
    ),
    "parallel": Rule(
        "Bad vertices draw at once, each blind to the others' draws. A round is one iteration.",
        "walk.ParallelRounds",
        cost=lambda n: 1 + n // 2,
    ),
    "boltzmann": Rule(
        "Any vertex may draw, bad or not. At a fixed k it goes on past proper colorings.", "walk.Boltzmann"
    ),
}
