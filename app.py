"""The Run page: `streamlit run app.py`."""

from colorlab.ui.frame import open_page
from colorlab.ui.live_player import live_player
from colorlab.ui.reading import show_reading

graph, settings = open_page("Run")
show_reading()
live_player(graph, settings)
