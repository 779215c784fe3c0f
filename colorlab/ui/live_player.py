"""The player on the page: a component in a fragment, so that its requests rerun nothing else."""

import streamlit as st
from streamlit.components.v1 import declare_component

from colorlab.graphs.graph import Graph
from colorlab.paths import PLAYER_FOLDER
from colorlab.solver.settings import Settings, draw_seed
from colorlab.ui.memory import kept, set_next_time
from colorlab.ui.warm_up import warm_up
from colorlab.views.feed import Feed

_KEY = "player"
# Inline code is sent again with every message, so this only fetches the real thing.
_LOADER = """export default (component) => {
  import(new URL("component/%s/streamlit.js", document.baseURI)).then((player) => player.show(component));
};"""

# Declaring a version 1 component is how Streamlit is asked to serve a folder.
_files = declare_component("files", path=PLAYER_FOLDER)
_component = st.components.v2.component("colorlab_player", js=_LOADER % _files.name)


def live_player(graph: Graph, settings: Settings) -> None:
    with st.container():
        warm_up()
        st.session_state["feed"] = kept("feed", (graph, settings), lambda: Feed(graph, settings), "Starting…")
    _answer_requests()


@st.fragment
def _answer_requests() -> None:
    feed: Feed = st.session_state["feed"]
    request = st.session_state.get(_KEY, {}).get("request")
    wants_new_seed = (
        isinstance(request, dict) and request.get("newSeed") and request.get("run") == feed.run_id
    )
    # The last request stays in the component's state, and would count again on a return to this seed.
    if wants_new_seed and request != st.session_state.get("reseeded"):
        st.session_state["reseeded"] = request
        set_next_time("seed", draw_seed())
        st.rerun()
    _component(key=_KEY, data=feed.reply(request), on_request_change=lambda: None)
