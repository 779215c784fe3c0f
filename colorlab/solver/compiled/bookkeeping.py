"""What every rule does around its moves: it decides whether to go on, logs, and keeps the best coloring."""

from colorlab.solver.compiled.jit import inlined
from colorlab.solver.compiled.state import Log, State

#: Roughly the array entries that one call may touch: some milliseconds. Python sees Ctrl-C between calls.
WORK_PER_CALL = 4_000_000


@inlined
def may_go_on(state: State, until: int, enough_colors: int) -> bool:
    tally = state.tally[0]
    if tally["best_energy"] == 0 and tally["best_n_colors"] <= enough_colors:
        return False
    return bool(tally["iteration"] < until and tally["max_color"] + 2 <= len(state.class_sizes))


@inlined
def is_full(log: Log, n_rows: int, n_moves: int) -> bool:
    """Whether one more row, and this many moves in all, would not fit."""
    return len(log.rows) > 0 and (n_rows == len(log.rows) or n_moves > len(log.moves))


@inlined
def log_move(log: Log, index: int, vertex: int, old: int, new: int) -> None:
    if len(log.rows):
        move = log.moves[index]
        move[0], move[1], move[2] = vertex, old, new


@inlined
def set_color(state: State, vertex: int, new: int) -> None:
    tally = state.tally[0]
    old = state.colors[vertex]
    state.colors[vertex] = new
    state.class_sizes[old] -= 1
    state.class_sizes[new] += 1
    tally["n_colors"] += int(state.class_sizes[new] == 1) - int(state.class_sizes[old] == 0)
    _mark_changed(state, vertex)


@inlined
def count_classes(state: State) -> None:
    tally = state.tally[0]
    tally["n_colors"] = tally["n_changed"] = 0
    for vertex in range(len(state.colors)):
        color = state.colors[vertex]
        tally["n_colors"] += state.class_sizes[color] == 0
        state.class_sizes[color] += 1
        if color != state.best_colors[vertex]:
            _mark_changed(state, vertex)


@inlined
def end_iteration(state: State, log: Log, row_index: int, n_moves: int) -> None:
    tally = state.tally[0]
    tally["iteration"] += 1
    _save_if_best(state)
    if len(log.rows):
        row = log.rows[row_index]
        row[0], row[1], row[2] = tally["phase"], tally["n_bad"], tally["energy"]
        row[3], row[4], row[5] = tally["max_color"], tally["n_colors"], n_moves


@inlined
def _mark_changed(state: State, vertex: int) -> None:
    tally = state.tally[0]
    if not state.is_changed[vertex]:
        state.is_changed[vertex] = True
        state.changed[tally["n_changed"]] = vertex
        tally["n_changed"] += 1


@inlined
def _save_if_best(state: State) -> None:
    """Keep the first coloring of the lowest energy and, among proper ones, of the fewest colors."""
    tally = state.tally[0]
    fewer_colors = tally["energy"] == 0 and tally["n_colors"] < tally["best_n_colors"]
    if tally["energy"] >= tally["best_energy"] and not fewer_colors:
        return
    tally["best_energy"] = tally["energy"]
    tally["best_n_colors"] = tally["n_colors"]
    tally["best_iteration"] = tally["iteration"]
    for index in range(tally["n_changed"]):
        vertex = state.changed[index]
        state.best_colors[vertex] = state.colors[vertex]
        state.is_changed[vertex] = False
    tally["n_changed"] = 0
