"""A row a vertex and its neighbors. The vertex is named first, or is known by the row's place."""

from collections.abc import Iterator
from functools import partial
from itertools import product

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs import titles
from colorlab.graphs.formats.intake.building import build_from_matrix, note_edge_count
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import Mask, Table
from colorlab.graphs.formats.tables.counts import Tally
from colorlab.graphs.formats.tables.frame import (
    CERTAIN,
    DOUBTFUL,
    LIKELY,
    POSSIBLE,
    REMOTE,
    Candidate,
    Frame,
    mirrored_share,
    names_the_rows,
)
from colorlab.graphs.formats.tables.headers import shape_of
from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.graphs.reading import Loss
from colorlab.phrases import counted, excerpt, first_few

_MIRRORED = 0.8
_LARGE = 10_000
_MOST_DETAILS = 12


def propose(frame: Frame) -> Iterator[Candidate]:
    chosen = frame.chosen_columns()
    for head in chosen[:1] if chosen else range(min(max(frame.width - 1, 1), 3)):
        if candidate := _named_rows(frame, head, chosen[1] if chosen else head + 1):
            yield candidate
    yield from _numbered_rows(frame)
    if len(frame.body) > 1 and names_the_rows(frame.body[:-1], frame.body[-1:]):
        yield from _rows_named_below(frame)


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


def _selections(body: Table, rows: Longs, codes: Ints, lowest: int) -> Iterator[tuple[Mask, bool]]:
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
    if (lengths % 2 == 0).all():
        yield places % 2 == 0, False  # Each is followed by a weight.


def _named_rows(frame: Frame, head: int, first: int) -> Candidate | None:
    body, heads = frame.body, frame.body.column(head)
    listed = titles.columns_of(titles.NEIGHBOR, [""] * (head + 1) + frame.titles[head + 1 :])
    is_marked = frame.sheet.marked_as == "lists" or frame.source.extension in (".adj", ".adjlist")
    is_marked |= frame.list_column is not None or (bool(listed) and frame.width > max(len(frame.header), 2))
    is_marked |= len(listed) > 1
    is_distinct = body.n_distinct(heads) >= (len(heads) if body.is_number[heads].all() else 0.9 * len(heads))
    is_region = bool(frame.titles[head : head + 1] and titles.REGION.search(frame.titles[head]))
    candidate = partial(
        Candidate,
        frame,
        "adjlist",
        phrase=f"each row as a {'region' if is_region else 'vertex'} and its neighbors",
        columns=(head, first) if head else None,
        verb="borders" if is_region else "is joined to",
    )
    if not is_marked and not frame.source.columns and (frame.width < 3 or not is_distinct):
        doubt = "Some names begin several rows, so the rows are not lists of neighbors."
        return None if head else candidate(REMOTE, build=partial(_build_plainly, frame), doubt=doubt)

    if head and not is_distinct and not frame.source.columns:
        return None
    rows, columns, codes = frame.cells
    is_head = body.among(heads)
    if head and not frame.source.columns and (is_head & ~body.is_number)[codes[columns < head]].any():
        return None
    keep = (columns >= first) & (heads[rows] != 0)
    if listed and not frame.source.columns:
        keep &= np.isin(columns, listed) | (columns >= len(frame.header))
    elif frame.list_column is not None and not frame.is_ragged:
        keep &= columns == frame.list_column.column
    keep[keep] = _are_neighbors(body, heads, rows[keep], columns[keep], codes[keep])
    tails, members = heads[rows[keep]], codes[keep]
    fit = _fit(frame, heads, tails, members, is_marked=is_marked)
    if not is_marked and np.bincount(rows[keep], minlength=1).max() < 2:
        fit = REMOTE  # These are edges.
    elif head and not frame.source.columns:
        fit *= 0.95 if len(members) and is_head[members].mean() > 0.5 else 0
    sizes = {len(members), len(members) // 2} if fit > LIKELY + 0.1 else {len(members)}
    tally = frame.counts.tally(body, np.concatenate([heads, members]), sizes)
    if frame.counts.looks_like_data and frame.counts.numbers[0] == len(heads) == tally.n_vertices:
        tally = tally._replace(weight=max(tally.weight, 1.15))
    dropped = codes[~keep & (columns != head)]
    build = partial(_build, frame, heads, tails, members, dropped, tally)
    return candidate(
        fit * tally.weight, build=build, used={head, *np.flatnonzero(np.bincount(columns[keep])).tolist()}
    )


def _are_neighbors(body: Table, heads: Ints, rows: Longs, columns: Longs, codes: Ints) -> Mask:
    """Leave out what stands among the neighbors and is no vertex: a degree, weights, a full name, a color."""
    is_known, keep = body.among(heads)[codes], np.ones(len(codes), dtype=bool)
    if len(codes) == 0:
        return keep
    is_numbered = bool((body.integers[heads[heads != 0]] >= 0).all())
    is_foreign = body.is_number[codes] if not body.is_number[heads].any() else np.zeros_like(keep)
    if is_numbered:
        is_foreign = (body.integers[codes] < 0) & ~body.matching("-1")[codes]
    sizes, known = np.bincount(columns), np.bincount(columns, is_known)
    is_detail = (sizes >= 0.9 * len(heads)) & (known == 0)
    if len(heads) > 3 and not is_numbered and is_detail.sum() <= _MOST_DETAILS:
        is_foreign |= is_detail[columns]
    if not is_foreign.all() and is_known[~is_foreign].mean() >= 0.5:
        keep = ~is_foreign
    if is_numbered and body.is_number[codes[keep]].all():
        lowest = int(body.integers[heads[heads != 0]].min(initial=1))
        tails, members = heads[rows[keep]], codes[keep]
        options = [
            (mirrored_share(tails[chosen], members[chosen]), is_proven, chosen)
            for chosen, is_proven in _selections(body, rows[keep], members, min(lowest, 1))
        ]
        plain = mirrored_share(tails, members)
        for share, is_proven, chosen in options:
            if share > max(plain, 0.95) or (is_proven and plain < 0.95 and share >= plain and len(heads) > 5):
                keep[keep] = chosen
                break
    return keep


def _fit(frame: Frame, heads: Ints, tails: Ints, members: Ints, *, is_marked: bool) -> float:
    body = frame.body
    if len(members) == 0:
        return POSSIBLE if is_marked and len(heads) > 1 else REMOTE
    mirrored, known = mirrored_share(tails, members), body.among(heads)[members].mean()
    n_arcs = _n_distinct(tails.astype(np.int64) * len(body.words) + members)
    follows_gap = np.diff(body.lines, prepend=body.lines[0]) > 1
    if n_arcs < 0.75 * len(members) or (follows_gap & (heads == heads[0])).any():
        return DOUBTFUL  # A matrix, or several graphs one after another.
    if mirrored >= _MIRRORED:
        return CERTAIN - (1 - mirrored) / 4
    is_linked = known >= 0.5 or (known > 0.1 and body.among(members)[heads].mean() >= 0.3)
    shapes = [set(map(shape_of, body.texts(codes[:200]))) for codes in (heads, members)]
    is_series = shapes[0] == shapes[1] and len(shapes[0]) < 3
    if is_marked:
        if is_linked or (known > 0.1 and frame.sheet.marked_as):
            return LIKELY + 0.1
        is_one_kind = body.is_number[heads].all() == body.is_number[members].all()
        return (
            POSSIBLE + 0.05
            if is_series
            or (
                is_one_kind
                and len(members) > len(heads)
                and frame.sheet.marked_as
                and (len(heads) < 9 or known)
            )
            else DOUBTFUL
        )
    if (tails == members).mean() > 0.1 or n_arcs < 0.9 * len(members):
        return REMOTE
    if not body.is_number[members].all():
        return LIKELY if is_linked else POSSIBLE if is_series else DOUBTFUL
    if (body.integers[members] < 0).any() or (body.integers[heads] < 0).any() or frame.header[2:]:
        return REMOTE
    if known == 1 and (body.widths == 1).any():
        return CERTAIN * 0.9  # Every vertex has a row, even one with nothing left to list.
    if frame.is_ragged:
        is_dense = body.integers[members].max() < 2 * body.n_distinct(np.concatenate([heads, members])) + 10
        return LIKELY if is_linked or is_dense else DOUBTFUL
    # As even as a list of weighted edges, in which however a weight would not always be a vertex.
    if known < 1:
        return DOUBTFUL / 2
    return LIKELY if frame.width > 3 or (body.widths == 1).any() else POSSIBLE


def _n_distinct(values: Longs) -> int:
    """Sorting is many times as fast as `np.unique`, which hashes."""
    return int(np.count_nonzero(np.diff(np.sort(values)))) + (len(values) > 0)


def _build_plainly(frame: Frame, source: Source) -> Graph:
    (rows, columns, codes), heads = frame.cells, frame.body.column(0)
    return _build(frame, heads, heads[rows[columns > 0]], codes[columns > 0], codes[:0], Tally(), source)


def _build(
    frame: Frame, heads: Ints, tails: Ints, members: Ints, dropped: Ints, tally: Tally, source: Source
) -> Graph:
    body = frame.body
    if not heads.any():
        raise GraphError("The table has a header, but no vertices in its rows.")
    if len(dropped):
        example = excerpt(body.texts(dropped[:1])[0])
        note = f"Ignored {counted(len(dropped), 'cell')} with no neighbor in them, such as {example}."
        source.notes.append(note if body.is_number[dropped].all() else Loss(note))
    rowless = np.unique(members[~body.among(heads)[members]])
    if len(rowless) and mirrored_share(tails, members) > 0.5:
        names = first_few(body.texts(rowless))
        source.notes.append(
            Loss(f"These neighbors have no row of their own, and may be misspelled: {names}.")
        )
    pairs = np.vstack([np.column_stack([heads, 0 * heads]), np.column_stack([tails, members])])
    return frame.graph_of(source, pairs, tally, build_from_matrix)


def _numbered_rows(frame: Frame) -> Iterator[Candidate]:
    """Row i lists the neighbors of vertex i, from 0 or from 1. A blank line may be a vertex."""
    body, counts = frame.body, frame.counts
    is_asked = frame.source.format == "rowlist"
    if len(body) > _LARGE and not (frame.is_ragged or len(body) in counts.numbers or is_asked):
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
        for chosen, is_proven in _selections(body, rows, codes, first):
            arcs = np.column_stack([places[rows], values - first])[chosen]
            if len(arcs) == 0 or arcs.min() < 0:
                continue
            n = max(int(arcs.max()), int(places[-1])) + 1
            is_counted = bool(counts.numbers) and n <= counts.numbers[0] <= places[-1] + 1 + _n_blank(frame)
            n = counts.numbers[0] if is_counted else n
            if frame.sheet.last_line and n <= frame.sheet.last_line - above:  # Each row has its own brackets.
                n, is_counted = frame.sheet.last_line - above, not counts.numbers or is_counted
            fit = _numbered_fit(frame, arcs, is_counted=is_counted, is_proven=is_proven)
            weight = 1.15 if is_counted else 0.9 if counts.lines else 1
            phrase = f"the rows as the neighbors of vertex {first}, of vertex {first + 1} and so on"
            yield Candidate(
                frame, "rowlist", fit * weight, phrase, partial(_build_numbered, frame, first, n, arcs)
            )


def _n_blank(frame: Frame) -> int:
    """The blank lines below the last row, and one more, which is easily lost."""
    return (frame.sheet.last_line or frame.source.text.count("\n")) - int(frame.body.lines[-1]) + 1


def _numbered_fit(frame: Frame, arcs: Longs, *, is_counted: bool, is_proven: bool) -> float:
    tails, heads = arcs.T
    is_pairs = frame.width == 2 and not (frame.body.widths == 1).any()
    is_named = (frame.body.integers[frame.body.column(0)] - np.arange(len(frame.body))).std() == 0
    if is_named and len(frame.body) > 1 and (tails == heads).sum() >= len(frame.body):
        return REMOTE  # Each row begins with its own vertex.
    if (tails == heads).sum() > 0 and not (is_counted and (tails == heads).sum() == len(frame.body)):
        return REMOTE
    if _n_distinct(tails * (int(heads.max()) + 1) + heads) < 0.95 * len(arcs):
        return REMOTE
    mirrored = mirrored_share(tails, heads)
    if mirrored >= (_MIRRORED if is_counted or len(arcs) > 30 else 1) and len(arcs) > 2:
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
