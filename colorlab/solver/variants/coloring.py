"""The paper's walk, under any rule and from any initializer."""

from typing import TYPE_CHECKING, Any

from colorlab.errors import SettingsError
from colorlab.graphs.graph import Graph, Ints, Words
from colorlab.graphs.precoloring import pinned_colors
from colorlab.phrases import counted
from colorlab.solver.initializers import first_coloring
from colorlab.solver.result import Proof, Result, labeled
from colorlab.solver.rules import RULES
from colorlab.solver.rules.rule import Rule
from colorlab.solver.settings import Settings
from colorlab.solver.variants.variant import Bound, Variant

if TYPE_CHECKING:
    from colorlab.solver.engine import Engine


def check_room_for_pins(graph: Graph, k: int | None) -> None:
    """The colors may be numbered from 0 or from 1."""
    pinned = pinned_colors(graph)
    if k is not None and (len(pinned) > k or pinned.max(initial=0) > k):
        raise SettingsError(
            f"The pins have {counted(len(pinned), 'color')}, up to number {pinned.max():,}. "
            f"k = {k} is too few."
        )


class ColoringVariant(Variant):
    goal = "colors"
    is_coloring = True
    about_base = "Each neighbor that has a color makes it this many times less likely to be drawn."
    usual_base = Settings.base

    def rule_for(self, settings: Settings) -> Rule:
        return RULES[settings.rule]

    def bound(self, graph: Graph, settings: Settings) -> Bound:
        from colorlab.solver.bounds import quick_clique

        clique, pinned = quick_clique(graph), pinned_colors(graph)
        lower = max(len(clique), len(pinned))
        if settings.k is None:
            return Bound(lower, clique, lower if settings.stop_at_bound else max(len(pinned), 2))
        check_room_for_pins(graph, settings.k)
        has_free_vertex = graph.n_vertices > 0 and (graph.pins is None or graph.pins.min() < 0)
        stops = self.rule_for(settings).stops_when_proper or not has_free_vertex
        return Bound(lower, clique, settings.k if stops else -1)

    def start(self, graph: Graph, settings: Settings, stream: Words) -> tuple[Ints, int]:
        return first_coloring(graph, settings.init, settings.k, stream)

    def result(self, engine: "Engine", **shared: Any) -> Result:
        return Result(
            coloring=labeled(engine.graph, engine.state.best_colors),
            proof=Proof.CLIQUE if shared["lower_bound"] == len(shared["clique"]) else Proof.PINS,
            method=str(shared["settings"].rule),
            **shared,
        )
