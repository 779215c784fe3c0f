"""Parallel rounds: many bad vertices draw at once, each against the coloring as it was."""

import numpy as np

from colorlab.graphs.graph import Ints
from colorlab.solver.compiled.bookkeeping import WORK_PER_CALL, end_iteration, is_full, log_move, may_go_on
from colorlab.solver.compiled.jit import kernel
from colorlab.solver.compiled.machine import lowest_bit
from colorlab.solver.compiled.state import Log, Walk
from colorlab.solver.compiled.stream import below
from colorlab.solver.rules.petford_welsh.choose import choose_color
from colorlab.solver.rules.petford_welsh.recolor import recolor

#: A probability of 1, in fixed point.
CERTAIN = 1 << 53


@kernel
def play_rounds(walk: Walk, log: Log, until: int, dynamic: bool, chance: int, draws: Ints) -> None:
    """Like `iterate`, but it returns at a proper coloring. `draws` is scratch, two entries a vertex."""
    tally = walk.tally[0]
    n_rows = n_moves = work = 0
    while work < WORK_PER_CALL and tally["energy"] and may_go_on(walk, until, 0):
        if is_full(log, n_rows, n_moves + tally["n_bad"]):
            break
        n_choices = tally["max_color"] + int(dynamic and tally["phase"] == 1)
        n_draws = 0
        for block in range(len(walk.bad_bits)):
            word = walk.bad_bits[block]
            while word:
                vertex = 64 * block + lowest_bit(word)
                word &= word - np.uint64(1)
                is_free = len(walk.pinned) == 0 or not walk.pinned[vertex]
                if is_free and below(walk.stream, CERTAIN) < chance:
                    draws[n_draws, 0], draws[n_draws, 1] = vertex, choose_color(walk, vertex, n_choices)
                    n_draws += 1
        work += len(walk.bad_bits) + 8 * tally["n_bad"]

        for draw in range(n_draws):
            vertex, new = draws[draw, 0], draws[draw, 1]
            log_move(log, n_moves, vertex, walk.colors[vertex], new)
            n_moves += 1
            if new != walk.colors[vertex]:
                tally["max_color"] = max(tally["max_color"], new + 1)
                recolor(walk, vertex, new)
            work += 32 + walk.offsets[vertex + 1] - walk.offsets[vertex]
        end_iteration(walk, log, n_rows, n_moves)
        n_rows += 1
