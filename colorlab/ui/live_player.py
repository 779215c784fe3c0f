"""The Run page's player and the Compare page's race, with the changes that they can ask for."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import streamlit as st

from colorlab.errors import ColorLabError
from colorlab.graphs.graph import Graph
from colorlab.player.changes import edited
from colorlab.player.feed import Feed
from colorlab.player.protocol import Request
from colorlab.player.race_feed import RaceFeed
from colorlab.solver.settings import Settings, draw_seed
from colorlab.ui.best_menu import known_best
from colorlab.ui.component import feed_for, show_figure
from colorlab.ui.graph_picker import choose_edited_graph
from colorlab.ui.settings_picker import choose_settings
from colorlab.ui.viewer import viewer
from colorlab.ui.widgets import (
    set_next_time,
)
from colorlab.views.recipes import LANES


def live_player(graph: Graph, settings: Settings) -> None:
    branch = viewer().branch
    earlier = branch[1] if branch and branch[0] == settings else None
    if feed := feed_for("player", (graph, settings), lambda: Feed(graph, settings, earlier)):
        feed.measure_against(known_best(graph))
        show_figure("player", _change_run)


def live_race(graph: Graph, configurations: Sequence[Settings], names: Sequence[str]) -> None:
    def reseed(request: Request) -> None:
        """Equal seeds stay equal, and different ones different."""
        if request.get("newSeed"):
            seed, lowest = draw_seed(), min(each.seed for each in configurations)
            for lane, each in zip(LANES, configurations, strict=False):
                set_next_time(f"{lane}seed", seed + (each.seed - lowest) % 10**15)
            st.rerun()

    if feed_for("race", (graph, configurations), lambda: RaceFeed(graph, configurations, names)):
        show_figure("race", reseed)


def _change_run(request: Request) -> None:
    feed = viewer().connection.feeds["player"]
    assert isinstance(feed, Feed)
    if request.get("newSeed"):
        set_next_time("seed", draw_seed())
        st.rerun()
    if not isinstance(change := request.get("change"), Mapping):
        return
    try:
        if change.get("kind") == "edit":
            # Pins from the sidebar stay there. Only the graph's own become part of the edited one.
            pins = chosen[0].pins if (chosen := viewer().graph) else None
            choose_edited_graph(edited(replace(feed.graph, pins=pins), change.get("draft")))
        else:
            settings = feed.changed(change)
            viewer().branch = None if change.get("kind") == "undo" else (settings, feed.settings)
            choose_settings(settings)
    except ColorLabError as error:
        feed.refusal = str(error)
    else:
        feed.refusal = ""
        st.rerun()
