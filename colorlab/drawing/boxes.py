"""Vertices as cards or as a Sudoku's cells, and a chessboard. The browser's are in `drawing/boxes.js`."""

import math
from collections.abc import Iterator

import numpy as np

from colorlab.drawing.look import INK, LOOK, PAPER
from colorlab.drawing.marks import bad_edge_opacity, drawn_bad_edges
from colorlab.drawing.names import full_name, width_of
from colorlab.drawing.palette import ink_on
from colorlab.drawing.picture import Picture
from colorlab.drawing.shapes import Box, Disc, Line, Path, Shape, Text


def cards(picture: Picture) -> Iterator[Shape]:
    look, points, (across, down) = LOOK.card, picture.placement.points, picture.halves[0]
    corner = float(np.floor(look.corner * min(across, down)))
    for vertex, (x, y) in enumerate(points.tolist()):
        yield Box(x, y, 2 * across, 2 * down, picture.fill_of(vertex), corner=corner)
    yield from _frames(picture, picture.pinned, INK, corner)
    yield from _frames(picture, np.flatnonzero(picture.is_bad).tolist(), LOOK.conflict, corner)
    yield from _links(picture)

    tallest, room = min(2 * look.fontPerHeight * down, look.largestFont), 2 * across - look.padding
    if tallest < LOOK.name.smallestFont:
        return
    # A column's head has the number already.
    texts = [full_name(picture, vertex) for vertex in range(len(points))]
    # All have one size, but for a long name, which shrinks, wraps and at last is cut.
    usual = min(width_of(max(texts, key=len)), look.usualName)
    for vertex, (text, (x, y)) in enumerate(zip(texts, points.tolist(), strict=True)):
        size = int(max(min(tallest, room / max(width_of(text), usual, 1e-9)), LOOK.name.smallestFont))
        lines = _lines(text, room / size, may_wrap=down >= look.linePitch * size)
        for row, line in enumerate(lines):
            lower = look.linePitch * size * (row - (len(lines) - 1) / 2)
            yield Text(x, y + lower, line, size, ink_on(picture.fill_of(vertex)), bold=True)


def _lines(text: str, room: float, may_wrap: bool) -> list[str]:
    """A name in one line or two, cut short if it must be. The room is in font sizes."""
    if width_of(text) <= room + 1e-6:
        return [text]
    letters = len(text) - 1
    while letters and width_of(f"{text[:letters]}…") > room:
        letters -= 1
    if letters < LOOK.card.fewestLetters:
        return []
    if not may_wrap:
        return [f"{text[:letters]}…"]
    if (space := text.rfind(" ", 1, letters + 1)) > 0:
        return [text[:space], *_lines(text[space + 1 :], room, False)]
    return [f"{text[:letters]}-", *_lines(text[letters:], room, False)]


def cells(picture: Picture) -> Iterator[Shape]:
    """A clue is bold on its full color. A color that is no digit is a token on a hatched cell."""
    look, gap, points = LOOK.cell, picture.placement.gap, picture.placement.points.tolist()
    side, clues = math.isqrt(len(points)), set(picture.pinned)
    is_digit = [color < 0 or picture.numbers[color] <= side for color in picture.colors.tolist()]
    for vertex, (x, y) in enumerate(points):
        if is_digit[vertex]:
            yield Box(x, y, gap, gap, picture.fill_of(vertex), 1 if vertex in clues else look.tint)
        else:
            yield _hatching(x, y, gap)
            yield Disc(x, y, look.token * gap, picture.fill_of(vertex))
    yield from _grid(picture, side)
    yield from _frames(picture, np.flatnonzero(picture.is_bad).tolist(), LOOK.conflict, gap / 8)
    if len(picture.bad_edges) <= look.mostLinks:
        yield from _links(picture)
    for vertex, (x, y) in enumerate(points):
        is_solid = vertex in clues or not is_digit[vertex]
        size = int(gap * (look.font if is_digit[vertex] and picture.shows_numbers else look.token))
        if size >= look.smallestFont:
            text = picture.number_of(vertex) if picture.shows_numbers else picture.names[vertex]
            yield Text(x, y, text, size, ink_on(picture.fill_of(vertex)) if is_solid else INK, is_solid)


def chessboard(picture: Picture) -> Iterator[Shape]:
    look, gap, points = LOOK.chess, picture.placement.gap, picture.placement.points
    for (x, y), steps in zip(points, np.round((points - points[0]) / gap).sum(axis=1), strict=True):
        yield Box(x, y, gap, gap, look.dark if steps % 2 else look.light)


def _hatching(x: float, y: float, gap: float) -> Path:
    count = LOOK.cell.hatching
    shifts = [gap * step / count for step in range(1 - count, count)]
    ends = [[[max(s, 0), gap + min(s, 0)], [gap + min(s, 0), max(s, 0)]] for s in shifts]
    return Path(list(np.array(ends) + np.array([x, y]) - gap / 2), INK, LOOK.cell.hatchOpacity, outline=1)


def _grid(picture: Picture, side: int) -> Iterator[Shape]:
    look, gap = LOOK.cell, picture.placement.gap
    corner = picture.placement.points[0] - gap / 2
    for every, opacity, width in (
        (1, look.lineOpacity, 1),
        (math.isqrt(side), 1, look.boxLinePerGap * gap + 1),
    ):
        lines = [np.array([[line, 0], [line, side]]) for line in range(0, side + 1, every)]
        pieces = [corner + gap * each for line in lines for each in (line, line[:, ::-1])]
        yield Path(pieces, INK, opacity, width)


def _frames(picture: Picture, vertices: list[int], color: str, corner: float) -> Iterator[Shape]:
    """A line of paper keeps a frame apart from the fill, for those who cannot tell it by its color."""
    look, (across, down) = LOOK.box, picture.halves[0]
    width = float(np.clip(look.framePerHalf * min(across, down), look.thinnestFrame, look.thickestFrame))
    inset = 0 if picture.placement.homes else 3 * width
    for x, y in picture.placement.points[vertices]:
        for paint, outline in [(PAPER, width + 2)] * (width > look.thinnestFrame) + [(color, width)]:
            yield Box(x, y, 2 * across - inset, 2 * down - inset, paint, 1, outline, corner)


def _links(picture: Picture) -> Iterator[Shape]:
    """From box to box. Within a column, they go round by its side, and between columns they arch."""
    look, half, edges = LOOK.box, picture.halves[0], drawn_bad_edges(picture)
    width = look.linkWidth if len(edges) <= look.fewLinks else LOOK.badEdge.widthOfMany
    widest = 0.4 * half[0] + 2 * LOOK.column.margin
    for u, v in edges.tolist():
        start, end = picture.placement.points[[u, v]]
        bend: tuple[float, float] | None
        if picture.placement.homes and picture.colors[u] == picture.colors[v]:
            x, bow = start[0] + half[0], min(0.3 * half[0] + look.bowPerLength * abs(end - start)[1], widest)
            ends, bend = (x, start[1], x, end[1]), (x + bow, (start[1] + end[1]) / 2)
        elif picture.placement.homes:
            rise = np.array([0, look.linkFrom * half[1]])
            top = min(start[1], end[1]) - 1.3 * half[1] - 0.3 * abs(end - start)[0]
            ends, bend = (*(start - rise), *(end - rise)), ((start[0] + end[0]) / 2, top)
        else:
            trim = (end - start) * look.linkFrom / np.abs((end - start) / half).max()
            ends, bend = (*(start + trim), *(end - trim)), None
        yield Line(ends, LOOK.conflict, bad_edge_opacity(len(edges)), width, bend)
