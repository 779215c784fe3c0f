"""What the player asks to have changed: another branch of the run, an edited graph, or a pin."""

import json
from collections.abc import Hashable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from colorlab.errors import ColoringError, GraphError, SettingsError
from colorlab.graphs.attributes import carried_over
from colorlab.graphs.formats.pin_list import parse_pins
from colorlab.graphs.graph import Graph, as_points
from colorlab.graphs.labels import distinct_texts, label_text
from colorlab.graphs.numbering import shown_numbers
from colorlab.graphs.precoloring import in_user_numbers, with_pins
from colorlab.player.outcomes import NewPins
from colorlab.player.protocol import Request, count_in
from colorlab.player.scene import MAX_EDITED_EDGES, MAX_EDITED_VERTICES, is_editable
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

_EDITED, _DRAWN = " (edited)", "Your graph"


def intervened(graph: Graph, settings: Settings, change: Request) -> Settings:
    """With a new base or a recoloring at an iteration. At the end of the budget, there is more of it."""
    at, base, vertex = count_in(change, "at"), change.get("base"), count_in(change, "vertex")
    if base is not None:
        new: Intervention = NewBase(at, Settings(base=base).base)
    elif vertex < graph.n_vertices:
        new = Recoloring(at, label_text(graph.labels[vertex]), _color_in(change, graph))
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


def repinned(graph: Graph, change: Request, *, has_own_pins: bool) -> NewPins:
    """With a vertex pinned to a color of the run, or set free if the change has no color."""
    vertex = count_in(change, "vertex")
    if vertex >= graph.n_vertices:
        raise ColoringError("There is no such vertex.")
    colors = np.full(graph.n_vertices, -1) if graph.pins is None else graph.pins.copy()
    colors[vertex] = -1 if change.get("color") is None else _color_in(change, graph)
    held = np.flatnonzero(colors >= 0).tolist()
    if has_own_pins and not held:  # With no pins typed, the graph's own would all come back.
        raise ColoringError("This graph came with pins, and its last one cannot be taken out here.")
    shown = shown_numbers(graph, colors[held]).tolist()
    text = _as_typed({graph.labels[each]: number for each, number in zip(held, shown, strict=True)}, graph)
    return NewPins(with_pins(graph, parse_pins(text.strip(), graph) if held else {}), text)


def _as_typed(pins: Mapping[Hashable, int], graph: Graph) -> str:
    """People type a color by the number that it is shown with."""
    names = dict(zip(graph.labels, distinct_texts(graph), strict=True))
    text = ", ".join(f"{names[label]}={color}" for label, color in pins.items())
    with suppress(ColoringError):
        if not pins or list(parse_pins(text.strip(), graph)) == list(pins):
            return text
    # A name with an = or a line break needs JSON, which is read as such only if it has no =.
    return json.dumps({names[label]: color for label, color in pins.items()}).replace("=", r"\u003d")


def _color_in(change: Request, graph: Graph) -> int:
    """The change's color, in the user's numbers."""
    return int(in_user_numbers(graph, np.array([min(count_in(change, "color"), 10**6)], dtype=np.int32))[0])


def edited(graph: Graph, draft: Any) -> Graph:
    """A draft has `vertices`, each [its old number or null, label, x, y], and `edges` by their places."""
    if not is_editable(graph):
        raise GraphError("This graph cannot be edited here.")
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
    return replace(
        carried_over(graph, Graph.from_edges(labels, edges), olds),
        name=graph.name.removesuffix(_EDITED) + _EDITED if graph.n_vertices else _DRAWN,
        positions=None if points is None else points.round(1),
    )
