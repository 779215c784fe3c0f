"""The colors that vertices are painted in. Red is kept for conflicts, so none of them is red."""

import colorsys
from functools import cache

import numpy as np

from colorlab.drawing.look import LOOK
from colorlab.graphs.graph import Graph
from colorlab.graphs.precoloring import in_user_numbers

CONFLICT: str = LOOK.conflict

# Okabe and Ito's palette for color-blind viewers, less its red and black; then further distinct ones.
_FIRST = (
    *("#0072b2", "#e69f00", "#009e73", "#f0e442", "#56b4e9", "#cc79a7"),
    *("#6a4bc4", "#8c6d31", "#a8e6b0", "#8a94a0", "#7fa51c", "#d9c2f5"),
    *("#1f8a94", "#f7d9a8", "#b03fc4", "#2fe0d5", "#b5ab86", "#5f7d3a"),
)
_LINES = ("#1f83c4", "#d98e00", "#009e73", "#c5629a", "#8468d9", "#8c6d31", "#56b4e9", "#8a94a0")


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
    return [color_of(number) for number in in_user_numbers(graph, np.arange(size, dtype=np.int32)).tolist()]


def ink_on(color: str) -> str:
    """Black or white, whichever can be read on the color."""
    red, green, blue = bytes.fromhex(color[1:])
    return "#111111" if 0.299 * red + 0.587 * green + 0.114 * blue > 140 else "#ffffff"


def line_color(index: int) -> str:
    """For curves, where yellow would not show on white."""
    return _LINES[index] if index < len(_LINES) else color_of(index + len(_FIRST))
