"""What the columns of a table of edges hold: the two ends, whether a row is an edge, and its separation."""

import re
from itertools import combinations

import numpy as np

from colorlab.graphs import titles
from colorlab.graphs.formats.intake.table import CONNECTOR, EMPTY, NUMBER, ZERO, Mask, Table, filled_down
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
    return np.zeros(len(frame.body), dtype=bool)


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
        return bool(is_numbered and shared[ends]), is_usual, shared[ends]

    ranked = sorted(shared, key=rank, reverse=True)
    return [ends for ends in ranked if shared[ends] or ends == ranked[0]] or [(0, 1)]


def is_joined(top: Table) -> bool:
    """Whether a column of dashes or arrows stands between the ends."""
    return bool(top.text_matching(CONNECTOR)[top[top.widths > 2].column(1)].any())


def _is_row_number(frame: Frame, top: Table) -> bool:
    """The first ends of a path count up too, but they make no loop, and the path has as many vertices."""
    first, second, third = (top.column(column) for column in range(3))
    if top.text_matching("e|edge")[first].all() and not top.among(np.concatenate([second, third]))[first[0]]:
        # A keyword, and no vertex either.
        return bool(top.is_number[second].all() == top.is_number[third].all())
    if not top.counts_rows(0):
        return False
    if frame.header:
        return not NUMBERED_PAIR.fullmatch(" ".join(frame.titles[:2]))
    if not top.is_number[second].any():
        return True
    n_others = top.n_distinct(np.concatenate([second, third]))
    is_graph = (second != third).all() and (top.integers[third] >= 0).all() and top.among(second)[third].any()
    return bool(is_graph and ((first == second).any() or (len(top) > 8 and len(top) > 1.5 * n_others)))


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
