"""Parting a sheet into count lines, a header, a list of vertices, the data and a footer."""

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs import titles
from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import EMPTY, Table
from colorlab.graphs.formats.tables.arcs import MIRRORED, mirrored_share
from colorlab.graphs.formats.tables.counts import Counts, possible_counts
from colorlab.graphs.formats.tables.frame import Frame, names_the_rows
from colorlab.graphs.formats.tables.headers import NUMBERED_PAIR, begins_with_units, find_header
from colorlab.graphs.formats.tables.list_cells import with_list_column
from colorlab.graphs.formats.tables.tidying import tidied, without_comments, without_palette
from colorlab.graphs.graph import Ints
from colorlab.graphs.reading import Loss

_SECTION = r"\W*(vertices|nodes|edges|arcs|links|graph|adjacency( list| matrix)?)\W*"
_TOTAL = re.compile(f"{titles.TOTAL}|end|eof", re.IGNORECASE)
_FOOTER_ROWS = 10


def frames_of(source: Source, sheet: Sheet) -> Iterator[Frame]:
    """A frame for each number of first rows that may be count lines."""
    written = without_comments(source, sheet)
    if len(written) == 0:
        raise GraphError("The file has only comments and blank rows, and no edges.")
    written = written.without_columns(next(c for c in range(written.widths.max()) if written.column(c).any()))
    tidy_notes = list(sheet.notes)
    written = without_palette(written, tidy_notes)
    tidy = tidied(source, written, tidy_notes)
    is_section = (tidy.widths == 1) & tidy.text_matching(_SECTION)[tidy.column(0)]
    if is_section.any() and not is_section[-1] and source.header is None and not is_section.all():
        tidy = tidy[~is_section | (tidy.lines > _named_header_line(source, sheet, tidy))]
    for counts in possible_counts(tidy, source.header, sheet.first_line):
        last_line = max(counts.lines, default=0)
        table, body = (
            each[int(np.searchsorted(each.lines, last_line, "right")) :] for each in (written, tidy)
        )
        if len(body):
            yield _framed(source, sheet, counts, table, body, list(tidy_notes))


def _named_header_line(source: Source, sheet: Sheet, table: Table) -> float:
    """The line of a header that says it is one. Below it, any word alone on its line is a vertex."""
    row, is_named = find_header(source, sheet, table)
    return float(table.lines[row]) if row is not None and is_named else np.inf


def _framed(
    source: Source, sheet: Sheet, counts: Counts, table: Table, body: Table, notes: list[str]
) -> Frame:
    if sheet.marked_as == "groups":
        return Frame(source, sheet, counts, table, body, notes=notes)
    declared, body = _split_off_vertices(source, sheet, body, counts)
    if not len(declared) and sheet.marked_as is None:
        body = _without_vertex_data(_without_query(body, counts, notes), counts, notes)
    if source.header is None and not counts.lines and not len(declared) and _begins_with_flag(body):
        notes.append(
            Loss(
                f"Took the 0 on line {body.lines[0]:,} for a flag. If it is a vertex, set the header to none."
            )
        )
        body = body[1:]
    is_settled = len(declared) or (counts.lines and source.header)
    row, is_named = (None, True) if is_settled else find_header(source, sheet, body)
    header, header_line = [], None
    if row is not None:
        header, header_line, body = body.row(row), int(body.lines[row]), body[row + 1 :]
        if row:
            note = f"Ignored the title above line {header_line:,}."
            notes.append(note if is_named or row < 3 else Loss(note))
        if begins_with_units(header, body):
            notes.append(f"Ignored line {body.lines[0]:,}, with the columns' units or types.")
            body = body[1:]
        if not is_named and source.header is None:
            # It is not quoted: a note is saved with a run, and the line might name a student.
            note = f"Took line {header_line:,} for a header. If it is data, set the header to none."
            is_evident = len(body) and (
                body.is_number[body[:1].cells_from(0)[2]].any()
                or NUMBERED_PAIR.fullmatch(" ".join(map(titles.folded, header[:2])))
            )
            notes.append(
                note if is_evident or titles.named_ends(list(map(titles.folded, header))) else Loss(note)
            )
        if sheet.marked_as is None and _has_row_numbers(header, body):
            header = ["", *header]
    body = _without_footer(_without_inner_count(body), counts, notes)
    if not source.columns and _has_lists_first(header, body):
        cells = np.column_stack([body.column(1), body.column(0)])
        starts, widths = 2 * np.arange(len(body)), 1 + (cells[:, 1] != EMPTY)
        header, body = header[::-1], replace(body, cells=cells.ravel(), starts=starts, widths=widths)
    has_named_ends = titles.named_ends([titles.folded(title) for title in header[:1000]]) is not None
    list_column = None
    if sheet.marked_as is None:
        body, list_column = with_list_column(body, has_named_ends=has_named_ends)
    return Frame(source, sheet, counts, table, body, header, header_line, declared, list_column, notes)


def _begins_with_flag(body: Table) -> bool:
    """Whether a lone 0, as for "undirected", stands above nothing but edges that count from 1."""
    if len(body) < 4 or body.widths[0] != 1 or body.row(0)[0] != "0":
        return False
    rest = body[1:]
    if rest.widths[0] not in (2, 3) or np.ptp(rest.widths):
        return False
    tails = rest.column(0)
    # In lists of neighbors no vertex begins two rows, and there the 0 is a vertex that has none.
    is_edges = rest.n_distinct(tails) < len(rest)
    return bool(is_edges and rest.integers[np.append(tails, rest.column(1))].min() == 1)


def _has_row_numbers(header: list[str], body: Table) -> bool:
    """R writes no title above its row numbers. But in a path or a cycle, the weights may be what has none."""
    if not (body.counts_rows(0) and (body.widths == len(header) + 1).all()):
        return False
    if len(header) != 2 or not titles.named_ends(list(map(titles.folded, header))):
        return True
    first, second, third = (body.column(column) for column in range(3))
    is_graph = (first != second).all() and body.among(first)[second].any()
    return bool(not is_graph or body.among(second)[third].any())


def _has_lists_first(header: list[str], body: Table) -> bool:
    """Whether the two columns are neighbors and then their vertex, or exams and then their student."""
    if len(header) != 2 or body.widths.max(initial=0) != 2:
        return False
    first, second = map(titles.folded, header)
    if titles.NEIGHBOR.search(first):
        return not titles.NEIGHBOR.search(second)
    is_titled = first.endswith("s") and titles.COURSE.search(first) and titles.STUDENT.search(second)
    return bool(is_titled and not second.endswith("s"))


def _split_off_vertices(source: Source, sheet: Sheet, body: Table, counts: Counts) -> tuple[Ints, Table]:
    """The vertices may be listed above the edges: all in one row, or a row each with their details."""
    if source.header is None and len(body) > 1 and body.widths[0] > 2:
        first, rest = body[:1].cells_from(0)[2], _without_inner_count(body[1:])
        is_titled = (
            body.text_matching(f"{_SECTION}|v\\W*")[first[0]] and not rest.among(rest.column(0))[first[0]]
        )
        first, heads = first[int(is_titled) :], rest.column(0)
        is_marked = sheet.marked_as is not None or is_titled
        is_edges = rest.widths.max() == 2 and (first[0] in heads or rest.n_distinct(heads) < len(heads))
        covers = body.n_distinct(first) == len(first) and body.among(first)[heads[rest.widths > 1]].all()
        is_whole = is_marked or body.among(first)[rest[rest.widths > 1].column(1)].all()
        is_list_row = sheet.marked_as == "lists" and first[0] not in heads
        is_likely = covers and is_whole and not is_list_row
        if is_likely and (is_marked or is_edges) and body.among(first)[rest.column(1)].any():
            return first, rest

    breaks = np.flatnonzero(np.diff(body.lines[:100_000]) > 1)[:1] + 1
    for n in [*counts.numbers[:2], *breaks.tolist()]:
        if 2 < n < len(body) - 1 and body[:n].n_distinct(names := body[:n].column(0)) == n:
            rest, is_name = _without_inner_count(body[n:]), body.among(names)
            ends = np.concatenate([rest.column(0), rest.column(1)])
            details = body[:n].column(1)
            is_other = body.widths[0] != rest.usual_width or is_name[details].mean() < 0.5
            if is_other and is_name[ends].all() and np.ptp(body.widths[:n]) < 3 and rest.widths.min() > 1:
                return names, rest
    return np.empty(0, dtype=np.int32), body


def _without_query(body: Table, counts: Counts, notes: list[str]) -> Table:
    """Drop a pair, such as a start and a goal, above exactly the announced edges, which all have weights."""
    if len(body) < 4 or len(body) - 1 not in counts.numbers[1:2] or body.widths[0] != 2:
        return body
    ends = body.integers[np.append(body.column(0), body.column(1))]
    if body.widths[1] < 3 or np.ptp(body.widths[1:]) or ends.min() < 0 or ends.max() > counts.numbers[0]:
        return body
    notes.append(Loss(f"Ignored line {body.lines[0]:,}, which is not among the announced edges."))
    return body[1:]


def _without_vertex_data(body: Table, counts: Counts, notes: list[str]) -> Table:
    """Drop what stands between the counts and the edges: a row for each vertex, or a cell for each."""
    for n in counts.numbers[:1]:
        for n_rows in (n, *([1] if body.widths[0] == n > 2 else [])):
            if not 0 < n_rows < len(body) - 1:
                continue
            data, rest = body[:n_rows], _without_inner_count(body[n_rows:])
            ends, values = (body.integers[each[:10_000].cells_from(0)[2]] for each in (rest, data))
            are_edges = (rest.widths == 2).all() and ends.min() >= 0 and ends.max() <= n
            is_counted = len(rest) in counts.numbers[1:]
            if are_edges and (((values < 0) | (values > n)).mean() > 0.6 or (n_rows == 1 and is_counted)):
                lines = " to ".join(f"{line:,}" for line in np.unique(data.lines[[0, -1]]))
                notes.append(f"Ignored line {lines}, with data about the vertices such as their places.")
                return rest
    return body


def _without_inner_count(body: Table) -> Table:
    """Drop a number that stands alone, above exactly that many edges."""
    first_wide = int(np.argmax(body.widths > 1)) if len(body) else 0
    if first_wide == 0 or body.integers[body[first_wide - 1 :][:1].column(0)[0]] != len(body) - first_wide:
        return body
    return body[np.arange(len(body)) != first_wide - 1]


def _without_footer(body: Table, counts: Counts, notes: list[str]) -> Table:
    """Drop the last rows if they are totals, remarks, an end mark, or more than were announced."""
    if _has_second_list(body, counts):
        first = counts.numbers[1]
        notes.append(Loss(f"Ignored the second list that is announced, from line {body.lines[first]:,} on."))
        return body[:first]
    for first in range(max(len(body) - _FOOTER_ROWS, (len(body) + 1) // 2), len(body)):
        if _is_footer(body[:first], body[first:], counts):
            notes.append(Loss(f"Ignored the text below the data, from line {body.lines[first]:,} on."))
            return body[:first]
    return body


def _has_second_list(body: Table, counts: Counts) -> bool:
    """Whether `n m k` stands above m edges and k other pairs, such as fixed colors or a second graph."""
    if len(counts.numbers) != 3 or len(counts.lines) != 1 or counts.is_labeled:
        return False
    n, m, k = counts.numbers
    if m + k != len(body) or m < 3 or k == 0 or (body.widths != 2).any():
        return False
    ends = body.integers[np.column_stack([body.column(0), body.column(1)])]
    is_both_ways = m == k and mirrored_share(body.column(0), body.column(1)) > MIRRORED
    return bool(ends.min() >= 0 and ends.max() <= n and n != len(body) and not is_both_ways)


def _ends_both_lists(above: Table, counts: Counts) -> bool:
    """Whether these are all the vertices that are announced, a row each, and then all the edges."""
    if len(counts.numbers) != 2 or sum(counts.numbers) != len(above):
        return False
    n = counts.numbers[0]
    return bool((above.widths[:n] == 1).all() and (above.widths[n:] == 2).all())


def _is_footer(above: Table, footer: Table, counts: Counts) -> bool:
    leads, text = footer.column(0), " ".join(footer.row(0)[:50]).strip()
    is_counted = len(above) in counts.numbers[1:] and np.ptp(above.widths) == 0
    if is_counted and footer.widths[0] != above.widths[0] and footer.widths.max() < 3 + (len(footer) == 1):
        return True
    if len(footer) == 1 and _ends_both_lists(above, counts) and footer.widths[0] == counts.numbers[0] > 2:
        return True  # A value for each vertex.
    if len(footer) == 1 and names_the_rows(above, footer):
        return False
    if len(footer) == 1 and re.fullmatch("-1( -1)*|0 0( 0)?", text):
        return not above.among(above.cells_from(0)[2])[leads[0]]
    if footer.is_number[leads[0]]:
        return False
    names = np.concatenate([above.column(0), above.column(1)])
    if above.among(names)[leads].any():
        return False
    is_set_off = footer.lines[0] > above.lines[-1] + 1
    is_sentence = ":" in text or len(text.split()) > 2 or not any(map(str.isalnum, text))
    if len(above) > 2 and above.is_number[names[names != EMPTY]].all():
        is_remarks = (
            is_set_off or is_sentence or (len(footer) > 2 and footer.n_distinct(leads) == len(footer))
        )
        return bool(_TOTAL.fullmatch(text) or (is_remarks and not footer.is_number[leads].any()))
    if above.among(above[-1000:].cells_from(0)[2])[footer.cells_from(0)[2]].any() and not _TOTAL.match(text):
        return False
    is_total = bool(_TOTAL.fullmatch(text)) and (is_set_off or any(map(str.isdigit, text)))
    return is_total or bool(is_set_off and is_sentence and footer.widths[0] != above.usual_width)
