"""Parting a sheet into count lines, a header, a list of vertices, the data and a footer."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs import titles
from colorlab.graphs.formats.intake.sheet import Sheet
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import EMPTY, Mask, Table
from colorlab.graphs.formats.tables.announced import announced_blocks
from colorlab.graphs.formats.tables.counts import Counts, counts_below_title, possible_counts
from colorlab.graphs.formats.tables.declarations import SECTION, split_off_vertices, without_inner_count
from colorlab.graphs.formats.tables.frame import Frame
from colorlab.graphs.formats.tables.headers import NUMBERED_PAIR, begins_with_units, find_header
from colorlab.graphs.formats.tables.list_cells import with_list_column
from colorlab.graphs.formats.tables.margins import without_footer, without_palette, without_title
from colorlab.graphs.formats.tables.tidying import tidied, without_comments
from colorlab.graphs.reading import Loss

_ROWS_SAMPLED = 1000
_MARK = r"end|eof|(un)?directed|[*$=#]+|-1"


def frames_of(source: Source, sheet: Sheet) -> Iterator[Frame]:
    """A frame for each number of first rows that may be count lines."""
    written = without_comments(source, sheet)
    if len(written) == 0:
        raise GraphError("The file has only comments and blank rows, and no edges.")
    written = written.without_columns(next(c for c in range(written.widths.max()) if written.column(c).any()))
    tidy_notes = list(sheet.notes)
    # Below "source,target", as ColorLab writes it, every word is a name.
    has_plain_header = written.row(0)[:3] == ["source", "target"]
    written = written if has_plain_header else without_palette(written, tidy_notes)
    tidy = tidied(source, written, tidy_notes)
    is_section = tidy.lone_rows(SECTION)
    if is_section.any() and not is_section[-1] and source.header is None and not is_section.all():
        tidy = tidy[~is_section | (tidy.lines > _named_header_line(source, sheet, tidy))]
    is_mark = tidy.lone_rows(_MARK)
    if (
        is_mark[:-1].any()
        and source.header is None
        and not has_plain_header
        and _are_only_marks(tidy, is_mark)
    ):
        tidy = tidy[~is_mark]
    untitled = [] if source.header is not None else counts_below_title(tidy, sheet.first_line)
    for counts in [*possible_counts(tidy, source.header, sheet.first_line), *untitled]:
        table, body = (_below(each, max(counts.lines, default=0)) for each in (written, tidy))
        title = [f"Ignored the title above line {counts.lines[0]:,}."] if counts in untitled else []
        if len(body):
            yield _framed(source, sheet, counts, table, body, tidy_notes + title)


def _below(table: Table, line: int) -> Table:
    first = int(np.searchsorted(table.lines, line, "right"))
    return table[first:] if first else table


def _are_only_marks(table: Table, is_mark: Mask) -> bool:
    """Whether these lone words head or part the data. Text below one of them is rather a footer."""
    below = table[int(np.flatnonzero(is_mark[:-1])[-1]) + 1 :][:50]
    is_vertex = table.among(table[~is_mark].cells_from(0)[2])[table[is_mark].column(0)].any()
    return not is_vertex and not is_mark.all() and bool((below.widths <= 3).all() or is_mark[0])


def _named_header_line(source: Source, sheet: Sheet, table: Table) -> float:
    """The line of a header that says it is one. Below it, any word alone on its line is a vertex."""
    row, is_named = find_header(source, sheet, table)
    return float(table.lines[row]) if row is not None and is_named else np.inf


def _framed(
    source: Source, sheet: Sheet, counts: Counts, table: Table, body: Table, notes: list[str]
) -> Frame:
    if sheet.marked_as == "groups":
        return Frame(source, sheet, counts, table, body, notes=notes)
    if sheet.marked_as != "lists" and (blocks := announced_blocks(body, counts)):
        declared, body, notes = blocks.declared, blocks.edges, notes + blocks.notes
    else:
        declared, body = split_off_vertices(sheet, body, may_have_header=source.header is None)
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
    elif source.header is None and not len(declared):
        body = without_title(body, notes)
    body = without_footer(without_inner_count(body), header, notes)
    if not source.columns and _has_lists_first(header, body):
        cells = np.column_stack([body.column(1), body.column(0)])
        starts, widths = 2 * np.arange(len(body)), 1 + (cells[:, 1] != EMPTY)
        header, body = header[::-1], replace(body, cells=cells.ravel(), starts=starts, widths=widths)
    has_named_ends = titles.named_ends([titles.folded(title) for title in header[:1000]]) is not None
    list_column = None
    if sheet.marked_as is None:
        body, list_column = with_list_column(body, has_named_ends=has_named_ends)
    frame = Frame(source, sheet, counts, table, body, header, header_line, declared, list_column, notes)
    if source.header is None and not header and _has_titles_above_lists(frame):
        note = Loss(f"Took line {body.lines[0]:,} for a header. If it is data, set the header to none.")
        return replace(
            frame, body=body[1:], header=body.row(0), header_line=int(body.lines[0]), notes=[*notes, note]
        )
    return frame


def _has_titles_above_lists(frame: Frame) -> bool:
    """Whether the first row's names are nowhere else, while the other rows' lists name each other."""
    if frame.list_column is None or len(frame.body) < 5 or frame.body.widths[0] < 2:
        return False
    body, (rows, columns, codes) = frame.body, frame.cells
    listed = codes[(rows > 0) & (columns == frame.list_column.column)]
    is_apart = not (body.among(codes[rows > 0]) | body.is_number)[codes[rows == 0]].any()
    return bool(is_apart and len(listed) and body.among(body.column(0))[listed].mean() > 0.7)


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
    if len(header) not in (0, 2) or body.widths.max(initial=0) != 2:
        return False
    top = body[:_ROWS_SAMPLED]
    names = set(top.texts(top.column(1)))
    lists = [cell.split(",") for cell in top.texts(top.column(0)) if "," in cell and cell not in names]
    known = [name.strip() in names for each in lists for name in each]
    if len(lists) > 1 and len(names) == len(top) and sum(known) > 0.8 * len(known):
        return True
    if not header:
        return False
    first, second = map(titles.folded, header)
    if titles.NEIGHBOR.search(first):
        return not titles.NEIGHBOR.search(second)
    is_titled = first.endswith("s") and titles.COURSE.search(first) and titles.STUDENT.search(second)
    return bool(is_titled and not second.endswith("s"))
