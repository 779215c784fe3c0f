"""What every page has: the row of links, and the sidebar with the graph and the settings."""

from pathlib import Path

import streamlit as st

from colorlab.graphs.graph import Graph
from colorlab.solver.settings import Settings
from colorlab.ui.graph_picker import pick_graph
from colorlab.ui.memory import enter_page
from colorlab.ui.settings_picker import pick_settings

PAGES = {"Run": ("app.py", "play_circle"), "Graph": ("pages/Graph.py", "hub")}

_HERE = Path(__file__).parent


def open_page(title: str) -> tuple[Graph, Settings]:
    st.set_page_config(f"{title} · ColorLab", _HERE / "icon.svg", layout="wide", initial_sidebar_state=310)
    enter_page(title)
    st.html(_HERE / "frame.css")
    st.logo(_HERE / "logo.svg", icon_image=_HERE / "icon.svg", size="large")
    with st.container(horizontal=True, key="pages"):
        for label, (script, icon) in PAGES.items():
            st.page_link(script, label=label, icon=f":material/{icon}:")
    with st.sidebar:
        return pick_graph(), pick_settings()
