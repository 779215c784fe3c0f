"""The browser code as a Streamlit component."""

import json
from collections.abc import Callable
from typing import Literal, TypeVar, get_args

import streamlit as st
from streamlit.components.v1 import declare_component

from colorlab.errors import ColorLabError
from colorlab.player.assets import STYLE_SHEETS, WEB_FOLDER
from colorlab.player.outcomes import Outcome
from colorlab.player.protocol import BaseFeed
from colorlab.ui.showing import show_text
from colorlab.ui.viewer import viewer
from colorlab.ui.warm_up import warm_up
from colorlab.ui.widgets import cached, current_value

#: Each keeps its place in the browser, with its playhead and zoom, while another page is shown.
Figure = Literal["player", "race", "lesson_player", "lesson_race", "lattice", "painter"]
Kind = TypeVar("Kind", bound=BaseFeed)

# Inline code is sent again with every message, so this only fetches the real thing, once.
_LOADER = """export default (component) => {
  window.colorlabHost ??= import(new URL("component/%s/hosts/streamlit.js", document.baseURI))
    .then((host) => host.start(%s));
  window.colorlabHost.then((show) => show(component), () => delete window.colorlabHost);
};"""

# Declaring a version 1 component is how Streamlit is asked to serve a folder.
_files = declare_component("files", path=WEB_FOLDER)
_components = {
    name: st.components.v2.component(
        f"colorlab_{name}", js=_LOADER % (_files.name, json.dumps(STYLE_SHEETS)), isolate_styles=False
    )
    for name in get_args(Figure)
}


def feed_for(figure: Figure, inputs: object, make: Callable[[], Kind]) -> Kind | None:
    """This viewer's feed, made anew when its inputs change. If it cannot be made, the page says why."""
    with st.container():
        warm_up()
        try:
            feed = cached(figure, inputs, make, "Starting…")
        except ColorLabError as error:
            show_text(str(error), "error")
            return None
    viewer().connection.feeds[figure] = feed
    return feed


@st.fragment
def show_figure(figure: Figure, apply: Callable[[Outcome], None] | None = None) -> None:
    """A fragment, so that the figure's requests rerun nothing else. `apply` sets the page's widgets."""
    feed: BaseFeed | None = viewer().connection.feeds.get(figure)
    if feed is None:  # The connection was lost, and the feed with it.
        st.rerun()
    request = (current_value(figure) or {}).get("request")
    # The last request stays in the component's state, and would count again on a return to this run.
    if apply and isinstance(request, dict) and request != viewer().handled_requests.get(figure):
        viewer().handled_requests[figure] = request
        if outcome := feed.outcome_of(request):
            apply(outcome)
            st.rerun()
    with st.container(key="figure"):
        _components[figure](key=figure, data=feed.reply(request), on_request_change=lambda: None)
