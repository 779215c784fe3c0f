"""Edges, vertices and pins as shapes. The browser's are in `drawing/paint.js`, and a test compares them."""

import math
from collections.abc import Iterator

import numpy as np

from colorlab.drawing.look import INK, LOOK, PAPER
from colorlab.drawing.palette import ink_on
from colorlab.drawing.picture import Picture, is_tiled
from colorlab.drawing.placement import Room
from colorlab.drawing.shapes import Box, Disc, Line, Polygon, Shape, Text
from colorlab.drawing.tiles import tiles
from colorlab.graphs.graph import Ints, Points


def most_edges(n_vertices: int) -> int:
    return int(LOOK.tile.mostEdges if is_tiled(n_vertices) else LOOK.edge.most)


def drawn_bad_edges(picture: Picture) -> Ints:
    """Among tiles, a sample of many would only be specks. Cut edges lie under the vertices already."""
    is_hidden = picture.is_tiled and len(picture.bad_edges) > LOOK.badEdge.most
    if is_hidden or (picture.are_cuts and not picture.placement.homes):
        return picture.bad_edges[:0]
    are_boxes = picture.placement.halves is not None and not picture.is_tiled
    most = LOOK.box.mostLinks if are_boxes else LOOK.badEdge.most
    return _thinned(picture.bad_edges, LOOK.region.mostBadBorders if picture.is_map else most)


def bad_edge_opacity(count: int) -> float:
    return float(np.clip(LOOK.badEdge.ink / math.sqrt(count + 1), LOOK.badEdge.faintest, 1))


def edge_lines(edges: Ints, points: Points, room: Room) -> Iterator[Shape]:
    """Fainter the more of the room they would cover."""
    look = LOOK.edge
    ends = points[_thinned(edges, most_edges(len(points)))]
    coverage = (np.linalg.norm(ends[:, 0] - ends[:, 1], axis=1).sum() + 1) / (room.width * room.height)
    opacity = float(np.clip(look.ink / coverage**look.fading, look.faintest, look.strongest))
    width = look.sparseWidth if coverage < look.sparseCoverage else look.width
    return (Line(tuple(line), INK, opacity, width) for line in ends.reshape(-1, 4).tolist())


def group_discs(picture: Picture) -> Iterator[Shape]:
    look = LOOK.group
    for color, x, y, width, _ in picture.placement.homes:
        radius = width / 2
        yield Disc(x, y, radius, picture.palette[color], look.opacity)
        if radius > look.namedPastRadius:
            corner = math.sqrt(0.5) * radius + look.font / 2
            yield Text(x - corner, y - corner, str(picture.numbers[color]), look.font, INK)


def vertices_and_conflicts(picture: Picture) -> Iterator[Shape]:
    if picture.is_tiled:
        yield tiles(picture)
        yield from _bad_edges(picture)
        if len(picture.bad_edges) <= LOOK.badEdge.many:  # The last conflicts would be lost among the tiles.
            yield from bad_vertices(picture, max(picture.radius, LOOK.tile.badRadius))
        return
    if picture.are_cuts:
        yield from _kept_edges(picture)
    # A few bad edges go over the good vertices, where they can be followed. Many would bury them.
    are_few = len(picture.bad_edges) <= LOOK.badEdge.few and not picture.are_cuts
    for layer in (good_vertices, _bad_edges) if are_few else (_bad_edges, good_vertices):
        yield from layer(picture)
    yield from bad_vertices(picture, picture.radius)
    yield from _pins(picture)


def _thinned(edges: Ints, most: int) -> Ints:
    """An even spread over the edges."""
    count = min(len(edges), most)
    return edges[np.arange(count) * len(edges) // max(count, 1)]


def _bad_edges(picture: Picture) -> Iterator[Shape]:
    look, points, radius = LOOK.badEdge, picture.placement.points, picture.radius
    edges = drawn_bad_edges(picture)
    color, opacity = LOOK.conflict, bad_edge_opacity(len(edges))
    thickest = look.thickest if len(edges) > look.few else look.thickestOfFew
    width = float(np.clip(look.widthPerRadius * radius, look.thinnest, thickest))
    are_many = len(edges) > look.many
    if picture.are_cuts:
        color, width = LOOK.cutEdge.color, LOOK.edge.width
    elif picture.is_tiled:
        opacity, width = 1, LOOK.tile.badEdgeWidth
    elif are_many:
        width = look.widthOfMany
    may_bow = radius > look.bowsPastRadius and not picture.placement.homes and not are_many
    for start, end in points[edges]:
        bend = None
        if may_bow and _runs_through_vertex(points, start, end):
            dx, dy = (end - start) * look.bow * radius / np.linalg.norm(end - start)
            bend = ((start[0] + end[0]) / 2 + dy, (start[1] + end[1]) / 2 - dx)
        yield Line((*start, *end), color, opacity, width, bend)


def _kept_edges(picture: Picture) -> Iterator[Shape]:
    """An edge within a group takes its color, so the gray ones are those that are cut."""
    look, placement = LOOK.cutEdge, picture.placement
    if not placement.homes and picture.graph.n_edges <= look.mostKept:
        for u, v in np.delete(picture.graph.edges(), picture.bad_rows, axis=0).tolist():
            ends = (*placement.points[u], *placement.points[v])
            yield Line(ends, picture.fill_of(u), look.keptOpacity, LOOK.edge.sparseWidth)


def _runs_through_vertex(points: Points, start: Points, end: Points) -> bool:
    """On a board, a straight edge would seem to join every vertex along its row."""
    length = float(np.linalg.norm(end - start))
    dx, dy = (end - start) / max(length, 1e-9)
    along, across = ((points - start) @ [[dx, dy], [dy, -dx]]).T
    return bool(((along > 1) & (along < length - 1) & (np.abs(across) < 0.1)).any())


def good_vertices(picture: Picture) -> Iterator[Shape]:
    points, radius = picture.placement.points, picture.radius
    is_outlined = radius > LOOK.vertex.outlinedPastRadius and len(points) <= LOOK.vertex.mostOutlined
    for vertex in np.flatnonzero(~picture.is_bad).tolist():
        x, y = points[vertex]
        yield Disc(x, y, radius, picture.fill_of(vertex))
        if is_outlined:
            yield Disc(x, y, radius, PAPER, outline=1)


def bad_vertices(picture: Picture, radius: float) -> Iterator[Shape]:
    """Diamonds with a rim in the conflict color."""
    look = LOOK.diamond
    rim = float(np.clip(look.rimPerRadius * radius, look.thinnestRim, look.thickestRim))
    for vertex in np.flatnonzero(picture.is_bad).tolist():
        x, y = picture.placement.points[vertex]
        for beyond, color in ((look.rimOut, LOOK.conflict), (-look.rimIn, picture.fill_of(vertex))):
            yield diamond(x, y, look.reach * radius + beyond * rim, color)


def diamond(x: float, y: float, reach: float, color: str) -> Polygon:
    return Polygon((x, y - reach, x + reach, y, x, y + reach, x - reach, y), color)


def badge(picture: Picture, vertex: int, is_pin: bool, rise: float = 0) -> Iterator[Shape]:
    """A color's number on a shape that has no room for it: in a dark square if pinned, else on that color."""
    look, number, (x, y) = LOOK.pin, picture.number_of(vertex), picture.placement.points[vertex]
    reach, paint = look.badge * max(len(number) / 2, 1), INK if is_pin else picture.fill_of(vertex)
    for beyond, color in ((1, PAPER), (0, paint)):
        side = 2 * (reach + beyond)
        yield Box(x, y - rise, side, side, color, corner=0 if is_pin else side / 2)
    yield Text(x, y - rise, number, look.font, ink_on(paint), bold=True)


def _pins(picture: Picture) -> Iterator[Shape]:
    """A square frame, with the color's number at its corner."""
    look, radius = LOOK.pin, picture.radius
    reach = look.reach * radius
    width = float(np.clip(look.widthPerRadius * radius, look.thinnest, look.thickest))
    for vertex in picture.pinned:
        x, y = picture.placement.points[vertex]
        left, top, right, bottom = x - reach, y - reach, x + reach, y + reach
        yield Polygon((left, top, right, top, right, bottom, left, bottom), INK, width)
        if radius > look.badgePastRadius and not picture.shows_numbers:
            number = picture.number_of(vertex)
            yield Disc(right, top, look.badge * max(len(number) / 2, 1), INK)
            yield Text(right, top, number, look.font, PAPER, bold=True)
