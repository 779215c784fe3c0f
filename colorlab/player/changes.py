"""What the player asks to have changed: the settings of another branch, or an edited graph."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from colorlab.errors import ColoringError, GraphError, SettingsError
from colorlab.graphs.convert import as_points
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import label_text
from colorlab.graphs.precoloring import in_user_numbers, with_pins
from colorlab.player.protocol import Request, count_in
from colorlab.player.scene import MAX_EDITED_EDGES, MAX_EDITED_VERTICES
from colorlab.solver.by_hand import hand_moves
from colorlab.solver.interventions import (
    Intervention,
    NewBase,
    Recoloring,
    branched,
    format_interventions,
    parse_interventions,
)
from colorlab.solver.settings import Settings

_EDITED = " (edited)"


def intervened(graph: Graph, settings: Settings, change: Request) -> Settings:
    """With a new base or a recoloring at an iteration. At the end of the budget, there is more of it."""
    at, base, vertex = count_in(change, "at"), change.get("base"), count_in(change, "vertex")
    if base is not None:
        new: Intervention = NewBase(at, Settings(base=base).base)
    elif vertex < graph.n_vertices:
        color = in_user_numbers(graph, np.array([min(count_in(change, "color"), 10**6)], dtype=np.int32))[0]
        new = Recoloring(at, label_text(graph.labels[vertex]), int(color))
    else:
        raise SettingsError("There is no such vertex.")
    if at >= settings.budget(graph):
        if settings.schedule == "geometric":
            raise SettingsError("The budget is spent, and under this schedule a larger one is another run.")
        settings = settings.extended(graph)
    settings = replace(settings, interventions=branched(settings.interventions, new))
    hand_moves(graph, settings)  # It refuses a pinned vertex.
    return settings


def undone(graph: Graph, settings: Settings) -> Settings:
    """Without the last intervention, and without the budget that came with it."""
    interventions = parse_interventions(settings.interventions)
    settings = replace(settings, interventions=format_interventions(interventions[:-1]))
    for budget in (None, *(each.iteration for each in interventions[-1:])):
        before = replace(settings, max_iterations=budget)
        if (
            interventions
            and before.budget(graph) == interventions[-1].iteration
            and before.extended(graph) == settings
        ):
            return before
    return settings


def edited(graph: Graph, draft: Any) -> Graph:
    """A draft has `vertices`, each [its old number or null, label, x, y], and `edges` by their places."""
    try:
        vertices, edges = draft["vertices"], np.array(draft["edges"], dtype=np.int64).reshape(-1, 2)
        olds = [None if old is None else range(graph.n_vertices)[old] for old, *_ in vertices]
        labels = [
            int(each[1]) if old is None else graph.labels[old]
            for old, each in zip(olds, vertices, strict=True)
        ]
        points = as_points([[x, -y] for *_, x, y in vertices])
    except (TypeError, ValueError, LookupError, OverflowError):
        raise GraphError("The edited graph did not arrive whole.") from None
    if len(labels) > MAX_EDITED_VERTICES or len(edges) > MAX_EDITED_EDGES or len(set(labels)) < len(labels):
        raise GraphError(
            f"An edited graph has at most {MAX_EDITED_VERTICES} vertices and {MAX_EDITED_EDGES:,} edges."
        )
    result = replace(
        Graph.from_edges(labels, edges),
        name=graph.name.removesuffix(_EDITED) + _EDITED,
        positions=None if points is None else points.round(1),
        captions=graph.captions and ["" if old is None else graph.captions[old] for old in olds],
    )
    pins: Mapping[Any, int] = {}
    if graph.pins is not None:
        pins = {
            graph.labels[old]: int(graph.pins[old])
            for old in olds
            if old is not None and graph.pins[old] >= 0
        }
    try:
        return with_pins(result, pins)
    except ColoringError as error:
        raise GraphError(str(error)) from None
