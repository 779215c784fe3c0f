"""The engine whose vertices join their neighbors. Its `max_color` is the number of colors in use."""

from dataclasses import replace
from typing import Any

import numpy as np

from colorlab.solver.compiled.state import Log, Walk
from colorlab.solver.engine import Snapshot
from colorlab.solver.rules.petford_welsh.engine import DrawingEngine
from colorlab.solver.variants.communities.kernel import Recent, count_from_scratch, has_settled, iterate


class CommunityWalk(DrawingEngine):
    @property
    def has_settled(self) -> bool:
        return has_settled(self.state, self._recent)

    @property
    def highest_choice(self) -> int:
        return self.graph.n_vertices - 1

    def snapshot(self) -> Snapshot:
        return replace(super().snapshot(), memory=_copy_of(self._recent))

    def _build(self, shared: dict[str, Any], snapshot: Snapshot) -> Walk:
        n = self.graph.n_vertices
        self._recent = _copy_of(snapshot.memory or Recent(np.zeros(n, dtype=np.int32), np.zeros(3)))
        walk = self._blank_walk(shared, n + 2, self.graph.max_degree)
        count_from_scratch(walk)
        return walk

    def _call_kernel(self, log: Log, until: int, enough_colors: int, base: float) -> None:
        self._weigh_by(base)
        iterate(self.state, self._recent, log, until)


def _copy_of(recent: Recent) -> Recent:
    return Recent(recent.cuts.copy(), recent.sums.copy())
