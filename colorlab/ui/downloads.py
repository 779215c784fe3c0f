"""A button that makes an export when it is pressed."""

import re
from typing import Any

import streamlit as st

from colorlab.graphs.graph import Graph
from colorlab.solver.result import Result
from colorlab.solver.settings import Settings
from colorlab.solver.variants import variant_of
from colorlab.views.exports import exports_for
from colorlab.views.exports.material import Material
from colorlab.views.exports.replay import most_replayed

# A download is made in memory while the viewer waits, so its run must be short enough.
_MAX_BUDGET = 100_000_000
_MAX_TRACED = 2_500_000


def download_button(kind: str, graph: Graph, given: Settings | Result, **options: Any) -> None:
    export = exports_for(graph)[kind]
    refusal, remark = export.refusal(graph), None
    if isinstance(given, Settings):
        rule = variant_of(graph).rule_for(given)
        budget, cost = given.budget(graph), rule.cost(graph.n_vertices)
        limit = _MAX_BUDGET // cost
        if kind == "trace":  # It has a row a draw, and only a round has many draws.
            limit = min(limit, _MAX_TRACED // (cost if rule.explanation.is_simultaneous else 1))
        if kind != "run" and budget > limit:
            refusal = f"The budget is over {limit:,} iterations. Lower it, or use `colorlab export`."
        if kind == "replay" and budget > most_replayed(graph, given):
            remark = f"It holds the first {most_replayed(graph, given):,} iterations."
    stem = re.sub(r"[^\w.]+", "-", graph.name)[:80].strip("-.") or "graph"
    source = f"seed-{given.seed}" if isinstance(given, Settings) else "best"
    st.download_button(
        export.title,
        lambda: b"".join(export.make(Material(graph, given))),
        file_name=f"{stem}-{source}{export.ending}",
        help=refusal or remark,
        disabled=refusal is not None,
        on_click="ignore",
        **options,
    )
