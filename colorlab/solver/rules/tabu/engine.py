"""The engine of tabu search."""

from dataclasses import replace
from typing import Any

import numpy as np

from colorlab.errors import SettingsError
from colorlab.solver.compiled.arrays import aligned_zeros
from colorlab.solver.compiled.state import Log, TabuSearch
from colorlab.solver.engine import Engine, Snapshot
from colorlab.solver.rules.tabu.kernel import count_neighbors, search
from colorlab.solver.rules.tabu.lanes import LANES

#: The most entries in each of the two tables, which then take some 200 MB together.
MAX_TABLE_ENTRIES = 25_000_000
# Up to here, degrees and bans fit in 16 bits.
_MAX_SMALL_VERTICES = 30_000


class Tabu(Engine):
    state: TabuSearch

    def snapshot(self) -> Snapshot:
        bans, clock = self.state.bans, self["clock"]
        vertices, colors = np.nonzero((bans > clock) & (bans < self.state.for_good))
        return replace(
            super().snapshot(), bans=np.column_stack([vertices, colors, bans[vertices, colors] - clock])
        )

    def _build(self, shared: dict[str, Any], snapshot: Snapshot) -> TabuSearch:
        n, palette = self.graph.n_vertices, self["max_color"]
        if n * palette > MAX_TABLE_ENTRIES and self["iteration"] == 0:
            raise SettingsError(
                f"Tabu search keeps tables of vertices × colors, and {n:,} × {palette:,} is too large. "
                "Use fewer colors, or another rule."
            )
        n_blocks = (palette + 1) // LANES + 1
        kind = np.int16 if n <= _MAX_SMALL_VERTICES else np.int32
        for_good = int(np.iinfo(kind).max)
        bans = aligned_zeros(n, n_blocks * LANES, kind)
        bans[:, palette:] = for_good
        bans[snapshot.bans[:, 0], snapshot.bans[:, 1]] = snapshot.bans[:, 2]
        shared["tally"]["clock"] = 0
        is_free = np.ones(64 * len(shared["bad_bits"]), dtype=np.bool_)
        if self.graph.pins is not None:
            is_free[:n] = self.graph.pins < 0
        state = TabuSearch(
            **shared,
            class_sizes=np.zeros(n_blocks * LANES, dtype=np.int32),
            free_bits=np.packbits(is_free, bitorder="little").view("<u8").astype(np.uint64),
            counts=aligned_zeros(n, n_blocks * LANES, kind),
            bans=bans,
            for_good=for_good,
            options=np.empty((n * n_blocks + 1, 3), dtype=np.int64),
        )
        count_neighbors(state)
        return state

    def _call_kernel(self, log: Log, until: int, enough_colors: int, base: float) -> None:
        search(self.state, log, until, enough_colors, self.settings.k is None)
