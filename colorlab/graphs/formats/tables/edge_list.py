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
from colorlab.graphs.formats.tables.arcs import mirrored_share
from colorlab.graphs.formats.tables.counts import Tally
from colorlab.graphs.formats.tables.edge_columns import (
    Ends,
    column_of_separations,
    denied_rows,
    is_grouped,
    likeliest_ends,
    pairs_in,
    values_of,
)
from colorlab.graphs.formats.tables.edge_evidence import edge_fit
from colorlab.graphs.formats.tables.frame import (
    DOUBTFUL,
    Candidate,
    Frame,
)
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.labels import label_cells
from colorlab.graphs.reading import Loss
from colorlab.phrases import counted, first_few

_OPENING_COMMENTS = re.compile(r"(?:\s*+[#%].*+)*+")
_EDGE_COUNT = re.compile(r"^\s*(?:#.*\bEdges: *(\d{1,18})\b|% *(\d{1,18}) +\d+ +\d+\s*$)", re.MULTILINE)
_LINES_ABOVE = 12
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
        fit, doubt = edge_fit(frame, ends, pairs, is_named=ends == named) if is_first else (DOUBTFUL / 2, "")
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
            arcs=partial(_arcs, frame, ends, pairs),
        )


def _arcs(frame: Frame, ends: Ends, pairs: Ints) -> tuple[Ints, Ints]:
    tails, heads = pairs[~denied_rows(frame, ends)].T
    return tails, heads


def _tally(frame: Frame, pairs: Ints) -> Tally:
    if not frame.counts.lines:
        return Tally()
    n_edges = int(np.count_nonzero(pairs.min(axis=1)))
    first, second = frame.body.integers[pairs[:_ROWS_SAMPLED]].T
    sizes = [n_edges]
    if len(frame.counts.numbers) > 1 and {n_edges // 2, 2 * n_edges} & set(frame.counts.numbers):
        sizes += [n_edges // 2] if mirrored_share(*pairs.T) > 0.9 else [2 * n_edges] if n_edges > 5 else []
    # Among edges that all go from a lower number to a higher, "9 3" is none. Nor is "9 9".
    is_odd = (
        len(pairs) > 5 and (first < second).all() and frame.counts.numbers[:1] > frame.counts.numbers[-1:]
    )
    is_odd |= len(pairs) > 5 and len(set(frame.counts.numbers)) == 1 and (first != second).all()
    names = np.concatenate([frame.declared, pairs.ravel()])
    return frame.counts.tally(frame.body, names, sizes, is_odd=bool(is_odd))


def _build(frame: Frame, ends: Ends, pairs: Ints, tally: Tally, source: Source) -> Graph:
    body = frame.body
    if not pairs.any():
        raise GraphError("The table has a header, but no edges in its columns.")
    if tally.n_vertices is None and (n_stated := _stated_above(frame, pairs)):
        tally = tally._replace(n_vertices=n_stated)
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


def _stated_above(frame: Frame, pairs: Ints) -> int | None:
    """The number of vertices, if a comment or a title has it and the numbering has gaps that it fills."""
    if frame.body.lines[0] == 1 or frame.source.header is False or frame.sheet.last_line:
        return None
    values = frame.body.integers[np.flatnonzero(frame.body.among(pairs.ravel()))]
    n = int(values.max()) + (values.min() == 0)
    above = frame.source.beginning.split("\n", _LINES_ABOVE)[: min(frame.body.lines[0] - 1, _LINES_ABOVE)]
    stated = [re.findall(r"(?<![\w.])\d+(?![\w.])", line) for line in above]
    is_stated = any(str(n) in numbers for numbers in stated if len(numbers) < 4)
    return n if is_stated and values.min() >= 0 and 0.7 * n < len(values) < n else None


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
