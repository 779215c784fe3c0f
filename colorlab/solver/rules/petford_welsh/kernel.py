"""The main loop of Algorithms 1 and 2, and of the Boltzmann rule, which differs only in whom it picks."""

from colorlab.solver.compiled.bookkeeping import WORK_PER_CALL, end_iteration, is_full, log_move, may_go_on
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.state import Log, Walk
from colorlab.solver.compiled.stream import below
from colorlab.solver.rules.petford_welsh.bad_set import bad_vertex_at
from colorlab.solver.rules.petford_welsh.choose import choose_color
from colorlab.solver.rules.petford_welsh.recolor import recolor
from colorlab.solver.rules.petford_welsh.weakly_bad import list_weakly_bad, weakly_bad_at


@kernel
def iterate(walk: Walk, log: Log, until: int, enough_colors: int, dynamic: bool, any_vertex: bool) -> None:
    """Go on until iteration `until`, or a proper coloring with at most `enough_colors`.

    Returns sooner when it has worked for a while, or when the log or the palette's arrays are full.
    """
    tally = walk.tally[0]
    n_rows = n_moves = work = 0
    while work < WORK_PER_CALL and may_go_on(walk, until, enough_colors):
        reducing = tally["energy"] == 0 and dynamic
        n_draws = walk.class_sizes[tally["max_color"] - 1] if reducing else 1
        if is_full(log, n_rows, n_moves + n_draws):
            break

        if reducing:
            tally["phase"] = 2
            tally["max_color"] -= 1
            list_weakly_bad(walk, tally["max_color"])
            work += len(walk.colors) // 8
        switch = int(dynamic and tally["phase"] == 1)
        for draw in range(n_draws):
            vertex = weakly_bad_at(walk, draw, n_draws) if reducing else _pick(walk, any_vertex)
            old = walk.colors[vertex]
            new = choose_color(walk, vertex, tally["max_color"] + switch)
            if new != old:
                tally["max_color"] = max(tally["max_color"], new + 1)
                recolor(walk, vertex, new)
            work += 32 + walk.offsets[vertex + 1] - walk.offsets[vertex]
            log_move(log, n_moves, vertex, old, new)
            n_moves += 1
        end_iteration(walk, log, n_rows, n_moves)
        n_rows += 1


@inlined
def _pick(walk: Walk, any_vertex: bool) -> int:
    """Pins never clash with each other, so a free vertex turns up."""
    while True:
        if any_vertex:
            vertex = below(walk.stream, len(walk.colors))
        else:
            vertex = bad_vertex_at(walk, below(walk.stream, walk.tally[0]["n_bad"]))
        if len(walk.pinned) == 0 or not walk.pinned[vertex]:
            return vertex
