"""What would happen next at some base: short trials from a run's state, on random streams of their own."""

import math
from dataclasses import dataclass, replace

from colorlab.phrases import counted
from colorlab.solver.compiled.stream import new_stream
from colorlab.solver.engine import NO_LOG
from colorlab.solver.inspection import Inquiry
from colorlab.solver.rules import RULES
from colorlab.solver.run import Run

N_TRIALS = 3


@dataclass(frozen=True, order=True)
class Standing:
    """The best coloring so far. Less is better."""

    #: Infinite while none is proper.
    colors: float
    energy: int

    @classmethod
    def of(cls, n_colors: int, energy: int) -> "Standing":
        return cls(math.inf if energy else n_colors, energy)

    def clearly_beats(self, other: "Standing") -> bool:
        return self.colors < other.colors or 0 < 2 * self.energy <= other.energy

    def __str__(self) -> str:
        return counted(self.energy, "bad edge") if self.energy else counted(int(self.colors), "color")


@dataclass(frozen=True)
class Trials:
    base: float
    best: Standing
    worst: Standing
    #: The mean energy at which they ended.
    last_energy: float

    def __str__(self) -> str:
        return str(self.best) if self.best == self.worst else f"{self.best} at best and {self.worst} at worst"


def try_base(run: Run, base: float, length: int) -> Inquiry[Trials]:
    standings, snapshot, settings = [], run.snapshot(), run.settings
    last_energy = 0.0
    enough = run.lower_bound if settings.k is None else settings.k
    for trial in range(1, N_TRIALS + 1):
        stream = new_stream(settings.seed + (trial << 53))
        engine = RULES[settings.rule].engine(run.graph, settings, replace(snapshot, stream=stream))
        until, before = run.iteration + length, -1
        while before < engine["iteration"] < until:
            before = engine["iteration"]
            engine.advance(NO_LOG, until, max(enough, 2), base)
            yield run.iteration
        standings.append(Standing.of(engine["best_n_colors"], engine["best_energy"]))
        last_energy += engine["energy"] / N_TRIALS
    return Trials(base, min(standings), max(standings), last_energy)
