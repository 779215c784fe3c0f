"""The main loop of Algorithms 1 and 2."""

from colorlab.solver.compiled.bad_set import bad_vertex_at
from colorlab.solver.compiled.choose import choose_color
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.recolor import recolor
from colorlab.solver.compiled.state import Log, Walk
from colorlab.solver.compiled.stream import below
from colorlab.solver.compiled.weakly_bad import list_weakly_bad, weakly_bad_at

# Roughly the array entries that one call may touch: some milliseconds. Python sees Ctrl-C between calls.
_WORK_PER_CALL = 4_000_000


@kernel
def iterate(walk: Walk, log: Log, until: int, enough_colors: int, dynamic: bool) -> None:
    """Go on until iteration `until`, or a proper coloring with at most `enough_colors`.

    Returns sooner when it has worked for a while, or when the log or the palette's arrays are full.
    """
    tally = walk.tally[0]
    logging = len(log.rows) > 0
    n_rows = n_moves = work = 0
    while tally["iteration"] < until and work < _WORK_PER_CALL:
        if tally["best_energy"] == 0 and tally["best_n_colors"] <= enough_colors:
            break
        if tally["max_color"] + 2 > len(walk.class_sizes):
            break
        reducing = tally["energy"] == 0
        n_draws = walk.class_sizes[tally["max_color"] - 1] if reducing else 1
        if logging and (n_rows == len(log.rows) or n_moves + n_draws > len(log.moves)):
            break

        if reducing:
            tally["phase"] = 2
            tally["max_color"] -= 1
            list_weakly_bad(walk, tally["max_color"])
            work += len(walk.colors) // 8
        switch = int(dynamic and tally["phase"] == 1)
        for draw in range(n_draws):
            if reducing:
                vertex = weakly_bad_at(walk, draw, n_draws)
            else:
                vertex = bad_vertex_at(walk, below(walk.stream, tally["n_bad"]))
            old = walk.colors[vertex]
            new = choose_color(walk, vertex, tally["max_color"] + switch)
            if new != old:
                tally["max_color"] = max(tally["max_color"], new + 1)
                recolor(walk, vertex, new)
            work += 32 + walk.offsets[vertex + 1] - walk.offsets[vertex]
            if logging:
                move = log.moves[n_moves]
                move[0], move[1], move[2] = vertex, old, new
                n_moves += 1

        tally["iteration"] += 1
        _save_if_best(walk)
        if logging:
            row = log.rows[n_rows]
            row[0], row[1], row[2] = tally["phase"], tally["n_bad"], tally["energy"]
            row[3], row[4], row[5] = tally["max_color"], tally["n_colors"], n_moves
            n_rows += 1


@inlined
def _save_if_best(walk: Walk) -> None:
    """Keep the first coloring of the lowest energy and, among proper ones, of the fewest colors."""
    tally = walk.tally[0]
    fewer_colors = tally["energy"] == 0 and tally["n_colors"] < tally["best_n_colors"]
    if tally["energy"] >= tally["best_energy"] and not fewer_colors:
        return
    tally["best_energy"] = tally["energy"]
    tally["best_n_colors"] = tally["n_colors"]
    tally["best_iteration"] = tally["iteration"]
    for index in range(tally["n_changed"]):
        vertex = walk.changed[index]
        walk.best_colors[vertex] = walk.colors[vertex]
        walk.is_changed[vertex] = False
    tally["n_changed"] = 0
