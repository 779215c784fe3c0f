"""Evidence that rows are lists of neighbors. Each name in a list is an arc, from the row's vertex to it."""

from collections.abc import Iterator

import numpy as np

from colorlab.graphs.formats.intake.table import Mask, Table
from colorlab.graphs.graph import Ints, Longs

#: The share of mirrored arcs from which lists are taken to agree with each other.
MIRRORED = 0.8
_ARCS_SAMPLED = 10_000
_MOST_DETAILS = 3
_MANY_ARCS = 200_000
# So few can mirror each other by chance.
_FEW_ARCS = 7


def mirrored_share(tails: Ints | Longs, heads: Ints | Longs) -> float:
    """The share of the arcs, loops aside, whose reverse is there too."""
    tails, heads = tails[tails != heads].astype(np.int64), heads[tails != heads].astype(np.int64)
    if len(tails) == 0:
        return 0.0
    n = int(max(tails.max(), heads.max())) + 1
    arcs, reverses = np.sort(tails * n + heads), (heads * n + tails)[:: 1 + len(tails) // _ARCS_SAMPLED]
    return float((arcs.take(np.searchsorted(arcs, reverses), mode="clip") == reverses).mean())


def n_distinct_arcs(tails: Ints | Longs, heads: Ints | Longs) -> int:
    """The number of different arcs, by sorting, which is many times as fast as `np.unique`."""
    arcs = np.sort(tails.astype(np.int64) * (int(heads.max(initial=0)) + 1) + heads)
    return int(np.count_nonzero(np.diff(arcs))) + (len(arcs) > 0)


def neighbor_choices(body: Table, rows: Longs, codes: Ints, lowest: int) -> Iterator[tuple[Mask, bool]]:
    """Which numbers of each row may be the neighbors, and whether the others prove to be something else."""
    values, lengths = body.integers[codes], np.bincount(rows)
    places = np.arange(len(rows)) - (np.cumsum(lengths) - lengths)[rows]
    is_last = places == lengths[rows] - 1
    is_padding = (
        (values < lowest) & body.matching("0|-1")[codes] if (values < lowest).any() else values < lowest
    )
    if (is_padding[:-1] & ~is_padding[1:] & ~is_last[:-1]).any():
        is_padding = np.zeros_like(is_padding)
    for is_degree in (places == 0, is_last):
        is_telling = is_degree.sum() > 4 or len(np.unique(values[is_degree])) > 1
        if is_telling and (values[is_degree] == lengths[rows[is_degree]] - 1).all():
            yield ~is_degree, True
    yield ~is_padding, bool(is_padding.any())
    most_details = min(_MOST_DETAILS, int(lengths.min())) if len(rows) < _MANY_ARCS else 0
    for n_details in range(1, most_details + 1):
        if np.count_nonzero(places >= n_details) > _FEW_ARCS:
            yield places >= n_details, False  # A color, a weight or a place comes first, or last.
            yield places < lengths[rows] - n_details, False
    if (lengths % 2 == 0).all():
        yield from ((places % 2 == place, False) for place in (0, 1))  # Each has a weight beside it.
