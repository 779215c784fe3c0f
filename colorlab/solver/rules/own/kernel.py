"""Making moves that were chosen outside the kernel."""

from colorlab.graphs.graph import Ints
from colorlab.solver.compiled.bookkeeping import WORK_PER_CALL, end_iteration, is_full, log_move, may_go_on
from colorlab.solver.compiled.jit import kernel
from colorlab.solver.compiled.state import Log, Walk
from colorlab.solver.rules.petford_welsh.bad_set import bad_vertex_at
from colorlab.solver.rules.petford_welsh.recolor import recolor


@kernel
def make_moves(walk: Walk, log: Log, n_rows: int, moves: Ints, until: int) -> tuple[int, bool]:
    """Make an iteration of each (vertex, color) row, logged from row `n_rows` on, up to a proper coloring.

    Returns how many were made, and whether there is room for more.
    """
    tally, work = walk.tally[0], 0
    for made in range(len(moves) + 1):
        row = n_rows + made
        if not tally["energy"] or not may_go_on(walk, until, 0) or is_full(log, row, row + 1):
            return made, False
        if made == len(moves) or work >= WORK_PER_CALL:
            return made, True
        vertex, new = moves[made, 0], moves[made, 1]
        log_move(log, row, vertex, walk.colors[vertex], new)
        if new != walk.colors[vertex]:
            tally["max_color"] = max(tally["max_color"], new + 1)
            recolor(walk, vertex, new)
        work += 32 + walk.offsets[vertex + 1] - walk.offsets[vertex]
        end_iteration(walk, log, row, row + 1)
    return len(moves), False


@kernel
def nth_bad_vertex(walk: Walk, rank: int) -> int:
    return bad_vertex_at(walk, rank)
