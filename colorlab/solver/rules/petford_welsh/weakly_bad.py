"""The vertices that lose their color in a reduction."""

from colorlab.solver.compiled.jit import inlined
from colorlab.solver.compiled.machine import prefetch
from colorlab.solver.compiled.state import Walk

_BLOCK = 64


@inlined
def list_weakly_bad(walk: Walk, removed_color: int) -> None:
    n_found = 0
    for start in range(0, len(walk.colors), _BLOCK):
        block = walk.colors[start : start + _BLOCK]
        # Counting vectorizes and searching does not, and most blocks have none.
        missing = 0
        for index in range(len(block)):
            missing += block[index] == removed_color
        index = 0
        while missing:
            if block[index] == removed_color:
                walk.weakly_bad[n_found] = start + index
                n_found += 1
                missing -= 1
            index += 1


@inlined
def weakly_bad_at(walk: Walk, index: int, n_listed: int) -> int:
    """The listed vertex. On a huge graph each draw would wait on memory thrice, so later ones are fetched."""
    listed = walk.weakly_bad
    if index + 3 < n_listed:
        prefetch(walk.offsets, listed[index + 3])
        prefetch(walk.is_changed, listed[index + 3])
        prefetch(walk.clashes, listed[index + 3])
        prefetch(walk.neighbors, walk.offsets[listed[index + 2]])
        prefetch(walk.neighbors, walk.offsets[listed[index + 2] + 1] - 1)
        for arc in range(walk.offsets[listed[index + 1]], walk.offsets[listed[index + 1] + 1]):
            prefetch(walk.colors, walk.neighbors[arc])
    return listed[index]  # type: ignore[no-any-return]
