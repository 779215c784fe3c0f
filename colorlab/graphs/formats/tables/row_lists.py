"""A row the neighbors of a vertex that it does not name, and that is known by the row's place."""

from collections.abc import Iterator
from functools import partial
from itertools import product

import numpy as np

from colorlab.graphs.formats.intake.building import build_from_matrix, note_edge_count
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.tables.arcs import MIRRORED, mirrored_share, n_distinct_arcs, neighbor_choices
from colorlab.graphs.formats.tables.frame import (
    CERTAIN,
    DOUBTFUL,
    LIKELY,
    POSSIBLE,
    REMOTE,
    Candidate,
    Frame,
    names_the_rows,
)
from colorlab.graphs.graph import Graph, Longs

_LARGE = 10_000


def propose(frame: Frame) -> Iterator[Candidate]:
    yield from _numbered_rows(frame)
    yield from _named_rows(frame)
    if len(frame.body) > 1 and names_the_rows(frame.body[:-1], frame.body[-1:]):
        yield from _rows_named_below(frame)


def _numbered_rows(frame: Frame) -> Iterator[Candidate]:
    """Readings of row i as the neighbors of vertex i, from 0 or from 1. A blank line may be a vertex."""
    body, counts = frame.body, frame.counts
    is_asked = frame.source.format == "rowlist"
    if len(body) > _LARGE and not (frame.is_ragged or len(body) in counts.numbers[:1] or is_asked):
        return
    rows, _, codes = frame.cells
    values = body.integers[codes]
    if (
        frame.sheet.marked_as == "lists"
        or len(codes) == 0
        or not body.matching("-1")[codes[values < 0]].all()
    ):
        return
    if len(body) > 2 * values.max() + 2 and len(body) not in counts.numbers and not is_asked:
        return
    if len(body) > _LARGE and body.counts_rows(0) and not is_asked:
        return  # Each row begins with its own vertex.
    above = max(*counts.lines, frame.header_line or 0, 0)
    placings = {tuple(each[[0, -1]]): each for each in (np.arange(len(body)), body.lines - above - 1)}
    for first, places in product((0, 1), placings.values()):
        for chosen, is_proven in neighbor_choices(body, rows, codes, first):
            arcs = np.column_stack([places[rows], values - first])[chosen]
            if len(arcs) == 0 or arcs.min() < 0:
                continue
            n = max(int(arcs.max()), int(places[-1])) + 1
            is_counted = bool(counts.numbers) and n <= counts.numbers[0] <= places[-1] + 1 + _n_blank(frame)
            n = counts.numbers[0] if is_counted else n
            if frame.sheet.last_line and n <= frame.sheet.last_line - above:  # Each row has its own brackets.
                n, is_counted = frame.sheet.last_line - above, not counts.numbers or is_counted
            mirrored = mirrored_share(*arcs.T)
            fit = _numbered_fit(frame, arcs, mirrored, is_counted=is_counted, is_proven=is_proven)
            is_own_name = body.n_distinct(body.column(0)) >= len(body) - 1
            if not is_proven and not chosen.all() and (fit < CERTAIN or (is_own_name and not chosen[0])):
                continue  # Cells are left out only if the rest then agree in full.
            weight = 1.15 if is_counted else 0.9 if counts.lines else 1
            phrase = f"the rows as the neighbors of vertex {first}, of vertex {first + 1} and so on"
            build = partial(_build_numbered, frame, first, n, arcs)
            yield Candidate(frame, "rowlist", fit * weight, phrase, build, mirrored=mirrored)


def _n_blank(frame: Frame) -> int:
    """The blank lines below the last row, and one more, which is easily lost."""
    return (frame.sheet.last_line or frame.source.text.count("\n")) - int(frame.body.lines[-1]) + 1


def _numbered_fit(frame: Frame, arcs: Longs, mirrored: float, *, is_counted: bool, is_proven: bool) -> float:
    tails, heads = arcs.T
    is_pairs = frame.width == 2 and not (frame.body.widths == 1).any()
    is_named = (frame.body.integers[frame.body.column(0)] - np.arange(len(frame.body))).std() == 0
    if is_named and len(frame.body) > 1 and (tails == heads).sum() >= len(frame.body):
        return REMOTE  # Each row begins with its own vertex.
    if (tails == heads).sum() > 0 and not (is_counted and (tails == heads).sum() == len(frame.body)):
        return REMOTE
    if n_distinct_arcs(tails, heads) < 0.95 * len(arcs):
        return REMOTE
    if mirrored >= (MIRRORED if is_counted or len(arcs) > 30 else 1) and len(arcs) > 2:
        return POSSIBLE if is_pairs else CERTAIN - (1 - mirrored) / 4
    is_once = (tails < heads).all() or (tails > heads).all()
    is_uneven = frame.is_ragged or (frame.body.widths == 1).any()
    if is_counted and is_uneven and (is_once or is_proven) and frame.width > 2:
        return LIKELY + 0.02
    return DOUBTFUL if is_counted or (is_once and is_uneven) else REMOTE


def _build_numbered(frame: Frame, first: int, n: int, arcs: Longs, source: Source) -> Graph:
    source.limits.check_size(vertices=n)
    graph = build_from_matrix(source, range(first, first + n), arcs)
    if len(frame.counts.numbers) > 1 and frame.counts.numbers[1] > n:
        note_edge_count(source, frame.counts.numbers[1], len(arcs), graph)
    return graph


def _named_rows(frame: Frame) -> Iterator[Candidate]:
    """A row names its own vertex, but gives its neighbors by their places."""
    body, names = frame.body, frame.body.column(0)
    if not 3 < len(body) < _LARGE or body.is_number[names].any() or body.n_distinct(names) < len(names):
        return
    rows, columns, codes = frame.cells
    rows, values = rows[columns > 0], body.integers[codes[columns > 0]]
    for first in (0, 1) if len(values) else ():
        arcs = np.column_stack([rows, values - first])
        if arcs.min() >= 0 and arcs.max() < len(body) and mirrored_share(*arcs.T) > 0.9:
            phrase = f"each row as a vertex and its neighbors, which are the rows counted from {first}"
            build = partial(build_from_matrix, labels=body.texts(names), entries=arcs)
            is_reflexive = (arcs[:, 0] == arcs[:, 1]).any()
            yield Candidate(frame, "rowlist", DOUBTFUL if is_reflexive else CERTAIN * 0.95, phrase, build)


def _rows_named_below(frame: Frame) -> Iterator[Candidate]:
    body, names = frame.body[:-1], frame.body.row(len(frame.body) - 1)
    rows, _, codes = body.cells_from(0)
    for first in (0, 1):
        arcs = np.column_stack([body.lines[rows] - 1, body.integers[codes] - first])
        if arcs.min() >= 0 and arcs.max() < len(names) == len(set(names)) and not frame.counts.lines:
            fit = (
                DOUBTFUL if (arcs[:, 0] == arcs[:, 1]).any() else CERTAIN * 0.9 + mirrored_share(*arcs.T) / 10
            )
            phrase = f"the rows as the neighbors, counted from {first}, of the vertices in the last row"
            yield Candidate(
                frame, "rowlist", fit, phrase, partial(build_from_matrix, labels=names, entries=arcs)
            )
