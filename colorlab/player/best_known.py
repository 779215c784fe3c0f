"""What `best` found out about a graph, for the player to measure a run against."""

from typing import TYPE_CHECKING, Any

import numpy as np

from colorlab.drawing.layouts import is_drawn
from colorlab.drawing.palette import run_palette
from colorlab.graphs.graph import Graph, Ints
from colorlab.graphs.precoloring import in_run_numbers
from colorlab.phrases import counted
from colorlab.solver.result import Proof, Result

if TYPE_CHECKING:
    from colorlab.solver.best.answer import BestResult


def best_known_message(graph: Graph, best: "BestResult") -> dict[str, Any]:
    message: dict[str, Any] = {"lower": best.lower_bound, "upper": best.n_colors, "statement": best.bounds}
    if is_drawn(graph):
        members = set(best.witness)
        message |= {
            "witness": np.flatnonzero([label in members for label in graph.labels]),
            "isClique": best.proof is Proof.CLIQUE,
            "colors": coloring_to_draw(graph, best),
            "palette": run_palette(graph, best.n_colors),
        }
    return message


def coloring_to_draw(graph: Graph, result: Result) -> Ints:
    return in_run_numbers(graph, np.array(list(result.coloring.values()), dtype=np.int32))


def distance_from_truth(graph: Graph, result: Result, best: "BestResult | None") -> str:
    """A sentence for the end of a run, or nothing."""
    if result.optimal or (best is None and (graph.chi is None or graph.pins is not None)):
        return ""
    if best is not None:
        lower, upper, source = best.lower_bound, best.n_colors, f"The search for the best shows {best.bounds}"
    else:
        lower = upper = graph.chi or 0
        source = f"This graph is known to have χ = {upper}"
    if not result.proper:
        k = result.settings.k
        return (
            ""
            if k is None or lower <= k < upper
            else f"{source}, so {'one' if k >= upper else 'none'} exists."
        )
    if result.n_colors < lower:
        return ""  # The graph's file is wrong about χ.
    if result.n_colors > upper:
        least = "" if lower == upper else "at least "
        return f"{source}, so this run is {least}{counted(result.n_colors - upper, 'color')} over."
    return (
        f"{source}, so none is better."
        if result.n_colors == lower
        else f"{source}, and found nothing better."
    )
