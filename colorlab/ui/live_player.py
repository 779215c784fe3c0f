"""The player or the race on the page: a component in a fragment, so that its requests rerun nothing else."""

from collections.abc import Callable, Sequence
from typing import TypeVar

import streamlit as st
from streamlit.components.v1 import declare_component

from colorlab.errors import ColorLabError
from colorlab.graphs.graph import Graph
from colorlab.paths import PLAYER_FOLDER
from colorlab.solver.settings import Settings, draw_seed
from colorlab.ui.best_menu import known_best
from colorlab.ui.memory import kept, set_next_time
from colorlab.ui.text import show_text
from colorlab.ui.warm_up import warm_up
from colorlab.views.feed import Feed
from colorlab.views.race_feed import RaceFeed
from colorlab.views.recipes import LANES
from colorlab.views.replier import Replier

Kind = TypeVar("Kind", bound=Replier)

# Inline code is sent again with every message, so this only fetches the real thing.
_LOADER = """export default (component) => {
  import(new URL("component/%s/streamlit.js", document.baseURI)).then((player) => player.show(component));
};"""

# Declaring a version 1 component is how Streamlit is asked to serve a folder.
_files = declare_component("files", path=PLAYER_FOLDER)
_component = st.components.v2.component("colorlab_player", js=_LOADER % _files.name)


def live_player(graph: Graph, settings: Settings) -> None:
    if feed := _feed("player", (graph, settings), lambda: Feed(graph, settings)):
        feed.measure_against(known_best(graph))
        _answer_requests("player", {"seed": 0})


def live_race(graph: Graph, configurations: Sequence[Settings], names: Sequence[str]) -> None:
    lowest = min(settings.seed for settings in configurations)
    # A new seed keeps equal seeds equal, and different ones different.
    offsets = {
        f"{lane}seed": (each.seed - lowest) % 10**15
        for lane, each in zip(LANES, configurations, strict=False)
    }
    if _feed("race", (graph, configurations), lambda: RaceFeed(graph, configurations, names)):
        _answer_requests("race", offsets)


def _feed(key: str, inputs: object, make: Callable[[], Kind]) -> Kind | None:
    with st.container():
        warm_up()
        try:
            feed = kept(key, inputs, make, "Starting. A rule or initializer is compiled on its first use.")
        except ColorLabError as error:
            show_text(str(error), "error")
            return None
    st.session_state[f"{key} feed"] = feed
    return feed


@st.fragment
def _answer_requests(key: str, seed_offsets: dict[str, int]) -> None:
    feed: Replier = st.session_state[f"{key} feed"]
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
