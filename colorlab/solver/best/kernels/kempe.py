"""Swapping two colors along a chain of vertices that have them, which keeps a coloring proper."""

from colorlab.graphs.graph import Ints, Longs
from colorlab.solver.best.kernels.placing import Menus
from colorlab.solver.compiled.jit import kernel
from colorlab.solver.compiled.stream import Stream, below


@kernel
def even_out(
    colors: Ints,
    offsets: Longs,
    neighbors: Ints,
    menus: Menus,
    sizes: Longs,
    chain: Ints,
    stream: Stream,
    work: int,
) -> None:
    """Swap random chains that leave the two classes no further apart. `chain` is scratch, like `colors`."""
    while work > 0:
        chain[0] = below(stream, len(colors))
        own, other = colors[chain[0]], below(stream, len(sizes))
        work -= 8
        if own == other:
            continue
        # In a large graph a chain is either short, or holds most of both classes and is of no use.
        longest = len(colors) if below(stream, 1 + len(colors) // 64) == 0 else 64
        # A member's color is negated, to mark it.
        colors[chain[0]] = ~own
        length, done, n_moving, may_swap = 1, 0, 0, True
        while may_swap and done < length:
            vertex = chain[done]
            done += 1
            target = own + other - ~colors[vertex]
            n_moving += 1 if target == other else -1
            work -= 4 + offsets[vertex + 1] - offsets[vertex]
            for neighbor in neighbors[offsets[vertex] : offsets[vertex + 1]]:
                if colors[neighbor] == target:
                    colors[neighbor], chain[length] = ~target, neighbor
                    length += 1
            may_swap = menus.is_open[menus.rows[vertex], target] and length <= longest
        may_swap = may_swap and n_moving * (n_moving - sizes[own] + sizes[other]) <= 0
        for vertex in chain[:length]:
            colors[vertex] = own + other - ~colors[vertex] if may_swap else ~colors[vertex]
        if may_swap:
            sizes[own] -= n_moving
            sizes[other] += n_moving
