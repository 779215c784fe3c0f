"""What every page has: the row of links, and a sidebar whose choices are kept in the address bar."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from colorlab.graphs.graph import Graph
from colorlab.solver.settings import Settings
from colorlab.ui.address_bar import follow_link, shared_link, show_link
from colorlab.ui.best_menu import best_menu
from colorlab.ui.export_menu import export_menu
from colorlab.ui.given_colors import pick_given_colors, usable
from colorlab.ui.graph_picker import pick_graph
from colorlab.ui.plugins import refresh_plugins
from colorlab.ui.settings_picker import pick_settings, settings_places, with_interventions
from colorlab.ui.showing import show_text
from colorlab.ui.viewer import viewer
from colorlab.ui.widgets import enter_page
from colorlab.views.recipes import link_parameters

PAGES = {
    "Run": ("app.py", "play_circle"),
    "Compare": ("pages/Compare.py", "compare_arrows"),
    "Experiments": ("pages/Experiments.py", "science"),
    "Learn": ("pages/Learn.py", "school"),
    "Graph": ("pages/Graph.py", "hub"),
}

_HERE = Path(__file__).parent


@contextmanager
def sidebar_of(title: str) -> Iterator[DeltaGenerator]:
    """Begin a page and fill its sidebar. Gives the place at the right of the row of links."""
    st.set_page_config(f"{title} · ColorLab", _HERE / "icon.svg", layout="wide", initial_sidebar_state=310)
    is_new_page = enter_page(title)
    for styles in ("frame.css", "sidebar.css"):
        st.html(_HERE / styles)
    st.logo(_HERE / "logo.svg", icon_image=_HERE / "icon.svg", size="large")
    alerts = st.sidebar.container()
    with alerts:
        refresh_plugins()  # First, since the link may name one of their rules.
    faults = follow_link(is_new_page)
    with st.container(horizontal=True, vertical_alignment="center", key="pages"):
        links = st.container(horizontal=True, gap="xxsmall")
        corner = st.container(horizontal=True, width="content", vertical_alignment="center")
    with st.sidebar:
        with alerts:
            if faults:
                show_text(f"Part of the link could not be used. {' '.join(faults)}", "error")
        yield corner
    show_link()
    for label, (script, icon) in PAGES.items():
        links.page_link(script, label=label, icon=f":material/{icon}:", query_params=shared_link())


def open_page(title: str) -> tuple[Graph, Settings]:
    """Begin a page that is about one run."""
    with sidebar_of(title) as corner:
        top = st.container()
        main, more = settings_places()
        with top:
            graph, origin = pick_graph(more)
        settings = pick_settings(graph, places=(main, more))
        graph, origin = pick_given_colors(graph, origin)
        settings = with_interventions(usable(settings, graph), graph)
        viewer().address.shared = link_parameters(origin, settings)
    with corner:
        best_menu(graph)
        export_menu(graph, origin, settings)
    return graph, settings
