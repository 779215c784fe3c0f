"""The sidebar's two to four configurations."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import streamlit as st

from colorlab.experiments.paper.parts import BASES, INITS
from colorlab.graphs.graph import Graph
from colorlab.solver.initializers import INITIALIZERS
from colorlab.solver.own_code import NameTable
from colorlab.solver.rules import RULES
from colorlab.solver.settings import Settings
from colorlab.solver.variants import variant_of
from colorlab.ui.address_bar import linked
from colorlab.ui.settings_picker import FIRST_SETTINGS, choose_settings, last_settings, pick_settings
from colorlab.ui.viewer import viewer
from colorlab.ui.widgets import clear_value, current_value, last_value, set_next_time
from colorlab.views.recipes import LANES, settings_as_link


def _ready_made() -> dict[str, list[dict[str, Any]]]:
    """What each comparison changes in the Run page's settings. A plug-in's entries race against our first."""

    def entrants(usual: Sequence[str], table: NameTable[Any]) -> list[str]:
        yours = [name for name in table if name not in table.ours]
        return [usual[0], *(yours or usual[1:])][: len(LANES)]

    return {
        "Bases": [{"base": base, "schedule": "constant"} for base in BASES],
        "Starts": [{"init": init, "k": None} for init in entrants((*INITS, "dsatur"), INITIALIZERS)],
        "Rules": [{"rule": rule} for rule in entrants(list(RULES), RULES)],
        "Seeds": [{"seed": seed} for seed in (1, 1001, 2001, 3001)],
    }


def pick_configurations(graph: Graph) -> list[Settings]:
    takes = variant_of(graph).takes
    st.segmented_control(
        "Ready-made comparisons",
        [name for name, changes in _ready_made().items() if all(map(takes, changes[0]))],
        width="stretch",
        key="ready-made",
        on_change=_load_ready_made,
    )
    followed = viewer().address.followed or {}
    given = [lane for lane in LANES if any(key.startswith(lane) for key in followed)]
    if given and "lanes" not in followed and last_value("lanes", None) is None:
        set_next_time("lanes", max(LANES.index(given[-1]) + 1, 2))
    count = linked(
        st.segmented_control, "Configurations", "lanes", 4, options=[2, 3, 4], required=True, width="stretch"
    )
    # A link names only what differs from the defaults, so the Run page's settings must not fill its gaps.
    usual = FIRST_SETTINGS if given else last_settings()
    configurations = []
    for lane, tab, change in zip(LANES, st.tabs(list("ABCD"[:count])), _ready_made()["Bases"], strict=False):
        with tab:
            first = usual if lane in given else replace(usual, **change)
            configurations.append(pick_settings(graph, lane, first))
        viewer().address.page.update(settings_as_link(configurations[-1], lane))
    return configurations


def _load_ready_made() -> None:
    changes = _ready_made().get(current_value("ready-made"))
    clear_value("ready-made")  # It acts as a row of buttons.
    if changes:
        set_next_time("lanes", len(changes))
        for lane, change in zip(LANES, changes, strict=False):
            choose_settings(replace(last_settings(), **change), lane)
