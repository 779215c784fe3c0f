"""The walk for channels: an edge adds to the energy what its ends' distance lacks of its separation."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np

from colorlab.graphs.conflicts import separations_of
from colorlab.graphs.graph import Graph, Ints, Words
from colorlab.solver.result import Proof, Result
from colorlab.solver.rules.rule import Rule
from colorlab.solver.settings import Settings
from colorlab.solver.variants.channels.explanation import EXPLANATION
from colorlab.solver.variants.channels.result import ChannelResult
from colorlab.solver.variants.variant import Bound, Variant

if TYPE_CHECKING:
    from colorlab.solver.engine import Engine


def first_band(graph: Graph) -> int:
    """The band that a run starts in, whatever its seed."""
    from colorlab.solver.variants.channels.bands import first_fit

    return int(first_fit(graph).max(initial=-1)) + 1


def _load_engine() -> type["Engine"]:
    from colorlab.solver.variants.channels.engine import ChannelWalk

    return ChannelWalk


_RULE = Rule(
    title="Petford–Welsh for channels",
    summary="A transmitter that is too close to a neighbor, picked at random, draws a channel.",
    settings=("base",),
    explanation=EXPLANATION,
    load_engine=_load_engine,
    cost=lambda _: 4,
)


class ChannelVariant(Variant):
    goal = "channels"
    summary = f"{_RULE.summary} The start is random, in the band that first fit needs."
    unused = ("init", "rule", "participation")
    labels: ClassVar[Mapping[str, str]] = {
        "k": "Fixed number of channels",
        "stop_at_bound": "Stop when the band is proved narrowest",
    }
    about_base = "Each step of separation that a channel lacks makes it this many times less likely."
    usual_base = 4.0

    def rule_for(self, settings: Settings) -> Rule:
        return _RULE

    def bound(self, graph: Graph, settings: Settings) -> Bound:
        from colorlab.solver.variants.channels.bands import quick_bound

        lower, clique = quick_bound(graph)
        # In a band narrower than this, some edge could not be mended at all.
        floor = int(separations_of(graph).max(initial=0)) + 1
        return Bound(lower, clique, settings.k or (lower if settings.stop_at_bound else floor))

    def start(self, graph: Graph, settings: Settings, stream: Words) -> tuple[Ints, int]:
        from colorlab.solver.initializers.first_colorings import color_at_random

        needed = first_band(graph)  # Under a fixed k too, as it refuses separations that are too large.
        colors, band = np.full(graph.n_vertices, -1, dtype=np.int32), settings.k or needed
        color_at_random(colors, band, stream)
        return colors, band

    def result(self, engine: "Engine", **shared: Any) -> Result:
        graph, colors = engine.graph, engine.state.best_colors
        from_zero = colors - colors.min() if len(colors) else colors
        return ChannelResult(
            coloring=dict(zip(graph.labels, from_zero.tolist(), strict=True)),
            proof=Proof.CLIQUE,
            method=Settings.rule,
            ignores_demands=graph.demands is not None and bool((graph.demands != 1).any()),
            **shared,
        )
