"""Finding the edges that the counts announce, among other blocks such as places, colors or a query."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from colorlab.graphs.formats.intake.table import Table
from colorlab.graphs.formats.tables.arcs import MIRRORED, mirrored_share
from colorlab.graphs.formats.tables.counts import Counts
from colorlab.graphs.formats.typed.lines import ignored_from
from colorlab.graphs.graph import Ints
from colorlab.graphs.reading import Loss

_WIDEST_EDGE = 4


class Blocks(NamedTuple):
    #: The vertices that are listed above the edges, if they are.
    declared: Ints
    edges: Table
    notes: list[str]


def announced_blocks(body: Table, counts: Counts) -> Blocks | None:
    """The one way in which the counts account for the rows, unless all the rows are edges or lists."""
    if not counts.numbers or len(body) in counts.numbers[1:] or len(body) < 3:
        return None
    if len(body) == counts.numbers[0] and body.widths[-1] >= body.widths[0]:
        return None
    for place, n in enumerate(counts.numbers[:3]):
        others = counts.numbers[:place] + counts.numbers[place + 1 :]
        for above, edges, below in _partings(body, n, others):
            is_counted = len(edges) in others or len(above) + len(edges) + len(below) < len(body)
            names = _names_in(above, n)
            for declared in (names, names[:0]) if len(names) else (names,):
                if (
                    _may_precede(above, edges, n, declared, is_counted=is_counted)
                    and _may_follow(below, edges, n, others)
                    and _are_edges(edges, n, declared)
                ):
                    lost = [ignored_from(line) for line in below.lines[:1].tolist()]
                    return Blocks(declared, edges, _notes_on(above, declared, n) + lost)
    return None


def _partings(body: Table, n: int, others: tuple[int, ...]) -> Iterator[tuple[Table, Table, Table]]:
    """Above the edges there may be nothing, a row for each vertex or one row, and then their number."""
    for n_above in dict.fromkeys((0, n, 1)):
        above, rest = body[:n_above], body[n_above:]
        if len(rest) < 2:
            continue
        sizes = [*others, *([len(rest)] if n_above else [])]
        if n_above and rest.widths[0] == 1:
            sizes, rest = [int(rest.integers[rest.column(0)[0]])], rest[1:]
        for m in sizes:
            if max(2, (len(body) - n) / 3) <= m <= len(rest) and m < len(body):
                yield above, rest[:m], rest[m:]


def _names_in(above: Table, n: int) -> Ints:
    names = above.cells_from(0)[2] if len(above) == 1 else above.column(0)
    return names if above.n_distinct(names) == len(names) == n > 2 else names[:0]


def _are_edges(rows: Table, n: int, names: Ints) -> bool:
    if not 1 < rows.widths.min() == rows.widths.max() <= _WIDEST_EDGE:
        return False
    for first in (0, 1) if rows.widths[0] > 2 and rows.counts_rows(0) else (0,):
        ends = np.column_stack([rows.column(first), rows.column(first + 1)])
        numbers = rows.integers[ends]
        is_vertex = rows.among(names)[ends] if len(names) else (numbers >= 0) & (numbers <= n)
        if is_vertex.all() and (ends[:, 0] == ends[:, 1]).mean() < 0.1:
            return True
    return False


def _is_about_vertices(rows: Table, n: int) -> bool:
    """Whether rows as long as the edges hold numbers beyond the vertices', or one for each vertex in turn."""
    numbers = rows.integers[rows.cells_from(0)[2]]
    is_beyond = ((numbers < 0) | (numbers > n)).mean() > 0.4
    return len(rows) == n and bool(is_beyond or (rows.counts_rows(0) and numbers[0] < 2))


def _may_precede(above: Table, edges: Table, n: int, declared: Ints, *, is_counted: bool) -> bool:
    if len(above) == 0:
        return True
    differs = bool((above.widths != edges.widths[0]).all())
    if len(above) == 1:
        is_query = above.widths[0] == 2 and differs
        return (is_counted and (is_query or above.widths[0] == n > 2)) or (len(declared) > 0 and differs)
    if np.ptp(above.widths) > 2 * differs:
        return False
    if is_counted:
        return differs or _is_about_vertices(above, n) or len(declared) > 0
    # With no count of edges, a ring at their head would pass for a row for each vertex.
    details = above.column(1) if len(declared) else above.cells_from(0)[2]
    numbers = above.integers[details]
    is_vertex = above.among(declared)[details] if len(declared) else (numbers >= 0) & (numbers <= n)
    return bool(is_vertex.mean() < 0.4 or (differs and len(declared) > 0))


def _may_follow(below: Table, edges: Table, n: int, others: tuple[int, ...]) -> bool:
    """More rows like the edges are rather edges that were not counted, unless something sets them off."""
    if len(below) == 0:
        return True
    firsts = np.append(edges.column(0), below.column(0))
    if len(edges) < 3 or (edges.widths[0] > 2 and edges.n_distinct(firsts) == len(firsts) > len(edges) + 1):
        return False  # Lists of neighbors.
    if below.widths[0] != edges.widths[0]:
        is_named = below.among(np.append(edges.column(0), edges.column(1)))[below.column(0)]
        are_islands = below.widths.max() == 1 and not (is_named | below.is_number[below.column(0)]).any()
        return not are_islands and (len(below) <= len(edges) or len(below) == n)
    if len(below) == len(edges):
        ends = (np.append(edges.column(at), below.column(at)) for at in (0, 1))
        if mirrored_share(*ends) > MIRRORED:
            return False
    is_second_list = len(others) == 2 and others == (len(edges), len(below))
    return is_second_list or (_is_about_vertices(below, n) and len(edges) >= n / 2)


def _notes_on(above: Table, declared: Ints, n: int) -> list[str]:
    if len(above) == 0 or len(declared):
        return []
    lines = " to ".join(f"{line:,}" for line in np.unique(above.lines[[0, -1]]))
    if len(above) == 1 and above.widths[0] != n:
        return [Loss(f"Ignored line {lines}, which is not among the announced edges.")]
    return [f"Ignored line {lines}, with data about the vertices such as their places."]
