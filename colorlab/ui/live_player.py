"""The Run page's player and the Compare page's race, whose changes go into the sidebar."""

from collections.abc import Sequence

from colorlab.graphs.graph import Graph
from colorlab.player.feed import Feed
from colorlab.player.outcomes import NewGraph, NewPins, NewSeeds, NewSettings, Outcome
from colorlab.player.race_feed import RaceFeed
from colorlab.solver.settings import Settings
from colorlab.ui.best_menu import known_best
from colorlab.ui.component import feed_for, show_figure
from colorlab.ui.given_colors import choose_pins
from colorlab.ui.graph_picker import choose_edited_graph
from colorlab.ui.settings_picker import choose_settings, choose_values
from colorlab.ui.viewer import viewer
from colorlab.views.recipes import LANES


def live_player(graph: Graph, settings: Settings) -> None:
    branch, chosen = viewer().branch, viewer().graph
    earlier = branch[1] if branch and branch[0] == settings else None
    original = chosen[0] if chosen else None
    if feed := feed_for(
        "player", (graph, settings), lambda: Feed(graph, settings, earlier, original=original)
    ):
        feed.measure_against(known_best(graph))
        show_figure("player", _apply_to_run)


def live_race(graph: Graph, configurations: Sequence[Settings], names: Sequence[str]) -> None:
    if feed_for("race", (graph, configurations), lambda: RaceFeed(graph, configurations, names)):
        show_figure("race", _apply_to_race)


def _apply_to_run(outcome: Outcome) -> None:
    match outcome:
        case NewSeeds(seeds):
            choose_values({"seed": seeds[0]})
        case NewSettings(settings, branched_from):
            viewer().branch = (settings, branched_from) if branched_from else None
            choose_settings(settings)
        case NewGraph(graph):
            choose_edited_graph(graph)
        case NewPins(text=text):
            choose_pins(text)


def _apply_to_race(outcome: Outcome) -> None:
    if isinstance(outcome, NewSeeds):
        choose_values({f"{lane}seed": seed for lane, seed in zip(LANES, outcome.seeds, strict=False)})
