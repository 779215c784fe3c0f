"""The colors that vertices are painted in. Red is kept for conflicts, so none of them is red."""

import colorsys
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

import numpy as np

from colorlab.drawing.look import LOOK
from colorlab.graphs.conflicts import conflict_rule
from colorlab.graphs.graph import Graph, Ints, Longs
from colorlab.graphs.precoloring import in_user_numbers

if TYPE_CHECKING:
    from colorlab.solver.settings import Settings

CONFLICT: str = LOOK.conflict

# Okabe and Ito's palette for color-blind viewers, less its red and black; then further distinct ones.
_FIRST = (
    *("#0072b2", "#e69f00", "#009e73", "#f0e442", "#56b4e9", "#cc79a7"),
    *("#6a4bc4", "#8c6d31", "#a8e6b0", "#8a94a0", "#7fa51c", "#d9c2f5"),
    *("#1f8a94", "#f7d9a8", "#b03fc4", "#2fe0d5", "#b5ab86", "#5f7d3a"),
)
# From dark to light, so that the order shows in gray too.
_SCALE = ("#5a35b0", "#2c6fd1", "#1a9fb5", "#3dbf7a", "#a5d53c", "#f7e03c", "#fff3c4")
_LINES = ("#1f83c4", "#d98e00", "#009e73", "#c5629a", "#8468d9", "#8c6d31", "#56b4e9", "#8a94a0")

_MOST_WALKED_AHEAD, _SWEEPS_AHEAD = 5000, 50

_last_sizes: WeakKeyDictionary[Graph, dict["Settings", Longs]] = WeakKeyDictionary()


@cache
def color_of(index: int) -> str:
    """`#rrggbb` for any color number."""
    if index < len(_FIRST):
        return _FIRST[index]
    # Steps of unrelated irrational sizes never repeat, and keep successive colors far apart.
    hue, lightness, saturation = (index * step % 1 for step in (0.6180339887, 0.4142135624, 0.7320508076))
    channels = colorsys.hls_to_rgb((38 + 262 * hue) / 360, 0.42 + 0.36 * lightness, 0.4 + 0.5 * saturation)
    return "#" + "".join(f"{round(255 * channel):02x}" for channel in channels)


def palette(size: int) -> list[str]:
    return [color_of(index) for index in range(size)]


def run_palette(graph: Graph, size: int) -> list[str]:
    """The paints of a run's first colors. A run renumbers pinned colors, and each keeps the user's paint."""
    return paints_of(graph, in_user_numbers(graph, np.arange(size, dtype=np.int32)))


def walk_palette(graph: Graph, settings: "Settings", size: int) -> list[str]:
    """As `run_palette`. But of a walk's many groups few survive, and those get the first paints."""
    if conflict_rule(graph) != "different" or graph.n_vertices > _MOST_WALKED_AHEAD:
        return run_palette(graph, size)
    from colorlab.solver.run import Run

    if settings not in (known := _last_sizes.setdefault(graph, {})):
        run = Run(graph, replace(settings, interventions=""))
        run.advance(_SWEEPS_AHEAD * graph.n_vertices)
        known.clear()
        known[settings] = np.bincount(run.colors, minlength=graph.n_vertices)
    ranks = np.argsort(np.argsort(-known[settings], kind="stable")).tolist()
    return [color_of(rank) for rank in [*ranks, *range(len(ranks), size)][:size]]


def paints_of(graph: Graph, colors: Ints) -> list[str]:
    """The paint of each of a result's colors. Channels that are close look alike."""
    if conflict_rule(graph) != "near":
        return [color_of(color) for color in colors.tolist()]
    from colorlab.solver.variants.channels import first_band

    # The band that a walk starts with spans most of the scale. Higher channels come ever nearer its end.
    share = np.maximum(colors, 0) / max(first_band(graph) - 1, 1)
    places = np.where(share <= 1, share, 2 - 1 / np.maximum(share, 1))
    stops = [*np.linspace(0, 1, len(_SCALE) - 1), 2]
    ramps = np.array([list(bytes.fromhex(paint[1:])) for paint in _SCALE]).T
    mixed = np.column_stack([np.interp(places, stops, ramp) for ramp in ramps]).round().astype(np.uint8)
    return [f"#{paint.tobytes().hex()}" for paint in mixed]


def ink_on(color: str) -> str:
    """Black or white, whichever can be read on the color."""
    red, green, blue = bytes.fromhex(color[1:])
    return "#111111" if 0.299 * red + 0.587 * green + 0.114 * blue > 140 else "#ffffff"


def line_color(index: int) -> str:
    """For curves, where yellow would not show on white."""
    return _LINES[index] if index < len(_LINES) else color_of(index + len(_FIRST))
