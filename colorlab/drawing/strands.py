"""An edge coloring on the graph's own drawing. The browser's is `drawing/strands.js`.

Each vertex of the line graph is a strand between two hubs, which are the vertices of the user's graph.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from colorlab.drawing.look import INK, LOOK
from colorlab.drawing.marks import bad_vertices, badge, good_vertices
from colorlab.drawing.names import names, shortened
from colorlab.drawing.picture import Picture
from colorlab.drawing.plans import Layout
from colorlab.drawing.shapes import Line, Shape
from colorlab.graphs.graph import Graph, Points
from colorlab.graphs.labels import label_text

# Edges times vertices, past which edges are not steered round vertices.
_MOST_STEERING_WORK = 2_000_000
# Shares of the gap between hubs.
_CLEARANCE, _BOW = 0.12, 0.8
# Off the middle, where the diameters of a round drawing all cross.
_ANCHOR = 0.42


def strand_layout(original: Graph, drawn: Layout) -> Layout:
    """An edge that would run through a vertex, and so along other edges, bows out."""
    hubs, ends, gap = drawn["points"].astype(np.float64), original.edges(), drawn["gap"]
    start, end = hubs[ends[:, 0]], hubs[ends[:, 1]]
    bends = (start + end) / 2
    if len(ends) * len(hubs) <= _MOST_STEERING_WORK:
        length = np.maximum(np.linalg.norm(end - start, axis=1, keepdims=True), 1e-9)
        forward = (end - start) / length
        left = forward[:, ::-1] * [1, -1]
        along, across = (way @ hubs.T - (way * start).sum(axis=1, keepdims=True) for way in (forward, left))
        n_passed = ((along > gap / 2) & (along < length - gap / 2) & (np.abs(across) < _CLEARANCE * gap)).sum(
            axis=1
        )
        bends += left * (_BOW * gap * np.sqrt(n_passed))[:, None]
    corners = np.stack([start, bends, end])
    reach = np.abs(np.vstack([hubs, _along(start, bends, end, 0.5)])).max(axis=0)
    return {
        "points": _along(start, bends, end, _ANCHOR).astype(np.float32),
        "gap": gap,
        "extent": np.maximum(2 * reach, 1e-6).tolist(),
        "isFull": False,
        "bounds": np.hstack([corners.min(axis=0), corners.max(axis=0)]).astype(np.float32),
        "hubs": {
            "points": drawn["points"],
            "labels": [label_text(label) for label in original.labels],
            "ends": ends,
            "bends": bends.astype(np.float32),
        },
    }


def _along(start: Points, bend: Points, end: Points, share: float) -> Points:
    return (1 - share) ** 2 * start + 2 * share * (1 - share) * bend + share**2 * end


def strands(picture: Picture) -> Iterator[Shape]:
    """Strands that clash have a red sleeve at the hub where they meet, and that hub is a diamond."""
    look, hubs, room = LOOK.strand, picture.layout["hubs"], picture.room
    points, bends, ends = picture.placed(hubs["points"]), picture.placed(hubs["bends"]), hubs["ends"]
    length = np.linalg.norm(points[ends[:, 0]] - points[ends[:, 1]], axis=1).sum() + 1
    roomy = min(look.widthPerRadius * picture.radius, look.ink * room.width * room.height / length)
    width = max(float(roomy), look.thinnest)
    # A strand clashes at a hub if another there has its color.
    keys = ends.astype(np.int64) * len(picture.palette) + picture.colors[:, None]
    _, inverse, counts = np.unique(keys, return_inverse=True, return_counts=True)
    clashes = counts[inverse].reshape(-1, 2) * picture.is_bad[:, None] > 1

    def whole(strand: int) -> Line:
        (u, v), (x, y) = ends[strand], bends[strand]
        return Line((*points[u], *points[v]), picture.fill_of(strand), 1, width, (x, y))

    yield from map(whole, np.flatnonzero(~picture.is_bad).tolist())
    for strand, side in np.argwhere(clashes).tolist():
        start, end = points[ends[strand, [side, 1 - side]]]
        x, y = start + look.stub * (bends[strand] - start)
        course = (*start, *_along(start, bends[strand], end, look.stub))
        yield Line(course, LOOK.conflict, 1, width * (1 + look.casingPerWidth) + 1, (x, y))
    yield from map(whole, np.flatnonzero(picture.is_bad).tolist())

    yield from _hubs(picture, np.unique(ends[clashes]).tolist())
    pinned = set(picture.pinned)
    are_numbered = picture.shows_numbers and len(ends) <= LOOK.name.mostOutside
    for strand in range(len(ends)):
        if are_numbered or strand in pinned:
            yield from badge(picture, strand, strand in pinned)


def _hubs(picture: Picture, bad: list[int]) -> Iterator[Shape]:
    hubs = picture.layout["hubs"]
    texts = [shortened(label) for label in hubs["labels"]]
    plain = replace(
        picture,
        placement=replace(picture.placement, points=picture.placed(hubs["points"])),
        names=texts,
        names_go_outside=max(map(len, texts)) > LOOK.name.longestInside,
        colors=np.zeros(len(texts), dtype=np.int32),
        palette=[INK],
        bad_edges=np.array(bad, dtype=np.int32),
        shows_numbers=False,
    )
    plain.radius = LOOK.strand.hub * picture.radius
    for layer in (good_vertices(plain), bad_vertices(plain, plain.radius), names(plain)):
        yield from layer
