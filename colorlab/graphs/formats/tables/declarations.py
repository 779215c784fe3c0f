"""A list of the vertices above or below the edges, in a table that does not count them."""

import re

import numpy as np

from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.table import Table
from colorlab.graphs.formats.tables.margins import COLOR
from colorlab.graphs.graph import Ints

SECTION = r"\W*(vertices|nodes|edges|arcs|links|graph|adjacency( list| matrix)?)\W*"
_MOST_ROWS = 100_000

Parted = tuple[Ints, Table]


def split_off_vertices(sheet: Sheet, body: Table, *, may_have_header: bool) -> Parted:
    """The vertices that are declared, if any, and the other rows."""
    found = None
    if may_have_header:
        found = _in_first_row(sheet, body) or _above_second_header(body)
    return found or _a_row_each(body) or (np.empty(0, dtype=np.int32), body)


def without_inner_count(body: Table) -> Table:
    """Drop a number that stands alone, above exactly that many edges."""
    first_wide = int(np.argmax(body.widths > 1)) if len(body) else 0
    if first_wide == 0 or body.integers[body[first_wide - 1 :][:1].column(0)[0]] != len(body) - first_wide:
        return body
    return body[np.arange(len(body)) != first_wide - 1]


def _in_first_row(sheet: Sheet, body: Table) -> Parted | None:
    if len(body) < 2 or body.widths[0] < 3:
        return None
    first, rest = body[:1].cells_from(0)[2], without_inner_count(body[1:])
    is_titled = body.text_matching(f"{SECTION}|v\\W*")[first[0]] and not rest.among(rest.column(0))[first[0]]
    first, heads = first[int(is_titled) :], rest.column(0)
    is_marked = sheet.marked_as is not None or is_titled
    is_edges = rest.widths.max() == 2 and (first[0] in heads or rest.n_distinct(heads) < len(heads))
    covers = body.n_distinct(first) == len(first) and body.among(first)[heads[rest.widths > 1]].all()
    is_whole = is_marked or body.among(first)[rest[rest.widths > 1].column(1)].all()
    is_list_row = sheet.marked_as == "lists" and first[0] not in heads
    is_likely = covers and is_whole and not is_list_row
    return (
        (first, rest)
        if is_likely and (is_marked or is_edges) and body.among(first)[rest.column(1)].any()
        else None
    )


def _above_second_header(body: Table) -> Parted | None:
    """A table of vertices, with or without a header, above one of edges. GDF has them so."""
    top = body[:_MOST_ROWS]
    is_header = top.text_matching("source|from|edgedef>.*")[top.column(0)]
    if is_header[:3].any() or not is_header[:-1].any():
        return None
    at = int(is_header.argmax())
    names, rest = body[:at].column(0), body[at + 1 :]
    ends = np.append(rest.column(0), rest.column(1))
    if not body.among(names)[ends].all():
        return None
    has_header = (
        re.match("(?i)nodedef>|(id|name|node|vertex|label)$", body.row(0)[0]) and names[0] not in ends
    )
    return names[int(bool(has_header)) :], rest


def _a_row_each(body: Table) -> Parted | None:
    """The list ends where a name begins its second row, since every edge begins with a listed name."""
    if len(body) > _MOST_ROWS:
        return None
    firsts = body.column(0)
    n_above, n_below = (_n_distinct_at_start(codes) for codes in (firsts, firsts[::-1]))
    before_gap = np.flatnonzero(np.diff(body.lines) > 1)[:1] + 1
    partings = [(body[:n], body[n:]) for n in dict.fromkeys([*before_gap.tolist(), n_above - 1, n_above])]
    for listed, rest in [*partings, (body[len(body) - n_below :], body[: len(body) - n_below])]:
        if len(listed) < 3 or len(rest := without_inner_count(rest)) < 2 or rest.widths.min() < 2:
            continue
        names, details = listed.column(0), listed.column(1)
        is_name = body.among(names)
        if (
            body.n_distinct(names) < len(names)
            or not is_name[np.append(rest.column(0), rest.column(1))].all()
        ):
            continue
        if np.ptp(listed.widths) > 2:
            continue
        is_wider = listed.widths.min() > rest.widths.max()
        if len(listed) in before_gap and listed.lines[0] < rest.lines[0]:
            if listed.widths[0] != rest.usual_width or is_name[details].mean() < 0.5:
                return names, rest
        elif (
            len(rest) > 2
            and is_name[details].mean() < 0.2
            and (is_wider or are_details(body, details, names))
        ):
            return names, rest
    return None


def are_details(body: Table, cells: Ints, names: Ints) -> bool:
    """Whether cells are colors, or of another kind than the names, or numbers far beyond theirs."""
    own, others = body.integers[cells], body.integers[names]
    if body.n_distinct(cells) < 2:
        return False  # A hub.
    if body.is_number[cells].all() != body.is_number[names].all():
        return bool(body.is_number[cells].all() or not body.is_number[cells].any())
    return bool(
        body.matching(COLOR)[cells].all() or (others.min() >= 0 and np.median(own) > 3 * others.max())
    )


def _n_distinct_at_start(codes: Ints) -> int:
    is_first = np.zeros(len(codes) + 1, dtype=bool)
    is_first[np.unique(codes, return_index=True)[1]] = True
    return int(is_first.argmin())
