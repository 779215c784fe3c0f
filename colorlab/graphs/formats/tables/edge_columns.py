"""What the columns of a table of edges hold: the two ends, whether a row is an edge, and its separation."""

import re
from itertools import combinations

import numpy as np

from colorlab.graphs import titles
from colorlab.graphs.formats.intake.table import CONNECTOR, EMPTY, NUMBER, ZERO, Mask, Table, filled_down
from colorlab.graphs.formats.tables.arcs import n_distinct_arcs
from colorlab.graphs.formats.tables.frame import Frame
from colorlab.graphs.formats.tables.headers import NUMBERED_PAIR
from colorlab.graphs.graph import Ints, Longs
from colorlab.graphs.separations import MAX_WEIGHTED_EDGES, separation_key

Ends = tuple[int, int]

_WHETHER = re.compile("^(is|has)?(conflict|clash|adjacent|connected|common|shared|overlap)")
_ROWS_SAMPLED = 10_000
_COLUMNS_COMPARED = 12


def pairs_in(frame: Frame, ends: Ends) -> Ints:
    """The two ends of each row. A first end may be written just once, above all the rows that are its own."""
    tails, heads = (frame.body.column(column) for column in ends)
    if is_grouped(tails, heads):
        tails = filled_down(tails)
    elif min(ends) > 0 and (is_bare := (tails == EMPTY) & (heads == EMPTY)).any():
        # The vertices may be listed among the edges, by an id in the first column.
        ids = np.where(is_bare, frame.body.column(0), EMPTY)
        is_listed = frame.body.among(ids)[np.append(tails[~is_bare], heads[~is_bare])].all()
        if is_listed or (frame.sheet.is_titled and frame.body.widths[is_bare].max() == 1):
            tails = np.maximum(tails, ids)
    return np.column_stack([tails, heads])


def is_grouped(tails: Ints, heads: Ints) -> bool:
    n_blank = np.count_nonzero((tails == EMPTY) & (heads != EMPTY))
    if n_blank < max(2, len(tails) / 4) or tails[0] == EMPTY:
        return False
    return len(np.unique(tails)) == np.count_nonzero(tails) + 1


def denied_rows(frame: Frame, ends: Ends) -> Mask:
    """The rows which say, in a column such as "conflict" or "shared students", that they are no edge."""
    for column, title in enumerate(frame.titles[:_COLUMNS_COMPARED]):
        if column not in ends and _WHETHER.search(title):
            cells = frame.body.column(column)
            if frame.body.matching(f"{NUMBER}|true|false|yes|no|y|n")[cells].all():
                return frame.body.matching(f"{ZERO}|false|no|n")[cells]
    if frame.width == 3 and ends == (0, 1) and _lists_every_pair(frame.body):
        return frame.body.matching(ZERO)[frame.body.column(2)]
    return np.zeros(len(frame.body), dtype=bool)


def _lists_every_pair(body: Table) -> bool:
    """Whether the rows are a matrix's cells, one triangle or all, with 0 in many of them."""
    n = body.n_distinct(np.append(body.column(0), body.column(1)))
    is_whole = n > 3 and len(body) in (n * (n - 1) // 2, n * (n + 1) // 2, n * (n - 1), n * n)
    is_zero = body.matching(ZERO)[body.column(2)]
    return bool(
        is_whole
        and is_zero.sum() > max(1, 0.15 * len(body))
        and not is_zero.all()
        and body.is_number[body.column(2)].all()
    )


def likeliest_ends(frame: Frame) -> list[Ends]:
    """The pairs of columns that share most names. Without a header, the first two need only share some."""
    top = frame.body[:_ROWS_SAMPLED]
    width = min(top.usual_width, _COLUMNS_COMPARED)
    if width < 3 or frame.sheet.marked_as:
        return [(0, 1)]
    if is_joined(top):
        return [(0, 2)]
    is_measure = [bool(titles.MEASURE.search(title)) for title in frame.titles]
    names = {
        column: set(top.column(column).tolist()) - {EMPTY}
        for column in range(width)
        if not any(is_measure[column : column + 1]) and not (column == 0 and _is_row_number(frame, top))
    }
    names = _without_filler(top, names)
    shared = {(a, b): len(names[a] & names[b]) for a, b in combinations(names, 2)}
    first_two = next(iter(shared), (0, 1))
    is_text = {column: not top.is_number[list(codes)].all() for column, codes in names.items()}

    def rank(ends: Ends) -> tuple[bool, bool, int]:
        is_numbered = NUMBERED_PAIR.fullmatch(
            " ".join(frame.titles[ends[0] : ends[1] + 1 : ends[1] - ends[0]])
        )
        is_usual = ends == first_two and not (frame.header and frame.sheet.delimiter)
        is_usual &= shared[ends] > 0 or not any(
            count and (is_text[a] or is_text[ends[1]]) for (a, _), count in shared.items()
        )
        return bool(is_numbered and (shared[ends] or ends == (0, 1))), is_usual, shared[ends]

    ranked = sorted(shared, key=rank, reverse=True)
    return [ends for ends in ranked if shared[ends] or ends == ranked[0]] or [(0, 1)]


def _without_filler(top: Table, names: dict[int, set[int]]) -> dict[int, set[int]]:
    """What stands in every row, as in "from 1 to 2", is no end. Beside a star's hub no name comes twice."""
    varied = {column: codes for column, codes in names.items() if len(codes) > 1}
    pair = next((pair for pair in combinations(varied, 2) if varied[pair[0]] & varied[pair[1]]), None)
    if len(top) < 4 or pair is None or len(varied[pair[0]]) > 0.8 * len(top):
        return names
    return varied


def is_joined(top: Table) -> bool:
    """Whether a column of dashes or arrows stands between the ends."""
    return bool(top.text_matching(CONNECTOR)[top[top.widths > 2].column(1)].any())


def _is_row_number(frame: Frame, top: Table) -> bool:
    """The first ends of a path count up too, but they make no loop, and the path has as many vertices."""
    first, second, third = (top.column(column) for column in range(3))
    if top.text_matching("e|edge")[first].all() and not top.among(np.concatenate([second, third]))[first[0]]:
        # A keyword, and no vertex either.
        return bool(top.is_number[second].all() == top.is_number[third].all())
    if _names_each_edge(top):
        return True
    if not top.counts_rows(0):
        return False
    if frame.header:
        return not NUMBERED_PAIR.fullmatch(" ".join(frame.titles[:2]))
    if not top.is_number[second].any():
        return True
    n_others = top.n_distinct(np.concatenate([second, third]))
    is_graph = (second != third).all() and (top.integers[third] >= 0).all() and top.among(second)[third].any()
    return bool(is_graph and ((first == second).any() or (len(top) > 8 and len(top) > 1.5 * n_others)))


def _names_each_edge(top: Table) -> bool:
    """Whether each row has a name of its own, and then two numbers that make an edge of a simple graph."""
    first, tails, heads = (top.column(column) for column in range(3))
    if len(top) < 4 or top.n_distinct(first) < len(top) or top.is_number[first].any():
        return False
    ends = np.sort(top.integers[np.column_stack([tails, heads])])
    is_simple = ends.min() >= 0 and np.ptp(ends, axis=1).all() and n_distinct_arcs(*ends.T) == len(top)
    n_ends = top.n_distinct(np.append(tails, heads))
    return bool(is_simple and n_ends <= len(top) + 1 and ends.max() <= n_ends)


def values_of(body: Table, cells: Ints) -> Longs | list[str]:
    numbers = body.integers[cells]
    return numbers if (numbers >= 0).all() else body.texts(cells)


def column_of_separations(frame: Frame, ends: Ends) -> tuple[int | None, bool]:
    """The column that is titled so, else that of the weights, and whether it is the latter."""
    others = [title for column, title in enumerate(frame.titles) if column not in ends]
    title, is_separation = separation_key(others)
    if not is_separation and len(frame.body) > 2 * MAX_WEIGHTED_EDGES:
        return None, True
    if title is not None:
        return frame.titles.index(title), not is_separation
    return 2 if frame.width == 3 and ends == (0, 1) and not frame.header else None, True
