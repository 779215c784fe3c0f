"""What `best` found out about a graph, for the player to measure a run against."""

from typing import TYPE_CHECKING, Any

import numpy as np

from colorlab.drawing.layouts import is_drawn
from colorlab.drawing.palette import run_palette
from colorlab.graphs.graph import Graph, Ints
from colorlab.phrases import counted
from colorlab.player.protocol import digest
from colorlab.problems import problem_of
from colorlab.solver.result import Result

if TYPE_CHECKING:
    from colorlab.solver.best.answer import BestResult


def key_of(best: "BestResult") -> str:
    """It tells apart answers with the same bounds, such as two timetables with as many slots."""
    return digest(best.summary, list(best.coloring.values()))


def best_known_message(graph: Graph, best: "BestResult") -> dict[str, Any]:
    words = problem_of(graph).words
    which = "best" if best.proper else "closest"
    headline = words.say(f"This is the {which} coloring that the search found")
    # A timetable or a plan has figures of its own, and is more than a number of colors.
    is_more = "coloring" in words.terms or not best.proper
    count = words.say(counted(best.n_colors, "color"))
    has_several = not (words.is_coloring or bounds_the_walk(best))
    caveat = words.say(" Each vertex shows its lowest color.") if has_several else ""
    message: dict[str, Any] = {
        "key": key_of(best),
        "lower": best.lower_bound,
        "upper": _upper_bound(best),
        "boundsTheRun": bounds_the_walk(best),
        "isProper": best.proper,
        "statement": best.bounds,
        "title": words.say(f"{which.title()} {'' if is_more else f'{best.n_colors}-'}coloring"),
        "headline": f"{headline}.{caveat}" if is_more else f"{headline}, with {count}; {best.bounds}.",
        "details": best.summary if is_more else "",
    }
    if is_drawn(graph):
        is_clique = words.is_coloring and len(best.clique) == best.lower_bound
        members = set(best.clique if is_clique else best.witness if bounds_the_walk(best) else ())
        colors = coloring_to_draw(graph, best)
        message |= {
            "witness": np.flatnonzero([label in members for label in graph.labels]),
            "isClique": is_clique,
            "colors": colors,
            "palette": run_palette(graph, max(int(colors.max(initial=-1)) + 1, getattr(best, "n_slots", 0))),
        }
    return message


def coloring_to_draw(graph: Graph, result: Result) -> Ints:
    colors = np.array([result.coloring[label] for label in graph.labels], dtype=np.int32)
    return problem_of(graph).words.run_colors(graph, colors)


def summary_of(graph: Graph, result: Result, best: "BestResult | None") -> str:
    """The end of a run in the problem's words. A failure quotes the user's code, so it stays as it is."""
    words = problem_of(graph).words
    ours = words.say(result.summary.removesuffix(result.failure))
    distance = distance_from_truth(graph, result, best) if words.is_coloring else ""
    return f"{ours}{result.failure} {distance}".strip()


def bounds_the_walk(best: "BestResult") -> bool:
    """False for an answer to a harder question than the walk's, such as one with seats or demands."""
    return getattr(best, "_bounds_the_walk", True)


def _upper_bound(best: "BestResult") -> int | None:
    return best.n_colors if best.proper else best.fewest_proper


def distance_from_truth(graph: Graph, result: Result, best: "BestResult | None") -> str:
    """A sentence for the end of a run, or nothing."""
    say = problem_of(graph).words.say
    if result.optimal:
        return ""
    if best is not None and bounds_the_walk(best) and (upper := _upper_bound(best)) is not None:
        lower, source = best.lower_bound, f"The search for the best shows {best.bounds}"
    elif graph.chi is not None and graph.pins is None:
        lower = upper = graph.chi
        source = say(f"This graph is known to have χ = {upper}")
    else:
        return ""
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
        return f"{source}, so this run is {least}{say(counted(result.n_colors - upper, 'color'))} over."
    return (
        f"{source}, so none is better."
        if result.n_colors == lower
        else f"{source}, and found nothing better."
    )
