"""What every page has: the row of links, and the sidebar with the graph and the settings."""

from pathlib import Path

import streamlit as st

from colorlab.graphs.graph import Graph
from colorlab.solver.settings import Settings
from colorlab.ui.address_bar import follow_link, show_link
from colorlab.ui.export_menu import export_menu
from colorlab.ui.graph_picker import pick_graph
from colorlab.ui.memory import enter_page
from colorlab.ui.settings_picker import pick_settings
from colorlab.ui.text import show_text
from colorlab.views.recipes import link_parameters

PAGES = {"Run": ("app.py", "play_circle"), "Graph": ("pages/Graph.py", "hub")}

_HERE = Path(__file__).parent


def open_page(title: str) -> tuple[Graph, Settings]:
    st.set_page_config(f"{title} · ColorLab", _HERE / "icon.svg", layout="wide", initial_sidebar_state=310)
    enter_page(title)
    st.html(_HERE / "frame.css")
    st.logo(_HERE / "logo.svg", icon_image=_HERE / "icon.svg", size="large")
    faults = follow_link()
    top_row = st.container(horizontal=True, vertical_alignment="center", key="pages")
    with st.sidebar:
        with st.container():
            if faults:
                show_text(f"Part of the link could not be used. {' '.join(faults)}", "error")
        graph, origin = pick_graph()
        settings = pick_settings()
    link = link_parameters(origin, settings)
    show_link(link)
    with top_row:
        for label, (script, icon) in PAGES.items():
            st.page_link(script, label=label, icon=f":material/{icon}:", query_params=link)
        st.space("stretch")
        export_menu(graph, origin, settings)
    return graph, settings
