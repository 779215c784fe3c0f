"""The walk turned around, so that neighbors attract (Ikica, Gabrovšek, Povh and Žerovnik, 2022)."""

from typing import TYPE_CHECKING, Any

import numpy as np

from colorlab.graphs.graph import Graph, Ints, Words
from colorlab.solver.result import Proof, Result
from colorlab.solver.rules.explanation import CodeLine, Explanation
from colorlab.solver.rules.rule import Rule
from colorlab.solver.settings import Settings
from colorlab.solver.variants.communities.result import CommunityResult, modularity
from colorlab.solver.variants.variant import Bound, Variant

if TYPE_CHECKING:
    from colorlab.solver.engine import Engine


def _load_engine() -> type["Engine"]:
    from colorlab.solver.variants.communities.engine import CommunityWalk

    return CommunityWalk


_RULE = Rule(
    title="Petford–Welsh for communities",
    summary="A vertex with a neighbor in another group, picked at random, draws a neighbor's group.",
    settings=("base",),
    load_engine=_load_engine,
    explanation=Explanation(
        motion="vertices on a boundary draw among their neighbors' groups",
        move_sentence="{vertex} was on a boundary, and went from group {old} to group {new}.",
        stay_sentence="{vertex} was on a boundary, and drew its own group {new} again.",
        move=(
            CodeLine("v ← a boundary vertex, at random", "{vertex} is picked from the {bad}."),
            CodeLine(
                "Sᵢ ← neighbors of v in group i", "{vertex} counts the groups of its {neighbors}.", "counts"
            ),
            CodeLine(
                "wᵢ ← b to the power +Sᵢ, if Sᵢ > 0",
                "Each neighbor multiplies its group's weight by the base.",
                "weights",
            ),
            CodeLine("draw i with chance wᵢ / Σw", "{vertex} draws group {new}. {effect}", "color"),
            CodeLine("stop if the cut has settled"),
        ),
        draws_by_weight=True,
    ),
)


class CommunityVariant(Variant):
    goal = "communities"
    summary = f"{_RULE.summary} The walk stops when the number of cut edges has settled."
    removes_colors = False
    unused = ("init", "rule", "participation", "k", "stop_at_bound")
    about_base = "Each neighbor in a group makes that group this many times more likely to be drawn."
    usual_base = 6.0

    def rule_for(self, settings: Settings) -> Rule:
        return _RULE

    def bound(self, graph: Graph, settings: Settings) -> Bound:
        return Bound(0, (), -1)

    def start(self, graph: Graph, settings: Settings, stream: Words) -> tuple[Ints, int]:
        from colorlab.solver.initializers.first_colorings import color_at_random

        colors = np.full(graph.n_vertices, -1, dtype=np.int32)
        color_at_random(colors, graph.n_vertices, stream)
        return colors, graph.n_vertices

    def figures(self, engine: "Engine") -> dict[str, int]:
        """The answer is where the walk stands, as the lowest energy would be one group of everything."""
        n_groups = int(_groups_of(engine).max(initial=-1)) + 1
        return {"n_colors": n_groups, "energy": engine["energy"], "iterations_to_best": engine["iteration"]}

    def result(self, engine: "Engine", **shared: Any) -> Result:
        groups = _groups_of(engine)
        return CommunityResult(
            coloring=dict(zip(engine.graph.labels, groups.tolist(), strict=True)),
            proof=Proof.CLIQUE,
            method=Settings.rule,
            modularity=modularity(engine.graph, groups),
            n_unsplit=engine["n_colors"],
            **shared,
        )


def _groups_of(engine: "Engine") -> Ints:
    """Each color's connected pieces, numbered from the largest."""
    from colorlab.solver.variants.communities.kernel import number_pieces

    graph = engine.graph
    pieces, stack = np.full((2, graph.n_vertices), -1, dtype=np.int32)
    number_pieces(engine.state.colors, graph.offsets, graph.neighbors, pieces, stack)
    by_size = np.argsort(-np.bincount(pieces), kind="stable")
    return np.argsort(by_size).astype(np.int32)[pieces]
