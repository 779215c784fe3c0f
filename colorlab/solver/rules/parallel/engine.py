"""The engine of parallel rounds."""

import numpy as np

from colorlab.solver.compiled.state import Log
from colorlab.solver.rules.parallel.kernel import CERTAIN, play_rounds
from colorlab.solver.rules.petford_welsh.engine import PetfordWelsh


class ParallelRounds(PetfordWelsh):
    def _call_kernel(self, log: Log, until: int, enough_colors: int, base: float) -> None:
        is_proper = self["energy"] == 0
        # A reduction is the paper's own. Each kernel is called either way, so that both compile at the start.
        super()._call_kernel(log, min(until, self["iteration"] + is_proper), enough_colors, base)
        until = 0 if is_proper else until
        chance, draws = (
            round(self.settings.participation * CERTAIN),
            np.empty((len(self.state.colors), 2), np.int32),
        )
        play_rounds(self.state, log, until, self.settings.k is None, chance, draws)
