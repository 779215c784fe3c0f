"""The Compare page: a few configurations on one graph, in one race or over many seeds; or every base."""

import streamlit as st

from colorlab.experiments.naming import lane_names
from colorlab.graphs.generators import title_of
from colorlab.solver.variants import variant_of
from colorlab.ui.address_bar import linked, show_link
from colorlab.ui.compare.configurations import pick_configurations
from colorlab.ui.compare.many_seeds import MAX_SEEDS, many_seeds
from colorlab.ui.compare.which_base import pick_scanned_run, which_base
from colorlab.ui.frame import sidebar_of
from colorlab.ui.given_colors import pick_given_colors, usable
from colorlab.ui.graph_picker import pick_graph
from colorlab.ui.live_player import live_race
from colorlab.ui.showing import show_text
from colorlab.ui.viewer import viewer
from colorlab.views.recipes import LANES, graph_as_link

_VIEWS = {"race": "One race", "seeds": "Many seeds", "scan": "Which base?"}


def compare_page() -> None:
    with sidebar_of("Compare") as corner:
        view = linked(
            corner.segmented_control,
            "View",
            "view",
            "race",
            options=list(_VIEWS),
            format_func=_VIEWS.get,
            required=True,
            label_visibility="collapsed",
        )
        graph, origin = pick_graph()
        if view == "scan":
            graph, origin, settings = pick_scanned_run(graph, origin)
        else:
            configurations = pick_configurations(graph)
            graph, origin = pick_given_colors(graph, origin, f"{LANES[0]}init")
            configurations = [usable(settings, graph) for settings in configurations]
            for key in ("pins", "problem"):
                viewer().address.shared.pop(key, None)
            viewer().address.shared.update(graph_as_link(origin))
    if view != "race" and not variant_of(graph).is_coloring:
        show_text(f"“{_VIEWS[view]}” is only for coloring. “{_VIEWS['race']}” suits any problem.", "finding")
        return
    if view == "scan":
        which_base(graph, origin, settings)
        return
    names = lane_names(configurations)
    if view == "race":
        live_race(graph, configurations, names)
    else:
        with st.container(horizontal=True, vertical_alignment="center"):
            show_text(title_of(graph), "subheading")
            runs = _pick_seeds()
        show_link()
        many_seeds(graph, origin, configurations, names, runs)


def _pick_seeds() -> int:
    with st.container(horizontal=True, vertical_alignment="center", width="content"):
        show_text("Seeds each", fit=True)
        limits = {"min_value": 2, "max_value": MAX_SEEDS, "step": 50}
        return linked(
            st.number_input, "Seeds each", "seeds", 100, label_visibility="collapsed", width=140, **limits
        )
