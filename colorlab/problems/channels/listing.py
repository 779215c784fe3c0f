"""A plan as a table, to read and to keep."""

from collections.abc import Hashable
from typing import TYPE_CHECKING

from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_cells, label_text
from colorlab.phrases import first_few
from colorlab.problems.tables import csv_file
from colorlab.solver.result import Result

if TYPE_CHECKING:
    import pandas as pd

_MAX_LISTED = 200


def channels_in(result: Result) -> dict[Hashable, list[int]]:
    """Each transmitter's channels, from 1."""
    listed: dict[Hashable, list[int]] | None = getattr(result, "channels", None)
    return listed or {label: [color + 1] for label, color in result.coloring.items()}


def plan_csv(graph: Graph, result: Result) -> bytes:
    """A row for each channel of each transmitter."""
    cells, channels = label_cells(graph), channels_in(result)
    rows = (
        (cell, channel)
        for cell, label in zip(cells, graph.labels, strict=True)
        for channel in channels[label]
    )
    return csv_file(("transmitter", "channel"), rows)


def plan_table(graph: Graph, result: Result) -> "pd.DataFrame | None":
    import pandas as pd

    if not 0 < graph.n_vertices <= _MAX_LISTED:
        return None
    channels = channels_in(result)
    return pd.DataFrame(
        {"transmitter": map(label_text, channels), "channels": map(first_few, channels.values())}
    )
