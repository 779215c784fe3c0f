"""What would happen next at some base: short trials from a run's state, on random streams of their own."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from colorlab.phrases import counted
from colorlab.solver.compiled.stream import new_stream
from colorlab.solver.engine import NO_LOG, Engine
from colorlab.solver.inspection import Inquiry
from colorlab.solver.inspection.ladder import Judgment, Trial
from colorlab.solver.run import Run

N_TRIALS = 3
# To choose a base, each gets two trials, and then the leaders get more.
_FIRST_TRIALS, _N_LEADERS, _LEADERS_TRIALS = 2, 4, 2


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
    """What `N_TRIALS` trials at one base reached."""

    base: float
    best: Standing
    worst: Standing
    #: The mean energy at which the trials ended.
    last_energy: float
    #: How many were cut short by a failure of a rule of the user's.
    n_failed: int

    def __str__(self) -> str:
        reached = f"{self.best} at best and {self.worst} at worst"
        failed = f" (the rule failed in {self.n_failed} of them)" if self.n_failed else ""
        return f"{self.best if self.best == self.worst else reached}{failed}"


def try_base(run: Run, base: float, length: int) -> Inquiry[Trials]:
    standings, last_energy, n_failed = [], 0.0, 0
    for stream_number in range(1, N_TRIALS + 1):
        engine = yield from _walk_on(run, base, length, stream_number)
        standings.append(Standing.of(engine["best_n_colors"], engine["best_energy"]))
        last_energy += engine["energy"] / N_TRIALS
        n_failed += engine.failure is not None
    return Trials(base, min(standings), max(standings), last_energy, n_failed)


def try_best_of(run: Run, bases: Sequence[float], length: int) -> Inquiry[Trials]:
    """Scan the bases from the run's state. The winner is tried afresh, so its luck is not taken for merit."""
    trials: list[Trial] = []

    def try_each(round_of_bases: Sequence[float]) -> Inquiry[list[float]]:
        for base in round_of_bases:
            engine = yield from _walk_on(run, base, length, N_TRIALS + 1 + len(trials))
            waited = engine["best_iteration"] - run.iteration
            colors = run.settings.k or engine["best_n_colors"]
            trials.append(Trial(base, colors, engine["best_energy"], waited if waited > 0 else length))
        return Judgment(trials).ranking

    ranking = yield from try_each([*bases] * _FIRST_TRIALS)
    ranking = yield from try_each(ranking[:_N_LEADERS] * _LEADERS_TRIALS)
    return (yield from try_base(run, ranking[0], length))


def _walk_on(run: Run, base: float, length: int, stream_number: int) -> Inquiry[Engine]:
    """A copy of the run's engine, `length` iterations later. No user's seed gives its stream."""
    settings = run.settings
    stream = new_stream(settings.seed + (stream_number << 53))
    engine = run.rule.engine(run.graph, settings, replace(run.snapshot(), stream=stream))
    enough = run.lower_bound if settings.k is None else settings.k
    until, before = run.iteration + length, -1
    while before < engine["iteration"] < until:
        before = engine["iteration"]
        engine.advance(NO_LOG, until, max(enough, 2), base)
        yield run.iteration
    return engine
