"""A row a vertex and its neighbors."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs import titles
from colorlab.graphs.formats.intake.building import build_from_matrix
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.table import Mask, Table
from colorlab.graphs.formats.tables.arcs import MIRRORED, mirrored_share, n_distinct_arcs, neighbor_choices
from colorlab.graphs.formats.tables.counts import Tally
from colorlab.graphs.formats.tables.frame import (
    CERTAIN,
    DOUBTFUL,
    LIKELY,
    POSSIBLE,
    REMOTE,
    Candidate,
    Frame,
)
from colorlab.graphs.formats.tables.headers import shape_of
from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.graphs.reading import Loss
from colorlab.phrases import counted, excerpt, first_few

_MOST_DETAILS = 12


def propose(frame: Frame) -> Iterator[Candidate]:
    chosen = frame.chosen_columns()
    n_heads = 1 if frame.sheet.marked_as == "lists" else min(max(frame.width - 1, 1), 3)
    for head in chosen[:1] if chosen else range(n_heads):
        if candidate := _named_rows(frame, head, chosen[1] if chosen else head + 1):
            yield candidate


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
    mirrored = mirrored_share(tails, members)
    fit = _fit(frame, heads, tails, members, mirrored, is_marked=is_marked)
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
    used = {head, *np.flatnonzero(np.bincount(columns[keep])).tolist()}
    return candidate(
        fit * tally.weight,
        build=build,
        used=used,
        mirrored=mirrored,
        arcs=lambda: (np.append(tails, heads), np.append(members, 0 * heads)),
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
        plain = mirrored_share(tails, members)
        choices = neighbor_choices(body, rows[keep], members, min(lowest, 1)) if plain < 1 else ()
        for chosen, is_proven in choices:
            share = mirrored_share(tails[chosen], members[chosen])
            if share > max(plain, 0.95) or (is_proven and plain < 0.95 and share >= plain and len(heads) > 5):
                keep[keep] = chosen
                break
    return keep


def _fit(frame: Frame, heads: Ints, tails: Ints, members: Ints, mirrored: float, *, is_marked: bool) -> float:
    body = frame.body
    if len(members) == 0:
        return POSSIBLE if is_marked and len(heads) > 1 else REMOTE
    known = body.among(heads)[members].mean()
    n_arcs = n_distinct_arcs(tails, members)
    follows_gap = np.diff(body.lines, prepend=body.lines[0]) > 1
    if n_arcs < 0.75 * len(members) or (follows_gap & (heads == heads[0])).any():
        return DOUBTFUL  # A matrix, or several graphs one after another.
    if _is_latin_square(body):
        return DOUBTFUL
    if mirrored >= MIRRORED:
        return CERTAIN - (1 - mirrored) / 4
    is_linked = known >= 0.5 or (known > 0.1 and body.among(members)[heads].mean() >= 0.3)
    shapes = [set(map(shape_of, body.texts(codes[:200]))) for codes in (heads, members)]
    is_series = shapes[0] == shapes[1] and len(shapes[0]) < 3
    are_pairs = len(heads) > 6 and (body.widths == 3).mean() > 0.9
    is_one_more = (
        len(heads) > 6 and len(members) == 2 * len(heads) and body.n_distinct(heads) < 0.7 * len(heads)
    )
    is_places = are_pairs and (tails == members).any() and body.is_number[members].all()
    if is_one_more or is_places:
        return DOUBTFUL  # Edges that each have a weight, or vertices that each have a place.
    if is_marked and are_pairs and known > 0.8 and body.n_distinct(members) < 0.8 * len(heads):
        return DOUBTFUL  # Numbered edges.
    if is_marked:
        if is_linked or (known > 0.1 and frame.sheet.marked_as):
            return LIKELY + 0.1
        is_one_kind = body.is_number[heads].all() == body.is_number[members].all()
        is_long = len(members) > len(heads) and frame.sheet.marked_as and (len(heads) < 9 or known)
        return POSSIBLE + 0.05 if is_series or (is_one_kind and is_long) else DOUBTFUL
    if (tails == members).mean() > 0.1 or n_arcs < 0.9 * len(members):
        return REMOTE
    if (
        frame.width == 3
        and not frame.is_ragged
        and not body.among(np.append(heads, body.column(1)))[body.column(2)].any()
    ):
        return DOUBTFUL  # Edges, each with a weight or a label.
    if not body.is_number[members].all():
        if body.is_number[heads].all() and frame.header[2:]:
            return DOUBTFUL  # Numbered records, some of whose details are small numbers.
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


def _is_latin_square(body: Table) -> bool:
    """A solved puzzle lists a complete graph, but not vertex by vertex in order."""
    n = len(body)
    if not 3 < n < 26 or (body.widths != n).any() or body.counts_rows(0):
        return False
    return all(body.n_distinct(body.column(at)) == n for at in range(n)) and bool(
        body.is_number[body.column(0)].all()
    )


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
