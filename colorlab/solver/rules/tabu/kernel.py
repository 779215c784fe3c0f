"""TabuCol (Hertz and de Werra, 1987): make any bad vertex's best move, and ban its undoing for a while."""

import numpy as np

from colorlab.solver.compiled.bookkeeping import (
    WORK_PER_CALL,
    count_classes,
    end_iteration,
    is_full,
    log_move,
    may_go_on,
    set_color,
)
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.compiled.machine import bit_at, count_bits, lowest_bit, nth_set_bit
from colorlab.solver.compiled.state import Log, TabuSearch
from colorlab.solver.compiled.stream import below
from colorlab.solver.rules.tabu.lanes import LANES, fewest_open, open_with

# The clock is set back this often, so that bans fit in 16 bits.
_CLOCK_TURN = 8192


@kernel
def search(state: TabuSearch, log: Log, until: int, enough_colors: int, dynamic: bool) -> None:
    """Like `iterate`."""
    tally = state.tally[0]
    n_rows = n_moves = work = 0
    while work < WORK_PER_CALL and may_go_on(state, until, enough_colors):
        reducing = tally["energy"] == 0
        n_draws = state.class_sizes[tally["max_color"] - 1] if reducing else 1
        if is_full(log, n_rows, n_moves + n_draws):
            break
        if reducing:
            _remove_top_color(state)
        work += len(state.bad_bits) + 8 * tally["n_bad"] + (len(state.colors) if reducing else 0)

        vertex = -1
        for _ in range(n_draws):
            if reducing:
                vertex += 1
                while state.colors[vertex] != tally["max_color"]:
                    vertex += 1
                new = _rarest_color(state, vertex)
            else:
                vertex, new = _best_move(state, dynamic and tally["phase"] == 1)
            old = state.colors[vertex]
            if new != old:
                _move(state, vertex, old, new)
                if not reducing:
                    tenure = below(state.stream, 10) + 6 * tally["n_bad"] // 10
                    state.bans[vertex, old] = tally["clock"] + 1 + tenure
            work += state.offsets[vertex + 1] - state.offsets[vertex]
            log_move(log, n_moves, vertex, old, new)
            n_moves += 1

        tally["lowest_energy"] = tally["energy"] if reducing else min(tally["lowest_energy"], tally["energy"])
        _tick(state)
        end_iteration(state, log, n_rows, n_moves)
        n_rows += 1


@inlined
def _best_move(state: TabuSearch, may_add_color: bool) -> tuple[int, int]:
    tally, counts, bans, options = state.tally[0], state.counts, state.bans, state.options
    now, width, palette = tally["clock"], counts.shape[1], tally["max_color"]
    # A banned move is open if it changes the energy by less than this.
    aspiration = max(tally["lowest_energy"] - tally["energy"], -state.for_good)

    # First the least change in energy, and the blocks of moves that have it.
    least, n_options, most_clashes, worst_vertex = state.for_good, 0, 0, -1
    for word_index in range(len(state.bad_bits)):
        word = state.bad_bits[word_index] & state.free_bits[word_index]
        while word:
            vertex = 64 * word_index + lowest_bit(word)
            word &= word - np.uint64(1)
            clashes = counts[np.uint64(vertex), np.uint64(state.colors[np.uint64(vertex)])]
            if may_add_color and clashes > most_clashes:
                most_clashes, worst_vertex = clashes, vertex
            for first in range(0, palette, LANES):
                fewest = fewest_open(counts, bans, vertex * width + first, now, clashes + aspiration)
                change = fewest - clashes if fewest < state.for_good else state.for_good + 1
                n_options = 0 if change < least else n_options
                least = min(least, change)
                options[np.uint64(n_options), 0], options[np.uint64(n_options), 1] = vertex, first
                n_options += change == least
    if may_add_color and -most_clashes < least:
        _add_color(state)
        return worst_vertex, palette
    if n_options == 0:
        return _any_move(state)

    n_ties = 0
    for index in range(n_options):
        vertex, first = options[index, 0], options[index, 1]
        clashes = counts[np.uint64(vertex), np.uint64(state.colors[np.uint64(vertex)])]
        ties = open_with(counts, bans, vertex * width + first, now, clashes + aspiration, clashes + least)
        options[index, 2] = ties
        n_ties += count_bits(ties)
    rank, index = below(state.stream, n_ties), 0
    while rank >= count_bits(np.uint64(options[index, 2])):
        rank -= count_bits(np.uint64(options[index, 2]))
        index += 1
    return options[index, 0], options[index, 1] + nth_set_bit(np.uint64(options[index, 2]), rank)


@inlined
def _any_move(state: TabuSearch) -> tuple[int, int]:
    """When every move is banned: a free bad vertex takes another color at random, if there is one."""
    n_free = 0
    for word_index in range(len(state.bad_bits)):
        n_free += count_bits(state.bad_bits[word_index] & state.free_bits[word_index])
    rank, word_index = below(state.stream, n_free), 0
    while rank >= count_bits(state.bad_bits[word_index] & state.free_bits[word_index]):
        rank -= count_bits(state.bad_bits[word_index] & state.free_bits[word_index])
        word_index += 1
    vertex = 64 * word_index + nth_set_bit(state.bad_bits[word_index] & state.free_bits[word_index], rank)
    palette = state.tally[0]["max_color"]
    return vertex, (state.colors[vertex] + 1 + below(state.stream, palette - 1)) % palette


@inlined
def _rarest_color(state: TabuSearch, vertex: int) -> int:
    """Among the neighbors, ties at random."""
    counts = state.counts[vertex, : state.tally[0]["max_color"]]
    fewest, n_ties = counts[0], 0
    for count in counts:
        n_ties = 1 if count < fewest else n_ties + (count == fewest)
        fewest = min(fewest, count)
    rank, color = below(state.stream, n_ties), -1
    while rank >= 0:
        color += 1
        rank -= counts[color] == fewest
    return color


@inlined
def _move(state: TabuSearch, vertex: int, old: int, new: int) -> None:
    tally, counts = state.tally[0], state.counts
    from_color, to_color = np.uint64(old), np.uint64(new)
    set_color(state, vertex, new)
    state.bans[vertex, new] = state.for_good
    tally["energy"] += counts[vertex, new] - counts[vertex, old]
    for arc in range(state.offsets[vertex], state.offsets[vertex + 1]):
        neighbor = np.uint64(state.neighbors[np.uint64(arc)])
        counts[neighbor, from_color] -= 1
        counts[neighbor, to_color] += 1
        color = state.colors[neighbor]
        if (color - old) * (color - new) == 0:  # One seldom-taken branch, where `or` would make two.
            _update_badness(state, int(neighbor))
    _update_badness(state, vertex)


@inlined
def _update_badness(state: TabuSearch, vertex: int) -> None:
    word = np.uint64(vertex) >> np.uint64(6)
    was_bad = (state.bad_bits[word] & bit_at(vertex)) != 0
    is_bad = state.counts[np.uint64(vertex), np.uint64(state.colors[np.uint64(vertex)])] > 0
    state.bad_bits[word] ^= bit_at(vertex) * np.uint64(was_bad != is_bad)
    state.tally[0]["n_bad"] += int(is_bad) - int(was_bad)


@inlined
def _add_color(state: TabuSearch) -> None:
    tally = state.tally[0]
    for vertex in range(len(state.colors)):
        state.bans[vertex, tally["max_color"]] = 0
    tally["max_color"] += 1


@inlined
def _remove_top_color(state: TabuSearch) -> None:
    tally = state.tally[0]
    tally["phase"] = 2
    tally["max_color"] -= 1
    for vertex in range(len(state.colors)):
        state.bans[vertex, tally["max_color"]] = state.for_good


@inlined
def _tick(state: TabuSearch) -> None:
    tally = state.tally[0]
    tally["clock"] += 1
    if tally["clock"] == _CLOCK_TURN:
        tally["clock"] = 0
        for bans in state.bans:
            for color in range(tally["max_color"]):
                bans[color] = (
                    bans[color] if bans[color] == state.for_good else max(bans[color] - _CLOCK_TURN, 0)
                )


@kernel
def count_neighbors(state: TabuSearch) -> None:
    """Fill the zeroed bookkeeping from the colorings."""
    tally = state.tally[0]
    count_classes(state)
    tally["n_bad"] = clash_ends = 0
    for vertex in range(len(state.colors)):
        for arc in range(state.offsets[vertex], state.offsets[vertex + 1]):
            state.counts[vertex, state.colors[state.neighbors[arc]]] += 1
        state.bans[vertex, state.colors[vertex]] = state.for_good
        clash_ends += state.counts[vertex, state.colors[vertex]]
        _update_badness(state, vertex)
    tally["energy"] = clash_ends // 2
