"""The Experiments page. Each view fills the sidebar, and returns what draws its results."""

import streamlit as st

from colorlab.ui.address_bar import linked
from colorlab.ui.experiments.hardness_view import hardness_view
from colorlab.ui.experiments.paper_view import paper_view
from colorlab.ui.experiments.sweep_view import sweep_view
from colorlab.ui.frame import sidebar_of

_VIEWS = {
    "sweep": ("Sweep", sweep_view),
    "hardness": ("Hardness", hardness_view),
    "paper": ("The paper", paper_view),
}


def experiments_page() -> None:
    with sidebar_of("Experiments"):
        name = linked(
            st.segmented_control,
            "Experiment",
            "experiment",
            "sweep",
            options=list(_VIEWS),
            format_func=lambda name: _VIEWS[name][0],
            required=True,
            width="stretch",
        )
        experiment = _VIEWS[name][1]()
    experiment.show(name)
