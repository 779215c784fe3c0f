"""The engine whose vertices draw channels."""

from functools import cached_property
from typing import Any

from colorlab.graphs.graph import Ints
from colorlab.graphs.subjects.channels import arc_separations
from colorlab.solver.compiled.state import Log, Walk
from colorlab.solver.engine import Snapshot
from colorlab.solver.rules.petford_welsh.engine import DrawingEngine
from colorlab.solver.variants.channels.bands import loads
from colorlab.solver.variants.channels.kernel import count_from_scratch, iterate


class ChannelWalk(DrawingEngine):
    @cached_property
    def _separations(self) -> Ints:
        return arc_separations(self.graph)

    @cached_property
    def _largest_penalty(self) -> int:
        return int(loads(self.graph).max(initial=0))

    def _build(self, shared: dict[str, Any], snapshot: Snapshot) -> Walk:
        walk = self._blank_walk(shared, 2 * self["max_color"] + 32, self._largest_penalty)
        count_from_scratch(walk, self._separations)
        return walk

    def _call_kernel(self, log: Log, until: int, enough_colors: int, base: float) -> None:
        self._weigh_by(base)
        iterate(self.state, self._separations, log, until, enough_colors, self.settings.k is None)
