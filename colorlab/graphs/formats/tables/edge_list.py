"""A row an edge: plain lists (SNAP, KONECT, Network Repository) and CSV or TSV edge tables."""

import re
from collections.abc import Iterator
from functools import partial

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs import titles
from colorlab.graphs.formats.intake.building import build, note_edge_count
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.spreadsheet import byte_order_mark, to_csv
from colorlab.graphs.formats.intake.table import CONNECTOR, EMPTY, Table
from colorlab.graphs.formats.tables.counts import Tally
from colorlab.graphs.formats.tables.edge_columns import (
    Ends,
    column_of_separations,
    denied_rows,
    is_grouped,
    is_joined,
    likeliest_ends,
    pairs_in,
    values_of,
)
from colorlab.graphs.formats.tables.frame import (
    CERTAIN,
    CONVENTIONAL,
    DOUBTFUL,
    POSSIBLE,
    REMOTE,
    Candidate,
    Frame,
    mirrored_share,
)
from colorlab.graphs.formats.tables.headers import shape_of
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.labels import label_cells
from colorlab.graphs.reading import Loss
from colorlab.phrases import counted, excerpt, first_few

_OPENING_COMMENTS = re.compile(r"(?:\s*+[#%].*+)*+")
_EDGE_COUNT = re.compile(r"^\s*(?:#.*\bEdges: *(\d{1,18})\b|% *(\d{1,18}) +\d+ +\d+\s*$)", re.MULTILINE)
_DATE_OR_TIME = r"\d[\dTZ:./+-]*"
_ROWS_SAMPLED = 10_000


def propose(frame: Frame) -> Iterator[Candidate]:
    named = frame.chosen_columns() or titles.named_ends(frame.titles)
    likeliest = likeliest_ends(frame)
    for ends in dict.fromkeys(
        [named or likeliest[0], *([] if frame.source.columns or frame.is_ragged else likeliest[:3])]
    ):
        is_first = ends == (named or likeliest[0])
        pairs = pairs_in(frame, ends)
        tally = _tally(frame, pairs)
        fit, doubt = _fit(frame, ends, pairs, is_named=ends == named) if is_first else (DOUBTFUL / 2, "")
        between = " and ".join(map(frame.column_name, ends))
        phrase = "each row as an edge" + (f" between the columns {between}" if frame.width > 2 else "")
        yield Candidate(
            frame,
            "edgelist",
            fit * tally.weight,
            "each pair as an edge" if frame.sheet.marked_as == "pairs" else phrase,
            partial(_build, frame, ends, pairs, tally),
            columns=None if is_first else ends,
            used=ends,
            doubt=doubt,
        )


def _tally(frame: Frame, pairs: Ints) -> Tally:
    if not frame.counts.lines:
        return Tally()
    n_edges = int(np.count_nonzero(pairs.min(axis=1)))
    first, second = frame.body.integers[pairs[:_ROWS_SAMPLED]].T
    sizes = [n_edges]
    if len(frame.counts.numbers) > 1:
        sizes += [n_edges // 2] if mirrored_share(*pairs.T) > 0.9 else [2 * n_edges] if n_edges > 5 else []
    # Among edges that all go from a lower number to a higher, "9 3" is none.
    is_odd = (
        len(pairs) > 5 and (first < second).all() and frame.counts.numbers[:1] > frame.counts.numbers[-1:]
    )
    names = np.concatenate([frame.declared, pairs.ravel()])
    return frame.counts.tally(frame.body, names, sizes, is_odd=bool(is_odd))


def _fit(frame: Frame, ends: Ends, pairs: Ints, *, is_named: bool) -> tuple[float, str]:
    body, top = frame.body, frame.body[:_ROWS_SAMPLED]
    if frame.list_column is not None and frame.list_column.column in ends:
        return DOUBTFUL, f"The cells of column {frame.column_name(frame.list_column.column)} are lists."
    if frame.source.columns:
        return CERTAIN, ""
    if frame.sheet.marked_as == "lists":
        return REMOTE, ""
    if any(title == "weight" for column, title in enumerate(frame.titles) if column in ends):
        return REMOTE, str(
            frame.source.error_at(frame.header_line or 1, "two columns of vertices, besides the weight")
        )
    if not is_named and frame.width < 2:
        return REMOTE, 'Expected an edge on each line, such as "a b" or "a,b".'
    is_loop = pairs[: len(top), 0] == pairs[: len(top), 1]
    is_marks = frame.width > 3 and top.matching("[01x]?")[top.cells_from(1)[2]].all()
    if not is_named and (
        (len(top) > 3 and is_loop.mean() > 0.5)
        or (len(top) > 2 and is_marks and (is_loop.any() or top.n_distinct(top.column(1)) < 3))
    ):
        return REMOTE, "It is like a matrix, but not a square matrix."
    if not frame.header and _is_block_of_numbers(top, frame.width):
        return DOUBTFUL, "It is a block of numbers, but not a square matrix."
    is_apart = not body.among(pairs[:, 0])[pairs[:, 1]].any()
    if doubt := _dropped_names(frame, ends, pairs, is_named=is_named):
        return DOUBTFUL, doubt
    if is_named or frame.sheet.marked_as == "pairs" or is_joined(top):
        return CERTAIN * 0.9, ""
    first, second = (codes[codes != EMPTY] for codes in pairs[: len(top)].T)
    if is_apart and _are_titled_as_details(frame, ends):
        return DOUBTFUL, "By their titles, its columns describe things, and do not join them."
    if is_apart and (doubt := _no_vertices(frame, first, second)):
        return DOUBTFUL, doubt
    if (
        frame.width > 2
        and frame.header
        and top.is_number[first].all()
        and _are_measurements(top, pairs[: len(top)])
    ):
        return DOUBTFUL, "Its columns seem to hold measurements, and not the ends of edges."
    alone = top.column(0)[top.widths == 1]
    if len(alone) > 0.8 * len(top) and top.n_distinct(alone) < 0.9 * len(alone):
        return REMOTE, "Most of its lines hold just one value."
    if _reads_as_prose(top, np.concatenate([first, second])):
        return REMOTE, "Its lines read like sentences."
    return POSSIBLE if frame.is_ragged and top.is_number[first].all() else CONVENTIONAL, ""


def _is_block_of_numbers(top: Table, width: int) -> bool:
    """Whether the rows are few for their length, and hold whole numbers far beyond an edge's weight."""
    return 6 < width == top.usual_width >= len(top) / 2 and bool(
        (top.integers[top.cells_from(2)[2]] >= 0).all()
    )


def _dropped_names(frame: Frame, ends: Ends, pairs: Ints, *, is_named: bool) -> str:
    """What the other columns hold that cannot pass for weights or remarks."""
    if frame.width <= 2:
        return ""
    is_vertex = frame.body.among(pairs.ravel())
    top = frame.body[: len(frame.body) if frame.is_ragged else _ROWS_SAMPLED]
    rows, columns, codes = top.cells_from(len(frame.header) if is_named else 0)
    is_remark = np.isin(rows, rows[top.text_matching("#.*|//.*")[codes] & (columns > 1)])
    is_other = ~np.isin(columns, ends) & (codes != EMPTY) & ~is_remark & ~top.text_matching(CONNECTOR)[codes]
    rows, columns, codes = rows[is_other], columns[is_other], codes[is_other]
    is_number = top.is_number[codes]
    is_name = is_vertex[codes] & ~is_number
    if (top.integers[pairs[0]] >= 0).any():
        # Numbers pass for weights in an even table, unless they are so many that they make a list.
        is_listed = (top.integers[codes] >= 0) & (columns >= len(frame.header))
        is_many = frame.width > 4 and is_vertex[codes].mean() > 0.9 if len(codes) else False
        widths = np.unique(top.widths[top.widths > 1])
        is_name |= is_listed & (is_many or widths.max(initial=0) - widths.min(initial=frame.width) > 1)
    if is_name.any() and (len(np.unique(rows[is_name])) > len(top) / 50 or frame.is_ragged):
        place = is_name.argmax()
        name = excerpt(top.texts(codes[place : place + 1])[0])
        return f"As edges, it would lose vertices, such as {name} on line {top.lines[rows[place]]:,}."
    is_word = ~is_number & ~top.text_matching(_DATE_OR_TIME)[codes] & (columns >= len(frame.header))
    is_column = len(top) > 2 and np.count_nonzero(is_word) == len(top) and np.ptp(columns[is_word]) == 0
    if is_word.any() and frame.sheet.delimiter is None and not is_column:
        expected = "two names (if names have spaces, put commas between them)"
        return str(frame.source.error_at(top.lines[rows[is_word.argmax()]], expected))
    if is_word.any() and len(np.unique(top.widths[top.widths > 1])) > 2:
        return "Its rows differ in length, so they are not edges."
    return ""


def _are_titled_as_details(frame: Frame, ends: Ends) -> bool:
    """Whether the titles are like "student, year" or "student name, student id", or one is the rows' id."""
    if max(ends) >= len(frame.titles):
        return False
    first, second = (frame.titles[column] for column in ends)
    stems = [re.sub("(name|id|code|no|number)$", "", title) for title in (first, second)]
    is_record = first == "id" and frame.body.n_distinct(frame.body.column(ends[0])) == len(frame.body) > 5
    return is_record or titles.is_measure(frame.header[ends[1]]) or (first != second and stems[0] == stems[1])


def _no_vertices(frame: Frame, first: Ints, second: Ints) -> str:
    """For two columns with no name in common: whether they are rather a list of things and their details."""
    body = frame.body
    if len(first) < 2 or len(second) == 0:
        return "" if frame.width < 4 else "It has just one row."
    is_list = body.n_distinct(first) == len(first)
    has_decimals = any(
        (body.is_number[codes] & body.text_matching(r".*\d[.,]\d*[1-9].*")[codes]).any()
        for codes in (first, second)
    )
    differ_in_kind = body.is_number[first].all() != body.is_number[second].all()
    has_details = frame.width > 2 and not body.is_number[body[:100].cells_from(2)[2]].all()
    is_series = [len(set(map(shape_of, body.texts(codes[:200])))) < 3 for codes in (first, second)]
    is_key = is_list and len(first) > 5 and body.n_distinct(second) == len(second)
    is_key &= is_series[0] != is_series[1] or (frame.width > 2 and not all(is_series))
    is_key |= (
        frame.width > 3 and len(first) > 5 and body.n_distinct(np.append(first, second)) > 1.7 * len(first)
    )
    is_key |= len(first) > 10 and body.counts_rows(0) and int(np.ptp(body.integers[second])) > 3 * len(first)
    if has_decimals or is_key or (is_list and differ_in_kind) or (has_details and len(first) > 2):
        return (
            "No two of its columns have a name in common, so its rows seem to describe things, not join them."
        )
    return ""


def _are_measurements(top: Table, pairs: Ints) -> bool:
    """Numbers that are often equal within a row, that have fractions, or that are only 0 and 1."""
    if len(pairs) > 2 and top.matching("[01]")[pairs].all():
        return True
    has_fractions = top.text_matching(r".*\.\d*[1-9]\d*")[pairs].mean() > 0.5
    return bool(has_fractions or (len(pairs) > 5 and (pairs[:, 0] == pairs[:, 1]).mean() > 0.15))


def _reads_as_prose(top: Table, names: Ints) -> bool:
    """Sentences with commas in them: long cells, of which none comes twice."""
    lines = [" ".join(top.row(row)) for row in range(min(len(top), 50))]
    sentences = sum(len(line.split()) > 7 or bool(re.search(r"\s.*[a-z][.!?]$", line)) for line in lines)
    return sentences >= len(lines) / 2 and top.n_distinct(names) > 0.9 * len(names)


def _build(frame: Frame, ends: Ends, pairs: Ints, tally: Tally, source: Source) -> Graph:
    body = frame.body
    if not pairs.any():
        raise GraphError("The table has a header, but no edges in its columns.")
    column, are_weights = column_of_separations(frame, ends)
    _note_other_columns(source, frame, (*ends, -1 if are_weights or column is None else column))
    is_alone = (pairs[:, 0] == EMPTY) != (pairs[:, 1] == EMPTY)
    if is_alone.any():
        names = body.texts(pairs[is_alone].max(axis=1))
        source.notes.append(f"Read {counted(len(names), 'line')} as a vertex alone: {first_few(names)}.")

    if is_grouped(*(body.column(column) for column in ends)):
        source.notes.append("Gave the rows with no first name to the name above.")
    if (is_denied := denied_rows(frame, ends)).any():
        source.notes.append(
            f"Made no edge of {counted(int(is_denied.sum()), 'row')} with 0 or no beside the names."
        )
        alone = np.unique(pairs[is_denied])
        pairs = np.vstack([pairs * np.column_stack([~is_denied] * 2), np.column_stack([alone, 0 * alone])])

    # SNAP and KONECT describe a list in its opening comments.
    opening = _OPENING_COMMENTS.match(source.beginning)
    comments = opening[0].lstrip() if opening else ""
    if re.match(r"% *bip\b", comments) and not is_alone.any():
        graph = _two_sided(source, body, pairs)
    else:
        directed = bool(re.match(r"(?i)% *asym\b|# *directed graph\b", comments))
        cells = None if column is None else body.column(column)[pairs[: len(body)].min(axis=1) != EMPTY]
        values = None if cells is None else values_of(body, cells)
        finish = partial(build, directed=directed, separations=values, are_weights=are_weights)
        graph = frame.graph_of(source, pairs, tally, finish)
    if count := _EDGE_COUNT.search(comments):
        note_edge_count(source, int(count[1] or count[2]), len(body), graph)
    return graph


def _note_other_columns(source: Source, frame: Frame, used: tuple[int, ...]) -> None:
    top = frame.body[:_ROWS_SAMPLED]
    others = [
        c
        for c in range(frame.width)
        if c not in used and (c > 1 or not top.text_matching(CONNECTOR)[top.column(c)].any())
    ]
    if others:
        names = first_few([frame.column_name(column) for column in others[:1000]])
        _, columns, codes = top.cells_from(0)
        is_numbers = top.is_number[codes[np.isin(columns, others) & (codes != EMPTY)]].all()
        note = f"Ignored {'column' if len(others) == 1 else 'the columns'} {names}"
        source.notes.append(f"{note}, with numbers such as weights." if is_numbers else Loss(f"{note}."))


def _two_sided(source: Source, body: Table, pairs: Ints) -> Graph:
    source.notes.append("The graph is bipartite, so its two columns name different vertices: r1… and c1….")
    (left, tails), (right, heads) = (np.unique(column, return_inverse=True) for column in pairs.T)
    labels = [side + name for side, codes in (("r", left), ("c", right)) for name in body.texts(codes)]
    return build(source, labels, np.column_stack([tails, heads + len(left)]))


def write(graph: Graph) -> str:
    """CSV, with each isolated vertex alone on a line."""
    cells = label_cells(graph)
    edges = [(cells[u], cells[v]) for u, v in graph.edges().tolist()]
    alone = [(cells[vertex],) for vertex in np.flatnonzero(graph.degrees == 0).tolist()]
    return byte_order_mark(map(str, cells)) + "source,target\n" + to_csv([*edges, *alone])
