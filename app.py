"""The Run page: `streamlit run app.py`."""

from colorlab.ui.frame import open_page
from colorlab.ui.live_player import live_player

graph, settings = open_page("Run")
live_player(graph, settings)
