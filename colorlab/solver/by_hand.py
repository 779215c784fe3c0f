"""Recoloring a vertex by hand, which is an iteration of its own under any rule."""

import numpy as np

from colorlab.errors import SettingsError
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import distinct_texts
from colorlab.graphs.precoloring import pinned_colors
from colorlab.phrases import excerpt
from colorlab.solver.engine import Engine
from colorlab.solver.interventions import Recoloring, parse_interventions
from colorlab.solver.settings import Settings


def hand_moves(graph: Graph, settings: Settings) -> dict[int, tuple[int, int]]:
    """Vertex and color in the run's own numbers, by the iterations done before the move."""
    recolorings = [
        each for each in parse_interventions(settings.interventions) if isinstance(each, Recoloring)
    ]
    if not recolorings:
        return {}
    number_of = {text: vertex for vertex, text in enumerate(distinct_texts(graph))}
    pinned, moves = pinned_colors(graph), {}
    for each in recolorings:
        vertex, below = number_of.get(each.vertex), int(np.searchsorted(pinned, each.color))
        color = below if each.color in pinned else len(pinned) + each.color - below
        if vertex is None or (graph.pins is not None and graph.pins[vertex] >= 0):
            fault = "which the graph lacks" if vertex is None else "which is pinned"
            raise SettingsError(f"An intervention recolors {excerpt(each.vertex)}, {fault}.")
        if settings.k is not None and color >= settings.k:
            raise SettingsError(
                f"An intervention uses color {each.color}, which k = {settings.k} leaves out."
            )
        moves[each.iteration] = vertex, color
    return moves


def move_by_hand(engine: Engine, vertex: int, color: int) -> tuple[int, int, int]:
    """Recolor the vertex, and return the move. Any color beyond the palette stands for one new color."""
    snapshot = engine.snapshot()
    old, new = int(snapshot.colors[vertex]), min(color, engine.highest_choice)
    snapshot.colors[vertex] = new
    snapshot.tally["max_color"] = max(engine["max_color"], new + 1)
    snapshot.tally["iteration"] += 1
    engine.restore(snapshot)
    tally, energy, n_colors = engine.state.tally, engine["energy"], engine["n_colors"]
    tally["lowest_energy"] = min(engine["lowest_energy"], energy)
    if energy < engine["best_energy"] or (energy == 0 and n_colors < engine["best_n_colors"]):
        engine.state.best_colors[:] = engine.state.colors
        tally["best_energy"], tally["best_n_colors"], tally["best_iteration"] = (
            energy,
            n_colors,
            engine["iteration"],
        )
    return vertex, old, new
