"""The player or the race on the page: a component in a fragment, so that its requests rerun nothing else."""

from collections.abc import Callable, Sequence

import streamlit as st
from streamlit.components.v1 import declare_component

from colorlab.graphs.graph import Graph
from colorlab.paths import PLAYER_FOLDER
from colorlab.solver.settings import Settings, draw_seed
from colorlab.ui.memory import kept, set_next_time
from colorlab.ui.warm_up import warm_up
from colorlab.views.feed import Feed
from colorlab.views.race_feed import RaceFeed
from colorlab.views.recipes import LANES
from colorlab.views.replier import Replier

# Inline code is sent again with every message, so this only fetches the real thing.
_LOADER = """export default (component) => {
  import(new URL("component/%s/streamlit.js", document.baseURI)).then((player) => player.show(component));
};"""

# Declaring a version 1 component is how Streamlit is asked to serve a folder.
_files = declare_component("files", path=PLAYER_FOLDER)
_component = st.components.v2.component("colorlab_player", js=_LOADER % _files.name)


def live_player(graph: Graph, settings: Settings) -> None:
    _mount("player", (graph, settings), lambda: Feed(graph, settings), {"seed": 0})


def live_race(graph: Graph, configurations: Sequence[Settings], names: Sequence[str]) -> None:
    lowest = min(settings.seed for settings in configurations)
    # A new seed keeps equal seeds equal, and different ones different.
    offsets = {
        f"{lane}seed": (each.seed - lowest) % 10**15
        for lane, each in zip(LANES, configurations, strict=False)
    }
    _mount("race", (graph, configurations), lambda: RaceFeed(graph, configurations, names), offsets)


def _mount(key: str, inputs: object, make: Callable[[], Replier], seed_offsets: dict[str, int]) -> None:
    with st.container():
        warm_up()
        st.session_state[f"{key} feed"] = kept(key, inputs, make, "Starting…"), seed_offsets
    _answer_requests(key)


@st.fragment
def _answer_requests(key: str) -> None:
    feed, seed_offsets = st.session_state[f"{key} feed"]
    request = st.session_state.get(key, {}).get("request")
    wants_new_seed = (
        isinstance(request, dict) and request.get("newSeed") and request.get("run") == feed.run_id
    )
    # The last request stays in the component's state, and would count again on a return to this seed.
    if wants_new_seed and request != st.session_state.get("reseeded"):
        st.session_state["reseeded"], seed = request, draw_seed()
        for widget, offset in seed_offsets.items():
            set_next_time(widget, seed + offset)
        st.rerun()
    _component(key=key, data=feed.reply(request), on_request_change=lambda: None)
