"""Where a stretch of a run had its trouble, and which way its draws went."""

from dataclasses import dataclass

import numpy as np

from colorlab.graphs.conflicts import conflict_rule
from colorlab.graphs.graph import Longs
from colorlab.graphs.subjects.channels import arc_separations
from colorlab.solver.inspection import Inquiry
from colorlab.solver.inspection.activity_kernel import TIME_BAD, TIMES_MOVED, Arcs, count_activity
from colorlab.solver.recording import Recording
from colorlab.solver.trace import Column

DIRECTIONS = ("uphill", "level", "downhill", "stayed")


@dataclass(frozen=True)
class Activity:
    #: The stretch is the iterations after `start`, up to `end`.
    start: int
    end: int
    #: For each vertex: after how many of those iterations it was bad, and how often it changed color.
    time_bad: Longs
    times_moved: Longs
    #: How many draws went in each of the DIRECTIONS. Reductions and moves by hand are forced, and left out.
    directions: dict[str, int]

    @property
    def n_draws(self) -> int:
        return sum(self.directions.values())

    def share(self, direction: str) -> float:
        return self.directions[direction] / max(self.n_draws, 1)


def activity(recording: Recording, start: int, end: int) -> Inquiry[Activity]:
    graph, reached = recording.run.graph, start
    counts, directions = (
        np.zeros((3, graph.n_vertices), dtype=np.int64),
        np.zeros(len(DIRECTIONS), dtype=np.int64),
    )
    rule = conflict_rule(graph)
    separations = arc_separations(graph) if rule == "near" else np.empty(0, dtype=np.int32)
    arcs = Arcs(graph.offsets, graph.neighbors, separations, rule == "different")
    for window in recording.replay(start, end):
        if trace := window.trace:
            is_by_hand = np.isin(np.arange(trace.start, trace.end), list(recording.run.hand_moves))
            is_removal = (np.diff(trace.rows[:, Column.MAX_COLOR]) < 0) & recording.run.variant.removes_colors
            is_draw = ~is_removal & ~is_by_hand
            ends = trace.rows[1:, Column.MOVES_SO_FAR].copy()
            count_activity(window.colors, arcs, trace.moves, ends, is_draw, counts, directions)
            reached = trace.end
        yield trace.end
    tallied = dict(zip(DIRECTIONS, directions.tolist(), strict=True))
    return Activity(start, reached, counts[TIME_BAD], counts[TIMES_MOVED], tallied)
