"""The textbook greedy rules that choose their next vertex as they go. Each takes an empty tournament."""

from colorlab.graphs.graph import Ints, Longs
from colorlab.solver.compiled.jit import inlined, kernel
from colorlab.solver.initializers.first_colorings import lowest_free_color
from colorlab.solver.initializers.tournament import OUT, add_to_key, hold_matches, set_key, winner

# A key is two counts. One step of the first outweighs any value of the second.
_MAJOR = 1 << 31


@kernel
def dsatur(
    colors: Ints, offsets: Longs, neighbors: Ints, queue: Longs, seen: Ints, blocked_for: Ints
) -> None:
    """Next is the vertex whose neighbors have most colors, then that with most uncolored neighbors.

    `seen` is all −1, with two entries an arc: a hash set for each vertex, of its neighbors' colors.
    """
    for vertex in range(len(colors)):
        # Pinned vertices go first.
        queue[0, vertex] = offsets[vertex + 1] - offsets[vertex] + (colors[vertex] >= 0) * (_MAJOR << 30)
    hold_matches(queue)
    for _ in range(len(colors)):
        vertex = winner(queue)
        set_key(queue, vertex, OUT)
        if colors[vertex] < 0:
            colors[vertex] = lowest_free_color(colors, offsets, neighbors, vertex, blocked_for)
        for neighbor in neighbors[offsets[vertex] : offsets[vertex + 1]]:
            if colors[neighbor] < 0:
                is_new = _insert(seen[2 * offsets[neighbor] : 2 * offsets[neighbor + 1]], colors[vertex])
                add_to_key(queue, neighbor, is_new * _MAJOR - 1)


@inlined
def _insert(slots: Ints, color: int) -> bool:
    slot = color % len(slots)
    while slots[slot] >= 0 and slots[slot] != color:
        slot = (slot + 1) % len(slots)
    is_new = slots[slot] < 0
    slots[slot] = color
    return bool(is_new)


@kernel
def recursive_largest_first(
    colors: Ints, offsets: Longs, neighbors: Ints, queue: Longs, shut_out: Ints
) -> None:
    """Fill one color at a time. It starts from the vertex with most uncolored neighbors, or from its pins.

    Next is the candidate with most neighbors that are shut out, then that with fewest among the candidates.
    """
    color = 0
    while True:
        first, most = -1, -1
        for vertex in range(len(colors)):
            degree = 0
            for neighbor in neighbors[offsets[vertex] : offsets[vertex + 1] if colors[vertex] < 0 else 0]:
                degree += colors[neighbor] < 0
            queue[0, vertex] = -degree if colors[vertex] < 0 else OUT
            if colors[vertex] < 0 and degree > most:
                first, most = vertex, degree
        if first < 0:
            return
        hold_matches(queue)
        has_pins = False
        for vertex in range(len(colors)):
            if colors[vertex] == color:
                _shut_out_neighbors(vertex, offsets, neighbors, queue, shut_out)
                has_pins = True
        vertex = winner(queue) if has_pins else first
        while vertex >= 0:
            colors[vertex] = color
            set_key(queue, vertex, OUT)
            _shut_out_neighbors(vertex, offsets, neighbors, queue, shut_out)
            vertex = winner(queue)
        color += 1


@inlined
def _shut_out_neighbors(vertex: int, offsets: Longs, neighbors: Ints, queue: Longs, shut_out: Ints) -> None:
    count = 0
    for neighbor in neighbors[offsets[vertex] : offsets[vertex + 1]]:
        if queue[0, neighbor] != OUT:
            set_key(queue, neighbor, OUT)
            shut_out[count] = neighbor
            count += 1
    for neighbor in shut_out[:count]:
        for other in neighbors[offsets[neighbor] : offsets[neighbor + 1]]:
            add_to_key(queue, other, _MAJOR + 1)


@kernel
def smallest_last(order: Longs, offsets: Longs, neighbors: Ints, queue: Longs) -> None:
    """Fill the order from its end, each time with the vertex of lowest degree among those left."""
    for vertex in range(len(order)):
        queue[0, vertex] = offsets[vertex] - offsets[vertex + 1]
    hold_matches(queue)
    for place in range(len(order) - 1, -1, -1):
        vertex = order[place] = winner(queue)
        set_key(queue, vertex, OUT)
        for neighbor in neighbors[offsets[vertex] : offsets[vertex + 1]]:
            add_to_key(queue, neighbor, 1)


@kernel
def connected_order(order: Longs, offsets: Longs, neighbors: Ints, queue: Longs, sign: int) -> None:
    """Next is the vertex with the highest sign × degree that touches an earlier one, if any does."""
    for vertex in range(len(order)):
        queue[0, vertex] = sign * (offsets[vertex + 1] - offsets[vertex])
    hold_matches(queue)
    for place in range(len(order)):
        vertex = order[place] = winner(queue)
        set_key(queue, vertex, OUT)
        for neighbor in neighbors[offsets[vertex] : offsets[vertex + 1]]:
            if queue[0, neighbor] < _MAJOR:
                add_to_key(queue, neighbor, 2 * _MAJOR)
